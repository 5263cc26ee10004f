// The one way into vision, for the app's worker and the command line alike.
import { asWaypoint, type Correction } from '../core/curves/waypoints.ts';
import type { ImagePoint } from '../core/geometry/points.ts';
import { isInBox, type Region } from '../core/image/region.ts';
import { AXIS_NAMES, type Axes, type AxisName } from '../core/project/document.ts';
import type {
  FoundAxes,
  FoundPoint,
  FoundSeries,
  KnownSeries,
  Mend,
  Missed,
  RoutedSeries,
} from '../core/project/found.ts';
import { plotOf } from '../core/project/panels.ts';
import { centreAt } from './assemble/centre-at.ts';
import { findAll } from './assemble/find-all.ts';
import { pickedInPaths, seriesInPaths, wholeOf, within } from './assemble/in-paths.ts';
import { seriesInPixels, type SearchOptions } from './assemble/in-pixels.ts';
import { legendFor } from './assemble/legend.ts';
import { missedAt } from './assemble/missed.ts';
import { withNames, type NamedEntry } from './assemble/names.ts';
import type { Chart } from './chart.ts';
import { withExactTicks } from './layout/axes/exact-ticks.ts';
import { findPlots } from './layout/axes/find-plots.ts';
import { pixelOn, plotAt, type Plot } from './layout/axes/plot.ts';
import { readAxes } from './layout/axes/read-axes.ts';
import { pageOf } from './layout/text/page.ts';
import type { TextReader } from './layout/text/read-line.ts';
import { lineVia, waypointAt } from './series/curves/guided.ts';
import { mendAlongInk, mendAlongPath } from './series/curves/mend.ts';
import { styleAlong } from './series/curves/router.ts';
import { pathRouter } from './series/paths/path-router.ts';

export type { Chart, SearchOptions };

export const plotsOf = ({ raster }: Chart) => findPlots(raster);

/** Where a mark that is placed by hand may be drawn to. */
export function ticksOf(chart: Chart): Record<AxisName, ImagePoint[]> {
  const page = pageOf(chart.raster);
  const [x, y] = AXIS_NAMES.map((name) =>
    plotsOf(chart).flatMap(({ [name]: axis }) => axis.rows[0].ticks.map(({ at }) => pixelOn(page, axis, at))),
  );
  return { x, y };
}

export async function axesOf({ raster, drawing }: Chart, plot: Plot, textReader: TextReader): Promise<FoundAxes> {
  const axes = await readAxes({ page: pageOf(raster), textReader, drawing }, plot, findPlots(raster));
  return drawing && !pageOf(raster).isTurned ? withExactTicks(axes, drawing) : axes;
}

/** One point is a click on the series. Several are a curve's waypoints. */
export async function seriesAt(
  chart: Chart,
  at: readonly ImagePoint[],
  { kind, region }: SearchOptions = {},
): Promise<RoutedSeries | undefined> {
  const drawn = pickedInPaths(chart, at, kind);
  const exact = drawn && within(drawn, region);
  if (exact?.points.length) return { ...exact, route: 'vector' };
  const found = await seriesInPixels(await chart.analysis(), at, { kind, region });
  return found?.points.length ? { ...found, route: 'image' } : undefined;
}

/** What a click gives: a series, or points for one of the `known` series in its panel. */
export async function pickAt(
  chart: Chart,
  at: ImagePoint,
  known: readonly KnownSeries[],
  options: SearchOptions = {},
): Promise<RoutedSeries | Missed | undefined> {
  const found = await seriesAt(chart, [at], options);
  const plots = known.length ? plotsOf(chart) : [];
  const near = known.filter(
    ({ kind, points }) =>
      kind === (options.kind ?? kind) && points.some((point) => plotAt(plots, point) === plotAt(plots, at)),
  );
  return (await missedAt(chart.analysis, at, near, found)) ?? found;
}

/** Where a click by hand is drawn to, if anywhere. `slack` is how far the hand may be off, in pixels. */
export const centreOfInkAt = async (chart: Chart, at: ImagePoint, slack: number) =>
  centreAt(await chart.analysis(), at, slack);

/** Corrects one stroke of a trace, along the file's own path where that leads to the old line. */
export async function mendOf(
  chart: Chart,
  stroke: readonly FoundPoint[],
  correction: Correction,
  region?: Region,
): Promise<Mend | undefined> {
  const click = 'at' in correction ? correction.at : undefined;
  const at = click ?? stroke[stroke.length >> 1];
  const path = pickedInPaths(chart, [at], 'curve');
  const exact = path && mendAlongPath(pathRouter(path, click), stroke, correction);
  if (exact) return { ...exact, route: 'vector' };
  const analysis = await chart.analysis();
  const traced = mendAlongInk(analysis, stroke, correction, region);
  if (!traced) return undefined;
  const movesEnd = traced.start === 0 || traced.end === stroke.length;
  const mended = stroke.slice(0, traced.start).concat(traced.points, stroke.slice(traced.end));
  return { ...traced, route: 'image', style: movesEnd ? styleAlong(analysis, mended, region) : undefined };
}

/** The first leg of a guided trace, from left to right. Its ends are waypoints. */
export async function firstLeg(
  chart: Chart,
  clicks: readonly ImagePoint[],
  region?: Region,
): Promise<RoutedSeries | undefined> {
  const ends = clicks.toSorted((a, b) => a.px - b.px || a.py - b.py);
  const found = await seriesAt(chart, ends, { kind: 'curve', region });
  if (found?.route === 'image') {
    const analysis = await chart.analysis();
    const waypoints = ends.map((click) => waypointAt(analysis, click, region));
    return { ...found, points: lineVia(analysis, waypoints, { region }) };
  }
  const marked = found?.points.map((point, i, all) => (i && i < all.length - 1 ? point : asWaypoint(point)));
  return found && marked && { ...found, points: marked };
}

export interface WholeSearch extends SearchOptions {
  /** Without it, the plot that `axes` are on. */
  readonly plot?: Plot;
  readonly axes: Axes;
}

/** Every series of one plot, named from its legend. */
export async function allSeries(
  chart: Chart,
  { kind, region, axes, plot }: WholeSearch,
  textReader: TextReader,
): Promise<RoutedSeries[]> {
  const { raster } = chart;
  const plots = plotsOf(chart);
  const own = plot ?? plotOf(axes, plots) ?? (plots.length === 1 ? plots[0] : undefined);
  const corners = own?.corners ?? wholeOf(raster);
  const legend = await legendFor(chart, own, textReader);
  const drawn = seriesInPaths(chart, corners)
    .filter(({ isMinor }) => !isMinor)
    .map(({ series }) => within(series, region));
  const route = drawn.length ? 'vector' : 'image';
  const found = drawn.length ? drawn : await findAll(await chart.analysis(), corners, legend, region);
  // A mask may reach into other panels.
  const isOwn = ({ points }: FoundSeries) => !region || !own || plotAt(plots, points[points.length >> 1]) === own;
  // A word beside a data point is its label, and no name for the series.
  const isLabel = ({ sample }: NamedEntry) =>
    found.some(({ kind: own, points }) => own === 'markers' && points.some((point) => isInBox(point, sample)));
  return withNames(
    raster,
    found,
    legend.filter((entry) => entry.isInColumn || !isLabel(entry)),
  )
    .filter((series) => series.points.length && isOwn(series) && (!kind || series.kind === kind))
    .map((series) => ({ ...series, route }));
}
