import type { ImagePoint } from '../../../core/geometry/points.ts';
import { toScreen, type View } from '../../ui/view.ts';
import { INK, line, stroke, type Pen } from './pen.ts';

export function drawCrosshair(pen: Pen, view: View, at: ImagePoint): void {
  const { sx, sy } = toScreen(view, at);
  stroke(pen, { colour: INK.selection, width: 1.5, halo: true }, () => {
    for (const [u, v] of [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ])
      line(pen, { sx: sx + 4 * u, sy: sy + 4 * v }, { sx: sx + 22 * u, sy: sy + 22 * v });
  });
}

export function drawSelectionBox(pen: Pen, view: View, corners: readonly [ImagePoint, ImagePoint]): void {
  const [from, to] = corners.map((corner) => toScreen(view, corner));
  const box = [from.sx, from.sy, to.sx - from.sx, to.sy - from.sy] as const;
  pen.fillStyle = `${INK.grid}22`;
  pen.fillRect(...box);
  stroke(pen, { colour: INK.grid }, () => pen.rect(...box));
}
