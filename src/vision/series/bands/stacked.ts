// The edges of stacked areas. A trace along one goes on round the upright ends of its area, and back along the next.
import { heightOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround } from '../../../core/image/region.ts';
import type { FoundPoint, FoundSeries } from '../../../core/project/finds/found.ts';
import { densified, nearestOnLine } from '../../image/plane.ts';

/** In cells: how far an upright end may stray, and its least height. */
const [ON_THE_END, SHORTEST_END] = [0.8, 4];

/** Each from left to right. An outline without upright ends stays whole. */
export function edgesOf<Found extends FoundSeries>(outline: Found, cell: number): Found[] {
  const box = boxAround(outline.points);
  const places = densified(outline.points, cell);
  const ends = [box.left, box.right].filter((end) => {
    const on = places.filter(({ px }) => Math.abs(px - end) < ON_THE_END * cell);
    return on.length > SHORTEST_END && heightOf(boxAround(on)) < 1.5 * on.length * cell;
  });
  const isOnEnd = ({ px }: ImagePoint) => ends.some((end) => Math.abs(px - end) < ON_THE_END * cell);
  const parts: FoundPoint[][] = [[]];
  for (const point of outline.points) {
    if (isOnEnd(point)) parts.push([]);
    else parts[parts.length - 1].push(point);
  }
  const [first, last] = [outline.points[0], outline.points[outline.points.length - 1]];
  if (parts.length > 1 && first.px === last.px && first.py === last.py) parts[0].unshift(...(parts.pop() ?? []));
  const edges = parts.filter((part) => part.length && widthOf(boxAround(part)) > widthOf(box) / 2);
  if (edges.length < 2) return [outline];
  return edges.map((points) => ({
    ...outline,
    points: points[0].px > points[points.length - 1].px ? points.reverse() : points,
    doubts: outline.doubts?.filter(({ at }) => !isOnEnd(at) && nearestOnLine(at, points).away < 2 * cell),
  }));
}
