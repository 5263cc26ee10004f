// Replaces one stretch of a curve. Every point outside it keeps its coordinates, ordinates and details, bit for bit.
import { AffineCoordinateSequence } from '../geometry/affine-coordinate-sequence.ts';
import { concatenated, subLine, vertexOf, type Line } from '../geometry/sequences.ts';
import type { PointDetails, Series } from '../project/document.ts';
import type { FoundPoint, Splice } from '../project/found.ts';

/** It has M where any point has an uncertainty. */
export function lineOfFound(points: readonly FoundPoint[]): Line {
  const xy = points.flatMap(({ px, py }) => [px, py]);
  const hasUncertainty = points.some(({ uncertainty }) => uncertainty !== undefined);
  const m = hasUncertainty ? Float64Array.from(points, ({ uncertainty }) => uncertainty ?? NaN) : undefined;
  return new AffineCoordinateSequence(xy, undefined, m);
}

export function foundPointsOf(line: Line): FoundPoint[] {
  return Array.from({ length: line.size() }, (_, index) => {
    const uncertainty = line.hasM() ? line.getM(index) : NaN;
    return Number.isNaN(uncertainty) ? vertexOf(line, index) : { ...vertexOf(line, index), uncertainty };
  });
}

/** `stroke` counts from 0. A series of markers or bars is one stroke. */
export function spliced(series: Series, stroke: number, { start, end, points: added }: Splice): Series {
  const { points, breaks } = series;
  const offset = stroke && breaks[stroke - 1];
  const [from, to] = [offset + start, offset + end];
  const growth = added.length - (end - start);
  const details = new Map<number, PointDetails>();
  for (const [index, own] of series.details) if (index < from) details.set(index, own);
  for (const [k, point] of added.entries()) if (point.details) details.set(from + k, point.details);
  for (const [index, own] of series.details) if (index >= to) details.set(index + growth, own);
  return {
    ...series,
    points: concatenated([subLine(points, 0, from), lineOfFound(added), subLine(points, to, points.size())]),
    breaks: breaks.map((index, k) => (k < stroke ? index : index + growth)),
    details,
  };
}
