// A new way for one stretch of a trace: where it leaves the old line, and where it rejoins it. Places on the old line
// are distances along it.
import { least, range, sum } from 'd3-array';
import { between, lengthOf as lengthOfLine, nearestOn, pointAlong, verticesUpTo } from '../../../core/curves/along.ts';
import { foundPointsOf } from '../../../core/curves/splice.ts';
import { asWaypoint } from '../../../core/curves/waypoints.ts';
import type { Line } from '../../../core/geometry/sequences.ts';
import { DOUBTFUL_UNCERTAINTY } from '../../../core/project/document.ts';
import type { FoundPoint, Splice } from '../../../core/project/finds/found.ts';
import { angleBetween, direction, distance, lastOf, lengthOf, type Point } from '../../image/plane.ts';
import { simplified } from './describe.ts';
import { ALONG_INK, type Leg } from './route.ts';
import type { Router } from './router.ts';

/** The part of the old line that one side of a detour may start from. */
export interface Reach {
  /** Its limit towards the waypoint. */
  readonly near: number;
  /** The fixed point that limits it the other way. */
  readonly far: number;
  /** Whether only `far` will do. */
  readonly isWhole?: boolean;
}

/** A leg between the old line at `anchor` and the waypoint, in the old line's direction. */
export interface Side extends Leg {
  readonly anchor: number;
  readonly near: number;
}

/** Without `before` the waypoint is the new start of the line, and without `after` its new end. */
export interface Detour {
  readonly router: Router;
  readonly before?: Side;
  readonly after?: Side;
}

/** In units, and how each step outgrows the last. */
const [FIRST_STEP, STEP_GROWTH] = [4, 1.5];
/** In units: so much of the old line on either side is centred with the new, which shows its width and its dashes. */
const CONTEXT = 40;
/** In pixels: within the first a new line still runs on the old, and within the second it leaves without a kink. */
const [SAME_STROKE, SAME_PLACE] = [1, 0.15];
/** In units: lines that run together for less only cross. */
const SHORTEST_SHARED = 3;

/** Costs of a step aside one unit long, and of a turn by one radian, which is taken over so many units either way. */
const [JOINT_STEP, JOINT_TURN, JOINT_SPAN] = [5, 5, 3];

/** The cost of each unit of the old line that is dropped for a way that leaps. */
const DROPPED_FOR_LEAP = 1;
/** In units, and the most that it may cost. */
const [RUN_UP, DEAREST_RUN_UP] = [8, 4];

export const costOf = ({ before, after }: Detour) => (before?.cost ?? 0) + (after?.cost ?? 0);

export const pointsBetween = (line: Line, from: number, to: number) => foundPointsOf(between(line, from, to));

/** Places from `near` to `far`, ever further apart. */
export function anchorsIn({ near, far, isWhole }: Reach, unit: number): number[] {
  const [length, way] = [Math.abs(far - near), Math.sign(far - near)];
  const anchors: number[] = [];
  for (let by = 0; !isWhole && by < length; by = Math.max(by * STEP_GROWTH, by + FIRST_STEP * unit)) {
    anchors.push(near + way * by);
  }
  return [...anchors, far];
}

/** Of leaving the old line with a step aside or a turn, by which a leg from beside a fork would dodge the fork's cost. */
function jointCost(line: Line, anchor: number, way: 1 | -1, outward: readonly Point[], unit: number): number {
  const [behind, joint] = [anchor - way * JOINT_SPAN * unit, anchor].map((along) => pointAlong(line, along));
  const ahead = outward.find((point) => distance(point, joint) >= JOINT_SPAN * unit) ?? lastOf(outward);
  const isTurn = distance(behind, joint) > unit && distance(joint, ahead) > unit;
  const turn = isTurn ? Math.abs(angleBetween(direction(behind, joint), direction(joint, ahead))) : 0;
  return (JOINT_STEP * distance(joint, outward[0])) / unit + JOINT_TURN * turn ** 2;
}

/**
 * The cheapest way along the ink is the one that meets the old line soonest, so that the least of it changes. `way` is 1
 * for the side before the waypoint, and -1 for the side after it.
 */
function cheapestSide(router: Router, line: Line, at: Point, reach: Reach, way: 1 | -1): Side {
  const { unit } = router;
  const sideFrom = (anchor: number): Side => {
    const point = pointAlong(line, anchor);
    const leg = router.leg(point, at);
    const joint = reach.isWhole ? 0 : jointCost(line, anchor, way, leg.line, unit);
    // Only a way that stays on ink shows that the old line was wrong, and may drop it for free.
    const dropped = reach.isWhole ? 0 : Math.abs(anchor - reach.near);
    const loss = dropped && router.bareLength(leg.line) ? (DROPPED_FOR_LEAP * dropped) / unit : 0;
    return {
      line: way > 0 ? leg.line : leg.line.toReversed(),
      cost: leg.cost + joint + loss,
      anchor,
      near: reach.near,
    };
  };
  const [first, ...others] = anchorsIn(reach, unit);
  const cheapest = others.reduce((best, anchor) => {
    const leastCost = (ALONG_INK * distance(pointAlong(line, anchor), at)) / (2 * unit);
    const side = leastCost < best.cost ? sideFrom(anchor) : best;
    return side.cost < best.cost ? side : best;
  }, sideFrom(first));
  // A run-up takes a fork more exactly, and changes nothing where it stays on the old line.
  const further = sideFrom(way * Math.max(way * reach.far, way * cheapest.anchor - RUN_UP * unit));
  return further.cost < cheapest.cost + DEAREST_RUN_UP ? { ...further, cost: cheapest.cost } : cheapest;
}

