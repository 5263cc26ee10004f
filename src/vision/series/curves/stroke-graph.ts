// Everything drawn in one ink, as a graph: pieces of stroke, and the joins that may lead from one to the next.
import type { Region } from '../../../core/image/region.ts';
import { distance, dot, gridOf, minus, nearestOnLine, type Point } from '../../image/plane.ts';
import { chainPieces, type EndsNear } from './chains.ts';
import { findCover } from './cover.ts';
import type { Ink } from './ink.ts';
import { joinOver, patternMismatch, shapesBetween, strokeCost, unitOf, type Canvas, type Join } from './joins.ts';
import type { Paper } from './paper.ts';
import { findPieces, type End, type Piece } from './pieces.ts';
import { findBranches, WIDEST_STROKE } from './skeleton.ts';

export interface StrokeGraph extends Canvas {
  readonly pieces: readonly Piece[];
  readonly endsNear: EndsNear;
  /** Filled as the searches ask. */
  readonly joins: Map<End, readonly Join[]>;
}

/** A place on a piece, just after its point number `index`. */
export interface Spot {
  readonly piece: Piece;
  readonly index: number;
  readonly at: Point;
  readonly away: number;
}

/** In units. */
const JOIN_REACH = 45;
const MOST_JOINS = 10;
const DEAREST_JOIN = 16;
const PATTERN_CHANGE = 4;

export function readStrokeGraph(paper: Paper, ink: Ink, region?: Region): StrokeGraph {
  const { cover, inked } = findCover(paper, ink, region);
  const canvas = { paper, cover };
  const pieces = findPieces(paper, cover, findBranches(cover, inked));
  const ends = pieces.flatMap((piece) => piece.ends);
  const endsNear = gridOf(ends, (end) => end.heading.at, 16 * unitOf(canvas, 0));
  chainPieces(canvas, pieces, endsNear);
  return { ...canvas, pieces, endsNear, joins: new Map() };
}

function findJoins(graph: StrokeGraph, from: End): Join[] {
  const { at, way } = from.heading;
  const unit = unitOf(graph, from.piece.width);
  const shapes = graph.endsNear(at, JOIN_REACH * unit).flatMap((to) => {
    const [chord, apart] = [minus(to.heading.at, at), distance(to.heading.at, at)];
    const isFacing = Math.min(dot(chord, way), -dot(chord, to.heading.way)) > 0.1 * apart - 3 * unit;
    if (to === from || !isFacing || (to.piece === from.piece && to.piece.length < 3 * apart + 4 * unit)) return [];
    const style = strokeCost(graph, from.piece, to.piece) + PATTERN_CHANGE * patternMismatch(from.piece, to.piece);
    return shapesBetween(graph, from, to)
      .map(({ cost, corner }) => ({ to, corner, cost: cost + style, rank: cost + style + (0.2 * apart) / unit }))
      .filter(({ cost }) => cost < DEAREST_JOIN);
  });
  return shapes
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_JOINS)
    .map(({ to, cost, corner }) => joinOver(graph, from, to, cost, corner))
    .sort((a, b) => a.cost - b.cost)
    .filter((join, i, all) => all.findIndex(({ to }) => to === join.to) === i);
}

/** Cheapest first. */
export function joinsFrom(graph: StrokeGraph, from: End): readonly Join[] {
  const joins = graph.joins.get(from) ?? findJoins(graph, from);
  graph.joins.set(from, joins);
  return joins;
}

/** How much better another piece continues the end that a join leads to: that piece has the first claim on it. */
export function rivalry(graph: StrokeGraph, join: Join): number {
  return Math.max(0, join.cost - (joinsFrom(graph, join.to).at(0)?.cost ?? join.cost));
}

/** The nearest place on each piece whose ink comes within `reach` of a point. */
export function spotsNear(graph: StrokeGraph, point: Point, reach: number): Spot[] {
  return graph.pieces.flatMap((piece) => {
    if (distance(point, piece.points[0]) > piece.length + reach + WIDEST_STROKE) return [];
    const spot = nearestOnLine(point, piece.points);
    return spot.away <= reach + piece.width / 2 ? [{ piece, ...spot }] : [];
  });
}
