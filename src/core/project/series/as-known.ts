import { foundPointsOf } from '../../curves/splice.ts';
import { remembered } from '../../remembered.ts';
import { ERROR_BAR_ENDS, type Series } from '../document.ts';
import type { KnownSeries } from '../finds/found.ts';

/** What a search needs of a series, to add to it. */
export const asKnown = remembered(({ id, kind, route, points, details }: Series): KnownSeries => ({
  id,
  kind,
  route,
  points: foundPointsOf(points),
  ends: ERROR_BAR_ENDS.filter((end) => [...details.values()].some((own) => own[end])),
}));
