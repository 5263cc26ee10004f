// One series that should be two, and two that should be one.
import { least, range, sort } from 'd3-array';
import { pixelDistance, type ImagePoint } from '../../geometry/points.ts';
import { sampled, vertexOf } from '../../geometry/sequences.ts';
import { createSeries } from '../create.ts';
import type { Band, Figure, Series } from '../document.ts';
import { withDoubts } from '../finds/doubts.ts';
import { isLine, kindOf } from '../series/kinds.ts';
import { placeOrder } from '../series/place-order.ts';
import type { Indices } from '../series/series-kind.ts';
import { editSeries, together, type Edit } from './edit.ts';
import { transferPoints } from './points.ts';
import { addSeries, removeSeries } from './series.ts';

const everyIndex = ({ points }: Series) => range(points.size());

/** This point and all that follow it: along a curve, and otherwise as a reader meets them. */
export function pointsFrom(series: Series, index: number): Indices {
  const order = isLine(series) ? everyIndex(series) : placeOrder(series);
  return new Set(order.slice(order.indexOf(index)));
}

/** These points become the series `id`, which is like their own but for its name and shape. Each doubt goes with the nearest point. */
export function splitSeries(series: Series, indices: Indices, id: string, figure: Figure): Edit {
  const { name, shape, points, breaks, details } = createSeries(series.axesId, figure.series);
  const { doubts = [], survival, route } = series;
  const part: Series = {
    ...series,
    ...{ id, name, shape, points, breaks, details, typedCrossings: undefined, isControl: undefined },
    ...(survival && { survival: { kind: survival.kind, censorMarks: [], atRisk: [] } }),
    ...(route && { isCorrected: true }),
  };
  const goes = (at: ImagePoint) =>
    indices.has(least(everyIndex(series), (index) => pixelDistance(vertexOf(series.points, index), at)) ?? -1);
  const sharing = (ownId: string) =>
    editSeries('', ownId, (own) =>
      withDoubts(
        own,
        doubts.filter(({ at }) => goes(at) === (ownId === id)),
      ),
    );
  const transfer = transferPoints(new Map([[series.id, indices]]), id);
  return together('split series', addSeries(part), transfer, sharing(series.id), sharing(id));
}

/** Those that can take in the points of `source`. */
export const mergeTargets = (source: Series, { series }: Figure) =>
  series.filter(
    ({ id, axesId, kind, points }) =>
      id !== source.id && axesId === source.axesId && kind === source.kind && points.size(),
  );

/** `target` keeps its name and settings, and gains the points, doubts and band of `source`, whose points keep their n. */
export function mergeSeries(source: Series, target: Series): Edit {
  const n = source.spread?.n;
  const sized = (own: Series) =>
    new Map(everyIndex(own).map((index) => [index, { ...own.details.get(index), n: own.details.get(index)?.n ?? n }]));
  const keepSizes = editSeries('', source.id, (own) =>
    n && n !== target.spread?.n && !isLine(own) ? { ...own, details: sized(own) } : own,
  );
  const finish = editSeries('', target.id, (merged, { axes }) => {
    const band = source.band && target.band ? joinedBands(source.band, target.band) : (source.band ?? target.band);
    const whole = withDoubts({ ...merged, ...(band && { band }) }, [
      ...(target.doubts ?? []),
      ...(source.doubts ?? []),
    ]);
    return isLine(whole)
      ? kindOf(whole).ordered(
          whole,
          axes.find(({ id }) => id === whole.axesId),
        )
      : inPlaceOrder(whole);
  });
  const transfer = transferPoints(new Map([[source.id, new Set(everyIndex(source))]]), target.id);
  return together('merge series', keepSizes, transfer, removeSeries(source.id), finish);
}

function joinedBands(a: Band, b: Band): Band {
  const joined = (side: 'upper' | 'lower') => sort([...a[side], ...b[side]], ({ px }) => px);
  return { ...b, upper: joined('upper'), lower: joined('lower') };
}

function inPlaceOrder(series: Series): Series {
  const order = placeOrder(series);
  const details = order.flatMap((from, to) => {
    const own = series.details.get(from);
    return own ? [[to, own] as const] : [];
  });
  return { ...series, points: sampled(series.points, order), details: new Map(details) };
}
