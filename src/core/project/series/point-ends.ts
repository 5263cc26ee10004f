import type { ImagePoint } from '../../geometry/points.ts';
import { END_NAMES, type PointDetails } from '../document.ts';

/** The ends of its error bars, the base of its bar, and the quartiles and outliers of its box. */
export const endsOf = (details: PointDetails = {}) => [
  ...END_NAMES.flatMap((name) => details[name] ?? []),
  ...(details.outliers ?? []),
];

export function withMovedEnds(details: PointDetails, move: (end: ImagePoint) => ImagePoint): PointDetails {
  const { outliers } = details;
  return END_NAMES.reduce(
    (moved, name) => {
      const end = details[name];
      return end ? { ...moved, [name]: move(end) } : moved;
    },
    outliers ? { ...details, outliers: outliers.map(move) } : details,
  );
}

/** The two ends of a point's bar or box, if it has one. */
export function bodyOf(point: ImagePoint, { base, q1, q3 }: PointDetails = {}): [ImagePoint, ImagePoint] | undefined {
  return q1 && q3 ? [q1, q3] : base && [point, base];
}
