// Finds the way between points along a path of the file, which needs no search.
import type { FoundSeries } from '../../../core/project/finds/found.ts';
import { densified, lengthOf, nearestOnLine, type Point } from '../../image/plane.ts';
import { ALONG_INK } from '../curves/route.ts';
import type { Router } from '../curves/router.ts';

/** In pixels. */
const [UNIT, PRECISION, ON_PATH] = [2, 1e-7, 0.5];

type Place = ReturnType<typeof nearestOnLine>;

/** The part of a path from one place on it to another. */
export function partBetween(points: readonly Point[], from: Place, to: Place): Point[] {
  const inner = points.slice(Math.min(from.index, to.index) + 1, Math.max(from.index, to.index) + 1);
  return [from.at, ...(from.index <= to.index ? inner : inner.reverse()), to.at];
}

/** It has a way only between points that are on the path, or are the click that picked it. */
export function pathRouter({ points }: FoundSeries, click?: Point): Router {
  const [first, last] = [points[0], points[points.length - 1]];
  const isRing = first.px === last.px && first.py === last.py;
  // Laid twice end to end, a ring also has the way across its start.
  const twice = [...points, ...points.slice(1)];
  const lapOn = (place: Place) => ({ ...place, index: place.index + points.length - 1 });
  return {
    unit: UNIT,
    precision: PRECISION,
    leg(from, to) {
      const [start, end] = [from, to].map((point) => nearestOnLine(point, points));
      const isOff = (from !== click && start.away > ON_PATH) || (to !== click && end.away > ON_PATH);
      const across = isRing ? [partBetween(twice, lapOn(start), end), partBetween(twice, start, lapOn(end))] : [];
      const [line] = [partBetween(points, start, end), ...across].sort((a, b) => lengthOf(a) - lengthOf(b));
      return { line, cost: isOff ? Infinity : (ALONG_INK * lengthOf(line)) / UNIT };
    },
    bareLength: () => 0,
    strayLength: () => 0,
    centred: (line) => densified(line, 1),
  };
}
