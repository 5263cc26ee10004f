// Curves, drawn straight from their arrays.
import { doubtfulStretches } from '../../../core/curves/doubts.ts';
import { strokesOf } from '../../../core/curves/strokes.ts';
import { distanceToVertex } from '../../../core/geometry/segments.ts';
import { subLine, type Line } from '../../../core/geometry/sequences.ts';
import type { Series } from '../../../core/project/document.ts';
import { overlayColourOf } from '../../store/overlay-colours.ts';
import type { View } from '../../ui/view.ts';
import { circle, INK, isInSight, polyline, stroke, type Pen } from './pen.ts';

/** Screen pixels that a vertex needs on both sides to be worth showing. */
const VERTEX_ROOM = 9;
/** From further off, the vertices of a trace would pass for printed markers. */
const CLOSE_UP = 2;
/** In screen pixels. The band shows on both sides of the printed line. */
const GLOW = { least: 9, beside: 3 };
/** Screen pixels beyond the canvas from which a wide line still shows. */
const OVERHANG = 8;

/** A thin line, so that the ink under it stays in sight, on a broad amber band where it is in doubt. */
export function drawCurve(pen: Pen, view: View, series: Series, opacity: number): void {
  const [colour, { band }] = [overlayColourOf(series), series];
  const strokes = strokesOf(series);
  stroke(pen, { colour, width: 1.25, opacity, dash: [5, 3], halo: true }, () => {
    for (const limit of band ? [band.upper, band.lower] : []) polyline(pen, view, limit);
  });
  stroke(pen, { colour: INK.doubt, width: 14, opacity: 0.55 * opacity }, () => {
    for (const line of strokes) {
      for (const [first, last] of doubtfulStretches({ points: line, breaks: [] })) {
        traceLine(pen, view, subLine(line, Math.max(first - 1, 0), Math.min(last + 2, line.size())));
      }
    }
  });
  const glow = Math.max(GLOW.least, (series.pen?.width ?? 0) * view.scale + 2 * GLOW.beside);
  stroke(pen, { colour, width: 1.25, opacity, glow }, () => strokes.forEach((line) => traceLine(pen, view, line)));
  const showsAll = !series.route || view.scale >= CLOSE_UP;
  stroke(pen, { colour, width: 2.5, opacity, halo: true }, () => {
    for (const line of strokes) traceVertices(pen, view, line, showsAll);
  });
}

/** Adds a line to the path. It leaves out what is out of sight, and a run within one column keeps only its extremes. */
export function traceLine(pen: Pen, { scale, left, top, width, height }: View, { xy }: Line): void {
  let [x, y, sides] = [0, 0, 0];
  let [column, low, high] = [NaN, 0, 0];
  function closeColumn(): void {
    if (high - low >= 1) [low, high, y].forEach((end) => pen.lineTo(x, end));
    low = high;
  }
  for (let i = 0; i < xy.length; i += 2) {
    const sx = xy[i] * scale + left;
    const sy = xy[i + 1] * scale + top;
    const beyond = sidesBeyond(sx, width) | (sidesBeyond(sy, height) << 2);
    if (!i || beyond & sides) {
      closeColumn();
      column = NaN;
    } else if (Math.floor(sx) === column && i + 2 < xy.length) {
      low = Math.min(low, sy);
      high = Math.max(high, sy);
    } else {
      if (Number.isNaN(column)) pen.moveTo(x, y);
      closeColumn();
      pen.lineTo(sx, sy);
      column = Math.floor(sx);
      low = high = sy;
    }
    x = sx;
    y = sy;
    sides = beyond;
  }
}

const sidesBeyond = (at: number, size: number) => (at < -OVERHANG ? 1 : at > size + OVERHANG ? 2 : 0);

/** Both ends and, with `showsAll`, the vertices that stand clear of their neighbours. */
function traceVertices(pen: Pen, view: View, { xy }: Line, showsAll: boolean): void {
  const room = showsAll ? VERTEX_ROOM / view.scale : Infinity;
  const last = xy.length / 2 - 1;
  for (let index = 0; index <= last; index++) {
    const px = xy[2 * index];
    const py = xy[2 * index + 1];
    const isEnd = index === 0 || index === last;
    if (!isEnd && (distanceToVertex(xy, index - 1, px, py) < room || distanceToVertex(xy, index + 1, px, py) < room)) {
      continue;
    }
    const at = { sx: px * view.scale + view.left, sy: py * view.scale + view.top };
    if (isInSight(at, view)) circle(pen, at, isEnd ? 2 : 1.25);
  }
}
