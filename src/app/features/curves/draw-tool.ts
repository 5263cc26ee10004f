import type { ImagePoint } from '../../../core/geometry/points.ts';
import { isOnImage } from '../../ui/view.ts';
import { currentSession, undoEdit } from '../../store/editor.ts';
import type { Drag } from '../../canvas/tool.ts';
import { addClick, addFreehand, clicksIn, finishStroke, useDrawing } from './drawing.ts';
import { DrawOptions, DrawOverlay } from './DrawParts.tsx';

export const drawTool = {
  cursor: () => 'crosshair',
  click(at: ImagePoint): void {
    if (isOnImage(at, currentSession().figure)) addClick(at);
  },
  drag: (from: ImagePoint) => (isOnImage(from, currentSession().figure) ? dragFreehand(from) : undefined),
  key({ key }: KeyboardEvent): boolean {
    const { length } = clicksIn(currentSession(), useDrawing.getState().start);
    if (!length || !['Enter', 'Escape', 'Backspace'].includes(key)) return false;
    if (key === 'Backspace' && length > 1) undoEdit();
    else finishStroke();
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
