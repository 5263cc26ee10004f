// What has been worked out about an image, ink by ink, so that following the pointer does not repeat it.
import type { Raster } from '../../../core/image/raster.ts';
import type { Region } from '../../../core/image/region.ts';
import type { TracedCurve } from './describe.ts';
import type { Ink } from './ink.ts';
import { findPaper, type Paper } from './paper.ts';
import type { Piece } from './pieces.ts';
import type { Leg } from './route.ts';
import { readStrokeGraph, type StrokeGraph } from './stroke-graph.ts';

export interface GraphCache {
  readonly graph: StrokeGraph;
  readonly traces: Map<Piece, TracedCurve | undefined>;
  readonly legs: Map<string, Leg>;
}

/** A graph takes a byte for each pixel. */
const GRAPH_BYTES = 200e6;
const MOST_GRAPHS = 12;
const MOST_RESULTS = 200;

const caches = new WeakMap<Raster, { paper: Paper; graphs: Map<string, GraphCache> }>();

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
  const cache = caches.get(raster) ?? { paper: findPaper(raster), graphs: new Map<string, GraphCache>() };
  caches.set(raster, cache);
  return cache;
}

export const paperOf = (raster: Raster) => cacheOf(raster).paper;

export function graphOf(raster: Raster, ink: Ink, region?: Region): GraphCache {
  const { paper, graphs } = cacheOf(raster);
  const limit = Math.min(MOST_GRAPHS, Math.ceil(GRAPH_BYTES / (raster.width * raster.height)));
  const make = () => ({ graph: readStrokeGraph(paper, ink, region), traces: new Map(), legs: new Map() });
  return remembered(graphs, JSON.stringify([ink, region]), make, limit);
}
