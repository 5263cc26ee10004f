// A series' points as separate strokes, and back.
import { concatenated, subLine, type Line } from '../geometry/sequences.ts';
import type { PointDetails, Series } from '../project/document.ts';
import { remembered } from '../remembered.ts';

type Stroked = Pick<Series, 'points' | 'breaks'>;

/** They share the series' arrays, so they are only for reading. */
export const strokesOf = remembered(({ points, breaks }: Stroked): readonly Line[] => {
  const starts = points.size() ? [0, ...breaks] : [];
  return starts.map((start, k) => subLine(points, start, breaks.at(k) ?? points.size()));
});

export function fromStrokes(strokes: readonly Line[]): Stroked {
  const filled = strokes.filter((stroke) => stroke.size());
  let start = 0;
  return { points: concatenated(filled), breaks: filled.slice(0, -1).map((stroke) => (start += stroke.size())) };
}

/** The labels and error bars of `sources`, on whichever of `points` lie where theirs did. */
export function detailsAt({ xy }: Line, sources: readonly Series[]): Map<number, PointDetails> {
  const byPlace = new Map<string, PointDetails>(
    sources.flatMap(({ points, details }) =>
      [...details].map(([index, own]) => [`${points.getX(index)} ${points.getY(index)}`, own] as const),
    ),
  );
  const details = new Map<number, PointDetails>();
  for (let index = 0; byPlace.size && 2 * index < xy.length; index++) {
    const place = `${xy[2 * index]} ${xy[2 * index + 1]}`;
    const own = byPlace.get(place);
    if (own) details.set(index, own);
    byPlace.delete(place);
  }
  return details;
}
