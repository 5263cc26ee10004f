// From the cells of a track to a curve on the original pixels.
import type { Region } from '../../../core/image/region.ts';
import { lastOf, lengthOf, type Point } from '../../image/plane.ts';
import { centreLine } from './centre-line.ts';
import type { Cover } from './cover.ts';
import { described, type TracedCurve } from './describe.ts';
import { isClosed } from './follow.ts';
import { DASHED, lookAt, ridgeNear } from './look.ts';
import { placeOf, type Ridges } from './ridges.ts';
import { withSpikes } from './spikes.ts';
import { looksLikeStairs, tracedStairs } from './stairs.ts';
import { rivalTest } from './together.ts';
import { tracerFor } from './tracer.ts';

function measuredAlong(
  cover: Cover,
  rough: readonly Point[],
  isLoop: boolean,
  start: Point,
  isRivals: (at: Point) => boolean,
): TracedCurve {
  const { line, stroke } = centreLine(cover, rough, !isLoop);
  if (isLoop) line[line.length - 1] = line[0];
  else if (lastOf(line).px < line[0].px) line.reverse();
  if (!stroke || isLoop || cover.look.dashed >= DASHED) return described(cover, line, stroke?.width ?? 1);
  if (!looksLikeStairs(line, stroke))
    return described(cover, withSpikes(cover, line, stroke.span, isRivals), stroke.width);
  const traced = described(cover, line, stroke.width);
  const stairs = described(cover, tracedStairs(cover, line, start, stroke), stroke.width);
  const seenOf = ({ points, support }: TracedCurve) => support * lengthOf(points);
  return seenOf(stairs) > 0.95 * seenOf(traced) ? stairs : traced;
}

/** Its look is that at the cell `start`. An open curve runs from left to right, and a closed one ends on its first point. */
export function measured(
  ridges: Ridges,
  track: readonly number[],
  start: number,
  others: readonly (readonly number[])[],
  region?: Region,
): TracedCurve {
  const { analysis, ridgeOf } = ridges;
  const at = ridgeNear(analysis.recognition, placeOf(ridges, start)) ?? placeOf(ridges, start);
  // A path takes any way over bare paper, and the straight one is likeliest.
  const seen = track.filter((cell, k) => ridgeOf[cell] >= 0 || !k || k === track.length - 1);
  const rough = seen.map((cell) => placeOf(ridges, cell));
  return measuredAlong(
    tracerFor(analysis, lookAt(analysis, at), region).cover,
    rough,
    isClosed(track),
    at,
    rivalTest(ridges, track, others),
  );
}
