// Reads a series. Given its table from before an edit, it reads and sums up only the points that changed.
import { range, rollup } from 'd3-array';
import { bandReader } from './band-rows.ts';
import { curveRows } from './curve-rows.ts';
import type { Series } from '../document.ts';
import { readPoint, withTyped, type AxesReader, type Row } from './axes-reader.ts';
import { spreadReader } from './spread-rows.ts';
import { asStaircase, stepRows } from './step-rows.ts';
import { mergedSummary, summaryOf, type Summary } from './row-summary.ts';

export interface SeriesTable {
  readonly series: Series;
  /** What is shown and exported: `vertices`, unless this is a curve read at listed values or by its steps. */
  readonly rows: readonly Row[];
  /** Of a survival curve: its start, one row for each step, and its end. */
  readonly steps?: readonly Row[];
  /** One row for each stored point, by its index. */
  readonly vertices: readonly Row[];
  /** The listed X values without a row. Empty where the series does not snap. */
  readonly missing: readonly number[];
  /** The listed Y values that a curve does not reach. */
  readonly missingY: readonly number[];
  /** How many rows each snap value has. */
  readonly rowsAt: ReadonlyMap<number, number>;
  readonly summary: Summary;
  /** For the next edit: each vertex's X, and a summary of each block of them. */
  readonly cache: { readonly xs: Float64Array; readonly blocks: readonly Summary[] };
}

const BEARING_ON_ALL = ['kind', 'snaps', 'band', 'spread'] as const;
const BLOCK = 512;
/** For more X values than this, one pass over all points beats a search for each. */
const MOST_SEARCHES = 32;

export function readSeries(series: Series, reader: AxesReader, previous?: SeriesTable): SeriesTable {
  // A name may say what the points are, and so what follows from their bars.
  const bearing = series.spread?.meaning ? [...BEARING_ON_ALL, 'name' as const] : BEARING_ON_ALL;
  const known = bearing.every((field) => previous?.series[field] === series[field]) ? previous : undefined;
  const withBand = series.band && reader.calibration && bandReader(series.band, reader.calibration);
  const withSpread = spreadReader(series, reader);
  const completed = (row: Row) => withSpread(withBand?.(row) ?? row);
  const size = series.points.size();
  const changed = known ? changedPoints(known.series, series) : range(size);
  const vertices = known?.vertices.slice(0, size) ?? [];
  const xs = new Float64Array(size);
  if (known) xs.set(known.cache.xs.subarray(0, size));
  const touchedXs = new Set(known?.cache.xs.subarray(size));
  for (const index of changed) {
    if (index < vertices.length) touchedXs.add(xs[index]);
    vertices[index] = completed(withTyped(readPoint(series, index, reader), series.details.get(index)?.typed));
    xs[index] = vertices[index].x;
    touchedXs.add(xs[index]);
  }
  const isCurve = series.kind === 'curve';
  const groups = indicesAt(xs, isCurve ? [] : touchedXs);
  const flagged = flagSharedXs(vertices, groups.values());
  const stale = new Set([...changed, ...flagged, size - 1].map((index) => Math.floor(index / BLOCK)));
  const blocks = range(Math.ceil(size / BLOCK)).map((block) =>
    known && !stale.has(block)
      ? known.cache.blocks[block]
      : summaryOf(vertices.slice(block * BLOCK, (block + 1) * BLOCK)),
  );

  const listed = series.snaps ? reader.listed : { x: [], y: [] };
  const steps = isCurve && series.survival ? stepRows(series, vertices, reader) : undefined;
  const readAtLists = () =>
    steps
      ? curveRows({ ...series, breaks: [] }, asStaircase(steps, reader), reader).sort((a, b) => a.x - b.x)
      : curveRows(series, vertices, reader);
  const crossings = isCurve && listed.x.length + listed.y.length ? readAtLists() : undefined;
  const rows = (crossings ?? steps)?.map(completed) ?? vertices;
  const summary = rows === vertices ? mergedSummary(blocks) : summaryOf(rows);
  const met = rollup(
    crossings ?? [],
    ({ length }) => length,
    ({ crossing }) => crossing?.axis,
    ({ crossing }) => crossing?.value,
  );
  const countAt = (x: number) => (isCurve ? met.get('x')?.get(x) : (groups.get(x)?.length ?? known?.rowsAt.get(x)));
  const rowsAt = new Map(listed.x.map((value) => [value, countAt(value) ?? 0]));
  const missing = listed.x.filter((value) => !rowsAt.get(value));
  const missingY = isCurve ? listed.y.filter((value) => !met.get('y')?.has(value)) : [];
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

/** For each wanted X, the points that have it. */
function indicesAt(xs: Float64Array, wanted: Iterable<number>): ReadonlyMap<number, readonly number[]> {
  const groups = new Map<number, number[]>();
  for (const x of wanted) if (Number.isFinite(x)) groups.set(x, []);
  if (groups.size > MOST_SEARCHES) xs.forEach((x, index) => groups.get(x)?.push(index));
  else {
    for (const [x, group] of groups) {
      for (let index = xs.indexOf(x); index >= 0; index = xs.indexOf(x, index + 1)) group.push(index);
    }
  }
  return groups;
}

/** Replaces the rows whose flags no longer hold, and gives their indices. */
function flagSharedXs(rows: Row[], groups: Iterable<readonly number[]>): number[] {
  const flagged: number[] = [];
  for (const group of groups) {
    const sharesX = group.length > 1;
    const pointsAtY = new Map<number, number>();
    for (const index of sharesX ? group : []) {
      const { y, snapped } = rows[index];
      if (!snapped) pointsAtY.set(y, (pointsAtY.get(y) ?? 0) + 1);
    }
    for (const index of group) {
      const row = rows[index];
      const doubled = sharesX && (row.snapped || (pointsAtY.get(row.y) ?? 0) > 1);
      if (row.sharesX === sharesX && row.doubled === doubled) continue;
      rows[index] = { ...row, sharesX, doubled };
      flagged.push(index);
    }
  }
  return flagged;
}
