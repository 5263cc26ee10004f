// What one pixel, and one point of a series, means on a set of axes.
import { least, max, sort } from 'd3-array';
import type { Calibration, CalibrationResult } from '../../axes/calibration.ts';
import { calibrate } from '../../axes/kinds.ts';
import { notationOf, type Notation } from '../../axes/notation.ts';
import type { DataPoint, ImagePoint } from '../../geometry/points.ts';
import { boxAround } from '../../image/region.ts';
import { snapperOn, type AxisSnapper } from '../../snap/axis-snapper.ts';
import type { Estimate } from '../../statistics/spread.ts';
import { bodyOf } from '../series/point-ends.ts';
import {
  AXIS_NAMES,
  axisLabel,
  DOUBTFUL_UNCERTAINTY,
  type Axes,
  type AxisName,
  type Crossing,
  type PointDetails,
  type Series,
  type TypedValues,
} from '../document.ts';

/** What a pixel means. Its values are NaN while the axes are not set. Along a category axis they count pixels. */
export interface Reading extends DataPoint {
  readonly pixel: ImagePoint;
  readonly unsnappedX: number;
  readonly snapped: boolean;
  /** Where `x` and `y` lie on the image: `pixel`, unless snapping moved it. */
  readonly landing: ImagePoint;
  readonly pixelSize: DataPoint;
  readonly notations: Readonly<Record<AxisName, Notation>>;
  /** The third component, on ternary axes. */
  readonly c?: number;
  /** The name of the nearest category, or a point's own label. */
  readonly label?: string;
  /** Of a curve read at a listed value. */
  readonly crossing?: Crossing;
  /** The values that were typed over the measured ones. */
  readonly typed?: TypedValues;
}

export interface Row extends Reading {
  /** The point's index in its series. On a curve read at snap values, that of the nearer vertex. */
  readonly index: number;
  /** Another point of the series has the same X. Never so on a curve, which may loop. */
  readonly sharesX: boolean;
  /** It shares its X because of snapping, or lies on the very spot of another point. */
  readonly doubled: boolean;
  /** It was bridged or guessed rather than seen. */
  readonly doubtful: boolean;
  readonly z?: number;
  /** The ends of its error bars, each pair in the order of its values. */
  readonly xLow?: number;
  readonly xHigh?: number;
  readonly yLow?: number;
  readonly yHigh?: number;
  /** Of a bar: the axis along which it grows, the value that it stands on, and its length from there. */
  readonly bar?: { readonly along: AxisName; readonly base: number; readonly size: number };
  /** Of a box: its quartiles, the axis along which it lies, and its outliers in ascending order. */
  readonly q1?: number;
  readonly q3?: number;
  readonly box?: { readonly along: AxisName; readonly outliers: readonly number[] };
  /** It is a step of a survival curve, and no stored point. */
  readonly isStep?: boolean;
  /** Where its series says what its error bars are. An estimate is from a range or quartiles. */
  readonly n?: number;
  readonly sd?: number;
  readonly estimate?: Estimate;
  /** In place of an SD: the standard error of a difference, or that of the natural log of a ratio or a geometric mean. */
  readonly se?: number;
  readonly logSe?: number;
  /** Why its bars give none of these, or a poor estimate. */
  readonly spreadFlaw?: 'uneven' | 'evenOnLog' | 'unevenOnLog' | 'oneEnd' | 'skewed' | 'noSize' | 'noRule';
  /** Where any value was typed: the row as it was measured. */
  readonly measured?: Row;
}

export interface AxesReader extends CalibrationResult {
  readonly axes: Axes;
  /** Of its figure. It may say what the points are. */
  readonly caption?: string;
  readonly snapper?: AxisSnapper;
  /** The values of each list that have a place on their axis. */
  readonly listed: Readonly<Record<AxisName, readonly number[]>>;
  /** In pixels: the width of a usual line on a plot of this size, which is also how far a click may miss. */
  readonly grain: number;
  /** On a Y axis of shares: the value of all, 1 or 100. */
  readonly whole: number;
  readonly notations: Reading['notations'];
  readonly read: (pixel: ImagePoint, snaps: boolean) => Reading;
}

const UNKNOWN: DataPoint = { x: NaN, y: NaN };

export function createReader(axes: Axes): AxesReader {
  const { calibration, problems } = calibrate(axes);
  const snapper = calibration && snapperOn(axes, calibration);
  const notations = { x: notationOf(axes.x, axes.snap.values), y: notationOf(axes.y, axes.snapY?.values) };
  const yScale = axes.y.scale === 'category' ? undefined : calibration?.scales.y;
  const listed = {
    x: snapper?.values ?? [],
    y: axes.snapY?.values.filter((value) => Number.isFinite(yScale?.forward(value))) ?? [],
  };
  const categoryAt = calibration && categoryFinder(axes, calibration);
  function read(pixel: ImagePoint, snaps: boolean): Reading {
    const data = calibration?.toData(pixel) ?? UNKNOWN;
    const target = snaps ? snapper?.find(data.x) : undefined;
    const x = target ?? data.x;
    return {
      x,
      y: data.y,
      pixel,
      unsnappedX: data.x,
      snapped: target !== undefined,
      landing: calibration && target !== undefined ? calibration.toPixel({ x, y: data.y }) : pixel,
      pixelSize: calibration?.pixelSize(data) ?? UNKNOWN,
      notations,
      c: axes.kind === 'ternary' ? axes.total - x - data.y : undefined,
      label: categoryAt?.(data),
    };
  }
  return { axes, calibration, problems, snapper, listed, grain: grainOf(axes), whole: wholeOn(axes), notations, read };
}

