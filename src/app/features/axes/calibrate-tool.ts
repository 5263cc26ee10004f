import { dragMarkAt } from '../../canvas/grab.ts';
import type { Tool } from '../../canvas/tool.ts';
import { currentSession } from '../../store/editor.ts';
import { isOnImage } from '../../ui/view.ts';
import { axesAdvice, placeMark } from './marks.ts';
import { NextMark } from './NextMark.tsx';
import { TickOptions, toggleTicksOnT } from './TickOptions.tsx';
import { drawnToTick } from './ticks.ts';

/** A click always places a mark, also on top of another: X1 and Y1 often share the corner. */
export const calibrate: Tool = {
  cursor: () => 'crosshair',
  click(at) {
    if (isOnImage(at, currentSession().figure)) placeMark(drawnToTick(at));
  },
  drag: dragMarkAt,
  hint: axesAdvice,
  key: toggleTicksOnT,
  Overlay: NextMark,
  Options: TickOptions,
};
