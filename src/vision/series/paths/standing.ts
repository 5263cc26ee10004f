import { heightOf, widthOf } from '../../../core/drawing/boxes.ts';
import { colourOf, isLevel, isRectangle, isRule } from '../../../core/drawing/shapes.ts';
import { isGrey } from '../../image/colour.ts';
import type { Footing } from './bars.ts';
import { liesAlong, type Curve } from './curves.ts';
import { crossesPlot } from './furniture.ts';

export interface Standing {
  /** A `part` of another series is there to be clicked. An `aside` is a series only if the legend lists it. */
  readonly role?: 'part' | 'aside';
  /** Why it may be no series, unless the legend lists it. */
  readonly suspicion?: string;
}

/** Of the plot's width plus its height. */
const SHORT_CURVE = 0.12;

/** The areas that stand neither on the axis nor on each other. */
export const bandsAmong = (all: readonly Curve[], { plot, zero }: Footing) =>
  all.filter(
    ({ floor }) =>
      floor !== undefined &&
      !floor.every(({ py }) => Math.abs(py - zero.py) < 2 || py > plot.bottom - 2) &&
      !all.some((other) => other.floor && other.floor !== floor && liesAlong(floor, other.points, 1)),
  );

/** Whether a line is data, as far as its form tells. */
export function standingOf(curve: Curve, bands: readonly Curve[], { plot }: Footing): Standing {
  const { line, box, points, floor } = curve;
  const isConstant = isLevel(line) && !isGrey(colourOf(line));
  if (!isConstant && (crossesPlot(line, plot) || isRectangle(line))) return { role: 'aside' };
  if (floor) return {};
  const edges = bands.flatMap((band) => [band.points, band.floor ?? []]);
  if (edges.some((edge) => liesAlong(points, edge, 1)))
    return { suspicion: 'This is the edge of a shaded band, which may be no series.' };
  if (isRule(line)) return { suspicion: 'This may be a reference line.' };
  const isShort =
    widthOf(box) + heightOf(box) < (points.length < 5 ? 2 : 1) * SHORT_CURVE * (widthOf(plot) + heightOf(plot));
  return isShort ? { suspicion: 'This may be an arrow or a leader line.' } : {};
}
