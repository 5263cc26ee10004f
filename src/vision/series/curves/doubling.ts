// No curve runs back over itself. A route that does took its waypoints in the wrong order.
import { densified, distance, gridOf, type Point } from '../../image/plane.ts';

/** In units along the line: nearer points are neighbours, or the two sides of a sharp peak. */
const LEAST_RETURN = 6;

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
    const earlier = near(place.at, unit).filter((other) => other.along < place.along - LEAST_RETURN * unit);
    return { ...place, returnsTo: earlier.sort((a, b) => distance(a.at, place.at) - distance(b.at, place.at)).at(0) };
  });
}

/** How much of a line runs where it has been before. A crossing adds a unit or two. */
export function doubledLength(line: readonly Point[], unit: number): number {
  const places = revisits(line, unit);
  return places.reduce((sum, { step, returnsTo }) => sum + (returnsTo ? step : 0), 0);
}
