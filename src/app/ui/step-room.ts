// How the steps share the height of the side panel.
import { useEffect, type RefObject } from 'react';

/** Pixels for a step's heading and its first field. */
const START_OF_STEP = 100;

/** For all of the next step, and the start of the one after that. */
export function leavesRoom({ parentElement: panel, nextElementSibling: next }: Element): boolean {
  if (!panel || !next) return true;
  const end = next.getBoundingClientRect().bottom + panel.scrollTop + START_OF_STEP;
  return end <= panel.getBoundingClientRect().bottom;
}

/**
 * Sets `--room` on a part of a step: the height it may have with the start of the next step in view. Earlier steps count
 * as folded, so that they give way first.
 */
export function useRoomLeft(ref: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const part = ref.current;
    const step = part?.closest<HTMLElement>('.step');
    const panel = step?.parentElement;
    if (!part || !step || !panel) return undefined;
    const measure = () => {
      const headings = [...panel.children].indexOf(step) * (step.firstElementChild?.clientHeight ?? 0);
      const rest = step.offsetHeight - part.offsetHeight;
      part.style.setProperty('--room', `${panel.clientHeight - headings - rest - START_OF_STEP}px`);
    };
    let frame = 0;
    // The room changes the size of the step, which an observer must not do in its own callback.
    const watching = new ResizeObserver(() => (frame = requestAnimationFrame(measure)));
    for (const each of [panel, step]) watching.observe(each);
    return () => {
      watching.disconnect();
      cancelAnimationFrame(frame);
    };
  }, [ref]);
}
