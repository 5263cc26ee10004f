// Where a new waypoint belongs among the fixed points of a trace. Most curves are functions of X, so X decides, unless
// the line would then stray or double back and another place spares it that. So the order of the clicks does not matter.
import { least, pairs, range } from 'd3-array';
import { distancesOf, lengthOf as lengthOfLine, nearestOn, pointAlong } from '../../../core/curves/along.ts';
import { directionOf, fixedIndices, isWaypoint } from '../../../core/curves/waypoints.ts';
import { subLine, vertexOf, type Line } from '../../../core/geometry/sequences.ts';
import { densified, direction, distance, dot, itemNear, lastOf, lengthOf, type Point } from '../../image/plane.ts';
import { costOf, detourVia, pointsBetween, type Detour, type Reach } from './detour.ts';
import { doubledLength } from './doubling.ts';
import type { Router } from './router.ts';

/** The indices of the fixed points on either side of a waypoint. Beyond an end of the line there is only one. */
export interface Slot {
  readonly before?: number;
  readonly after?: number;
}

/** In units: a point this near the line is on it. */
const ON_LINE = 2;
/** What doubling back and length count for, where straying counts for 1. */
const [DOUBLING_WEIGHT, LENGTH_WEIGHT] = [2, 0.05];
/** In units: by how much another slot must beat the one that X gives. */
const LEAD_OVER_X = 8;
/** What it counts for to run on from an end against X, round a bend. Round a sharp turn it counts for 1. */
const BACKWARD_WEIGHT = 0.2;
/** In units: the direction in which a line leaves its end is taken over this much. */
const HEADING_SPAN = 8;

/** The place between two points of a line that a waypoint stands in for: at its X, or else the nearest. */
export function placeOf(line: Line, { before = 0, after = line.size() - 1 }: Slot, at: Point, unit: number): number {
  const [stretch, distances] = [subLine(line, before, after + 1), distancesOf(line)];
  const nearest = nearestOn(stretch, at, Infinity) ?? { along: 0, distance: 0 };
  const way = nearest.distance > ON_LINE * unit ? directionOf(stretch) : 0;
  if (!way) return distances[before] + nearest.along;
  const next = range(before, after + 1).find((index) => way * (line.getX(index) - at.px) >= 0);
  if (next === undefined || next === before) return distances[next ?? after];
  const share = (line.getX(next) - at.px) / (line.getX(next) - line.getX(next - 1));
  return distances[next] - share * (distances[next] - distances[next - 1]);
}

/** From a place to the fixed point at `index`. */
export const reachTo = (line: Line, index: number, near: number, isGuided = false): Reach => ({
  near,
  far: distancesOf(line)[index],
  isWhole: isGuided && isWaypoint(line, index),
});

function detourIn(router: Router, line: Line, slot: Slot, at: Point, isGuided?: boolean): Detour {
  const near = placeOf(line, { before: slot.before ?? 0, after: slot.after ?? line.size() - 1 }, at, router.unit);
  const [before, after] = [slot.before, slot.after].map((index) => {
    if (index === undefined) return undefined;
    const isBeyond = slot.before === undefined || slot.after === undefined;
    return reachTo(line, index, isBeyond ? distancesOf(line)[index] : near, isGuided);
  });
  return detourVia(router, line, at, before, after);
}

/** The number of fixed points that come before the waypoint by X, if the trace may be a function of X. */
function rankByX(line: Line, fixed: readonly number[], at: Point): number | undefined {
  const xs = fixed.map((index) => line.getX(index));
  const way = Math.sign(lastOf(xs) - xs[0]);
  const isInOrder = way !== 0 && pairs(xs).every(([a, b]) => way * (b - a) >= 0);
  // Between waypoints, a line that turns back may only have gone astray.
  const mayBeFunction = directionOf(line) !== 0 || fixed.every((index) => isWaypoint(line, index));
  return isInOrder && mayBeFunction ? xs.filter((x) => way * (at.px - x) > 0).length : undefined;
}

