// Replaces one stretch of a curve. Every point outside it keeps its coordinates, ordinates and details, bit for bit.
import { AffineCoordinateSequence } from '../geometry/affine-coordinate-sequence.ts';
import { concatenated, subLine, vertexOf, type Line } from '../geometry/sequences.ts';
import type { PointDetails, Series } from '../project/document.ts';
import type { FoundPoint, Splice } from '../project/finds/found.ts';
import { packedM, unpackedM } from './waypoints.ts';

/** It has M where any point has an uncertainty or is a waypoint. */
export function lineOfFound(points: readonly FoundPoint[]): Line {
  const xy = points.flatMap(({ px, py }) => [px, py]);
  const hasM = points.some(({ uncertainty, isWaypoint }) => uncertainty !== undefined || isWaypoint);
  return new AffineCoordinateSequence(xy, undefined, hasM ? Float64Array.from(points, packedM) : undefined);
}

export const foundPointsOf = (line: Line): FoundPoint[] =>
  Array.from({ length: line.size() }, (_, index) => ({ ...vertexOf(line, index), ...unpackedM(line, index) }));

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
