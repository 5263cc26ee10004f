import { axesAdvice, placeMark } from '../actions/marks.ts';
import { drawnToTick } from '../actions/ticks.ts';
import { isOnImage } from '../canvas/view.ts';
import { TickOptions, toggleTicksOnT } from '../proposal/TickOptions.tsx';
import { currentSession } from '../store/editor.ts';
import { dragMarkAt } from './grab.ts';
import type { Tool } from './tool.ts';

/** A click always places a mark, also on top of another: X1 and Y1 often share the corner. */
export const calibrate: Tool = {
  cursor: () => 'crosshair',
  click(at) {
    if (isOnImage(at, currentSession().figure)) placeMark(drawnToTick(at));
  },
  drag: dragMarkAt,
  hint: axesAdvice,
  key: toggleTicksOnT,
  Options: TickOptions,
};
