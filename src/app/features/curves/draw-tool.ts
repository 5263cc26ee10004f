import type { ImagePoint } from '../../../core/geometry/points.ts';
import { isOnImage } from '../../ui/view.ts';
import { currentSession } from '../../store/editor.ts';
import type { Drag } from '../../canvas/tool.ts';
import { addClick, addFreehand, clicksIn, finishStroke, takeBackClick, useDrawing } from './drawing.ts';
import { DrawOptions, DrawOverlay } from './DrawParts.tsx';

export const drawTool = {
  cursor: () => 'crosshair',
  click(at: ImagePoint): void {
    if (isOnImage(at, currentSession().figure)) addClick(at);
  },
  drag: (from: ImagePoint) => (isOnImage(from, currentSession().figure) ? dragFreehand(from) : undefined),
  key({ key }: KeyboardEvent): boolean {
    // Once too often, it must not go on to delete whatever is still selected.
    if (key === 'Backspace') takeBackClick();
    else if (['Enter', 'Escape'].includes(key) && clicksIn(currentSession()).length) finishStroke();
    else return false;
    return true;
  },
  leave: finishStroke,
  Overlay: DrawOverlay,
  Options: DrawOptions,
};

function dragFreehand(from: ImagePoint): Drag {
  let path = [from];
  return {
    move(to) {
      if (isOnImage(to, currentSession().figure)) path = [...path, to];
      useDrawing.setState({ freehand: path });
    },
    end(isCancelled) {
      useDrawing.setState({ freehand: undefined });
      if (!isCancelled) addFreehand(path);
    },
  };
}