/** In pixels: how much worse a detour makes the line. */
function harmOf(line: Line, { router, before, after }: Detour): number {
  const [start, end] = [before?.anchor ?? 0, after?.anchor ?? lengthOfLine(line)];
  const added = [...(before?.line ?? []), ...(after?.line ?? [])];
  const dropped = pointsBetween(line, start, end);
  const whole = [...(before ? pointsBetween(line, 0, start) : []), ...added];
  if (after) whole.push(...pointsBetween(line, end, Infinity));
  const growth = (measure: (points: readonly Point[]) => number) =>
    measure(added) - (before && after ? measure(dropped) : 0);
  return (
    growth((points) => router.strayLength(points)) +
    LENGTH_WEIGHT * growth(lengthOf) +
    DOUBLING_WEIGHT * doubledLength(whole, router.unit)
  );
}

/** Whether a detour from an end of the line sets out backwards, as it would along another curve from the same start. */
function turnsSharply(line: Line, { router, before, after }: Detour): boolean {
  const side = before && after ? undefined : (before ?? after);
  if (!side) return false;
  const span = HEADING_SPAN * router.unit;
  const [end, inside] = [0, before ? -span : span].map((by) => pointAlong(line, side.anchor + by));
  const ahead = itemNear(densified(before ? side.line : side.line.toReversed(), 1), Math.round(2 * span));
  return dot(direction(inside, end), direction(end, ahead)) < 0.1;
}

/** The detour that takes a new waypoint into the line. `previous` is the click before it. */
export function detourFor(
  routers: readonly Router[],
  line: Line,
  at: Point,
  { previous, isGuided }: { readonly previous?: Point; readonly isGuided?: boolean },
): Detour | undefined {
  const fixed = fixedIndices(line);
  const slots: Slot[] = range(fixed.length + 1).map((rank) => ({ before: fixed[rank - 1], after: fixed.at(rank) }));
  const inner = slots.slice(1, -1);
  const nearest = nearestOn(line, at, Infinity)?.along ?? 0;
  const byLine = inner.find(({ after = 0 }) => distancesOf(line)[after] >= nearest) ?? lastOf(inner);
  const byChord = least(inner, ({ before = 0, after = 0 }) => {
    const [from, to] = [vertexOf(line, before), vertexOf(line, after)];
    return distance(from, at) + distance(at, to) - distance(from, to);
  });
  const rank = rankByX(line, fixed, at);
  const byX = rank === undefined ? undefined : slots[rank];
  const isOpen = distance(vertexOf(line, 0), vertexOf(line, line.size() - 1)) > 0;
  const candidates = new Set([byX ?? byLine, byLine, byChord ?? byLine, ...(isOpen ? [lastOf(slots), slots[0]] : [])]);

  const options = [...candidates].flatMap((slot) => {
    const detour = least(
      routers.map((router) => detourIn(router, line, slot, at, isGuided)),
      costOf,
    );
    return detour && costOf(detour) < Infinity ? [{ slot, detour }] : [];
  });
  return least(options, ({ slot, detour }) => {
    const harm = harmOf(line, detour);
    const end = inner.includes(slot) ? undefined : vertexOf(line, slot.before ?? slot.after ?? 0);
    const carriesOn = end && previous && distance(end, previous) < 2 * ON_LINE * detour.router.unit;
    const credit = carriesOn ? 0.75 * LENGTH_WEIGHT * lengthOf((detour.before ?? detour.after)?.line ?? []) : 0;
    if (!byX || slot === byX) return harm - credit;
    const backwards = end ? Math.abs(at.px - end.px) * (turnsSharply(line, detour) ? 1 : BACKWARD_WEIGHT) : 0;
    return harm - credit + LEAD_OVER_X * detour.router.unit + backwards;
  })?.detour;
}
