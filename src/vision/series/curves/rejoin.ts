// The recogniser takes a pale, level stretch of a curve for a grid line, and the curve is then traced in two pieces.
import { range, sum } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { inkAt, paperAt } from '../../image/background.ts';
import { colourAt, difference, fromHex } from '../../image/colour.ts';
import { lastOf } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { likelihoodAt } from '../../recognise/recognition.ts';
import type { TracedCurve } from './describe.ts';

/** Of the difference between the ink and the paper. */
const OTHER_INK = 0.4;
/** Of a gap. Its ends lie by the two pieces. */
const LEAST_OWN = 0.8;

/** The middle of the ink, a column at a time, if that leads unbroken from the end of one piece to the start of the other. */
function inkBetween(raster: Raster, { points, colour, style }: TracedCurve, to: ImagePoint): ImagePoint[] | undefined {
  const [from, ink, reach] = [lastOf(points), fromHex(colour), Math.ceil(style.width / 2 + 1)];
  const slack = OTHER_INK * difference(ink, paperAt(raster, from.px, from.py));
  const line: ImagePoint[] = [];
  let { py } = from;
  for (let px = Math.floor(from.px) + 1.5; px < to.px; px++) {
    const rows = range(Math.floor(py) - reach + 0.5, py + reach + 1);
    if (rows.every((row) => difference(colourAt(raster, px, row), ink) > slack)) return undefined;
    py = sum(rows, (row) => row * inkAt(raster, px, row)) / sum(rows, (row) => inkAt(raster, px, row));
    line.push({ px, py });
  }
  const isAlike = difference(colourAt(raster, to.px, to.py), ink) <= slack;
  return line.length && isAlike && Math.abs(py - to.py) < 1 ? line : undefined;
}

/** `isFree` is false on other series, along which two curves must not be joined; nor may they along a frame. */
export function rejoined(
  { raster, recognition }: FigureAnalysis,
  curves: readonly TracedCurve[],
  isFree: (at: ImagePoint) => boolean,
): TracedCurve[] {
  const isOwn = (at: ImagePoint) => isFree(at) && likelihoodAt(recognition, 'frame', at) < 0.5;
  const whole: TracedCurve[] = [];
  for (const next of curves.toSorted((a, b) => a.points[0].px - b.points[0].px)) {
    const gaps = whole.map((curve) => (curve.isEdge ? undefined : inkBetween(raster, curve, next.points[0])));
    const k = gaps.findIndex((gap) => gap && gap.filter(isOwn).length > LEAST_OWN * gap.length);
    if (k < 0) whole.push(next);
    else {
      const { points, doubts = [] } = whole[k];
      const joined = [...points, ...(gaps[k] ?? []), ...next.points];
      whole[k] = { ...whole[k], points: joined, doubts: [...doubts, ...(next.doubts ?? [])] };
    }
  }
  return whole;
}
