// The doubts of a found series: where they still apply, and how they read.
import type { ImagePoint } from '../../geometry/points.ts';
import { quoted } from '../../text/parsed.ts';
import { withMovedEnds } from '../series/point-ends.ts';
import type { Doubt, FoundPoint, Series } from '../document.ts';

export const isUnsure = ({ doubts }: Pick<Series, 'doubts'>) => Boolean(doubts?.length);

/** A sure series has no list at all. */
export const withDoubts = <Some extends Pick<Series, 'doubts'>>(series: Some, doubts: readonly Doubt[]): Some =>
  doubts.length || series.doubts ? { ...series, doubts: doubts.length ? doubts : undefined } : series;

/** For where there is no figure to point at. The place is written as `--at` takes it. */
export const doubtInWords = ({ reason, at }: Doubt) => `At pixel ${Math.round(at.px)},${Math.round(at.py)}: ${reason}`;

export const doubtsInWords = ({ name, doubts = [] }: Series) =>
  doubts.map((doubt) => `${quoted(name)} is not sure. ${doubtInWords(doubt)}`);

/** Those of its remedy. */
export const remedyPlaces = ({ remedy }: Doubt): readonly ImagePoint[] =>
  remedy?.kind === 'via' ? [remedy.at] : (remedy?.points ?? []);

/** With every place moved, and nothing but what a project file can hold. */
export function movedDoubt({ reason, at, remedy }: Doubt, move: (place: ImagePoint) => ImagePoint): Doubt {
  const place = ({ px, py }: ImagePoint) => move({ px, py });
  const point = ({ uncertainty, details, ...own }: FoundPoint): FoundPoint => ({
    ...place(own),
    ...(Number.isFinite(uncertainty) && { uncertainty }),
    ...(details && { details: withMovedEnds(details, place) }),
  });
  const moved = { reason, at: place(at) };
  if (!remedy) return moved;
  const { kind } = remedy;
  return {
    ...moved,
    remedy: kind === 'via' ? { kind, at: place(remedy.at) } : { kind, points: remedy.points.map(point) },
  };
}

/** What is left of a doubt in a part of the figure. One about several points moves to the first of them that is left. */
export function doubtWithin(doubt: Doubt, isInside: (place: ImagePoint) => boolean): Doubt | undefined {
  const { at, remedy } = doubt;
  if (!remedy || remedy.kind === 'via') return [at, ...remedyPlaces(doubt)].every(isInside) ? doubt : undefined;
  const points = remedy.points.filter(isInside);
  if (!points.length) return undefined;
  if (points.length === remedy.points.length && isInside(at)) return doubt;
  return { ...doubt, at: isInside(at) ? at : points[0], remedy: { ...remedy, points } };
}
