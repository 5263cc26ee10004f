import { placeMark } from '../actions/marks.ts';
import { isOnImage } from '../canvas/view.ts';
import { currentSession } from '../store/editor.ts';
import { dragMarkAt } from './grab.ts';
import type { Tool } from './tool.ts';

/** A click always places a mark, also on top of another: X1 and Y1 often share the corner. */
export const calibrate: Tool = {
  cursor: () => 'crosshair',
  click(at) {
    if (isOnImage(at, currentSession().figure)) placeMark(at);
  },
  drag: dragMarkAt,
};
