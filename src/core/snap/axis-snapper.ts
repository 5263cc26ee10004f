import { least } from 'd3-array';
import { shortWay, type Calibration } from '../axes/calibration.ts';
import type { Scale } from '../axes/scales.ts';
import type { Axes, SnapSettings } from '../project/document.ts';
import { Snapper } from './snapper.ts';

/** Snap settings at work on one axis. */
export interface AxisSnapper {
  /** The listed values that have a place on the axis: a log axis has none for 0. */
  readonly values: readonly number[];
  /** The listed value that `x` takes, exactly as listed, or undefined where it stays. */
  find(x: number): number | undefined;
}

/** Dates have no zero for a tolerance to grow from, so they always take the nearest value. */
export const snapModeOf = ({ x, snap }: Axes) => (x.scale === 'date' ? 'nearest' : snap.mode);

/** Undefined where X is a category, which has nothing to snap to. */
export function snapperOn(axes: Axes, { scales, xPeriod }: Calibration): AxisSnapper | undefined {
  if (axes.x.scale === 'category') return undefined;
  const snapper = snapperOnAxis({ ...axes.snap, mode: snapModeOf(axes) }, scales.x);
  if (!xPeriod) return snapper;
  // Round a dial, 359° is nearer to 0° than to 330°.
  const find = (x: number) => {
    const found = [x, x - xPeriod, x + xPeriod].flatMap((same) => snapper.find(same) ?? []);
    return least(found, (value) => Math.abs(shortWay(value - x, xPeriod)));
  };
  return { values: snapper.values, find };
}

function snapperOnAxis({ values: listed, mode, tolerance }: SnapSettings, scale: Scale): AxisSnapper {
  const values = listed.filter((value) => Number.isFinite(scale.forward(value)));
  const snapper = new Snapper();
  if (mode === 'tolerance') {
    snapper.setSnapXValues(values);
    snapper.setTolerance(tolerance);
    return { values, find: (x) => snapper.findSnapX(x) };
  }
  // "Nearest" is as drawn, so compare places along the axis, then look the listed value up to keep it exact.
  const valueAt = new Map(values.map((value) => [scale.forward(value), value]));
  snapper.setSnapXValues(valueAt.keys());
  snapper.setTolerance(Infinity);
  return { values, find: (x) => valueAt.get(snapper.snapX(scale.forward(x))) };
}

/** The range of X that Snapper's rule moves to `value`, were it the only one listed. */
export function toleranceBand(value: number, tolerance: number): [low: number, high: number] {
  const upperEdge = (centre: number) => {
    const edge = centre + tolerance;
    if (tolerance >= 1) return Infinity;
    if (Math.abs(edge) <= 1) return edge;
    return centre / (edge > 0 ? 1 - tolerance : 1 + tolerance);
  };
  return [-upperEdge(-value), upperEdge(value)];
}
