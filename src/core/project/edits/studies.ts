// What a series means in a study: its error bars, its n, its band, and its patients.
import { foundPointsOf } from '../../curves/splice.ts';
import type { ImagePoint } from '../../geometry/points.ts';
import type { Band, Series, Spread, Survival } from '../document.ts';
import { placeOrder } from '../series/place-order.ts';
import type { Stated } from '../studies/stated-spread.ts';
import { editSeries, type Edit } from './edit.ts';

export const withMeaning = (series: Series, meaning: Spread['meaning'], source?: string): Series => ({
  ...series,
  spread: { ...series.spread, meaning, sources: { ...series.spread?.sources, meaning: source } },
});

export const withCentre = (series: Series, centre: Spread['centre'], source?: string): Series => ({
  ...series,
  spread: { ...series.spread, centre, sources: { ...series.spread?.sources, centre: source } },
});

export const withSide = (series: Series, side: Spread['side']): Series => ({
  ...series,
  spread: { ...series.spread, side },
});

/** None, one for the series, or one for each point in the order of their places, whenever each was added. */
type Sizes = readonly (number | undefined)[];

export function withSizes(series: Series, ns: Sizes, source?: string): Series {
  const details = new Map(series.details);
  for (const [index, own] of details) if (own.n) details.set(index, { ...own, n: undefined });
  for (const [k, index] of ns.length > 1 ? placeOrder(series).entries() : [])
    details.set(index, { ...details.get(index), n: ns[k] });
  const sources = { ...series.spread?.sources, n: source };
  return { ...series, details, spread: { ...series.spread, n: ns.length === 1 ? ns[0] : undefined, sources } };
}

export function sizesOf(series: Series): Sizes {
  const { spread, details } = series;
  if (![...details.values()].some(({ n }) => n)) return spread?.n ? [spread.n] : [];
  return placeOrder(series).map((index) => details.get(index)?.n);
}

/** What the series says already stays. */
export function withStated(series: Series, { meaning, centre, ns, sources }: Stated): Series {
  const meant = meaning && !series.spread?.meaning ? withMeaning(series, meaning, sources?.meaning) : series;
  const centred = centre && !series.spread?.centre ? withCentre(meant, centre, sources?.centre) : meant;
  return ns.length && !sizesOf(series).length ? withSizes(centred, ns, sources?.n) : centred;
}

export const setCentre = (id: string, centre: Spread['centre']): Edit =>
  editSeries('say what the points are', id, (series) => withCentre(series, centre));

export const setSide = (id: string, side: Spread['side']): Edit =>
  editSeries('say which side has error bars', id, (series) => withSide(series, side));

export const setMeaning = (id: string, meaning: Spread['meaning']): Edit =>
  editSeries('say what the error bars are', id, (series) => withMeaning(series, meaning));

export const setSizes = (id: string, ns: Sizes, source?: string): Edit =>
  editSeries('set n', id, (series) => withSizes(series, ns, source));

export const takeStated = (id: string, stated: Stated): Edit =>
  editSeries('use what the figure says', id, (series) => withStated(series, stated));

export const setSurvival = (id: string, survival?: Survival): Edit =>
  editSeries(survival ? 'change survival curve' : 'read as a plain curve', id, (series) => ({ ...series, survival }));

export const setAtRisk = (id: string, atRisk: Survival['atRisk']): Edit =>
  editSeries('change numbers at risk', id, (series) =>
    series.survival ? { ...series, survival: { ...series.survival, atRisk } } : series,
  );

export const placesOf = ({ points }: Series): ImagePoint[] => foundPointsOf(points).map(({ px, py }) => ({ px, py }));

/** A copy of another series becomes one limit of the band. */
export const setLimit = (id: string, side: keyof Omit<Band, 'isAlone'>, limit: Series): Edit =>
  editSeries('set limit of band', id, (series) => ({
    ...series,
    band: { upper: [], lower: [], ...series.band, [side]: placesOf(limit) },
  }));

export const removeBand = (id: string): Edit =>
  editSeries('remove band', id, (series) => ({ ...series, band: undefined }));
