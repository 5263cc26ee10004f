// What markers, bars and boxes share: each point is a measurement of its own, and they keep the order in which they came.
import { range } from 'd3-array';
import { concatenated, lineThrough, sampled } from '../../geometry/sequences.ts';
import { withAppended } from './append-points.ts';
import { isVertexNear, SAME_INK } from './same-ink.ts';
import type { SeriesKind } from './series-kind.ts';
import { rowsOfPoints } from './shared-xs.ts';

/** In a cloud of so many points any place is near one, so there only the very same place counts, in pixels. */
const CLOUD = { from: 2000, samePlace: 0.05 };

export const separatePoints: Omit<SeriesKind, 'nouns' | 'hasBody' | 'columns' | 'studyOffers'> = {
  isLine: false,
  // They count as the line that joins them from left to right.
  linesOf({ points }) {
    const order = range(points.size()).sort((a, b) => points.getX(a) - points.getX(b));
    return order.length ? [sampled(points, order)] : [];
  },
  touches({ points }, point, index) {
    const size = points.size();
    const isAt = (k: number) => isVertexNear(points, k, point, size < CLOUD.from ? SAME_INK : CLOUD.samePlace);
    for (let step = 0; step < Math.max(size, index + 1); step++)
      if (isAt(index + step) || isAt(index - step)) return true;
    return false;
  },

  ordered: (found) => found,
  withPoint: (series, at) => ({ ...series, points: concatenated([series.points, lineThrough([at])]) }),
  indexOfAdded: ({ points }) => points.size(),
  indexOfClicked: (_series, _click, index) => index,
  keepsOrder: () => true,
  withTwins: (_series, indices) => indices,
  closesAgain: () => false,
  withPointsOf: withAppended,
  remedies: ['add', 'remove'],

  snapping: 'moves',
  rowsOf: rowsOfPoints,
  cautions: () => [],
};
