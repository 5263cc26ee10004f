import { AffineCoordinateSequence } from '../geometry/affine-coordinate-sequence.ts';
import { fractionAlong, isSameVertex, isVertexAt } from '../geometry/segments.ts';
import { sampled, type Line } from '../geometry/sequences.ts';
import { nodeAt, type Node } from './find-nodes.ts';
import type { MergedLines } from './merged-lines.ts';

/** The pieces of each line from node to node. Its ends and the tips of its A-B-A collapses count as nodes. */
export function splitLines(inputs: readonly Line[], lines: MergedLines, found: readonly Node[]): Line[][] {
  const { xy, starts } = lines;
  const nodes = found.concat(ownNodes(lines)).sort((a, b) => a.vertex - b.vertex || compareAlong(xy, a, b));
  const pieces = inputs.map((): Line[] => []);
  let line = 0;
  for (let k = 1; k < nodes.length; k++) {
    const [from, to] = [nodes[k - 1], nodes[k]];
    while (from.vertex >= starts[line + 1]) line++;
    const isLoop = from.x === to.x && from.y === to.y;
    if (to.vertex >= starts[line + 1] || (isLoop && from.vertex === to.vertex)) continue;
    const cut = (a: Node, b: Node) => pieceOf(inputs[line], lines, a, b, starts[line + 1] - 1);
    if (isLoop && sizeBetween(xy, from, to) === 3) {
      const tip = nodeAt(xy, from.vertex + 1);
      pieces[line].push(cut(from, tip), cut(tip, to));
    } else pieces[line].push(cut(from, to));
  }
  return pieces;
}

function ownNodes({ xy, starts }: MergedLines): Node[] {
  const nodes: Node[] = [];
  for (let line = 0; line + 1 < starts.length; line++) {
    const [first, last] = [starts[line], starts[line + 1] - 1];
    if (last <= first) continue;
    nodes.push(nodeAt(xy, first), nodeAt(xy, last));
    for (let tip = first + 1; tip < last; tip++) if (isSameVertex(xy, tip - 1, tip + 1)) nodes.push(nodeAt(xy, tip));
  }
  return nodes;
}

const isOnVertex = (xy: Float64Array, { vertex, x, y }: Node) => isVertexAt(xy, vertex, x, y);

/** Orders two nodes of one segment by comparing ordinates, which no rounding can upset. */
function compareAlong(xy: Float64Array, a: Node, b: Node): number {
  if (isOnVertex(xy, a) || isOnVertex(xy, b)) return Number(isOnVertex(xy, b)) - Number(isOnVertex(xy, a));
  const dx = xy[2 * a.vertex + 2] - xy[2 * a.vertex];
  const dy = xy[2 * a.vertex + 3] - xy[2 * a.vertex + 1];
  const byX = dx < 0 ? b.x - a.x : a.x - b.x;
  const byY = dy < 0 ? b.y - a.y : a.y - b.y;
  return Math.abs(dx) >= Math.abs(dy) ? byX || byY : byY || byX;
}

const sizeBetween = (xy: Float64Array, from: Node, to: Node) => to.vertex - from.vertex + (isOnVertex(xy, to) ? 1 : 2);

function pieceOf(input: Line, lines: MergedLines, from: Node, to: Node, lastVertex: number): Line {
  const size = sizeBetween(lines.xy, from, to);
  const xy = lines.xy.slice(2 * from.vertex, 2 * (from.vertex + size));
  xy[0] = from.x;
  xy[1] = from.y;
  xy[2 * size - 2] = to.x;
  xy[2 * size - 1] = to.y;
  if (!input.z && !input.m) return new AffineCoordinateSequence(xy);
  const positions = Float64Array.from(lines.origins.subarray(from.vertex, from.vertex + size));
  positions[0] = positionOf(from, lines);
  positions[size - 1] = to.vertex === lastVertex ? input.size() - 1 : positionOf(to, lines);
  return sampled(input, positions, xy);
}

/** Where a node lies in the input line, as a fractional index. */
function positionOf(node: Node, { xy, origins }: MergedLines): number {
  const { vertex, x, y } = node;
  return isOnVertex(xy, node) ? origins[vertex] : origins[vertex + 1] - 1 + fractionAlong(xy, vertex, vertex + 1, x, y);
}
