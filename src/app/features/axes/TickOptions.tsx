import { prefer, usePreferences } from '../../store/preferences.ts';
import { Checkbox } from '../../ui/choices.tsx';

export function TickOptions() {
  const isOn = usePreferences(({ drawsToTicks }) => drawsToTicks);
  return (
    <Checkbox label="Draw marks to nearby ticks (T)" value={isOn} onChange={(on) => prefer({ drawsToTicks: on })} />
  );
}

export function toggleTicksOnT({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (key.toLowerCase() !== 't' || ctrlKey || metaKey) return false;
  prefer({ drawsToTicks: !usePreferences.getState().drawsToTicks });
  return true;
}