export const detourVia = (router: Router, line: Line, at: Point, before?: Reach, after?: Reach): Detour => ({
  router,
  before: before && cheapestSide(router, line, at, before, 1),
  after: after && cheapestSide(router, line, at, after, -1),
});

/** The detour on the middle of its stroke, and the indices in it of its two anchors and its waypoint. */
function centredWithContext(line: Line, { router, before, after }: Detour) {
  const context = CONTEXT * router.unit;
  const parts = [
    before ? pointsBetween(line, before.anchor - context, before.anchor) : [],
    before?.line ?? [],
    after?.line ?? [],
    after ? pointsBetween(line, after.anchor, after.anchor + context) : [],
  ];
  const rough = parts.flat();
  const points = router.centred(rough);
  let along = 0;
  const alongs = points.map((point, i) => (along += i && distance(points[i - 1], point)));
  const scale = along / lengthOf(rough) || 0;
  // A line may pass a place twice, so the distance along it counts too.
  const [leave, waypoint, rejoin] = [1, 2, 3].map((count) => {
    const head = rough.slice(
      0,
      Math.max(
        1,
        sum(parts.slice(0, count), (part) => part.length),
      ),
    );
    const expected = scale * lengthOf(head);
    return least(range(points.length), (i) => distance(points[i], lastOf(head)) + Math.abs(alongs[i] - expected) / 20);
  });
  const middle = !before ? 0 : after ? (waypoint ?? 0) : points.length - 1;
  return { points, leave: Math.min(leave ?? 0, middle), waypoint: middle, rejoin: Math.max(rejoin ?? 0, middle) };
}

/**
 * Where `points`, which lead from a side's anchor to the waypoint, last run on the old line: how many of them that
 * spares, and the place. What differs before that is not what the user pointed at, and a crossing does not count.
 */
function parting(line: Line, { anchor, near }: Side, points: readonly Point[], { unit, precision }: Router) {
  const start = Math.min(anchor, near);
  const old = between(line, start, Math.max(anchor, near));
  let last = { shared: Math.min(1, points.length), along: anchor };
  let run = Infinity;
  for (const [index, point] of points.entries()) {
    const on = nearestOn(old, point, SAME_STROKE);
    run = on ? run + 1 : 0;
    const isShared = on && run > SHORTEST_SHARED * unit && on.distance <= Math.min(SAME_PLACE, 4 * precision);
    if (isShared) last = { shared: index + 1, along: start + on.along };
  }
  return last;
}

/** Replaces only what the detour does not share with the old line. With `isFixed` its waypoint becomes a fixed point. */
export function spliceOf(line: Line, detour: Detour, isFixed = true): Splice {
  const { router, before, after } = detour;
  const { points, leave, waypoint, rejoin } = centredWithContext(line, detour);
  const out = before && parting(line, before, points.slice(leave, waypoint), router);
  const back = after && parting(line, after, points.slice(waypoint + 1, rejoin + 1).reverse(), router);
  const asked = before ? lastOf(before.line) : after?.line[0];
  const isOnPaper =
    (points[waypoint].uncertainty ?? 0) >= DOUBTFUL_UNCERTAINTY &&
    [before, after].every((side) => !side || router.bareLength(side.line));
  // Smoothing would wear down the tip that leads to it.
  const fixed = asWaypoint(isOnPaper && asked ? asked : points[waypoint]);
  const fresh = [
    ...points.slice(leave + (out?.shared ?? 0), waypoint),
    isFixed ? fixed : points[waypoint],
    ...points.slice(waypoint + 1, rejoin + 1 - (back?.shared ?? 0)),
  ];
  const start = out ? verticesUpTo(line, out.along) : 0;
  const end = back ? Math.max(start, verticesUpTo(line, back.along - 1e-6)) : line.size();
  // Between two old points, a new one keeps the old line as it was up to there.
  const joint = (along: number, kept: number, like: FoundPoint): FoundPoint[] => {
    const at = pointAlong(line, Math.min(along, lengthOfLine(line)));
    const isNew = distance(at, { px: line.getX(kept), py: line.getY(kept) }) > 1e-6;
    return isNew ? [{ ...like, ...at }] : [];
  };
  return {
    start,
    end,
    points: [
      ...(out ? joint(out.along, start - 1, points[leave + Math.max(0, out.shared - 1)]) : []),
      ...simplified(fresh, router.precision),
      ...(back ? joint(back.along, Math.min(end, line.size() - 1), points[rejoin - Math.max(0, back.shared - 1)]) : []),
    ],
  };
}
