// The handles by which the ends of a point are dragged: those of its error bars, its base, and the parts of its box.
import type { Calibration } from '../../../core/axes/calibration.ts';
import { shifted, type ImagePoint } from '../../../core/geometry/points.ts';
import { END_NAMES, ERROR_BAR_ENDS, type AxisName } from '../../../core/project/document.ts';
import type { EndName } from '../../../core/project/edits/ends.ts';
import type { Row, SeriesTable, Table } from '../../../core/project/table/table.ts';

/** Screen pixels from a point to the handle of an end that it does not have yet. */
const OFFER_DISTANCE = 26;

export const OPPOSITES = { xLow: 'xHigh', xHigh: 'xLow', yLow: 'yHigh', yHigh: 'yLow' } as const;

export interface Handle {
  readonly seriesId: string;
  readonly point: Row;
  /** An outlier goes by its index. */
  readonly name: EndName | number;
  /** Where it is drawn: it goes along with a point that snapping moved. */
  readonly at: ImagePoint;
  readonly isSet: boolean;
}

export const offset = (from: ImagePoint, to: ImagePoint): ImagePoint => ({ px: to.px - from.px, py: to.py - from.py });

const scaled = ({ px, py }: ImagePoint, factor: number): ImagePoint => ({ px: px * factor, py: py * factor });

export function setHandles({ series, vertices }: SeriesTable, index: number): Handle[] {
  const point = vertices[index];
  const details = series.details.get(index) ?? {};
  const ends = [...END_NAMES.map((name) => [name, details[name]] as const), ...(details.outliers?.entries() ?? [])];
  return ends.flatMap(([name, end]) =>
    end ? { seriesId: series.id, point, name, at: shifted(point.landing, offset(point.pixel, end)), isSet: true } : [],
  );
}

/** Where the handle of a missing end is offered. */
export const offeredFrom = (from: ImagePoint, way: ImagePoint, sign: number, scale: number) =>
  shifted(from, scaled(way, (sign * OFFER_DISTANCE) / scale / Math.hypot(way.px, way.py)));

/** With an offer for each end of an error bar that the point lacks. */
export function errorBarHandles(own: SeriesTable, index: number, table: Table, scale: number): Handle[] {
  const [point, set] = [own.vertices[index], setHandles(own, index)];
  const offers = ERROR_BAR_ENDS.flatMap((name) => {
    const axis = axisOf(name, point, table);
    if (set.some((handle) => handle.name === name) || table.axes[axis].scale === 'category') return [];
    const opposite = set.find((handle) => handle.name === OPPOSITES[name]);
    const rising = risingWay(point.pixel, axis, table.calibration);
    const way = opposite ? offset(opposite.at, point.landing) : scaled(rising, name.endsWith('Low') ? -1 : 1);
    return { seriesId: own.series.id, point, name, at: offeredFrom(point.landing, way, 1, scale), isSet: false };
  });
  return [...set, ...offers];
}

export const isErrorBarEnd = (name: Handle['name']): name is keyof typeof OPPOSITES => name in OPPOSITES;

export function axisOf(name: Handle['name'], { bar, box }: Row, { axes }: Table): AxisName {
  if (!isErrorBarEnd(name)) return (bar ?? box)?.along ?? (axes.y.scale === 'category' ? 'x' : 'y');
  return name.startsWith('x') ? 'x' : 'y';
}

/** A short step from a point towards higher values. */
export function risingWay(point: ImagePoint, axis: AxisName, calibration?: Calibration): ImagePoint {
  if (!calibration) return axis === 'x' ? { px: 1, py: 0 } : { px: 0, py: -1 };
  const data = calibration.toData(point);
  return offset(point, calibration.toPixel({ ...data, [axis]: data[axis] + calibration.pixelSize(data)[axis] }));
}
