// The fixed points of a trace, which a mend never passes. A waypoint is a point that the user has placed or confirmed.
// A found point says so in a field. A line packs that into M, as files do, so it lasts through every edit and undo.
import type { ImagePoint } from '../geometry/points.ts';
import type { Line } from '../geometry/sequences.ts';
import type { FoundPoint } from '../project/finds/found.ts';

/** What the user asks of one stroke of a trace. Indices count its points. */
export type Correction = {
  /** Routes afresh from waypoint to waypoint. Otherwise the old trace is kept as far as it can be. */
  readonly isGuided?: boolean;
} & (
  | {
      readonly kind: 'add';
      readonly at: ImagePoint;
      /** The click before it. A loop grows on from there. */
      readonly after?: ImagePoint;
    }
  | { readonly kind: 'pull'; readonly from: ImagePoint; readonly at: ImagePoint }
  | { readonly kind: 'move'; readonly index: number; readonly at: ImagePoint }
  | { readonly kind: 'remove'; readonly index: number }
  /** Runs on from one end to the other. */
  | { readonly kind: 'close' }
);

/** Of its width: a line that runs back by less is a function of X with some noise. */
const BACKWARD_SHARE = 0.05;

/** The M of a waypoint, and the least of a point that was measured, however exactly. */
const [WAYPOINT, LEAST_MEASURED] = [0, 1e-9];

/** NaN for a point that was drawn by hand. */
export const packedM = ({ isWaypoint, uncertainty = NaN }: FoundPoint) =>
  isWaypoint ? WAYPOINT : Math.max(uncertainty, LEAST_MEASURED);

const mAt = (line: Line, index: number) => (line.hasM() ? line.getM(index) : NaN);

export function unpackedM(line: Line, index: number): Pick<FoundPoint, 'isWaypoint' | 'uncertainty'> {
  const m = mAt(line, index);
  return m === WAYPOINT ? { isWaypoint: true } : Number.isNaN(m) ? {} : { uncertainty: m };
}

export const isWaypoint = (line: Line, index: number) => mAt(line, index) === WAYPOINT;

/** Changes the line. A point of a line without M is by hand already. */
export function makeWaypoint(line: Line, index: number): void {
  if (line.m) line.m[index * line.getMeasures()] = WAYPOINT;
}

export const asWaypoint = (point: FoundPoint): FoundPoint => ({ ...point, uncertainty: undefined, isWaypoint: true });

/** Ascending: a stroke's two ends, its waypoints, and the ends of each stretch that was drawn or confirmed by hand. */
export function fixedIndices(stroke: Line): number[] {
  const last = stroke.size() - 1;
  const isMeasured = (index: number) => mAt(stroke, index) > WAYPOINT;
  const isFixed = (index: number) => {
    if (index === 0 || index === last) return true;
    const beside = [index - 1, index + 1];
    if (isWaypoint(stroke, index)) return beside.some((other) => !isWaypoint(stroke, other));
    return !isMeasured(index) && beside.some(isMeasured);
  };
  return Array.from({ length: last + 1 }, (_, index) => index).filter(isFixed);
}

/** 1 for a line that runs to the right, -1 to the left, and 0 for one that turns back or stands upright. */
export function directionOf(line: Line): number {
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
