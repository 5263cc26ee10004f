import type { Axes } from '../../../core/project/document.ts';
import { marksOf } from '../../actions/marks.ts';
import { toScreen, type View } from '../view.ts';
import { circle, INK, line, stroke, tag, type Pen } from './pen.ts';

export function drawMarks(pen: Pen, view: View, axes: Axes, selectedId: string | undefined, withLabels: boolean): void {
  for (const mark of marksOf(axes)) {
    const { sx, sy } = toScreen(view, mark);
    const colour = INK[mark.axis];
    // The long arms show the line that the mark fixes; the centre stays open to show the tick.
    const [u, v] = mark.axis === 'x' ? [0, 1] : [1, 0];
    stroke(pen, { colour, width: mark.id === selectedId ? 2.5 : 1.5, halo: true }, () => {
      circle(pen, { sx, sy }, 7);
      for (const side of [-1, 1]) {
        line(pen, { sx: sx + 3 * u * side, sy: sy + 3 * v * side }, { sx: sx + 10 * u * side, sy: sy + 10 * v * side });
      }
    });
    // Labels point into the plot, because the value to read is outside it.
    const at = mark.axis === 'x' ? { sx, sy: sy - 23 } : { sx: sx + 27, sy };
    if (withLabels) tag(pen, mark.name, at, { ground: colour, text: INK.halo });
  }
}
