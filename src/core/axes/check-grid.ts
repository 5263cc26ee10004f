// Lines at the values of the chart's ticks, or else at round ones, to lay over the figure.
// They meet its ticks only where the calibration is right.
import { extent, range } from 'd3-array';
import type { DataPoint, ImagePoint } from '../geometry/points.ts';
import { AXIS_NAMES, MARK_GROUPS, marksIn, type Axes, type AxisName, type Figure } from '../project/document.ts';
import type { Calibration, Range } from './calibration.ts';
import { notationOf } from './notation.ts';

export interface GridLine {
  /** The value that is the same all along it. `c` is the third component of ternary axes. */
  readonly of: AxisName | 'c';
  readonly major: boolean;
  readonly label: string;
  /** Its label belongs at the last point, clear of the chart's own. */
  readonly points: readonly ImagePoint[];
}

type Size = Pick<Figure, 'width' | 'height'>;

const LINES = 7;
const SPOKES = 12;
/** Straight pieces in a line that may bend. */
const PIECES = 96;

export function checkGrid(
  axes: Axes,
  calibration: Calibration,
  size: Size,
  chartTicks?: Record<AxisName, readonly number[]>,
): GridLine[] {
  if (axes.kind === 'ternary') return ternaryGrid(axes.total, calibration);
  const marked = gridArea(axes, calibration, size);
  const spanning = (name: AxisName): Range => {
    const [low = NaN, high = NaN] = extent([...marked[name], ...(chartTicks?.[name] ?? [])]);
    return [low, high];
  };
  const area = { x: spanning('x'), y: spanning('y') };
  return AXIS_NAMES.filter((name) => axes[name].scale !== 'category').flatMap((name) =>
    ticksOf(axes, calibration, name, area[name], chartTicks?.[name]).map(({ value, major, label }) => {
      const points = lineAt(calibration, name, value, area[name === 'x' ? 'y' : 'x']);
      const [first, last] = [points[0], points[points.length - 1]];
      const endsLowerLeft = !calibration.xPeriod && last.px - last.py < first.px - first.py;
      return { of: name, major, label, points: endsLowerLeft ? points.reverse() : points };
    }),
  );
}

/** The line on which `name` has `value`, while the other value runs through `span`. */
export function lineAt(calibration: Calibration, name: AxisName, value: number, [from, to]: Range): ImagePoint[] {
  const pieces = calibration.xPeriod ? PIECES : 1;
  return range(pieces + 1).map((piece) => {
    const other = piece === pieces ? to : from + ((to - from) * piece) / pieces;
    return calibration.toPixel(name === 'x' ? { x: value, y: other } : { x: other, y: value });
  });
}

/** The values that the chart covers, as far as its marks tell. */
export function gridArea(axes: Axes, calibration: Calibration, size: Size): Record<AxisName, Range> {
  if (calibration.xPeriod || axes.kind === 'ternary') return calibration.ranges;
  if (axes.kind === 'map' || axes.kind === 'pixels') return areaOf(cornersOf(size), calibration);
  const marks = MARK_GROUPS.flatMap((group) => (group === 'z' || group === 'secondX' ? [] : marksIn(axes, group)));
  const marked = areaOf(marks, calibration, calibration.ranges);
  const along = (name: AxisName): Range => {
    const [low, high] = marked[name];
    if (axes[name].scale !== 'category' || axes.kind !== 'xy') return [low, high];
    // Nothing marks the far end of a category axis: take its margin to be like the one at its start.
    const [start, end] = areaOf(cornersOf(size), calibration)[name];
    const margin = Math.min(low - start, end - high) / 2;
    return low - start < end - high ? [low, end - margin] : [start + margin, high];
  };
  return { x: along('x'), y: along('y') };
}

export const cornersOf = ({ width, height }: Size) => [0, width].flatMap((px) => [0, height].map((py) => ({ px, py })));

/** The values that span the points and the `least` ranges. Points that lie off a scale do not count. */
export function areaOf(
  points: readonly ImagePoint[],
  calibration: Calibration,
  least?: Calibration['ranges'],
): Record<AxisName, Range> {
  const values = points.map((point) => calibration.toData(point));
  const along = (name: AxisName): Range => {
    const all = [...values.map((value) => value[name]), ...(least?.[name] ?? [])];
    const [low = NaN, high = NaN] = extent(
      all.filter((value) => Number.isFinite(calibration.scales[name].forward(value))),
    );
    return [low, high];
  };
  return { x: along('x'), y: along('y') };
}

/** The end of a full turn is its start again, and is left out. */
export function roundTicks(scale: Calibration['scales'][AxisName], [low, high]: Range, isFullTurn = false) {
  const [from, to] = [scale.forward(low), scale.forward(high)];
  // A round value on the very edge must not fall out by rounding.
  const slack = (to - from) * 1e-9;
  const end = scale.inverse(isFullTurn ? to - slack : to + slack);
  return scale.ticks(scale.inverse(from - slack), end, isFullTurn ? SPOKES : LINES);
}

function ticksOf(
  axes: Axes,
  { scales, xPeriod }: Calibration,
  name: AxisName,
  [low, high]: Range,
  own: readonly number[] = [],
) {
  if (axes.kind === 'polar' && name === 'x') {
    return range(SPOKES).map((spoke) => {
      const value = low + (spoke * (high - low)) / SPOKES;
      return { value, major: true, label: axes.angleUnit === 'degrees' ? `${Math.round(value)}°` : inPi(value) };
    });
  }
  const isRound = name === 'x' && xPeriod !== undefined;
  const notation = notationOf(axes[name]);
  const round = roundTicks(scales[name], [low, high], isRound);
  // The faint lines within a decade show at a glance whether a log scale is right.
  const minor = round.filter(({ value, major }) => !major && !own.includes(value));
  return (own.length ? [...own.map((value) => ({ value, major: true })), ...minor] : round).map((tick) => ({
    ...tick,
    label: notation.tick(tick.value),
  }));
}

/** A multiple of π/6, such as "2π/3". */
function inPi(angle: number): string {
  const sixths = Math.round((6 * angle) / Math.PI);
  const divisor = [6, 3, 2].find((each) => sixths % each === 0) ?? 1;
  const [top, bottom] = [Math.abs(sixths) / divisor, 6 / divisor];
  return top ? `${sixths < 0 ? '−' : ''}${top > 1 ? top : ''}π${bottom > 1 ? `/${bottom}` : ''}` : '0';
}

function ternaryGrid(total: number, calibration: Calibration): GridLine[] {
  return range(10).flatMap((tenths) => {
    const value = (total * tenths) / 10;
    const rest = total - value;
    const line = (of: GridLine['of'], ...ends: DataPoint[]) => ({
      of,
      major: tenths % 2 === 0,
      label: tenths ? String(Number(value.toPrecision(12))) : '',
      points: ends.map((end) => calibration.toPixel(end)),
    });
    return [
      line('x', { x: value, y: rest }, { x: value, y: 0 }),
      line('y', { x: 0, y: value }, { x: rest, y: value }),
      line('c', { x: rest, y: 0 }, { x: 0, y: rest }),
    ];
  });
}
