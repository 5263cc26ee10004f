// Traces a curve from one click or through waypoints. docs/extracting.md describes the method and its limits.
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Raster } from '../../core/image/raster.ts';
import type { Region } from '../../core/image/region.ts';
import { described, type TracedCurve } from './describe.ts';
import { follow } from './follow.ts';
import { clickReach, inkAt, type Ink } from './ink.ts';
import { findPaper, type Paper } from './paper.ts';
import type { Piece } from './pieces.ts';
import { lastOf, leastBy, lengthOf } from './plane.ts';
import { refined } from './refine.ts';
import { route, type Leg } from './route.ts';
import { readSheet, spotsNear, type Sheet } from './sheet.ts';
import { looksLikeStairs, tracedStairs } from './stairs.ts';

export type { TracedCurve };

export interface TraceOptions {
  readonly region?: Region;
}

interface SheetCache {
  readonly sheet: Sheet;
  readonly traces: Map<Piece, TracedCurve | undefined>;
  readonly legs: Map<string, Leg>;
}

/** A sheet takes a byte for each pixel. */
const SHEET_BYTES = 200e6;
const MOST_SHEETS = 12;
const MOST_LEGS = 200;
const MOST_INKS_TRIED = 3;
/** In widths: anything shorter is a speck or a marker. */
const SHORTEST_CURVE = 4;
const BLACK: Ink = { colour: [0, 0, 0], tolerance: 0, isHairline: false };

const caches = new WeakMap<Raster, { paper: Paper; sheets: Map<string, SheetCache> }>();

/** Keeps the `limit` entries that were asked for last. */
function remembered<K, V>(cache: Map<K, V>, key: K, limit: number, make: () => V): V {
  const value = cache.get(key) ?? make();
  cache.delete(key);
  cache.set(key, value);
  for (const oldest of cache.keys()) {
    if (cache.size <= limit) break;
    cache.delete(oldest);
  }
  return value;
}

function cacheOf(raster: Raster) {
  const cache = caches.get(raster) ?? { paper: findPaper(raster), sheets: new Map<string, SheetCache>() };
  caches.set(raster, cache);
  return cache;
}

function sheetOf(raster: Raster, ink: Ink, region?: Region): SheetCache {
  const { paper, sheets } = cacheOf(raster);
  const limit = Math.min(MOST_SHEETS, Math.ceil(SHEET_BYTES / (raster.width * raster.height)));
  const make = () => ({ sheet: readSheet(paper, ink, region), traces: new Map(), legs: new Map() });
  return remembered(sheets, JSON.stringify([ink, region]), limit, make);
}

function pieceAt(raster: Raster, at: ImagePoint, region?: Region) {
  const { paper } = cacheOf(raster);
  const ink = inkAt(paper, at);
  if (!ink) return undefined;
  const cache = sheetOf(raster, ink, region);
  const reach = clickReach(paper);
  const spot = leastBy(
    spotsNear(cache.sheet, at, 2 * reach),
    ({ away, piece }) => Math.max(0, away - piece.width / 2) + (piece.isRule ? reach : 0),
  );
  return spot && { ...cache, piece: spot.piece };
}

function followed(sheet: Sheet, piece: Piece): TracedCurve | undefined {
  const rough = follow(sheet, piece);
  if (lengthOf(rough.line) < SHORTEST_CURVE * (piece.width + 1)) return undefined;
  const { line, stroke } = refined(sheet.cover, rough.line);
  if (rough.isClosed) line[line.length - 1] = line[0];
  else if (lastOf(line).px < line[0].px) line.reverse();
  const traced = described(sheet, line, stroke?.width ?? piece.width);
  if (!stroke || rough.isClosed || traced.style.dashes || !looksLikeStairs(line, stroke)) return traced;
  const stairs = described(
    sheet,
    tracedStairs(sheet, line, piece.points[piece.points.length >> 1], stroke),
    stroke.width,
  );
  const seenOf = ({ points, support }: TracedCurve) => support * lengthOf(points);
  return seenOf(stairs) > 0.95 * seenOf(traced) ? stairs : traced;
}

/** The ends of a curve often lie on an axis or on other curves, so each ink at a waypoint is tried. */
function guided(raster: Raster, waypoints: readonly ImagePoint[], region?: Region): TracedCurve | undefined {
  const { paper } = cacheOf(raster);
  const inks = new Map(waypoints.flatMap((at) => inkAt(paper, at) ?? []).map((ink) => [JSON.stringify(ink), ink]));
  const routes = (inks.size > 0 ? [...inks.values()].slice(0, MOST_INKS_TRIED) : [BLACK]).map((ink) => {
    const { sheet, legs } = sheetOf(raster, ink, region);
    const legTo = (to: ImagePoint, from: ImagePoint) =>
      remembered(legs, [from.px, from.py, to.px, to.py].join(), MOST_LEGS, () => route(sheet, from, to));
    return { sheet, legs: waypoints.slice(1).map((to, i) => legTo(to, waypoints[i])) };
  });
  const { sheet, legs } = leastBy(routes, (each) => each.legs.reduce((sum, leg) => sum + leg.cost, 0)) ?? routes[0];
  const { line, stroke } = refined(
    sheet.cover,
    legs.flatMap((leg) => leg.line),
  );
  return described(sheet, line, stroke?.width ?? 1);
}

/**
 * One point is a click on the curve, which is followed to both its ends: an open curve comes back from left to right,
 * a closed one ends on its first point, and a click on nothing gives undefined. Several points are waypoints, the
 * first and last being the ends: they always give a path, in their order.
 */
export function traceCurve(
  raster: Raster,
  at: readonly ImagePoint[],
  { region }: TraceOptions = {},
): TracedCurve | undefined {
  if (at.length !== 1) return at.length > 1 ? guided(raster, at, region) : undefined;
  const found = pieceAt(raster, at[0], region);
  if (!found) return undefined;
  const { sheet, traces, piece } = found;
  return remembered(traces, piece, MOST_LEGS, () => followed(sheet, piece));
}
