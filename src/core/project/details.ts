import type { ImagePoint } from '../geometry/points.ts';
import { END_NAMES, type PointDetails } from './document.ts';

/** The ends of its error bars, and the base of its bar. */
export const endsOf = (details: PointDetails = {}) => END_NAMES.flatMap((name) => details[name] ?? []);

export function withMovedEnds(details: PointDetails, move: (end: ImagePoint) => ImagePoint): PointDetails {
  return END_NAMES.reduce((moved, name) => {
    const end = details[name];
    return end ? { ...moved, [name]: move(end) } : moved;
  }, details);
}
