import { marksIn, type Axes, type MarkGroup } from '../../../core/project/document.ts';
import { marksOf } from '../../../core/axes/marks.ts';
import { circle, INK, line, stroke, tag, type Pen } from '../../canvas/draw/pen.ts';
import { toScreen, type View } from '../../ui/view.ts';

export const MARK_INK: Record<MarkGroup, string> = { x: INK.x, y: INK.y, z: '#9d2b8c', anchors: '#475069' };

/** With more marks than this on an axis, they are drawn small and only the selected one is named. */
const MOST_NAMED = 4;

export function drawMarks(pen: Pen, view: View, axes: Axes, selectedId: string | undefined, withLabels: boolean): void {
  const hasAxisLines = axes.kind === 'xy' || axes.kind === 'perspective';
  for (const mark of marksOf(axes).reverse()) {
    const { sx, sy } = toScreen(view, mark);
    const colour = MARK_INK[mark.axis];
    const isSelected = mark.id === selectedId;
    // The long arms show the line that the mark fixes; the centre stays open to show the tick.
    const arms = {
      x: [[0, 1]],
      y: [[1, 0]],
      z: [],
      anchors: [
        [0, 1],
        [1, 0],
      ],
    }[hasAxisLines ? mark.axis : 'anchors'];
    if (marksIn(axes, mark.axis).length > MOST_NAMED && !isSelected) {
      // A small ring would pass for a point of a series.
      stroke(pen, { colour, width: 2, halo: true }, () => {
        for (const [u, v] of arms) line(pen, { sx: sx - 4 * u, sy: sy - 4 * v }, { sx: sx + 4 * u, sy: sy + 4 * v });
        if (!arms.length) circle(pen, { sx, sy }, 3.5);
      });
      continue;
    }
    stroke(pen, { colour, width: isSelected ? 2.5 : 1.5, halo: true }, () => {
      circle(pen, { sx, sy }, 7);
      for (const [u, v] of arms.flatMap(([u, v]) => [
        [u, v],
        [-u, -v],
      ])) {
        line(pen, { sx: sx + 3 * u, sy: sy + 3 * v }, { sx: sx + 10 * u, sy: sy + 10 * v });
      }
    });
    // Labels point into the plot, because the value to read is outside it.
    const [right, down] = { x: [0, -23], y: [27, 0], z: [-30, 0], anchors: [-24, 22] }[mark.axis];
    if (withLabels) tag(pen, mark.name, { sx: sx + right, sy: sy + down }, { ground: colour, text: INK.halo });
  }
}
