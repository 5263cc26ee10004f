// Corrects one stroke of a trace. Nothing beyond the nearest fixed points changes, and between them only the stretch
// where the new way parts from the old.
import { least } from 'd3-array';
import { distancesOf, lengthOf, nearestOn, pointAlong } from '../../../core/curves/along.ts';
import { lineOfFound } from '../../../core/curves/splice.ts';
import { fixedIndices, isWaypoint, type Correction } from '../../../core/curves/waypoints.ts';
import { vertexOf, type Line } from '../../../core/geometry/sequences.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import type { Region } from '../../../core/image/region.ts';
import type { FoundPoint, Splice } from '../../../core/project/finds/found.ts';
import { densified, lastOf, nearestOnLine, type Point } from '../../image/plane.ts';
import { anchorsIn, costOf, detourVia, pointsBetween, spliceOf, type Detour } from './detour.ts';
import { guidedSplice, waypointAt } from './guided.ts';
import { inkRouters, type Router } from './router.ts';
import { detourFor, placeOf, reachTo, type Slot } from './slot.ts';

/** In pixels along the line: a waypoint that moves or goes takes at least this much on either side with it. */
const CLEARANCE = 0.5;
/** In units: so much of the old line must be on ink on both sides of a way round a waypoint that goes. */
const APPROACH = 7;

function cheapest(routers: readonly Router[], detourOf: (router: Router) => Detour): Detour | undefined {
  const detour = least(routers.map(detourOf), costOf);
  return detour && costOf(detour) < Infinity ? detour : undefined;
}

/** The fixed points on either side of the one at `index`. */
function slotAround(line: Line, index: number): Slot {
  const fixed = fixedIndices(line);
  return { before: fixed.findLast((other) => other < index), after: fixed.find((other) => other > index) };
}

/** From the stretch `from` to `to`, which must go, out to the fixed points of a slot. */
function reachesOf(line: Line, { before, after }: Slot, from: number, to: number, isGuided?: boolean) {
  const distances = distancesOf(line);
  return [
    before === undefined ? undefined : reachTo(line, before, Math.max(from, distances[before]), isGuided),
    after === undefined ? undefined : reachTo(line, after, Math.min(to, distances[after]), isGuided),
  ] as const;
}

function pulled(router: Router, line: Line, from: Point, at: Point): Detour {
  const [fixed, grabbed] = [fixedIndices(line), nearestOn(line, from, Infinity)?.along ?? 0];
  const rank = fixed.findIndex((index, k) => k > 0 && distancesOf(line)[index] >= grabbed);
  const slot = { before: fixed.at(rank - 1), after: fixed.at(rank) };
  return detourVia(router, line, at, ...reachesOf(line, slot, grabbed, grabbed));
}

function moved(router: Router, line: Line, index: number, at: Point): Detour {
  const slot = slotAround(line, index);
  const [old, place] = [distancesOf(line)[index], placeOf(line, slot, at, router.unit)];
  const clearance = isWaypoint(line, index) ? CLEARANCE : 0;
  const [from, to] = [Math.min(place, old - clearance), Math.max(place, old + clearance)];
  return detourVia(router, line, at, ...reachesOf(line, slot, from, to));
}

/** The direct way between two places, split at its point nearest to the place `old`. */
function shortcut(router: Router, line: Line, [from, to]: readonly number[], old: number): Detour {
  const { line: rough, cost } = router.leg(pointAlong(line, from), pointAlong(line, to));
  const points = densified(rough, 1);
  const middle = nearestOnLine(pointAlong(line, old), points).index + 1;
  return {
    router,
    before: { line: points.slice(0, middle), cost, anchor: from, near: Math.max(from, old - CLEARANCE) },
    after: { line: points.slice(middle - 1), cost: 0, anchor: to, near: Math.min(to, old + CLEARANCE) },
  };
}

/** The shortest stretch that takes another way, on ink, without the waypoint. Failing that, only the point is freed. */
function withoutWaypoint(routers: readonly Router[], line: Line, index: number, isGuided?: boolean) {
  const old = distancesOf(line)[index];
  const reaches = reachesOf(line, slotAround(line, index), old - CLEARANCE, old + CLEARANCE, isGuided);
  const [starts, ends] = reaches.map((reach) => (reach ? anchorsIn(reach, routers[0].unit) : [old]));
  let [best, isClean]: [Detour | undefined, boolean] = [undefined, false];
  for (let k = 0; k < Math.max(starts.length, ends.length); k++) {
    const anchors = [starts, ends].map((places) => places.at(k) ?? lastOf(places));
    const detour = cheapest(routers, (router) => shortcut(router, line, anchors, old));
    if (!detour) continue;
    const way = [detour.before, detour.after].flatMap((side) => side?.line ?? []);
    const isOther = nearestOnLine(vertexOf(line, index), way).away > detour.router.unit;
    // A short cut across the tip of a spike is no way either.
    const [from, to, span] = [anchors[0], anchors[1], APPROACH * detour.router.unit];
    const approached = [...pointsBetween(line, from - span, from), ...way, ...pointsBetween(line, to, to + span)];
    const isOnInk = isOther && !detour.router.strayLength(approached);
    // One step wider clears the foot of the spike too.
    if (isClean) return isOnInk ? detour : best;
    if (isOther || !best) [best, isClean] = [detour, isOnInk];
  }
  return best;
}

function closed(line: Line, detour: Detour): Splice {
  const splice = spliceOf(line, detour);
  return { ...splice, points: splice.points.with(-1, { ...lastOf(splice.points), ...vertexOf(line, 0) }) };
}

function detourOf(routers: readonly Router[], line: Line, correction: Correction): Detour | undefined {
  const { isGuided } = correction;
  switch (correction.kind) {
    case 'add':
      return detourFor(routers, line, correction.at, { previous: correction.after, isGuided });
    case 'pull':
      return cheapest(routers, (router) => pulled(router, line, correction.from, correction.at));
    case 'move':
      return cheapest(routers, (router) => moved(router, line, correction.index, correction.at));
    case 'remove':
      return withoutWaypoint(routers, line, correction.index, isGuided);
    case 'close': {
      const end = reachTo(line, line.size() - 1, lengthOf(line));
      return cheapest(routers, (router) => detourVia(router, line, vertexOf(line, 0), end));
    }
  }
}

function spliceFor(line: Line, detour: Detour, { kind }: Correction): Splice {
  return kind === 'close' ? closed(line, detour) : spliceOf(line, detour, kind !== 'remove');
}

/** Undefined where the path does not lead to the old line. */
export function mendAlongPath(router: Router, stroke: readonly FoundPoint[], correction: Correction) {
  const line = lineOfFound(stroke);
  const detour = detourOf([router], line, correction);
  return detour && spliceFor(line, detour, correction);
}

/** `stroke` has two points or more. */
export function mendAlongInk(
  analysis: FigureAnalysis,
  stroke: readonly FoundPoint[],
  asked: Correction,
  region?: Region,
) {
  const [line, surroundings] = [lineOfFound(stroke), { trace: stroke, region }];
  const isByLegs = asked.isGuided && (asked.kind === 'add' || asked.kind === 'remove');
  const correction =
    isByLegs && asked.kind === 'add' ? { ...asked, at: waypointAt(analysis, asked.at, region) } : asked;
  const via = 'at' in correction ? [correction.at] : [];
  const detour = detourOf(inkRouters(analysis, via, surroundings), line, correction);
  if (!detour) return undefined;
  return (
    (isByLegs ? guidedSplice(analysis, line, detour, via, surroundings) : undefined) ??
    spliceFor(line, detour, correction)
  );
}
