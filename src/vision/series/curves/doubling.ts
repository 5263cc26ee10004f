// No curve runs back over itself. A route that does took its waypoints in the wrong order, or used a dead end to turn.
import { densified, distance, gridOf, type Point } from '../../image/plane.ts';

/** In units along the line: nearer points are neighbours, or the two sides of a sharp peak. */
const LEAST_RETURN = 6;
/** A way out and back is half doubled, and a loop hardly at all. */
const SPUR_SHARE = 0.3;

/** Each point with the step that led to it, and the earlier point that it comes back to. */
function revisits(line: readonly Point[], unit: number) {
  const points = densified(line, unit / 2);
  let along = 0;
  const places = points.map((at, index) => {
    const step = index && distance(points[index - 1], at);
    return { at, index, step, along: (along += step) };
  });
  const near = gridOf(places, ({ at }) => at, 2 * unit);
  return places.map((place) => {
    const earlier = near(place.at, unit / 2).filter((other) => other.along < place.along - LEAST_RETURN * unit);
    return { ...place, returnsTo: earlier.sort((a, b) => distance(a.at, place.at) - distance(b.at, place.at)).at(0) };
  });
}

/** How much of a line runs where it has been before. A crossing adds a unit or two. */
export function doubledLength(line: readonly Point[], unit: number): number {
  const places = revisits(line, unit);
  return places.reduce((sum, { step, returnsTo }) => sum + (returnsTo ? step : 0), 0);
}

/** Without the stretches that lead out and come back the same way. */
export function withoutSpurs(line: readonly Point[], unit: number): readonly Point[] {
  const places = revisits(line, unit);
  let doubled = 0;
  const doubledBy = places.map(({ step, returnsTo }) => (doubled += returnsTo ? step : 0));
  const kept: Point[] = [];
  for (let i = places.length - 1; doubled && i >= 0; i--) {
    const { at, along, returnsTo } = places[i];
    kept.push(at);
    const isSpur = returnsTo && doubledBy[i] - doubledBy[returnsTo.index] > SPUR_SHARE * (along - returnsTo.along);
    if (isSpur) i = returnsTo.index + 1;
  }
  return doubled && kept.length < places.length ? kept.reverse() : line;
}
