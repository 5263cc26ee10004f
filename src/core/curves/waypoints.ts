// Where a new waypoint belongs among those that a curve was traced through.
import type { ImagePoint } from '../geometry/points.ts';
import { vertexOf, type Line } from '../geometry/sequences.ts';
import { lengthOf, nearestOn } from './along.ts';

/** Of its width: a line that runs back by less is a function of X with some noise. */
const BACKWARD_SHARE = 0.05;

export const endsOf = (line: Line) => [vertexOf(line, 0), vertexOf(line, line.size() - 1)];

/** From 0, before the first, to their number, after the last. */
export function waypointIndex(line: Line, waypoints: readonly ImagePoint[], added: ImagePoint): number {
  const direction = directionOf(line);
  // A trace that has gone astray says little about a far point, but X still gives the order.
  if (direction) return waypoints.filter(({ px }) => (added.px - px) * direction > 0).length;
  const along = (point: ImagePoint) => nearestOn(line, point, Infinity)?.along ?? 0;
  const own = along(added);
  if (own === 0) return 0;
  if (own >= lengthOf(line)) return waypoints.length;
  return 1 + waypoints.slice(1, -1).filter((point) => along(point) < own).length;
}

/** 1 for a line that runs to the right, -1 to the left, and 0 for one that turns back or stands upright. */
function directionOf(line: Line): number {
  let [right, left, upright] = [0, 0, 0];
  for (let index = 1; index < line.size(); index++) {
    const step = line.getX(index) - line.getX(index - 1);
    [right, left] = [right + Math.max(step, 0), left + Math.max(-step, 0)];
    upright += Math.abs(line.getY(index) - line.getY(index - 1));
  }
  const forward = Math.max(right, left);
  return Math.min(right, left) < BACKWARD_SHARE * forward && forward > BACKWARD_SHARE * upright
    ? Math.sign(right - left)
    : 0;
}
