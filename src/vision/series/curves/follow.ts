// Follows a curve from a click to both its ends. At the end of each piece it takes the join that pays best over the next
// few pieces, where ink in the clicked style pays and joins cost. It stops where nothing pays, or where it began.
import { dot, minus, moved, type Point } from '../../image/plane.ts';
import { inkAhead } from './cover.ts';
import { pathOf, patternMismatch, strokeCost, unitOf, type Join } from './joins.ts';
import { otherEnd, pointsFrom, type End, type Piece } from './pieces.ts';
import { joinsFrom, rivalry, type StrokeGraph } from './stroke-graph.ts';

/** The most that any amount of ink ahead can pay, so that a long stroke does not justify a wild join. */
const MOST_PAY = 9;
/** In units: ink this far ahead counts for about a third. */
const HORIZON = 12;
const LOOK_AHEAD = 5;
const CHOICES = 4;
/** Of going from a curve onto an axis or a grid line. */
const ONTO_RULE = 4;

interface Walk {
  readonly graph: StrokeGraph;
  readonly style: Piece;
  readonly used: Set<Piece>;
}

/** From 1 for a piece in the clicked style down to -1. */
function likeness({ graph, style }: Walk, piece: Piece): number {
  if (piece.isTick) return -1;
  return Math.max(-1, 1 - 1.5 * patternMismatch(style, piece) - strokeCost(graph, style, piece) / 5);
}

function bestJoin(walk: Walk, from: End, home: End, depth: number, weight: number): { join?: Join; worth: number } {
  const { graph, style, used } = walk;
  const unit = unitOf(graph, style.width);
  let best: { join?: Join; worth: number } = { worth: 0 };
  for (const join of joinsFrom(graph, from).slice(0, depth === 0 ? undefined : CHOICES)) {
    const { piece } = join.to;
    if ((used.has(piece) && join.to !== home) || MOST_PAY - join.cost <= best.worth) continue;
    const cost =
      join.cost +
      rivalry(graph, join) +
      ((piece.isRule && !from.piece.isRule && !from.mate) || piece.isTick ? ONTO_RULE : 0);
    if (MOST_PAY - cost <= best.worth) continue;
    const length = piece.length + Math.min(style.gap, join.blank);
    const rest = Math.exp(-length / (HORIZON * unit));
    let worth = MOST_PAY * (1 - rest) * likeness(walk, piece) - cost;
    if (join.to === home) worth = MOST_PAY - cost;
    else if (depth < LOOK_AHEAD && weight * rest > 0.05) {
      used.add(piece);
      worth += rest * bestJoin(walk, otherEnd(join.to), home, depth + 1, weight * rest).worth;
      used.delete(piece);
    }
    if (join.to === from.mate?.end && likeness(walk, piece) > 0) worth = Math.max(worth, 0.01);
    if (worth > best.worth) best = { join, worth };
  }
  return best;
}

/** Thinning stops short of a stroke's end. A cap may add half a width or nothing, so a quarter is taken off. */
function tipOf(graph: StrokeGraph, { heading: { at, way }, junction, piece }: End): Point {
  if (junction) return moved(at, way, Math.max(0, dot(minus(junction.at, at), way)));
  return moved(at, way, Math.max(0, inkAhead(graph.cover, at, way, 0.4, 2 * piece.width + 2) - piece.width / 4));
}

function walkOn(walk: Walk, start: End, home: End) {
  const stretches: (readonly Point[])[] = [];
  for (let from = start; ;) {
    const { join } = bestJoin(walk, from, home, 0, 1);
    if (!join) return { points: [...stretches.flat(), tipOf(walk.graph, from)], end: from, isClosed: false };
    stretches.push(pathOf(from.heading, join.to.heading, join.corner, 1));
    if (join.to === home) return { points: stretches.flat(), end: from, isClosed: true };
    walk.used.add(join.to.piece);
    stretches.push(pointsFrom(join.to));
    from = otherEnd(join.to);
  }
}

/** A closed line ends on its first point. */
export function follow(graph: StrokeGraph, start: Piece): { line: Point[]; isClosed: boolean } {
  const walk = { graph, style: start, used: new Set([start]) };
  const [first, last] = start.ends;
  const ahead = walkOn(walk, last, first);
  if (ahead.isClosed) return { line: [...start.points, ...ahead.points, start.points[0]], isClosed: true };
  const behind = walkOn(walk, first, ahead.end);
  return { line: [...behind.points.reverse(), ...start.points, ...ahead.points], isClosed: false };
}
