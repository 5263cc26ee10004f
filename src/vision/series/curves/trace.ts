// Traces a curve from one click or through waypoints. docs/extracting.md describes the method and its limits.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import type { Region } from '../../../core/image/region.ts';
import { lastOf, leastBy, lengthOf } from '../../image/plane.ts';
import { described, type TracedCurve } from './describe.ts';
import { follow } from './follow.ts';
import { graphOf, paperOf, remembered } from './graph-cache.ts';
import { clickReach, inkAt } from './ink.ts';
import type { Piece } from './pieces.ts';
import { refined } from './refine.ts';
import { looksLikeStairs, tracedStairs } from './stairs.ts';
import { spotsNear, type StrokeGraph } from './stroke-graph.ts';
import { traceThrough } from './through-waypoints.ts';

export type { TracedCurve };

export interface TraceOptions {
  readonly region?: Region;
}

/** In widths: anything shorter is a speck or a marker. */
const SHORTEST_CURVE = 4;
const MOST_STROKES_NEAR = 4;

function pieceAt(raster: Raster, at: ImagePoint, region?: Region) {
  const paper = paperOf(raster);
  const ink = inkAt(paper, at);
  if (!ink) return undefined;
  const cache = graphOf(raster, ink, region);
  const reach = clickReach(paper);
  const spot = leastBy(
    spotsNear(cache.graph, at, 2 * reach),
    ({ away, piece }) => Math.max(0, away - piece.width / 2) + (piece.isRule ? reach : 0),
  );
  return spot && { ...cache, piece: spot.piece };
}

function followed(graph: StrokeGraph, piece: Piece): TracedCurve | undefined {
  const rough = follow(graph, piece);
  if (lengthOf(rough.line) < SHORTEST_CURVE * (piece.width + 1)) return undefined;
  const { line, stroke } = refined(graph.cover, rough.line);
  if (rough.isClosed) line[line.length - 1] = line[0];
  else if (lastOf(line).px < line[0].px) line.reverse();
  const traced = described(graph, line, stroke?.width ?? piece.width);
  if (!stroke || rough.isClosed || traced.style.dashes || !looksLikeStairs(line, stroke)) return traced;
  const stairs = described(
    graph,
    tracedStairs(graph, line, piece.points[piece.points.length >> 1], stroke),
    stroke.width,
  );
  const seenOf = ({ points, support }: TracedCurve) => support * lengthOf(points);
  return seenOf(stairs) > 0.95 * seenOf(traced) ? stairs : traced;
}

/**
 * One point is a click on the curve, which is followed to both its ends: an open curve comes back from left to right,
 * a closed one ends on its first point, and a click on nothing gives undefined. Several points are waypoints, which
 * always give a path: in their order, unless it would then double back over itself.
 */
export function traceCurve(
  raster: Raster,
  at: readonly ImagePoint[],
  { region }: TraceOptions = {},
): TracedCurve | undefined {
  if (at.length !== 1) return at.length > 1 ? traceThrough(raster, at, region) : undefined;
  const found = pieceAt(raster, at[0], region);
  if (!found) return undefined;
  const { graph, traces, piece } = found;
  return remembered(traces, piece, () => followed(graph, piece));
}

/** The curves that run through the strokes nearest to a point. */
export function curvesNear(raster: Raster, at: ImagePoint, region?: Region): TracedCurve[] {
  const found = pieceAt(raster, at, region);
  if (!found) return [];
  const { graph, traces } = found;
  return spotsNear(graph, at, 2 * clickReach(graph.paper))
    .sort((a, b) => a.away - b.away)
    .slice(0, MOST_STROKES_NEAR)
    .flatMap(({ piece }) => remembered(traces, piece, () => followed(graph, piece)) ?? []);
}
