// Our axes as WebPlotDigitizer's. Its few marks are put where all of ours, together, place their values.
import { cross, sum } from 'd3-array';
import type { Calibration } from '../../core/axes/calibration.ts';
import { calibrate } from '../../core/axes/kinds.ts';
import { pixelDistance, type DataPoint, type ImagePoint } from '../../core/geometry/points.ts';
import { AXIS_NAMES, type Axes, type AxisName } from '../../core/project/document.ts';
import type { Table } from '../../core/project/table/table.ts';
import { FileError } from '../file-error.ts';
import { axesFromWpd } from './read-axes.ts';
import { storedOrder } from './read-series.ts';
import type { WpdAxes } from './schema.ts';

/** Throws a FileError where none of their kinds gives the same values. */
export function axesToWpd(table: Table): WpdAxes {
  const { axes, calibration, figureName } = table;
  const called = `“${axes.name}” of “${figureName}”`;
  if (!calibration) throw new FileError(`The axes ${called} are not set.`);
  const fitting = candidates(table, calibration).find((stored) => agrees(stored, axes, calibration));
  if (fitting) return fitting;
  throw new FileError(`WebPlotDigitizer has no kind of axes that gives the values of ${called}. Export CSV instead.`);
}

const click = ({ px, py }: ImagePoint, dx: string | number = 0, dy: string | number = 0) => ({
  px,
  py,
  dx,
  dy,
  dz: null,
});

function candidates(table: Table, calibration: Calibration): WpdAxes[] {
  const { axes } = table;
  const { anchors = [] } = axes;
  switch (axes.kind) {
    case 'xy':
    case 'perspective':
      return [storedOrder(axes).length === 1 ? barAxes(axes, calibration) : xyAxes(table, calibration)];
    case 'map': {
      const [from, to] = calibration.ranges.x;
      const calibrationPoints = axes.x.marks.map((mark) => click(mark));
      // Their maps have the origin in the image's corner. Any other keeps its values as XY axes.
      return [
        { type: 'MapAxes', scaleLength: to - from, unitString: axes.x.unit, calibrationPoints },
        xyAxes(table, calibration),
      ];
    }
    case 'polar': {
      const rings = calibration.ranges.y.map((y) => click(calibration.toPixel({ x: 0, y }), y));
      const isDegrees = axes.angleUnit === 'degrees';
      const settings = { isDegrees, isClockwise: axes.clockwise, isLog: axes.y.scale === 'log' };
      return [{ type: 'PolarAxes', ...settings, calibrationPoints: [click(anchors[0]), ...rings] }];
    }
    case 'ternary':
      return [
        { type: 'TernaryAxes', isRange100: axes.total === 100, calibrationPoints: anchors.map((at) => click(at)) },
      ];
    case 'pixels':
      return [{ type: 'ImageAxes', calibrationPoints: [] }];
    case 'recorder':
      return [];
  }
}

function xyAxes({ axes, notations }: Table, calibration: Calibration): WpdAxes {
  const written = (name: AxisName, value: number) => {
    const text = notations[name].exact(value);
    return notations[name].kind === 'date' ? text.replaceAll('-', '/').replace('T', ' ') : text;
  };
  const at = (x: number, y: number) => click(calibration.toPixel({ x, y }), written('x', x), written('y', y));
  const { x, y } = calibration.ranges;
  return {
    type: 'XYAxes',
    isLogX: axes.x.scale === 'log',
    isLogY: axes.y.scale === 'log',
    noRotation: false,
    calibrationPoints: [at(x[0], y[0]), at(x[1], y[0]), at(x[0], y[0]), at(x[0], y[1])],
  };
}

function barAxes(axes: Axes, calibration: Calibration): WpdAxes {
  const [along] = storedOrder(axes);
  const start = { x: calibration.ranges.x[0], y: calibration.ranges.y[0] };
  const calibrationPoints = calibration.ranges[along].map((value) =>
    click(calibration.toPixel({ ...start, [along]: value }), 0, String(value)),
  );
  return { type: 'BarAxes', isLog: axes[along].scale === 'log', isRotated: calibration.followsTilt, calibrationPoints };
}

/** In pixels. Corners clicked by hand never make an exactly equilateral triangle. */
const TOLERANCE = { ternary: 1, other: 0.01 };
const PROBED_SHARES = [0, 0.13, 0.37, 0.71, 1];

/** Reads the stored axes back, and compares the two on a grid of values. */
function agrees(stored: WpdAxes, axes: Axes, own: Calibration): boolean {
  const back = axesFromWpd(stored, '', 0);
  const other = back && calibrate(back).calibration;
  if (!other) return false;
  const [xs, ys] = AXIS_NAMES.map((name) => {
    const [low, high] = own.ranges[name];
    // By place, so that a log axis is probed in each of its parts.
    const scale = own.scales[name];
    return PROBED_SHARES.map((share) => scale.inverse((1 - share) * scale.forward(low) + share * scale.forward(high)));
  });
  const tolerance = axes.kind === 'ternary' ? TOLERANCE.ternary : TOLERANCE.other;
  return cross(xs, ys, (x, y) => ({ x, y }))
    .filter(({ x, y }) => axes.kind !== 'ternary' || x + y <= axes.total)
    .every((value) => pixelDistance(own.toPixel(value), other.toPixel(value)) <= tolerance + roundingAt(value, own));
}

/** In pixels. On an axis from 1e9 to 1e9 + 0.001, neighbouring floating-point numbers are a tenth of a pixel apart. */
function roundingAt(value: DataPoint, calibration: Calibration): number {
  const size = calibration.pixelSize(value);
  return sum(AXIS_NAMES, (name) => 4 * Number.EPSILON * Math.abs(value[name] / size[name]));
}
