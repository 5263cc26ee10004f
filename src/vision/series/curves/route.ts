// The cheapest path between two waypoints, over the pieces of a graph (Dijkstra's search). There always is one: at worst
// the straight line.
import { cross, densified, distance, dot, lengthOf, minus, type Point } from '../../image/plane.ts';
import { Queue } from '../../image/queue.ts';
import { withoutSpurs } from './doubling.ts';
import { clickReach } from './ink.ts';
import { groundAt, pathOf, patternMismatch, strokeCost, unitOf, type Join } from './joins.ts';
import { otherEnd, pointsFrom, type End, type Piece } from './pieces.ts';
import { joinsFrom, rivalry, spotsNear, type Spot, type StrokeGraph } from './stroke-graph.ts';

export interface Leg {
  readonly line: readonly Point[];
  readonly cost: number;
}

/** Costs of a stretch one unit long. */
export const ALONG_INK = 0.02;
const ALONG_RULE = 0.3;
const ALONG_OTHER_STYLE = 0.12;
const ALONG_JOIN = 0.25;
const LEAP_OVER_INK = 0.6;
const LEAP_OVER_PAPER = 1.6;
/** In units: how far a waypoint looks for the end of a piece. */
const LEAP_REACH = 40;

/** Having reached the end `out` of a piece, about to leave by it. */
interface Step {
  readonly out: End;
  readonly cost: number;
  readonly before?: Step;
  readonly join?: Join;
  /** On a first step: the way from the waypoint to `out`. */
  readonly start?: readonly Point[];
}

interface Search {
  readonly graph: StrokeGraph;
  readonly unit: number;
  /** The pieces that the waypoints are on, as far as they look like part of a curve. */
  readonly styles: readonly Piece[];
  readonly mayPass: (point: Point) => boolean;
}

function rateAlong({ graph, styles, unit }: Search, piece: Piece): number {
  const unlike = styles.map((style) => patternMismatch(style, piece) + strokeCost(graph, style, piece) / 5);
  const style = styles.length > 0 ? Math.min(1, ...unlike) : 0;
  return (ALONG_INK + (piece.isRule ? ALONG_RULE : 0) + ALONG_OTHER_STYLE * style) / unit;
}

function leapCost({ graph, unit }: Search, from: Point, to: Point): number {
  const path = densified([from, to], unit);
  const blank = path.filter((point) => groundAt(graph, point, Infinity) === 'paper').length / path.length;
  return (distance(from, to) / unit) * (LEAP_OVER_INK + (LEAP_OVER_PAPER - LEAP_OVER_INK) * blank);
}

/** Of leaving a piece for a waypoint, which should lie ahead of it. */
function leapFromEnd(search: Search, { heading: { at, way } }: End, waypoint: Point): number {
  const chord = minus(waypoint, at);
  const aside = Math.abs(cross(way, chord)) + Math.max(0, -dot(way, chord));
  return leapCost(search, at, waypoint) + 2 * Math.log(1 + aside / search.unit);
}

const missCost = ({ unit }: Search, { away, piece }: Spot) => (3 * Math.max(0, away - piece.width / 2)) / unit;

/** From a spot on a piece to one of its ends. */
function partTo({ piece, index, at }: Spot, end: End): Point[] {
  const { points, ends } = piece;
  return [at, ...(end === ends[0] ? points.slice(0, index + 1).reverse() : points.slice(index + 1))];
}

function partBetween(from: Spot, to: Spot): Point[] {
  const { points } = from.piece;
  const inner = points.slice(Math.min(from.index, to.index) + 1, Math.max(from.index, to.index) + 1);
  return [from.at, ...(from.index <= to.index ? inner : inner.reverse()), to.at];
}

