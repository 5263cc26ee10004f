// The markers of a series as a row along X, and what that row leads one to expect at another X.
import { bisector, deviation, mean, median, pairs } from 'd3-array';
import { between, type Point } from '../../../image/plane.ts';

const byX = bisector(({ px }: Point) => px);

export interface Row {
  readonly points: readonly Point[];
  /** The usual step in X, in pixels, and how much the steps differ as a share of their mean. */
  readonly step: number;
  readonly unevenness: number;
  /** The share of the markers that stand over or under the one before. A function of X has none. */
  readonly doubled: number;
}

/** `points` run from left to right. */
export function rowOf(points: readonly Point[], size: number): Row {
  const steps = pairs(points, (a, b) => b.px - a.px);
  return {
    points,
    step: Math.max(1, median(steps) ?? 4 * size),
    unevenness: (deviation(steps) ?? 0) / Math.max(1, mean(steps) ?? 1),
    doubled: steps.filter((step) => step < size / 4).length / points.length,
  };
}

/** Up to two on either side of a place, the nearest first, and never the place itself. */
export function neighboursOf({ points }: Row, at: Point): Point[][] {
  const index = byX.left(points, at.px);
  const sides = [points.slice(Math.max(0, index - 2), index).reverse(), points.slice(index, index + 3)];
  return sides.map((side) => side.filter((other) => other !== at).slice(0, 2));
}

/** On the chord between its neighbours, or straight on from the last two. */
export function expectedAt(row: Row, at: Point): Point | undefined {
  const [before, after] = neighboursOf(row, at);
  const [a, b = a] = before.length && after.length ? [before[0], after[0]] : [...before, ...after];
  if (!before.length && !after.length) return undefined;
  return { px: at.px, py: b.px === a.px ? a.py : between(a, b, (at.px - a.px) / (b.px - a.px)).py };
}
