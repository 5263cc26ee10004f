// Traces a curve through waypoints that are all known at once.
import { pairs, range, sum } from 'd3-array';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import type { Region } from '../../../core/image/region.ts';
import { leastBy, lengthOf, type Point } from '../../image/plane.ts';
import { described, type TracedCurve } from './describe.ts';
import { doubledLength } from './doubling.ts';
import { centreLine } from './centre-line.ts';
import { inkRouters, type Router } from './router.ts';
import { offItsInk } from './signs.ts';

/** In units: a line that doubles back for less may be right. */
const LONGEST_DOUBLING = 8;
/** Another order must leave no more than this share of the doubling. */
const CURED_SHARE = 0.3;
/** What a stretch off the curve counts for, beside its length. */
const STRAY_WEIGHT = 3;

const legsThrough = (router: Router, waypoints: readonly Point[]) =>
  pairs(waypoints, (from, to) => router.leg(from, to));
const lineThrough = (router: Router, waypoints: readonly Point[]) =>
  legsThrough(router, waypoints).flatMap(({ line }) => line);

/** Each waypoint in turn goes where it lengthens the line least. */
function byCheapestInsertion(router: Router, waypoints: readonly Point[]): Point[] {
  const span = (from?: Point, to?: Point) => {
    const line = from && to && router.leg(from, to).line;
    return line ? lengthOf(line) + STRAY_WEIGHT * router.strayLength(line) : 0;
  };
  const inserted = (order: Point[], added: Point) => {
    const growthAt = (slot: number) => {
      const [before, after] = [slot ? order[slot - 1] : undefined, order.at(slot)];
      return span(before, added) + span(added, after) - span(before, after);
    };
    return order.toSpliced(leastBy(range(order.length + 1), growthAt) ?? 0, 0, added);
  };
  return waypoints.slice(2).reduce(inserted, waypoints.slice(0, 2));
}

/** As given, unless the line would then double back over itself, and another order cures that. */
function ordered(router: Router, given: readonly Point[]): readonly Point[] {
  const steps = pairs(given, (from, to) => Math.sign(to.px - from.px));
  if (!steps.includes(1) || !steps.includes(-1)) return given;
  const doubling = (order: readonly Point[]) => doubledLength(lineThrough(router, order), router.unit);
  const before = doubling(given);
  if (before < LONGEST_DOUBLING * router.unit) return given;
  const byX = given.toSorted((a, b) => a.px - b.px);
  if (doubling(byX) < CURED_SHARE * before) return byX;
  const alongInk = byCheapestInsertion(router, given);
  return doubling(alongInk) < CURED_SHARE * before ? alongInk : given;
}

function routerFor(analysis: FigureAnalysis, waypoints: readonly Point[], region?: Region) {
  const routers = inkRouters(analysis, waypoints, { region });
  return leastBy(routers, (router) => sum(legsThrough(router, waypoints), ({ cost }) => cost)) ?? routers[0];
}

/** There always is a line: at worst a straight one from each waypoint to the next. */
export function traceThrough(analysis: FigureAnalysis, given: readonly Point[], region?: Region): TracedCurve {
  const first = routerFor(analysis, given, region);
  const waypoints = ordered(first, given);
  const router = waypoints === given ? first : routerFor(analysis, waypoints, region);
  const { line, stroke } = centreLine(router.cover, lineThrough(router, waypoints));
  const curve = described(router.cover, line, stroke?.width ?? 1);
  return { ...curve, signs: offItsInk(curve) };
}