/** A plot of 600 by 400 pixels has lines about 2 pixels wide. */
const GRAIN = { least: 2, shareOfDiagonal: 1 / 360 };

function grainOf({ x, y, anchors = [] }: Axes): number {
  const marks = [...x.marks, ...y.marks, ...anchors];
  const { left, top, right, bottom } = boxAround(marks);
  return Math.max(GRAIN.least, marks.length ? GRAIN.shareOfDiagonal * Math.hypot(right - left, bottom - top) : 0);
}

function wholeOn(axes: Axes): number {
  const highest = max(axes.y.marks, ({ value }) => value) ?? 0;
  return highest > 1.3 || (highest < 0.9 && /%|per ?cent/i.test(axisLabel(axes, 'y'))) ? 100 : 1;
}

export const categoryAxesOf = (axes: Axes) => AXIS_NAMES.filter((name) => axes[name].scale === 'category');

/** With categories along both axes, as in a heat map, the name is "column, row". */
function categoryFinder(axes: Axes, calibration: Calibration): ((data: DataPoint) => string) | undefined {
  const lists = categoryAxesOf(axes)
    .map((name) => ({ name, named: axes[name].marks.filter(({ text }) => text.trim()) }))
    .filter(({ named }) => named.length)
    .map(({ name, named }) =>
      named.map((mark) => ({ name, text: mark.text.trim(), at: calibration.toData(mark)[name] })),
    );
  if (!lists.length) return undefined;
  return (data) => lists.map((list) => least(list, ({ name, at }) => Math.abs(at - data[name]))?.text).join(', ');
}

export function readPoint({ points, details }: Series, index: number, reader: AxesReader, snaps: boolean): Row {
  const reading = reader.read({ px: points.xy[2 * index], py: points.xy[2 * index + 1] }, snaps);
  const z = points.z?.[index];
  const row: Row = Object.assign(reading, {
    index,
    sharesX: false,
    doubled: false,
    doubtful: points.hasM() && points.getM(index) >= DOUBTFUL_UNCERTAINTY,
    z: Number.isFinite(z) ? z : undefined,
  });
  const own = details.get(index);
  return own ? { ...row, ...detailValues(row, own, reader.calibration), label: own.label || row.label } : row;
}

/** The point stays where it was measured, but a typed X is not snapped. */
export function withTyped(read: Row, typed?: TypedValues): Row {
  if (!typed) return read;
  const measured = typed.x !== undefined && read.snapped ? unsnapped(read) : read;
  const row = { ...measured, ...typed, typed, measured };
  const { c, bar } = measured;
  return {
    ...row,
    c: c === undefined ? undefined : c + (measured.x - row.x) + (measured.y - row.y),
    bar: bar && { ...bar, size: typed[bar.along] === undefined ? bar.size : row[bar.along] - bar.base },
  };
}

function unsnapped(row: Row): Row {
  const { x, unsnappedX, pixel, c } = row;
  return { ...row, x: unsnappedX, snapped: false, landing: pixel, c: c === undefined ? undefined : c + x - unsnappedX };
}

function detailValues(row: Row, details: PointDetails, calibration?: Calibration): Partial<Row> {
  if (!calibration) return {};
  const own = { x: row.unsnappedX, y: row.y };
  const [xLow, xHigh] = ordered(
    own.x,
    [details.xLow, details.xHigh].flatMap((end) => (end ? calibration.toData(end).x : [])),
  );
  const [yLow, yHigh] = ordered(
    own.y,
    [details.yLow, details.yHigh].flatMap((end) => (end ? calibration.toData(end).y : [])),
  );
  const ends = { xLow, xHigh, yLow, yHigh };
  const body = bodyOf(row.pixel, details)?.map((end) => calibration.toData(end));
  if (!body) return ends;
  // A box may have no length, and then its whiskers tell which way it lies.
  const pixelsAlong = (name: AxisName) => Math.abs(body[0][name] - body[1][name]) / row.pixelSize[name];
  const isFlatBox = !details.base && (details.xLow ?? details.xHigh) !== undefined;
  const along = isFlatBox || pixelsAlong('x') > pixelsAlong('y') ? 'x' : 'y';
  if (details.base) return { ...ends, bar: { along, base: body[1][along], size: own[along] - body[1][along] } };
  const [q1, q3] = sort(body.map((end) => end[along]));
  const outliers = sort((details.outliers ?? []).map((outlier) => calibration.toData(outlier)[along]));
  return { ...ends, q1, q3, box: { along, outliers } };
}

/** An axis may run either way, so which end is the low one shows only in the values. */
function ordered(centre: number, ends: readonly number[]): (number | undefined)[] {
  if (ends.length === 1) return ends[0] > centre ? [undefined, ends[0]] : [ends[0], undefined];
  return ends.toSorted((a, b) => a - b);
}
