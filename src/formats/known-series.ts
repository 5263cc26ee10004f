// Series that are given as values, placed on a figure by its axes.
import type { Calibration } from '../core/axes/calibration.ts';
import { AffineCoordinateSequence } from '../core/geometry/affine-coordinate-sequence.ts';
import type { DataPoint, ImagePoint } from '../core/geometry/points.ts';
import {
  DOUBTFUL_UNCERTAINTY,
  ERROR_BAR_ENDS,
  QUARTILES,
  type Axes,
  type AxisName,
  type END_NAMES,
  type PointDetails,
  type Series,
} from '../core/project/document.ts';

export type KnownPoint = DataPoint &
  Pick<PointDetails, 'label' | 'typed' | 'n'> & {
    readonly [Field in (typeof END_NAMES)[number] | 'z']?: number;
  } & {
    readonly outliers?: readonly number[];
    readonly doubtful?: boolean;
    /** Its place, where that is known already. */
    readonly pixel?: ImagePoint;
    /** The axis along which its bar or box lies, where the axes do not say. */
    readonly along?: AxisName;
  };

export interface KnownSeries {
  /** Empty where the table gives none. */
  readonly name: string;
  readonly points: readonly KnownPoint[];
}

/** The axis whose column series share, then the other. Bars that lie flat have their categories first, too. */
export const axisOrder = ({ x, y }: Axes) =>
  y.scale === 'category' && x.scale !== 'category' ? (['y', 'x'] as const) : (['x', 'y'] as const);

const isPlaced = ({ px, py }: ImagePoint) => Number.isFinite(px + py);

function detailsOf(point: KnownPoint, axes: Axes, calibration: Calibration): PointDetails {
  const { label, typed, n, along = axisOrder(axes)[1] } = point;
  const at = (axis: string, value = NaN) => calibration.toPixel({ x: point.x, y: point.y, [axis]: value });
  const ends = [
    ...ERROR_BAR_ENDS.map((end) => [end, end[0]] as const),
    ...([...QUARTILES, 'base'] as const).map((end) => [end, along] as const),
  ].flatMap(([end, axis]) => (point[end] === undefined ? [] : [[end, at(axis, point[end])] as const]));
  const outliers = point.outliers?.map((value) => at(along, value)).filter(isPlaced);
  return {
    ...Object.fromEntries(ends.filter(([, place]) => isPlaced(place))),
    ...(outliers?.length && { outliers }),
    ...(label && { label }),
    ...(typed && { typed }),
    ...(n && { n }),
  };
}

/** `blank` with those of the points that the axes can show. They are not snapped, since their values are given. */
export function placedSeries(
  blank: Series,
  known: readonly KnownPoint[],
  axes: Axes,
  calibration: Calibration,
): Series {
  const placed = known
    .map((point) => ({ ...point, pixel: point.pixel ?? calibration.toPixel(point) }))
    .filter(({ pixel }) => isPlaced(pixel));
  const has = (field: keyof KnownPoint) => placed.some((point) => point[field] !== undefined);
  const details = placed.map((point, k) => [k, detailsOf(point, axes, calibration)] as const);
  return {
    ...blank,
    kind: has('q1') && has('q3') ? 'boxes' : has('base') ? 'bars' : 'markers',
    snaps: false,
    points: new AffineCoordinateSequence(
      placed.flatMap(({ pixel }) => [pixel.px, pixel.py]),
      has('z') ? Float64Array.from(placed, ({ z }) => z ?? NaN) : undefined,
      has('doubtful') ? Float64Array.from(placed, ({ doubtful }) => (doubtful ? DOUBTFUL_UNCERTAINTY : 0)) : undefined,
    ),
    details: new Map(details.filter(([, own]) => Object.keys(own).length)),
  };
}