function firstSteps(search: Search, waypoint: Point, spots: readonly Spot[]): Step[] {
  const fromSpots = spots.flatMap((spot) =>
    spot.piece.ends.map((out) => {
      const start = partTo(spot, out);
      return { out, start, cost: missCost(search, spot) + lengthOf(start) * rateAlong(search, spot.piece) };
    }),
  );
  const leaps = search.graph.endsNear(waypoint, LEAP_REACH * search.unit).map((end) => ({
    out: otherEnd(end),
    start: [waypoint, ...pointsFrom(end)],
    cost: leapFromEnd(search, end, waypoint) + end.piece.length * rateAlong(search, end.piece),
  }));
  return [...fromSpots, ...leaps];
}

function joinCost({ graph, unit }: Search, from: End, join: Join): number {
  const { piece } = join.to;
  if (join.to === from.mate?.end) return (join.length * (piece.isRule ? ALONG_RULE : ALONG_INK)) / unit;
  return join.cost + rivalry(graph, join) / 2 + (ALONG_JOIN * join.length) / unit;
}

function lineTo(last: Step, rest: readonly Point[]): Point[] {
  const stretches = [rest];
  for (let step: Step | undefined = last; step; step = step.before) {
    const { before, join, start = [] } = step;
    if (!before || !join) stretches.push(start);
    else stretches.push(pointsFrom(join.to), pathOf(before.out.heading, join.to.heading, join.corner, 1));
  }
  return stretches.reverse().flat();
}

function searchBetween(search: Search, from: Point, to: Point, [starts, goals]: readonly Spot[][]): Leg {
  let best = { cost: leapCost(search, from, to), line: () => [from, to] };
  const offer = (cost: number, line: () => Point[]) => {
    if (cost < best.cost) best = { cost, line };
  };
  for (const start of starts) {
    for (const goal of goals.filter(({ piece }) => piece === start.piece)) {
      const part = partBetween(start, goal);
      const along = lengthOf(part) * rateAlong(search, start.piece);
      offer(missCost(search, start) + along + missCost(search, goal), () => part);
    }
  }
  const queue = new Queue<Step>();
  for (const step of firstSteps(search, from, starts)) queue.push(step);
  const done = new Set<End>();
  for (let next = queue.pop(); next && next.cost < best.cost; next = queue.pop()) {
    const step = next;
    if (done.has(step.out) || !search.mayPass(step.out.heading.at)) continue;
    done.add(step.out);
    if (step.cost + (LEAP_OVER_INK * distance(step.out.heading.at, to)) / search.unit < best.cost) {
      offer(step.cost + leapFromEnd(search, step.out, to), () => lineTo(step, [to]));
    }
    for (const join of joinsFrom(search.graph, step.out)) {
      const { piece, heading } = join.to;
      const cost = step.cost + joinCost(search, step.out, join);
      const rate = rateAlong(search, piece);
      queue.push({ out: otherEnd(join.to), cost: cost + piece.length * rate, before: step, join });
      for (const goal of goals.filter((spot) => spot.piece === piece)) {
        const part = partTo(goal, join.to).reverse();
        const line = () => lineTo(step, [...pathOf(step.out.heading, heading, join.corner, 1), ...part]);
        offer(cost + lengthOf(part) * rate + missCost(search, goal), line);
      }
    }
  }
  return { cost: best.cost, line: withoutSpurs(best.line(), search.unit) };
}

/** A waypoint beside a stroke is moved onto its centre line; any other is kept as it is. */
export function route(graph: StrokeGraph, from: Point, to: Point, mayPass: Search['mayPass'] = () => true): Leg {
  const spots = [from, to].map((waypoint) => spotsNear(graph, waypoint, clickReach(graph.paper)));
  const styles = spots
    .flat()
    .filter(({ piece, away }) => !piece.isRule && away <= piece.width / 2 + 2 + piece.gap)
    .map(({ piece }) => piece)
    .filter((piece) => piece.chainLength > 10 * unitOf(graph, piece.width));
  const unit = unitOf(graph, styles.length > 0 ? Math.min(...styles.map(({ width }) => width)) : 0);
  return searchBetween({ graph, unit, styles, mayPass }, from, to, spots);
}
