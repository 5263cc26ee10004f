import { Contrast } from 'lucide-react';
import { toggleLeftOver, useSpotlight } from '../../store/spotlight.ts';
import { IconButton } from '../../ui/Button.tsx';

export function LeftOverButton() {
  const isOn = useSpotlight(({ showsLeftOver }) => showsLeftOver);
  return (
    <IconButton icon={Contrast} label="Show what is left over" keys="L" aria-pressed={isOn} onClick={toggleLeftOver} />
  );
}
