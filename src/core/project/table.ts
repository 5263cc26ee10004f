// The one table that the canvas, the data table and every export read. All of it is derived from pixels.
import { calibrateXy, type Calibration, type CalibrationResult } from '../axes/xy.ts';
import type { DataPoint, ImagePoint } from '../geometry/points.ts';
import { snapperOnAxis, type AxisSnapper } from '../snap/axis-snapper.ts';
import { formatExact, formatMeasured, type Digits } from '../text/format-number.ts';
import { seriesOn, type Axes, type Figure, type Series } from './document.ts';

/** What a pixel means. Its values are NaN while the axes are not set. */
export interface Reading extends DataPoint {
  readonly pixel: ImagePoint;
  readonly unsnappedX: number;
  readonly snapped: boolean;
  /** Where `x` and `y` lie on the image: `pixel`, unless snapping moved it. */
  readonly landing: ImagePoint;
  readonly pixelSize: DataPoint;
}

export interface Row extends Reading {
  /** The point's index in its series. */
  readonly index: number;
  /** Another point of the series has the same X. */
  readonly sharesX: boolean;
}

export interface SeriesTable {
  readonly series: Series;
  readonly rows: readonly Row[];
  /** The snap values without a point. Empty where the series does not snap. */
  readonly missing: readonly number[];
}

interface AxesReader extends CalibrationResult {
  readonly snapper?: AxisSnapper;
  readonly read: (pixel: ImagePoint, snaps: boolean) => Reading;
}

export interface Table extends AxesReader {
  readonly axes: Axes;
  readonly series: readonly SeriesTable[];
}

/** With the `previous` table, the series that an edit left alone are not read again. */
export function tableOf(figure: Figure, axes: Axes, previous?: Table): Table {
  const reusable = previous?.axes === axes ? previous : undefined;
  const reader = reusable ?? createReader(axes);
  const series = seriesOn(figure, axes).map(
    (each) => reusable?.series.find((known) => known.series === each) ?? readSeries(each, reader),
  );
  return { ...reader, axes, series };
}

/** A snapped X is written as it was listed, whatever the digits. */
export function formatX({ x, snapped, pixelSize }: Reading, digits?: Digits): string {
  return snapped ? formatExact(x) : formatMeasured(x, pixelSize.x, digits);
}

export const formatY = ({ y, pixelSize }: Reading, digits?: Digits) => formatMeasured(y, pixelSize.y, digits);

export const countRows = (table: Table) => table.series.reduce((count, { rows }) => count + rows.length, 0);

function createReader(axes: Axes): AxesReader {
  const result = calibrateXy(axes);
  const { calibration } = result;
  const snapper = calibration && snapperOnAxis(axes.snap, calibration.scales.x);
  return { ...result, snapper, read: (pixel, snaps) => readPixel(pixel, calibration, snaps ? snapper : undefined) };
}

const UNKNOWN: DataPoint = { x: NaN, y: NaN };

function readPixel(pixel: ImagePoint, calibration?: Calibration, snapper?: AxisSnapper): Reading {
  const data = calibration?.toData(pixel) ?? UNKNOWN;
  const target = snapper?.find(data.x);
  return {
    x: target ?? data.x,
    y: data.y,
    pixel,
    unsnappedX: data.x,
    snapped: target !== undefined,
    landing: calibration && target !== undefined ? calibration.toPixel({ x: target, y: data.y }) : pixel,
    pixelSize: calibration?.pixelSize(data) ?? UNKNOWN,
  };
}

function readSeries(series: Series, reader: AxesReader): SeriesTable {
  const { points, snaps } = series;
  const readings = Array.from({ length: points.size() }, (_, index) =>
    reader.read({ px: points.getX(index), py: points.getY(index) }, snaps),
  );
  const pointsAt = new Map<number, number>();
  for (const { x } of readings) if (Number.isFinite(x)) pointsAt.set(x, (pointsAt.get(x) ?? 0) + 1);
  return {
    series,
    rows: readings.map((reading, index) => ({ ...reading, index, sharesX: (pointsAt.get(reading.x) ?? 0) > 1 })),
    missing: snaps ? (reader.snapper?.values.filter((value) => !pointsAt.has(value)) ?? []) : [],
  };
}
