// What has been worked out about an image, ink by ink, so that following the pointer does not repeat it.
import type { Raster } from '../../core/image/raster.ts';
import type { Region } from '../../core/image/region.ts';
import type { TracedCurve } from './describe.ts';
import type { Ink } from './ink.ts';
import { findPaper, type Paper } from './paper.ts';
import type { Piece } from './pieces.ts';
import type { Leg } from './route.ts';
import { readSheet, type Sheet } from './sheet.ts';

export interface SheetCache {
  readonly sheet: Sheet;
  readonly traces: Map<Piece, TracedCurve | undefined>;
  readonly legs: Map<string, Leg>;
}

/** A sheet takes a byte for each pixel. */
const SHEET_BYTES = 200e6;
const MOST_SHEETS = 12;
const MOST_RESULTS = 200;

const caches = new WeakMap<Raster, { paper: Paper; sheets: Map<string, SheetCache> }>();

/** Keeps the `limit` entries that were asked for last. */
export function remembered<K, V>(cache: Map<K, V>, key: K, make: () => V, limit = MOST_RESULTS): V {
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

export const paperOf = (raster: Raster) => cacheOf(raster).paper;

export function sheetOf(raster: Raster, ink: Ink, region?: Region): SheetCache {
  const { paper, sheets } = cacheOf(raster);
  const limit = Math.min(MOST_SHEETS, Math.ceil(SHEET_BYTES / (raster.width * raster.height)));
  const make = () => ({ sheet: readSheet(paper, ink, region), traces: new Map(), legs: new Map() });
  return remembered(sheets, JSON.stringify([ink, region]), make, limit);
}
