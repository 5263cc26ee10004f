// Traces a curve from one click. docs/methods.md has the method.
import type { Region } from '../../../core/image/region.ts';
import { lastOf, lengthOf, nearestOnLine, type Point } from '../../image/plane.ts';
import { recentResults } from '../../image/recent.ts';
import { centreLine } from './centre-line.ts';
import { withCloseFlanks } from './columns.ts';
import { described, type TracedCurve } from './describe.ts';
import { doubtsAbout, FORK_APART, ON_A_RULE } from './doubts.ts';
import { DASHED, lookAt, ridgeNear } from './look.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { looksLikeStairs, tracedStairs } from './stairs.ts';
import { tracerFor, type Tracer } from './tracer.ts';
import { walkFrom, type Walk } from './walk.ts';

/** In cells: anything shorter is a speck or a marker. */
const SHORTEST_CURVE = 6;

function measured({ cover }: Tracer, { line: rough, isClosed }: Walk, start: Point): TracedCurve {
  const { line, stroke } = centreLine(cover, rough, !isClosed);
  if (isClosed) line[line.length - 1] = line[0];
  else if (lastOf(line).px < line[0].px) line.reverse();
  if (!stroke || isClosed || cover.look.dashed >= DASHED) return described(cover, line, stroke?.width ?? 1);
  if (!looksLikeStairs(line, stroke)) return described(cover, withCloseFlanks(cover, line, stroke.span), stroke.width);
  const traced = described(cover, line, stroke.width);
  const stairs = described(cover, tracedStairs(cover, line, start, stroke), stroke.width);
  const seenOf = ({ points, support }: TracedCurve) => support * lengthOf(points);
  return seenOf(stairs) > 0.95 * seenOf(traced) ? stairs : traced;
}

function traceFrom(analysis: FigureAnalysis, at: Point, region?: Region): TracedCurve | undefined {
  const start = ridgeNear(analysis.recognition, at);
  if (!start) return undefined;
  const tracer = tracerFor(analysis, lookAt(analysis, start), region);
  const known = tracer.traced.find(({ points }) => nearestOnLine(start, points).away < analysis.recognition.cell / 2);
  if (known) return known;
  const walk = walkFrom(tracer.moves, tracer.anyLook, start);
  if (lengthOf(walk.line) < SHORTEST_CURVE * analysis.recognition.cell) return undefined;
  const curve = measured(tracer, walk, start);
  const traced = { ...curve, doubts: doubtsAbout(tracer, walk, curve) };
  if (
    !traced.doubts.length &&
    !walk.rivals.some(({ via }) => nearestOnLine(via, curve.points).away > FORK_APART * analysis.recognition.cell)
  )
    tracer.traced.push(traced);
  return traced;
}

const recentWithRules = recentResults<FigureAnalysis>(1);

/** From near by, a level curve looks like a grid line. Like edges, such ridges come without a direction. */
const withRules = (analysis: FigureAnalysis) =>
  recentWithRules(analysis, '', () => {
    const { maps } = analysis.recognition;
    const fillEdge = maps.grid.map((grid, i) => Math.min(255, 2 * Math.max(grid, maps.annotation[i])));
    return { ...analysis, recognition: { ...analysis.recognition, maps: { ...maps, fillEdge } } };
  });

/** An open curve comes back from left to right, and a closed one ends on its first point. */
export function traceCurve(analysis: FigureAnalysis, at: Point, region?: Region): TracedCurve | undefined {
  const curve = traceFrom(analysis, at, region);
  const rule = curve ? undefined : traceFrom(withRules(analysis), at, region);
  return curve ?? (rule && { ...rule, doubts: [{ reason: ON_A_RULE, at }] });
}
