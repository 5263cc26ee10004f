import type { ImagePoint } from '../../../core/geometry/points.ts';
import { axisTitle } from '../../../core/project/document.ts';
import { formatX } from '../../../core/project/table.ts';
import { nextMark } from '../../actions/marks.ts';
import { activeSeriesOf, type Session } from '../../store/editor.ts';
import { toScreen, type View } from '../view.ts';
import { MARK_INK } from './marks.ts';
import { INK, line, stroke, tag, type Pen } from './pen.ts';
import { drawReadings } from './series.ts';

/** What a click at `hover` would do. */
export function drawClickPreview(pen: Pen, view: View, session: Session, hover: ImagePoint): void {
  const mark = nextMark(session);
  const series = activeSeriesOf(session)?.series;
  if (mark) {
    const { sx, sy } = toScreen(view, hover);
    stroke(pen, { colour: MARK_INK[mark.axis], opacity: 0.45 }, () => {
      line(pen, { sx: 0, sy }, { sx: view.width, sy });
      line(pen, { sx, sy: 0 }, { sx, sy: view.height });
    });
    tag(pen, mark.name, { sx: sx + 12, sy: sy - 18 }, { ground: MARK_INK[mark.axis], text: INK.halo }, 0);
  } else if (session.tool === 'add' && series) {
    const reading = session.table.read(hover, series.snaps && series.kind !== 'curve');
    if (!reading.snapped) return;
    const { sx, sy } = toScreen(view, reading.landing);
    drawReadings(pen, view, series, [reading], 0.7);
    tag(
      pen,
      `${axisTitle(session.table.axes, 'x')} = ${formatX(reading)}`,
      { sx, sy: sy - 24 },
      { ground: '#92400e', text: INK.halo },
    );
  }
}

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
