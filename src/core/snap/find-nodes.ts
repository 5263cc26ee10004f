import { group } from 'd3-array';
import { distanceToSegment, distanceToVertex, isSameVertex, isVertexAt } from '../geometry/segments.ts';
import type { MergedLines } from './merged-lines.ts';
import { PointIndex } from './point-index.ts';
import { areCollinear, crossingOf, forEachNearPair, liesOn } from './segment-pairs.ts';

/** A place where a line is split: at a vertex, or on the way from it to the next. */
export interface Node {
  readonly vertex: number;
  readonly x: number;
  readonly y: number;
}

export const nodeAt = (xy: Float64Array, vertex: number): Node => ({
  vertex,
  x: xy[2 * vertex],
  y: xy[2 * vertex + 1],
});

const nodeOn = (xy: Float64Array, segment: number, x: number, y: number): Node => ({
  vertex: isVertexAt(xy, segment + 1, x, y) ? segment + 1 : segment,
  x,
  y,
});

interface Crossing {
  readonly a: number;
  readonly b: number;
  readonly at: readonly [x: number, y: number];
}

/**
 * `nodes` has every place where lines cross, touch, or pass a vertex within the tolerance, in no order and with repeats.
 * `nearMisses` has those where a segment that runs along another passes one of its crossings that closely.
 */
export function findNodes(lines: MergedLines, tolerance: number): { nodes: Node[]; nearMisses: Node[] } {
  const { xy } = lines;
  const nodes: Node[] = [];
  const crossings: Crossing[] = [];
  const companions: [number, number][] = [];

  function meet(segment: number, vertex: number, nodesOnTouch: boolean): void {
    const x = xy[2 * vertex];
    const y = xy[2 * vertex + 1];
    const toEnd = Math.min(distanceToVertex(xy, segment, x, y), distanceToVertex(xy, segment + 1, x, y));
    const meets =
      toEnd === 0
        ? nodesOnTouch
        : toEnd >= tolerance &&
          (distanceToSegment(xy, segment, segment + 1, x, y) < tolerance || liesOn(xy, segment, vertex));
    if (meets) nodes.push(nodeAt(xy, vertex), nodeOn(xy, segment, x, y));
  }

  forEachNearPair(lines, tolerance, (a, b) => {
    const areNeighbours = b === a + 1;
    const at = areNeighbours ? undefined : crossingOf(xy, a, b);
    if (at) crossings.push({ a, b, at });
    const nodesOnTouch = !areNeighbours && !at && !leaveTogether(xy, a, b);
    const count = nodes.length;
    meet(b, a, nodesOnTouch);
    meet(b, a + 1, nodesOnTouch);
    meet(a, b, nodesOnTouch);
    meet(a, b + 1, nodesOnTouch);
    if (nodes.length > count) companions.push([a, b], [b, a]);
  });
  const crossed = snappedCrossings(crossings, lines, tolerance);
  return { nodes: nodes.concat(crossed), nearMisses: nearMisses(crossed, companions, xy, tolerance) };
}

function nearMisses(
  crossed: readonly Node[],
  companions: readonly [number, number][],
  xy: Float64Array,
  tolerance: number,
) {
  if (!companions.length) return [];
  const bySegment = group(crossed, ({ vertex }) => vertex);
  return companions.flatMap(([a, b]) =>
    (bySegment.get(a) ?? [])
      .filter(({ x, y }) => distanceToSegment(xy, b, b + 1, x, y) < tolerance)
      .filter(({ x, y }) => !bySegment.get(b)?.some((known) => known.x === x && known.y === y))
      .map(({ x, y }) => nodeOn(xy, b, x, y)),
  );
}

/** Whether the segments share an end and overlap from there on. That end is a node only if the lines part there. */
function leaveTogether(xy: Float64Array, a: number, b: number): boolean {
  for (let ends = 0; ends < 4; ends++) {
    const [ofA, ofB] = [ends & 1, ends >> 1];
    if (!isSameVertex(xy, a + ofA, b + ofB)) continue;
    return areCollinear(xy, a, b) && (liesOn(xy, a, b + 1 - ofB) || liesOn(xy, b, a + 1 - ofA));
  }
  return false;
}

/** Each crossing goes to the nearest vertex or earlier crossing within the tolerance, and only else is a new point. */
function snappedCrossings(crossings: readonly Crossing[], lines: MergedLines, tolerance: number): Node[] {
  const made = new PointIndex(new Float64Array(2 * crossings.length), tolerance, lines.magnitude);
  const nodes: Node[] = [];
  crossings.forEach(({ a, b, at }, index) => {
    const known = nearestOf([lines.vertices, made], ...at);
    if (!known) {
      made.xy.set(at, 2 * index);
      made.add(index);
    }
    const [x, y] = known ?? at;
    nodes.push(nodeOn(lines.xy, a, x, y), nodeOn(lines.xy, b, x, y));
  });
  return nodes;
}

function nearestOf(indexes: readonly PointIndex[], x: number, y: number): [x: number, y: number] | undefined {
  let found: [number, number] | undefined;
  let least = Infinity;
  for (const index of indexes) {
    const vertex = index.nearest(x, y);
    const distance = vertex < 0 ? Infinity : distanceToVertex(index.xy, vertex, x, y);
    if (distance < least) [found, least] = [[index.xy[2 * vertex], index.xy[2 * vertex + 1]], distance];
  }
  return found;
}
