// What the axes make of each tick, to hold against the label that is printed there.
import type { GridLine } from '../../../core/axes/check-grid.ts';
import { grown } from '../../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround, overlap, type Box } from '../../../core/image/region.ts';
import { NAME_TAG } from '../../../core/overlay/names.ts';
import { sideOf, valuesAtTicks } from '../../../core/project/cautions/scale-check.ts';
import { AXIS_NAMES, type AxisName } from '../../../core/project/document.ts';
import { plotOf } from '../../../core/project/panels/panels.ts';
import { tag, tagWidth, type Pen } from '../../canvas/draw/pen.ts';
import type { Session } from '../../store/editor.ts';
import { toScreen, type View } from '../../ui/view.ts';
import { boxesOutside } from './lane.ts';
import { isTakingData } from './marks.ts';

const READ = { ground: '#e8f0fff0', text: '#1d4ed8' };
/** For ticks whose labels could not be read. */
const IMPLIED = { ground: '#fff4e0f0', text: '#8f4a06' };

interface Value {
  readonly text: string;
  readonly box: Box;
  readonly colours: typeof READ;
}

/** `lines` are those of the grid, if that is shown. Of values that would meet, the first is drawn. */
export function drawValues(pen: Pen, view: View, session: Session, lines: readonly GridLine[]): void {
  const named = lines.filter(({ major, label }) => major && label);
  const values =
    session.table.axes.kind === 'xy'
      ? AXIS_NAMES.flatMap((name) => outsidePlot(pen, view, session, name, named))
      : atLineEnds(pen, view, session, named);
  const taken: Box[] = [];
  for (const { text, box, colours } of values) {
    if (taken.some((other) => overlap(other, box))) continue;
    taken.push(grown(box, 2));
    tag(pen, text, { sx: box.left, sy: (box.top + box.bottom) / 2 }, colours, 0);
  }
}

function outsidePlot(pen: Pen, view: View, session: Session, name: AxisName, lines: readonly GridLine[]): Value[] {
  const { figure, image, plots = [], table } = session;
  const { marks, scale, piecewise } = table.axes[name];
  const found = table.calibration && plotOf(table.axes, plots);
  const side = found && sideOf(table.axes, found, name);
  const unread = side?.doubt && !piecewise ? side.ticks : [];
  const implied = valuesAtTicks(unread, marks, scale).map((text, k) => ({ text, tick: unread[k] }));
  // A line's tick is at its end by the marks.
  const across = name === 'x' ? 'py' : 'px';
  const away = (end: ImagePoint) => Math.abs(end[across] - marks[0][across]);
  const atLines = lines
    .filter(({ of }) => of === name)
    .map(({ label, points: [a, b] }) => ({ text: label, tick: away(a) < away(b) ? a : b }));
  const [shown, colours] = implied.length ? [implied, IMPLIED] : [atLines, READ];
  if (!shown.length) return [];
  const plot = boxAround(found?.corners ?? lines.flatMap(({ points }) => points));
  const otherPlots = plots.filter((other) => other !== found).map(({ corners }) => boxAround(corners));
  const sized = shown.map(({ text, tick }) => ({ tick, width: tagWidth(pen, text), height: NAME_TAG.height }));
  const boxes = boxesOutside(name, sized, { figure, image, plot, otherPlots }, view);
  return boxes.map((box, k) => ({ text: shown[k].text, box, colours }));
}

/** Just past each line's end in a photo. On other axes just before it, and only until they could cover a point to click. */
function atLineEnds(pen: Pen, view: View, session: Session, lines: readonly GridLine[]): Value[] {
  const { kind } = session.table.axes;
  const way = kind === 'perspective' ? 1 : -1;
  if (way < 0 && isTakingData(session)) return [];
  return lines.map(({ points, of, label }) => {
    const [half, halfHeight] = [tagWidth(pen, label) / 2, NAME_TAG.height / 2];
    const [before, end] = points.slice(-2).map((point) => toScreen(view, point));
    const angle = Math.atan2(end.sy - before.sy, end.sx - before.sx);
    const { sx, sy } =
      (kind === 'polar' || kind === 'recorder') && of === 'y'
        ? toScreen(view, points[Math.round(points.length * 0.79)])
        : { sx: end.sx + way * Math.cos(angle) * (half + 6), sy: end.sy + way * Math.sin(angle) * 13 };
    const box = { left: sx - half, top: sy - halfHeight, right: sx + half, bottom: sy + halfHeight };
    return { text: label, box, colours: READ };
  });
}
