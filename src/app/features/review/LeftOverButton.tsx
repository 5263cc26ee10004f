import { Contrast } from 'lucide-react';
import { hasNoPoints } from '../../../core/project/document.ts';
import { useSession } from '../../store/editor.ts';
import { toggleLeftOver, useSpotlight } from '../../store/spotlight.ts';
import { IconButton } from '../../ui/Button.tsx';
import { useProposed } from './use-proposed.ts';

export function LeftOverButton() {
  const isOn = useSpotlight(({ showsLeftOver }) => showsLeftOver);
  const [isBlank, proposed] = [useSession(({ figure }) => hasNoPoints(figure)), useProposed()];
  if (isBlank && !proposed.length && !isOn) return null;
  return (
    <IconButton icon={Contrast} label="Show what is left over" keys="L" aria-pressed={isOn} onClick={toggleLeftOver} />
  );
}
