// What a measurement comes to: in the units of its axes where these have any that fit, and otherwise in pixels.
import { pairs, sum } from 'd3-array';
import type { Calibration } from '../axes/calibration.ts';
import { turn } from '../axes/plane.ts';
import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import { AXIS_NAMES, type Axes, type Figure, type Measurement } from '../project/document.ts';
import { tableAt } from '../project/panels/panels.ts';
import type { Table } from '../project/table/table.ts';
import { DAY, SECOND } from '../text/calendar.ts';
import { formatSignificant } from '../text/format-number.ts';

export interface Quantity {
  readonly name: 'length' | 'dx' | 'dy' | 'angle' | 'area' | 'perimeter';
  /** NaN for the area of an outline that crosses itself, and the angle of an arm without length. */
  readonly value: number;
  readonly unit: string;
}

export interface Measured {
  readonly measurement: Measurement;
  /** "Distance 2". */
  readonly name: string;
  /** The main one first. */
  readonly quantities: readonly Quantity[];
}

type Scaled = Pick<Table, 'axes' | 'calibration' | 'notations'>;

export const MEASUREMENT_NAMES = { distance: 'Distance', angle: 'Angle', area: 'Area' } as const;

/** `tables` are those of the figure's axes. */
export function measureAll(figure: Figure, tables: readonly Table[]): Measured[] {
  const { measurements = [] } = figure;
  const counts = { distance: 0, angle: 0, area: 0 };
  return measurements.map((measurement) => ({
    measurement,
    name: `${MEASUREMENT_NAMES[measurement.kind]} ${++counts[measurement.kind]}`,
    quantities: measure(measurement, axesFor(measurement, figure, tables)),
  }));
}

/** None for one that reaches into another panel, since no one scale holds along it. */
export function axesFor(
  { axesId, points }: Pick<Measurement, 'axesId' | 'points'>,
  figure: Figure,
  tables: readonly Table[],
): Table | undefined {
  const table = tables.find(({ axes }) => axes.id === axesId);
  return table && new Set(points.map((point) => tableAt({ figure, table, tables }, point))).size < 2
    ? table
    : undefined;
}

export function measure({ kind, points }: Pick<Measurement, 'kind' | 'points'>, table?: Scaled): Quantity[] {
  const flat =
    table?.calibration && isFlat(table.axes) ? { axes: table.axes, calibration: table.calibration } : undefined;
  const inData = flat
    ? points.map((point) => flat.calibration.toData(point)).map(({ x, y }) => ({ px: x, py: y }))
    : points;
  const ownUnit = flat && lengthUnit(flat.axes, flat.calibration);
  const [toScale, unit] = ownUnit === undefined ? [points, 'px'] : [inData, ownUnit];
  switch (kind) {
    case 'distance':
      return [{ name: 'length', value: pathLength(toScale), unit }, ...(table ? differences(points, table) : [])];
    case 'angle':
      return [{ name: 'angle', value: angleOf(toScale), unit: '°' }];
    case 'area':
      return [
        { name: 'area', value: crossesItself(points) ? NaN : areaOf(inData), unit: flat ? areaUnit(flat.axes) : 'px²' },
        { name: 'perimeter', value: pathLength([...toScale, toScale[0]]), unit },
      ];
  }
}

const SHOWN_DIGITS = 4;

/** "12.5 µm", as short as a label on the figure needs it. */
export function formatQuantity({ name, value, unit }: Quantity): string {
  if (!Number.isFinite(value)) return name === 'area' ? 'outline crosses itself' : 'undefined';
  const number = formatSignificant(value, SHOWN_DIGITS).replace(/^-/, '−');
  return unit === '°' ? `${number}°` : `${number} ${unit}`.trim();
}

/** A straight line on the image is one in the values, too. */
const isFlat = ({ kind, x, y }: Axes) =>
  kind === 'map' ||
  ((kind === 'xy' || kind === 'perspective') && [x, y].every((axis) => axis.scale === 'linear' && !axis.piecewise));

const unitsOf = ({ kind, x, y }: Axes) => [x.unit.trim(), (kind === 'map' ? x : y).unit.trim()];

/** Axes without units count as alike when a pixel's sides differ by less than this share. */
const SAME_SCALE = 0.01;

/** Undefined where X and Y are unlike quantities, so that a slanted line has no length in either. */
function lengthUnit(axes: Axes, calibration: Calibration): string | undefined {
  const [xUnit, yUnit] = unitsOf(axes);
  const size = calibration.pixelSize({ x: calibration.ranges.x[0], y: calibration.ranges.y[0] });
  return xUnit === yUnit && (xUnit || Math.abs(size.x / size.y - 1) < SAME_SCALE) ? xUnit : undefined;
}

function areaUnit(axes: Axes): string {
  const [x, y] = unitsOf(axes).map((unit) => (/^\p{L}*$/u.test(unit) ? unit : `(${unit})`));
  return x && x === y ? `${x}²` : [x, y].filter(Boolean).join('·');
}

const TIME_UNITS = { date: { size: DAY, unit: 'd' }, time: { size: SECOND, unit: 's' } };

/** From the first point to the second, along each straight axis that has values. */
function differences(points: readonly ImagePoint[], { axes, calibration, notations }: Scaled): Quantity[] {
  if (!calibration || !['xy', 'perspective', 'map'].includes(axes.kind)) return [];
  const [from, to] = points.map((point) => calibration.toData(point));
  return AXIS_NAMES.flatMap((name, k) => {
    if (axes[name].scale === 'category') return [];
    const { kind } = notations[name];
    const { size, unit } = kind === 'number' ? { size: 1, unit: unitsOf(axes)[k] } : TIME_UNITS[kind];
    return { name: `d${name}` as const, value: (to[name] - from[name]) / size, unit };
  });
}

const pathLength = (points: readonly ImagePoint[]) => sum(pairs(points, pixelDistance));

/** The smaller of the two, in degrees. */
function angleOf([a, vertex, b]: readonly ImagePoint[]): number {
  const dot = (a.px - vertex.px) * (b.px - vertex.px) + (a.py - vertex.py) * (b.py - vertex.py);
  const cross = Math.abs(turn(vertex, a, b));
  return dot || cross ? (Math.atan2(cross, dot) * 180) / Math.PI : NaN;
}

const areaOf = (points: readonly ImagePoint[]) => Math.abs(sum(pairs(points, (a, b) => turn(points[0], a, b)))) / 2;

function crossesItself(points: readonly ImagePoint[]): boolean {
  const sides = pairs([...points, points[0]]);
  const parts = ([a, b]: readonly ImagePoint[], [c, d]: readonly ImagePoint[]) => turn(a, b, c) * turn(a, b, d) < 0;
  return sides.some((side, k) => sides.some((other, j) => j > k + 1 && parts(side, other) && parts(other, side)));
}
