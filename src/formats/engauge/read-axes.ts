// One of Engauge's coordinate systems as axes that give the values that it gives.
import type { XmlElement } from '@rgrove/parse-xml';
import { extent, mode } from 'd3-array';
import { blankAxes, BLANK_AXIS, createMark } from '../../core/axes/create-axes.ts';
import { turn } from '../../core/axes/plane.ts';
import type { ScaleKind } from '../../core/axes/scales.ts';
import { chained, inverted, transformed, type Matrix } from '../../core/geometry/matrix.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Axes, Axis } from '../../core/project/document.ts';
import { SECOND } from '../../core/text/calendar.ts';
import { formatDate } from '../../core/text/format-date.ts';
import { attributeOf, elementsAt, pixelOf, positionOf } from './elements.ts';

interface AxisPoint extends ImagePoint {
  readonly x: number;
  readonly y: number;
  readonly isXOnly: boolean;
}

const [FOUR_POINTS, SCALE_BAR] = ['1', '2'];
const [POLAR, LOG, DATES, RADIANS] = ['1', '1', '3', '5'];
/** By `UnitsTheta`. The others are ways to write degrees. */
const DEGREES_PER_UNIT: Partial<Record<string, number>> = { 4: 0.9, 6: 360 };

/** Blank where its points are too few, or give no scale. Adds to `remarks` what the user should know. */
export function axesFromEngauge(system: XmlElement, method: string | undefined, name: string, remarks: string[]): Axes {
  const coords = elementsAt(system, 'Coords').at(0);
  const setting = (key: string) => attributeOf(coords, key);
  const points = elementsAt(system, 'Curve', 'CurvePoints', 'Point').map((point): AxisPoint => {
    const [x, y] = positionOf(point, 'PositionGraph');
    return { ...pixelOf(point), x, y, isXOnly: attributeOf(point, 'IsXOnly') === 'True' };
  });
  if (method === SCALE_BAR) return points.length === 2 ? scaleBarAxes(name, points) : blankAxes(name);
  if (setting('Type') === POLAR) {
    const unit = setting('UnitsTheta') ?? '';
    if (DEGREES_PER_UNIT[unit]) remarks.push(`The angles of “${name}” are now in degrees.`);
    const inUnits = points.map((point) => ({ ...point, x: point.x * (DEGREES_PER_UNIT[unit] ?? 1) }));
    const radius = { isLog: setting('ScaleYRadius') === LOG, pole: Number(setting('Coords') ?? 0) };
    return polarAxes(name, inUnits, unit === RADIANS ? 'radians' : 'degrees', radius);
  }
  const scaleOf = (scale: string, units: string): ScaleKind =>
    setting(scale) === LOG ? 'log' : setting(units) === DATES ? 'date' : 'linear';
  const [xScale, yScale] = [scaleOf('ScaleXTheta', 'UnitsX'), scaleOf('ScaleYRadius', 'UnitsY')];
  if ([xScale, yScale].includes('date'))
    remarks.push('Dates are in UTC. Engauge shows them in the time zone of its computer, which may be hours off.');
  const [xs, ys] =
    method === FOUR_POINTS
      ? [points.filter(({ isXOnly }) => isXOnly), points.filter(({ isXOnly }) => !isXOnly)]
      : inLine(points, xScale === 'log', yScale === 'log');
  return { ...blankAxes(name), x: axisOf(xScale, xs, 'x'), y: axisOf(yScale, ys, 'y'), alignment: 'free' };
}

type Valued = Omit<AxisPoint, 'isXOnly'>;

function axisOf(scale: ScaleKind, points: readonly Valued[], name: 'x' | 'y'): Axis {
  const marks = points.map((point) =>
    scale === 'date'
      ? createMark(point, point[name] * SECOND, formatDate(point[name] * SECOND))
      : createMark(point, point[name]),
  );
  return { ...BLANK_AXIS, scale, marks };
}

/** From a flat plane to the image, through three points. Undefined where they lie on a line in either. */
function affineThrough(points: readonly Valued[], flat: (x: number, y: number) => ImagePoint) {
  const places = points.map(({ x, y }) => flat(x, y));
  if (points.length !== 3 || !turn(places[0], places[1], places[2]) || !turn(points[0], points[1], points[2]))
    return undefined;
  const frameOf = ([a, b, c]: readonly ImagePoint[], { px, py } = a): Matrix => [
    b.px - a.px,
    b.py - a.py,
    c.px - a.px,
    c.py - a.py,
    px,
    py,
  ];
  // From the first point, since values may be far larger than their differences.
  const toImage = chained(inverted(frameOf(places, { px: 0, py: 0 })), frameOf(points));
  return (x: number, y: number): Valued => {
    const { px, py } = flat(x, y);
    return { x, y, ...transformed({ px: px - places[0].px, py: py - places[0].py }, toImage) };
  };
}

/** The three points may lie anywhere, but our X marks share a Y, and our Y marks an X. */
function inLine(points: readonly AxisPoint[], isLogX: boolean, isLogY: boolean): Valued[][] {
  const place = (value: number, isLog: boolean) => (isLog ? Math.log(Math.abs(value)) : value);
  const at = affineThrough(points, (x, y) => ({ px: place(x, isLogX), py: place(y, isLogY) }));
  if (!at) return [[], []];
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return [extent(xs).map((x = NaN) => at(x, mode(ys))), extent(ys).map((y = NaN) => at(mode(xs), y))];
}

/** X runs along the bar, however it is tilted, so a map's upright axes would not do. */
function scaleBarAxes(name: string, ends: readonly AxisPoint[]): Axes {
  const [from, to] = ends.toSorted((a, b) => a.x - b.x);
  const above = { px: from.px + (to.py - from.py), py: from.py - (to.px - from.px), x: from.x, y: to.x - from.x };
  const [x, y] = [axisOf('linear', [from, to], 'x'), axisOf('linear', [{ ...from, y: 0 }, above], 'y')];
  return { ...blankAxes(name), x, y, alignment: 'free' };
}

function polarAxes(
  name: string,
  points: readonly Valued[],
  angleUnit: 'degrees' | 'radians',
  { isLog, pole }: { isLog: boolean; pole: number },
): Axes {
  const quarter = angleUnit === 'degrees' ? 90 : Math.PI / 2;
  const at = affineThrough(points, (angle, radius) => {
    const [distance, radians] = [isLog ? Math.log(radius / pole) : radius - pole, ((angle / quarter) * Math.PI) / 2];
    return { px: distance * Math.cos(radians), py: distance * Math.sin(radians) };
  });
  const blank = { ...blankAxes(name, 'polar'), angleUnit };
  if (!at) return blank;
  const [low = NaN, high = NaN] = extent(points, ({ y }) => y);
  const rim = high > pole ? high : low;
  const [centre, a, b] = [at(0, pole), at(quarter, rim), at(2 * quarter, rim)];
  return {
    ...blank,
    anchors: [centre, a, b].map((point) => createMark(point)),
    // Engauge's angles are signed, and a negative mark makes ours so.
    x: axisOf('linear', [at(-quarter, rim)], 'x'),
    y: axisOf(isLog ? 'log' : 'linear', [centre, at(0, rim)], 'y'),
    clockwise: turn(centre, a, b) > 0,
  };
}
