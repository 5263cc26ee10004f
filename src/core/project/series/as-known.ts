import { foundPointsOf } from '../../curves/splice.ts';
import { ERROR_BAR_ENDS, type Series } from '../document.ts';
import type { KnownSeries } from '../finds/found.ts';

const knownSeries = new WeakMap<Series, KnownSeries>();

/** What a search needs of a series, to add to it. */
export function asKnown(series: Series): KnownSeries {
  const { id, kind, route, points, details } = series;
  const known = knownSeries.get(series) ?? {
    id,
    kind,
    route,
    points: foundPointsOf(points),
    ends: ERROR_BAR_ENDS.filter((end) => [...details.values()].some((own) => own[end])),
  };
  knownSeries.set(series, known);
  return known;
}
