import { sum } from 'd3-array';
import type { Calibration } from '../../../core/axes/calibration.ts';
import { enclosedArea } from '../../../core/curves/loops.ts';
import type { DataPoint, ImagePoint } from '../../../core/geometry/points.ts';
import type { Line } from '../../../core/geometry/sequences.ts';
import type { Axes, Axis } from '../../../core/project/document.ts';
import { formatSignificant } from '../../../core/text/format-number.ts';

const DIGITS = 4;
const DAY = 86_400_000;

/** A flat space in which areas mean something, and their unit. */
interface Plane {
  readonly toPlane: (pixel: ImagePoint) => DataPoint;
  readonly unit: string;
}

const PIXELS: Plane = { toPlane: ({ px, py }) => ({ x: px, y: py }), unit: 'px²' };

/** In data units, or in pixels where the axes are not set or their values span no plane. */
export function areaText(rings: readonly Line[], axes: Axes, calibration?: Calibration): string {
  const { toPlane, unit } = (calibration && planeOf(axes, calibration)) ?? PIXELS;
  const area = sum(rings, (ring) => enclosedArea(ring, toPlane));
  return `${formatSignificant(area, DIGITS)} ${unit}`.trim();
}

function planeOf(axes: Axes, calibration: Calibration): Plane | undefined {
  const { kind, x, y } = axes;
  if (kind === 'pixels' || kind === 'ternary' || kind === 'recorder') return undefined;
  if (x.scale === 'category' || y.scale === 'category') return undefined;
  if (axes.kind === 'polar') {
    const radians = axes.angleUnit === 'degrees' ? Math.PI / 180 : 1;
    const toPlane = (pixel: ImagePoint) => {
      const { x: angle, y: radius } = calibration.toData(pixel);
      return { x: radius * Math.cos(angle * radians), y: radius * Math.sin(angle * radians) };
    };
    return { toPlane, unit: productOf(y, y) };
  }
  const inUnits = (value: number, { scale }: Axis) => (scale === 'date' ? value / DAY : value);
  const toPlane = (pixel: ImagePoint) => {
    const data = calibration.toData(pixel);
    return { x: inUnits(data.x, x), y: inUnits(data.y, y) };
  };
  return { toPlane, unit: productOf(x, kind === 'map' ? x : y) };
}

function productOf(...axes: readonly [Axis, Axis]): string {
  const [a, b] = axes.map(({ scale, unit }) => (scale === 'date' ? 'days' : unit.trim()));
  return a === b && /^\p{L}+$/u.test(a) ? `${a}²` : [a, b].filter(Boolean).join(' · ');
}
