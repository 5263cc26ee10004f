import { greatest } from 'd3-array';
import type { SeriesTable, Table } from '../../../core/project/table/table.ts';
import { axisOf, offeredFrom, risingWay, setHandles, type Handle } from './handles.ts';
import { nextOrMissed, separatePoints } from './separate-points.ts';
import type { SeriesLook } from './series-look.ts';

export const boxes: SeriesLook = {
  ...separatePoints,
  words: { title: 'Boxes', nothingThere: 'No box there. Click inside one.', nextStep: nextOrMissed('box') },
  handlesOf(own, index, table, scale) {
    const set = setHandles(own, index);
    return [...set, ...boxOffers(own, index, set, table, scale)];
  },
  ink: { usualWidth: 16, cap: 'butt' },
  replot: { ...separatePoints.replot, bodyOpacity: 0.35 },
};

/** Outwards from each end of a box, the next part that it lacks: a quartile, a whisker, then one more outlier. */
function boxOffers(
  { series, vertices }: SeriesTable,
  index: number,
  set: readonly Handle[],
  table: Table,
  scale: number,
): Handle[] {
  const point = vertices[index];
  const axis = axisOf('q1', point, table);
  const rising = risingWay(point.pixel, axis, table.calibration);
  const heightOf = ({ at }: Pick<Handle, 'at'>) =>
    (at.px - point.landing.px) * rising.px + (at.py - point.landing.py) * rising.py;
  const outlier = series.details.get(index)?.outliers?.length ?? 0;
  return (
    [
      ['q1', `${axis}Low`],
      ['q3', `${axis}High`],
    ] as const
  ).map((names, side) => {
    const sign = side ? 1 : -1;
    const outermost =
      greatest([{ at: point.landing }, ...set], (handle) => sign * heightOf(handle))?.at ?? point.landing;
    const name = names.find((each) => set.every((handle) => handle.name !== each)) ?? outlier;
    const at = offeredFrom(outermost, rising, sign, scale);
    return { seriesId: series.id, point, name, at, isSet: false };
  });
}
