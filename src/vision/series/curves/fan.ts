// Two curves that start at one point, as the limits of a response do. A trace comes in along one, and leaves along the other.
import { minIndex, pairs, sum } from 'd3-array';
import { widthOf } from '../../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround } from '../../../core/image/region.ts';
import type { FoundPoint, FoundSeries } from '../../../core/project/finds/found.ts';
import { direction, distance, dot, lastOf, moved, nearestOnLine, normalOf } from '../../image/plane.ts';
import { likelihoodAt, type Recognition } from '../../recognise/recognition.ts';

/** Of the trace's width: how far apart in X its two ends may be, and how far an arm may run back. */
const [LEVEL_ENDS, RUN_BACK] = [0.06, 0.05];
/** In cells: over what length an arm's way from the tip is taken. A loop is round there, so its arms leave in opposite ways. */
const [TIP, OPPOSITE] = [5, -0.6];

/** Each from left to right. Any other trace stays whole. */
export function armsOf<Found extends FoundSeries>(trace: Found, recognition: Recognition): Found[] {
  const [{ points }, { cell }] = [trace, recognition];
  const [tip, width] = [minIndex(points, ({ px }) => px), widthOf(boxAround(points))];
  const arms = [points.slice(0, tip + 1).reverse(), points.slice(tip)];
  const runsRight = (arm: FoundPoint[]) =>
    lastOf(arm).px - arm[0].px > (1 - LEVEL_ENDS) * width &&
    sum(pairs(arm), ([a, b]) => Math.max(0, a.px - b.px)) < RUN_BACK * width;
  if (trace.breaks?.length || !arms.every(runsRight) || distance(points[0], lastOf(points)) < TIP * cell)
    return [trace];
  const [a, b] = arms.map((arm) =>
    direction(arm[0], arm.find((at) => distance(at, arm[0]) > TIP * cell) ?? lastOf(arm)),
  );
  // Where the lines go on behind the tip, the trace has turned at a crossing.
  const goesOn = (way: ImagePoint) => {
    const behind = moved(points[tip], way, -TIP * cell);
    return [-1, 0, 1].some(
      (aside) => likelihoodAt(recognition, 'line', moved(behind, normalOf(way), aside * cell)) > 0.5,
    );
  };
  if (dot(a, b) < OPPOSITE || [a, b].some(goesOn)) return [trace];
  return arms.map((arm) => ({
    ...trace,
    points: arm,
    doubts: trace.doubts?.filter(({ at }) => nearestOnLine(at, arm).away < TIP * cell),
  }));
}
