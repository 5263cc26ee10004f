// What a series means in a study: its error bars, its n, its band, and its patients.
import { foundPointsOf } from '../../curves/splice.ts';
import type { ImagePoint } from '../../geometry/points.ts';
import type { Band, Series, Spread, Survival } from '../document.ts';
import type { Stated } from '../stated-spread.ts';
import { editSeries, type Edit } from './edit.ts';

export const withMeaning = (series: Series, meaning: Spread['meaning'], source?: string): Series => ({
  ...series,
  spread: { ...series.spread, meaning, sources: { ...series.spread?.sources, meaning: source } },
});

/** `ns` has none, one for the series, or one for each point. */
export function withSizes(series: Series, ns: readonly number[], source?: string): Series {
  const details = new Map(series.details);
  for (const [index, own] of details) if (own.n) details.set(index, { ...own, n: undefined });
  for (const [index, n] of ns.length > 1 ? ns.entries() : []) details.set(index, { ...details.get(index), n });
  const sources = { ...series.spread?.sources, n: source };
  return { ...series, details, spread: { ...series.spread, n: ns.length === 1 ? ns[0] : undefined, sources } };
}

export function sizesOf({ spread, details, points }: Series): (number | undefined)[] {
  if (![...details.values()].some(({ n }) => n)) return spread?.n ? [spread.n] : [];
  return Array.from({ length: points.size() }, (_, index) => details.get(index)?.n);
}

/** What the series says already stays. */
export function withStated(series: Series, { meaning, ns, sources }: Stated): Series {
  const meant = meaning && !series.spread?.meaning ? withMeaning(series, meaning, sources?.meaning) : series;
  return ns.length && !sizesOf(series).length ? withSizes(meant, ns, sources?.n) : meant;
}

export const setMeaning = (id: string, meaning: Spread['meaning']): Edit =>
  editSeries('say what the error bars are', id, (series) => withMeaning(series, meaning));

export const setSizes = (id: string, ns: readonly number[]): Edit =>
  editSeries('set n', id, (series) => withSizes(series, ns));

export const takeStated = (id: string, stated: Stated): Edit =>
  editSeries('use what the figure says', id, (series) => withStated(series, stated));

export const setSurvival = (id: string, survival?: Survival): Edit =>
  editSeries(survival ? 'change survival curve' : 'read as a plain curve', id, (series) => ({ ...series, survival }));

export const placesOf = ({ points }: Series): ImagePoint[] => foundPointsOf(points).map(({ px, py }) => ({ px, py }));

/** A copy of another series becomes one limit of the band. */
export const setLimit = (id: string, side: keyof Omit<Band, 'isAlone'>, limit: Series): Edit =>
  editSeries('set limit of band', id, (series) => ({
    ...series,
    band: { upper: [], lower: [], ...series.band, [side]: placesOf(limit) },
  }));

export const removeBand = (id: string): Edit =>
  editSeries('remove band', id, (series) => ({ ...series, band: undefined }));
