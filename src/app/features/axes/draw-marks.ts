import { marksIn, type MarkGroup } from '../../../core/project/document.ts';
import { blankMarksOf, marksOf } from '../../../core/axes/marks.ts';
import { countRows } from '../../../core/project/table/table.ts';
import { circle, INK, line, stroke, tag, type Pen } from '../../canvas/draw/pen.ts';
import type { SceneState } from '../../canvas/layers.ts';
import { cautionsInHand, type Session } from '../../store/editor.ts';
import { toScreen } from '../../ui/view.ts';
import { takesData } from './marks.ts';

export const MARK_INK: Record<MarkGroup, string> = {
  x: INK.x,
  y: INK.y,
  secondX: INK.x,
  z: '#9d2b8c',
  anchors: '#475069',
};

/** With more marks than this on an axis, they are drawn small and only the selected one is named. */
const MOST_NAMED = 4;

/** All are drawn small once the axes are sound and there are points, which they would cover. */
const areSettled = (session: Session) =>
  session.table.calibration !== undefined &&
  countRows(session.table) > 0 &&
  !cautionsInHand(session).axes.length &&
  !blankMarksOf(session.table.axes).length &&
  session.tool !== 'calibrate' &&
  !session.selectedMarkId;

export function drawMarks(pen: Pen, { view, session, withLabels }: SceneState): void {
  const { axes, calibration } = session.table;
  const isSettled = areSettled(session);
  // A name could cover the very point to click. It stays while the mark's value is still to be typed.
  const withNames = withLabels && !(takesData(session.tool) && calibration);
  const hasAxisLines = axes.kind === 'xy' || axes.kind === 'perspective';
  for (const mark of marksOf(axes).reverse()) {
    const { sx, sy } = toScreen(view, mark);
    const colour = MARK_INK[mark.axis];
    const isSelected = mark.id === session.selectedMarkId;
    // The long arms show the line that the mark fixes; the centre stays open to show the tick.
    const arms = {
      x: [[0, 1]],
      y: [[1, 0]],
      secondX: [[0, 1]],
      z: [],
      anchors: [
        [0, 1],
        [1, 0],
      ],
    }[hasAxisLines ? mark.axis : 'anchors'];
    if ((isSettled || marksIn(axes, mark.axis).length > MOST_NAMED) && !isSelected) {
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
    const [right, down] = { x: [0, -23], y: [27, 0], secondX: [0, 23], z: [-30, 0], anchors: [-24, 22] }[mark.axis];
    if (withNames) tag(pen, mark.name, { sx: sx + right, sy: sy + down }, { ground: colour, text: INK.halo });
  }
}
