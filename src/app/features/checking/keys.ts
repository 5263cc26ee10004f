// The keys of the open queue. They act from its card and its crops, and from the figure where that has no use for them.
import { ARROWS, STEP } from '../../canvas/crosshair.ts';
import { useOpenItem } from '../../store/open-item.ts';
import { isTyping, matches } from '../../ui/event-target.ts';
import { choicesFor } from './choices.ts';
import { addChosen, moveChosen, removeChosen, stepCrop, useCrops } from './crops.ts';
import {
  accept,
  approveSeries,
  closeQueue,
  discardSeries,
  focusQueue,
  openQueue,
  showNext,
  showPrevious,
} from './queue.ts';

type Action = () => void;
type Press = Pick<KeyboardEvent, 'key' | 'shiftKey' | 'altKey' | 'repeat'>;

/** Opens the queue, or takes the keys back to it. */
export function goToQueue(): void {
  if (useOpenItem.getState().isOpen) focusQueue();
  else openQueue();
}

/** Those that mean the same in the field for the name. A key that is held down accepts only one item. */
export function itemAction({ key, shiftKey, repeat }: Press): Action | undefined {
  const { isOpen, item } = useOpenItem.getState();
  if (!isOpen) return undefined;
  if (key === 'PageDown') return showNext;
  if (key === 'PageUp') return showPrevious;
  if (key !== 'Enter') return undefined;
  if (repeat) return () => undefined;
  if (!item) return closeQueue;
  const { series } = item;
  return shiftKey && series && !item.choices ? () => approveSeries(item, series) : () => accept(item);
}

export function choiceAction({ key, repeat }: Press): Action | undefined {
  const { item } = useOpenItem.getState();
  return item && /^[1-9]$/.test(key) && !repeat ? choicesFor(item).at(Number(key) - 1)?.run : undefined;
}

function cropAction({ key, shiftKey, altKey, repeat }: Press): Action | undefined {
  const { item } = useOpenItem.getState();
  const series = useCrops.getState().crops?.own.series;
  if (!item || !series) return undefined;
  if (key === 'Delete' && shiftKey) return repeat ? undefined : () => discardSeries(item, series);
  const [arrow, step] = [ARROWS[key], altKey ? STEP.fine : STEP.plain];
  if (arrow && shiftKey) return () => moveChosen({ px: arrow.px * step, py: arrow.py * step }, 'nudge');
  if (arrow) return altKey ? undefined : () => stepCrop(arrow.px, arrow.py);
  if (key === 'Home' || key === 'End') return () => stepCrop(key === 'Home' ? -Infinity : Infinity, 0);
  if (key === ' ') return addChosen;
  return key === 'Delete' || key === 'Backspace' ? removeChosen : undefined;
}

/** For the card and the strip. */
export function pressInQueue(
  event: Press & Pick<KeyboardEvent, 'ctrlKey' | 'metaKey' | 'target' | 'preventDefault'>,
): void {
  const { key, target } = event;
  const isButtonKey = (key === 'Enter' || key === ' ') && matches(target, 'button');
  if (event.ctrlKey || event.metaKey || isButtonKey || matches(target, 'dialog, dialog *')) return;
  // A name that is still empty has no use for the keys of the crops.
  const isForCrops = key in ARROWS || ['Home', 'End'].includes(key) || (key === 'Delete' && !event.repeat);
  const leavesField = key === 'ArrowUp' || key === 'ArrowDown' || (isForCrops && matches(target, ':placeholder-shown'));
  if (isTyping(target) && leavesField) focusQueue();
  const action =
    isTyping(target) && !leavesField
      ? itemAction(event)
      : (itemAction(event) ?? choiceAction(event) ?? cropAction(event) ?? (key === 'Escape' ? closeQueue : undefined));
  if (!action) return;
  event.preventDefault();
  action();
}
