// From the cells of a search to the middle of the line: first on the network's ridge, then on the original pixels.
import { likelihoodAt } from '../../recognise/recognition.ts';
import { withPeaks } from './peaks.ts';
import { range, sum } from 'd3-array';
import { colourAt, difference } from '../../image/colour.ts';
import { between, densified, dot, itemNear, moved, normalOf, tangentAt, type Point } from '../../image/plane.ts';
import { coverAt, inkAhead, type Cover } from './cover.ts';
import { DASHED, ridgeAt } from './look.ts';
import { evenlySpaced, refined, type Stroke } from './refine.ts';

const ROUNDS = 3;
const NOTHING_NEAR = 1e-3;
/** In cells. */
const ASIDE = range(-1.5, 1.6, 0.375);
const NEARNESS = ASIDE.map((by) => Math.exp((-by * by) / 2));

/** Each point moves across the line to the weighted middle of what lies there. Where little does, it follows its neighbours. */
function drawnTo(line: readonly Point[], cell: number, weightAt: (at: Point, across: Point) => number): Point[] {
  const shifts = line.map((point, i) => {
    const across = normalOf(tangentAt(line, i, 3));
    let [total, moment] = [0, 0];
    for (let k = 0; k < ASIDE.length; k++) {
      const by = ASIDE[k];
      const weight = weightAt(moved(point, across, by * cell), across) ** 2 * NEARNESS[k];
      total += weight;
      moment += weight * by;
    }
    if (total < NOTHING_NEAR) return point;
    const evened = between(itemNear(line, i - 1), itemNear(line, i + 1), 0.5);
    const isEnd = i === 0 || i === line.length - 1;
    const trust = total / (total + 0.1);
    return between(isEnd ? point : evened, moved(point, across, total && (cell * moment) / total), trust);
  });
  return evenlySpaced(shifts, cell / 2);
}

/** Dashes show no fine detail, so what there is of it comes from the lines that cross them. Corners stay. */
function evened(line: readonly Point[]): Point[] {
  return line.map((point, i) => {
    const reach = Math.min(6, i, line.length - 1 - i);
    const [before, after] = [tangentAt(line, i - 2 * reach, reach), tangentAt(line, i + 2 * reach, reach)];
    const around = line.slice(i - reach, i + reach + 1);
    const mean = (field: keyof Point) => sum(around, (at) => at[field]) / around.length;
    return dot(before, after) > 0.93 ? { px: mean('px'), py: mean('py') } : point;
  });
}

/** A search ends on a cell. A cap may add half a width to the ink or nothing, so a quarter is taken off. */
function withTip(cover: Cover, line: readonly Point[], { span }: Stroke): Point[] {
  const reach = Math.ceil(4 * cover.analysis.recognition.cell + span);
  const steady = Math.min(Math.ceil(span + 1), line.length >> 2);
  let last = line.length - 1 - steady;
  while (last > line.length - 1 - reach && last > line.length / 2 && coverAt(cover, line[last]) < 0.5) last--;
  if (coverAt(cover, line[last]) < 0.5) return [...line];
  const way = tangentAt(line.slice(0, last + 1), last, 2 * steady + 2);
  // The network's line fades early where it is level and thin.
  const furthest = 2 * reach + steady;
  let ahead = inkAhead(cover, line[last], way, 0.4, furthest);
  if (ahead >= furthest) return [...line];
  // The network's line fades out before a last dot, or the stump of a dash.
  const isDash = (by: number) =>
    coverAt(cover, moved(line[last], way, by)) > 0.4 &&
    likelihoodAt(cover.analysis.recognition, 'frame', moved(line[last], way, by)) < 0.3;
  const next = cover.look.dashed >= DASHED ? range(ahead + 1, ahead + 2.2 * span + 2, 0.5).find(isDash) : undefined;
  const stump = next === undefined ? Infinity : inkAhead(cover, moved(line[last], way, next), way, 0.4, reach);
  if (next !== undefined && stump < reach) ahead = next + stump;
  return [...line.slice(0, last), ...densified([line[last], moved(line[last], way, Math.max(0, ahead - span / 4))], 1)];
}

/** The result has points about a pixel apart. The edge of an area has no stroke. With `findsTips` it ends where the ink does. */
export function centreLine(
  cover: Cover,
  rough: readonly Point[],
  findsTips = false,
): { line: Point[]; stroke?: Stroke } {
  const {
    look,
    analysis: { raster, recognition },
  } = cover;
  const { cell } = recognition;
  let line = evenlySpaced(rough, cell / 2);
  const stepAt = (at: Point, across: Point) => {
    const [a, b] = [-1, 1].map((side) => moved(at, across, side * Math.max(0.7, cell / 4)));
    return Math.min(1, difference(colourAt(raster, a.px, a.py), colourAt(raster, b.px, b.py)) / 40);
  };
  const weightAt = (at: Point, across: Point) => {
    const ridge = ridgeAt(recognition, at);
    if (look.dashed >= DASHED) return ridge;
    if (look.isEdge) return ridge * (0.5 + stepAt(at, across));
    return 0.4 * ridge + Math.min(1, coverAt(cover, at)) * (0.3 + 0.5 * ridge);
  };
  for (let round = 0; round < ROUNDS; round++) line = drawnTo(line, cell, weightAt);
  if (look.dashed >= DASHED) line = evened(line);
  if (look.isEdge) return { line: densified(line, 1) };
  const { line: centred, stroke } = refined(cover, line);
  if (!stroke) return { line: centred };
  const whole = withPeaks(cover, centred, stroke);
  return {
    line: findsTips ? withTip(cover, withTip(cover, whole, stroke).reverse(), stroke).reverse() : whole,
    stroke,
  };
}
