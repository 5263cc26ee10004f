// Reads a series. Given its table from before an edit, it reads and sums up only the points that changed.
import { range } from 'd3-array';
import { bandReader } from './band-rows.ts';
import type { Series } from '../document.ts';
import { readPoint, withTyped, type AxesReader, type Row } from './axes-reader.ts';
import { spreadReader } from './spread-rows.ts';
import type { SeriesTable } from './contents.ts';
import { mergedSummary, summaryOf } from './row-summary.ts';
import { kindOf, snapsByMoving } from '../series/kinds.ts';

const BEARING_ON_ALL = ['kind', 'snaps', 'band', 'spread'] as const;
const BLOCK = 512;

export function readSeries(series: Series, reader: AxesReader, previous?: SeriesTable): SeriesTable {
  // A name may say what the points are, and so what follows from their bars.
  const bearing = series.spread?.meaning ? [...BEARING_ON_ALL, 'name' as const] : BEARING_ON_ALL;
  const known = bearing.every((field) => previous?.series[field] === series[field]) ? previous : undefined;
  const withBand = series.band && reader.calibration && bandReader(series.band, reader.calibration);
  const withSpread = spreadReader(series, reader);
  const completed = (row: Row) => withSpread(withBand?.(row) ?? row);
  const snaps = series.snaps && snapsByMoving(series);
  const size = series.points.size();
  const changed = known ? changedPoints(known.series, series) : range(size);
  const vertices = known?.vertices.slice(0, size) ?? [];
  const xs = new Float64Array(size);
  if (known) xs.set(known.cache.xs.subarray(0, size));
  const touchedXs = new Set(known?.cache.xs.subarray(size));
  for (const index of changed) {
    if (index < vertices.length) touchedXs.add(xs[index]);
    vertices[index] = completed(withTyped(readPoint(series, index, reader, snaps), series.details.get(index)?.typed));
    xs[index] = vertices[index].x;
    touchedXs.add(xs[index]);
  }
  const listed = series.snaps ? reader.listed : { x: [], y: [] };
  const read = { series, vertices, xs, touchedXs, known, listed };
  const { derived, steps, flagged, countAt, missingY } = kindOf(series).rowsOf(read, reader);
  const stale = new Set([...changed, ...flagged, size - 1].map((index) => Math.floor(index / BLOCK)));
  const blocks = range(Math.ceil(size / BLOCK)).map((block) =>
    known && !stale.has(block)
      ? known.cache.blocks[block]
      : summaryOf(vertices.slice(block * BLOCK, (block + 1) * BLOCK)),
  );

  const rows = derived?.map(completed) ?? vertices;
  const summary = rows === vertices ? mergedSummary(blocks) : summaryOf(rows);
  const rowsAt = new Map(listed.x.map((value) => [value, countAt(value) ?? 0]));
  const missing = listed.x.filter((value) => !rowsAt.get(value));
  return { series, rows, steps, vertices, missing, missingY, rowsAt, summary, cache: { xs, blocks } };
}

/** Ascending. Comparing the raw numbers costs about as much as the edit's own copy of them. */
function changedPoints(before: Series, after: Series): number[] {
  const size = after.points.size();
  const common = Math.min(before.points.size(), size);
  const measures = after.points.getMeasures();
  if (before.points.hasZ() !== after.points.hasZ() || before.points.getMeasures() !== measures) return range(size);
  const changed = new Set(range(common, size));
  for (const [field, stride] of [
    ['xy', 2],
    ['z', 1],
    ['m', measures],
  ] as const) {
    const [old, now] = [before.points[field], after.points[field]];
    if (!old || !now || old === now) continue;
    for (let k = 0; k < common * stride; k++) {
      if (old[k] !== now[k] && !Object.is(old[k], now[k])) changed.add(Math.floor(k / stride));
    }
  }
  if (before.details !== after.details) {
    for (const [index, own] of after.details) if (before.details.get(index) !== own) changed.add(index);
    for (const index of before.details.keys()) if (index < size && !after.details.has(index)) changed.add(index);
  }
  return [...changed].sort((a, b) => a - b);
}
