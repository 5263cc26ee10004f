// Places on a line, by their distance along it from its start.
import { bisectLeft, bisectRight } from 'd3-array';
import type { ImagePoint } from '../geometry/points.ts';
import { distanceToSegment, distanceToVertex, fractionAlong } from '../geometry/segments.ts';
import { sampled, vertexOf, type Line } from '../geometry/sequences.ts';
import { remembered } from '../remembered.ts';

/** A place this near a vertex is that vertex, so that rounding makes no tiny segments. */
const SAME_PLACE = 1e-7;

export const distancesOf = remembered((line: Line): Float64Array => {
  const { xy } = line;
  const distances = new Float64Array(line.size());
  for (let i = 1; i < distances.length; i++) {
    distances[i] = distances[i - 1] + distanceToVertex(xy, i - 1, xy[2 * i], xy[2 * i + 1]);
  }
  return distances;
});

export const lengthOf = (line: Line) => distancesOf(line).at(-1) ?? 0;

/** As a fractional vertex index. A distance beyond an end gives that end. */
export function positionAt(line: Line, along: number): number {
  const distances = distancesOf(line);
  const next = bisectLeft(distances, along - SAME_PLACE);
  if (next === distances.length) return next - 1;
  if (!next || distances[next] - along <= SAME_PLACE) return next;
  return next - (distances[next] - along) / (distances[next] - distances[next - 1]);
}

export const pointAlong = (line: Line, along: number) => vertexOf(sampled(line, [positionAt(line, along)]), 0);

/** The part between two distances, with the line's own vertices unmoved. */
export function between(line: Line, from: number, to: number): Line {
  const start = positionAt(line, from);
  const end = Math.max(start, to >= lengthOf(line) ? line.size() - 1 : positionAt(line, to));
  const positions = new Float64Array(start === end ? 1 : Math.ceil(end) - Math.floor(start) + 1);
  for (let k = 0; k < positions.length; k++) positions[k] = Math.min(Math.max(Math.floor(start) + k, start), end);
  return sampled(line, positions);
}

/** The number of vertices up to and at a distance. */
export const verticesUpTo = (line: Line, along: number) => bisectRight(distancesOf(line), along + SAME_PLACE);

/** Where the line comes nearest to a point, if that is within `reach`. */
export function nearestOn(line: Line, { px, py }: ImagePoint, reach: number) {
  const { xy } = line;
  const last = line.size() - 1;
  let [found, distance] = [-1, reach];
  for (let a = 0; a <= last; a++) {
    const b = Math.min(a + 1, last);
    if (Math.min(xy[2 * a], xy[2 * b]) - px > distance || px - Math.max(xy[2 * a], xy[2 * b]) > distance) continue;
    const own = distanceToSegment(xy, a, b, px, py);
    if (own <= distance) [found, distance] = [a, own];
  }
  if (found < 0) return undefined;
  const [distances, next] = [distancesOf(line), Math.min(found + 1, last)];
  const along = distances[found] + fractionAlong(xy, found, next, px, py) * (distances[next] - distances[found]);
  return { along, distance };
}
