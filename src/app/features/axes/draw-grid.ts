import { checkGrid, type GridLine } from '../../../core/axes/check-grid.ts';
import { chartTicks } from '../../../core/project/finds/chart-ticks.ts';
import type { Axes, AxisName } from '../../../core/project/document.ts';
import { countRows } from '../../../core/project/table/table.ts';
import { INK, polyline, stroke, tag, type Pen } from '../../canvas/draw/pen.ts';
import type { Session } from '../../store/editor.ts';
import { toScreen, type ScreenPoint, type View } from '../../ui/view.ts';
import { isTakingData } from './marks.ts';

const LABEL_COLOURS = { ground: '#e8f0ffe6', text: '#1d4ed8' };
/** The room that a label takes on screen. */
const LABEL = { height: 19, letter: 6.5, padding: 14 };

export function drawGrid(pen: Pen, view: View, session: Session, withLabels: boolean): void {
  const { figure, plots = [] } = session;
  const { axes, calibration } = session.table;
  if (!calibration) return;
  const isFlat = axes.kind === 'xy' || axes.kind === 'perspective';
  const ticksOn = (name: AxisName) => chartTicks(axes, plots, name, calibration);
  const ticks = isFlat ? { x: ticksOn('x'), y: ticksOn('y') } : undefined;
  const lines = checkGrid(axes, calibration, figure, ticks);
  const hasRoomOutside = isFlat && figure.axes.length === 1 && plots.length < 2;
  for (const { major, points } of lines) {
    stroke(pen, { colour: INK.grid, opacity: major ? 0.5 : 0.16 }, () => polyline(pen, view, points));
  }
  // Inside the plot, a label could cover the very point to click.
  const namesLines = withLabels && (!isTakingData(session) || (hasRoomOutside && !countRows(session.table)));
  const taken: (ScreenPoint & { width: number })[] = [];
  for (const line of namesLines ? lines.filter(({ major, label }) => major && label) : []) {
    const width = line.label.length * LABEL.letter + LABEL.padding;
    const at = labelPlace(line, view, width, axes, hasRoomOutside);
    const overlaps = taken.some(
      (other) => Math.abs(other.sx - at.sx) < (other.width + width) / 2 && Math.abs(other.sy - at.sy) < LABEL.height,
    );
    if (overlaps) continue;
    taken.push({ ...at, width });
    tag(pen, line.label, at, LABEL_COLOURS);
  }
}

/** Just past the line's end. Where labels, another panel or the image's edge lie there, just before it. */
function labelPlace(
  { points, of }: GridLine,
  view: View,
  width: number,
  { kind }: Axes,
  hasRoomOutside: boolean,
): ScreenPoint {
  const isRound = kind === 'polar' || kind === 'recorder';
  if (isRound && of === 'y') return toScreen(view, points[Math.round(points.length * 0.79)]);
  const [before, end] = points.slice(-2).map((point) => toScreen(view, point));
  const angle = Math.atan2(end.sy - before.sy, end.sx - before.sx);
  const way = hasRoomOutside ? 1 : -1;
  return { sx: end.sx + way * Math.cos(angle) * (width / 2 + 4), sy: end.sy + way * Math.sin(angle) * 13 };
}
