import Flatbush from 'flatbush';
import { distanceToSegment, distanceToVertex, fractionAlong, isVertexAt } from '../geometry/segments.ts';
import { concatenated, sampled, withoutRepeats, type Line } from '../geometry/sequences.ts';
import { boxOf } from './segment-pairs.ts';

/** The distinct vertices to snap to, ordered by X and then Y. */
export interface Targets {
  readonly xy: Float64Array;
  readonly index: Flatbush;
}

export function targetsOf(lines: readonly Line[]): Targets | undefined {
  const all = concatenated(lines);
  if (!all.size()) return undefined;
  const order = new Uint32Array(all.size())
    .map((_, vertex) => vertex)
    .sort((a, b) => all.xy[2 * a] - all.xy[2 * b] || all.xy[2 * a + 1] - all.xy[2 * b + 1]);
  const { xy } = withoutRepeats(sampled(all, order));
  return { xy, index: indexOf(xy, 0) };
}

/** Of the vertices where `span` is 0, and of the segments where it is 1. */
function indexOf(xy: Float64Array, span: number): Flatbush {
  const index = new Flatbush(xy.length / 2 - span);
  for (let vertex = 0; vertex < index.numItems; vertex++) index.add(...boxOf(xy, vertex, vertex + span, 0));
  index.finish();
  return index;
}

/**
 * Moves each vertex to the first target nearer than the tolerance, then bends the nearest segment through each target
 * that is still that near. A target that is already a vertex bends nothing, unless the line is snapped to itself.
 * Z and M stay the line's own.
 */
export function snappedLine(line: Line, targets: Targets, tolerance: number, isSelf: boolean): Line {
  const moved = line.copy();
  for (let vertex = 0; vertex < moved.size(); vertex++) moveVertex(moved.xy, vertex, targets, tolerance);
  if (moved.size() < 2) return moved;
  const bends = findBends(moved.xy, targets, tolerance, isSelf);
  return bends.size ? withBends(moved, bends) : moved;
}

function moveVertex(xy: Float64Array, vertex: number, targets: Targets, tolerance: number): void {
  const [x, y] = [xy[2 * vertex], xy[2 * vertex + 1]];
  let first = Infinity;
  for (const target of targets.index.search(...boxOf(xy, vertex, vertex, tolerance))) {
    if (target < first && distanceToVertex(targets.xy, target, x, y) < tolerance) first = target;
  }
  if (first < Infinity) xy.set(targets.xy.subarray(2 * first, 2 * first + 2), 2 * vertex);
}

/** By segment: the path that replaces it, ends included. */
type Bends = Map<number, number[]>;

function findBends(xy: Float64Array, targets: Targets, tolerance: number, isSelf: boolean): Bends {
  const segments = indexOf(xy, 1);
  const bends: Bends = new Map();
  // The index knows the segments as they were, so a search reaches as much further as any has been bent.
  let widestBend = 0;
  for (let target = 0; target < targets.index.numItems; target++) {
    const [x, y] = [targets.xy[2 * target], targets.xy[2 * target + 1]];
    const near = segments.search(...boxOf(targets.xy, target, target, tolerance + widestBend)).sort((a, b) => a - b);
    const step = nearestStep(xy, bends, near, { x, y, tolerance, isSelf });
    if (!step) continue;
    const { segment, offset } = step;
    const path = bends.get(segment) ?? [...xy.subarray(2 * segment, 2 * segment + 4)];
    path.splice(2 * offset + 2, 0, x, y);
    bends.set(segment, path);
    widestBend = Math.max(widestBend, distanceToSegment(xy, segment, segment + 1, x, y));
  }
  return bends;
}

interface Query {
  readonly x: number;
  readonly y: number;
  readonly tolerance: number;
  readonly isSelf: boolean;
}

function nearestStep(xy: Float64Array, bends: Bends, segments: readonly number[], query: Query) {
  const { x, y } = query;
  let found: { segment: number; offset: number } | undefined;
  let least = query.tolerance;
  for (const segment of segments) {
    const bent = bends.get(segment);
    const path = bent ?? xy;
    const first = bent ? 0 : segment;
    for (let a = first; a < (bent ? bent.length / 2 - 1 : segment + 1); a++) {
      if (isVertexAt(path, a, x, y) || isVertexAt(path, a + 1, x, y)) {
        if (query.isSelf) continue;
        return undefined;
      }
      const distance = distanceToSegment(path, a, a + 1, x, y);
      if (distance >= least) continue;
      found = { segment, offset: a - first };
      least = distance;
    }
  }
  return found;
}

function withBends(line: Line, bends: Bends): Line {
  const xy: number[] = [];
  const positions: number[] = [];
  for (let vertex = 0; vertex < line.size(); vertex++) {
    xy.push(line.xy[2 * vertex], line.xy[2 * vertex + 1]);
    positions.push(vertex);
    const path = bends.get(vertex) ?? [];
    for (let k = 2; k < path.length - 2; k += 2) {
      xy.push(path[k], path[k + 1]);
      positions.push(vertex + fractionAlong(line.xy, vertex, vertex + 1, path[k], path[k + 1]));
    }
  }
  return sampled(line, positions, Float64Array.from(xy));
}
