// Guided tracing, click by click. A waypoint depends only on its click, and a leg only on its two waypoints, so the same
// clicks in any order give the same line.
import { least, pairs } from 'd3-array';
import { distancesOf } from '../../../core/curves/along.ts';
import { asWaypoint, fixedIndices, isWaypoint } from '../../../core/curves/waypoints.ts';
import { vertexOf, type Line } from '../../../core/geometry/sequences.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { regionTest, type Region } from '../../../core/image/region.ts';
import type { FoundPoint, Splice } from '../../../core/project/finds/found.ts';
import { distance, nearestOnLine, type Point } from '../../image/plane.ts';
import { simplified } from './describe.ts';
import type { Detour } from './detour.ts';
import { centreLine } from './centre-line.ts';
import { lookAt, ridgeNear, stretchAt } from './look.ts';
import { inkRouters, type Surroundings } from './router.ts';
import { tracerFor } from './tracer.ts';

/** On the middle of the curve that passes nearest, also in the gap between two dashes. Far from any, the click itself. */
export function waypointAt(analysis: FigureAnalysis, click: Point, region?: Region): Point {
  const start = ridgeNear(analysis.recognition, click);
  if (!start || !regionTest(region)(start.px, start.py)) return click;
  const { cover } = tracerFor(analysis, lookAt(analysis, start), region);
  const stretch = stretchAt(analysis.recognition, start);
  return stretch.length > 2 ? nearestOnLine(click, centreLine(cover, stretch).line).at : click;
}

/** The points between two waypoints, without those two. */
function legBetween(analysis: FigureAnalysis, from: Point, to: Point, surroundings: Surroundings): FoundPoint[] {
  if ((from.px - to.px || from.py - to.py) > 0) return legBetween(analysis, to, from, surroundings).reverse();
  const routers = inkRouters(analysis, [from, to], surroundings);
  const router = least(routers, (each) => each.leg(from, to).cost) ?? routers[0];
  const points = simplified(router.centred(router.leg(from, to).line), router.precision);
  // The leg's own ends are all but the waypoints, and would only add a kink.
  const isInner = (point: Point, i: number) =>
    (i > 0 || distance(point, from) > router.unit) && (i < points.length - 1 || distance(point, to) > router.unit);
  const inner = points.filter(isInner);
  // A straight leg needs a point to hold its uncertainty.
  const middle = { ...points[0], px: (from.px + to.px) / 2, py: (from.py + to.py) / 2 };
  return inner.length ? inner : [middle];
}

export const lineVia = (
  analysis: FigureAnalysis,
  waypoints: readonly Point[],
  surroundings: Surroundings,
): FoundPoint[] => [
  asWaypoint(waypoints[0]),
  ...pairs(waypoints).flatMap(([from, to]) => [...legBetween(analysis, from, to, surroundings), asWaypoint(to)]),
];

/** The detour traced afresh through `via`, if it runs from waypoint to waypoint. */
export function guidedSplice(
  analysis: FigureAnalysis,
  line: Line,
  { before, after }: Detour,
  via: readonly Point[],
  surroundings: Surroundings,
): Splice | undefined {
  const waypoints = fixedIndices(line).filter((index) => isWaypoint(line, index));
  const [from, to] = [before, after].map((side) => waypoints.find((i) => distancesOf(line)[i] === side?.anchor));
  if ((before && from === undefined) || (after && to === undefined)) return undefined;
  const [head, tail] = [from, to].map((index) => (index === undefined ? [] : [vertexOf(line, index)]));
  const points = lineVia(analysis, [...head, ...via, ...tail], surroundings);
  return {
    start: from === undefined ? 0 : from + 1,
    end: to ?? line.size(),
    points: points.slice(head.length, points.length - tail.length),
  };
}
