// The one way into vision, for the app's worker and the command line alike.
import { asWaypoint, type Correction } from '../core/curves/waypoints.ts';
import { centreOf, cornersOf } from '../core/drawing/boxes.ts';
import type { Drawing } from '../core/drawing/drawing.ts';
import type { ImagePoint } from '../core/geometry/points.ts';
import type { Raster } from '../core/image/raster.ts';
import { boxAround, isBounded, regionTest, type Region } from '../core/image/region.ts';
import { AXIS_NAMES, type Axes, type AxisName, type Series } from '../core/project/document.ts';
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
import { kindAt } from './assemble/kind-at.ts';
import { missedAt } from './assemble/missed.ts';
import { withNames, type NamedEntry } from './assemble/names.ts';
import { thickestLine } from './image/background.ts';
import { recentResults } from './image/per-raster.ts';
import { withExactTicks } from './layout/axes/exact-ticks.ts';
import { findPlots } from './layout/axes/find-plots.ts';
import { distanceTo, pixelOn, plotAt, type Plot } from './layout/axes/plot.ts';
import { readAxes } from './layout/axes/read-axes.ts';
import { legendEntries } from './layout/legend/entries.ts';
import { pageOf } from './layout/text/page.ts';
import { readPhrase } from './layout/text/read-phrase.ts';
import type { Recognise } from './layout/text/recognise.ts';
import { findBars } from './series/bars/find-bars.ts';
import { lineVia, waypointAt } from './series/curves/guided.ts';
import { mendAlongInk, mendAlongPath } from './series/curves/mend.ts';
import { styleAlong } from './series/curves/router.ts';
import { traceCurve } from './series/curves/trace.ts';
import { findMarkers } from './series/markers/find-markers.ts';
import { pathRouter } from './series/paths/path-router.ts';
import { isPicture, pickedAt, vectorSeries, type VectorSeries } from './series/paths/series.ts';

/** A figure's pixels and, where it comes from a PDF or an SVG, its paths. */
export interface Chart {
  readonly raster: Raster;
  readonly drawing?: Drawing;
}

export interface SearchOptions {
  /** Without it the kind is told from the figure. */
  readonly kind?: Series['kind'];
  readonly region?: Region;
}

export const plotsOf = ({ raster }: Chart) => findPlots(raster);

/** Where a mark that is placed by hand may be drawn to. */
export function ticksOf(chart: Chart): Record<AxisName, ImagePoint[]> {
  const page = pageOf(chart.raster);
  const [x, y] = AXIS_NAMES.map((name) =>
    plotsOf(chart).flatMap(({ [name]: axis }) => axis.rows[0].ticks.map(({ at }) => pixelOn(page, axis, at))),
  );
  return { x, y };
}

export async function axesOf({ raster, drawing }: Chart, plot: Plot, recognise: Recognise): Promise<FoundAxes> {
  const axes = await readAxes({ page: pageOf(raster), recognise, drawing }, plot, findPlots(raster));
  return drawing && !pageOf(raster).isTurned ? withExactTicks(axes, drawing) : axes;
}

const wholeOf = ({ width, height }: Raster) => cornersOf({ left: 0, top: 0, right: width, bottom: height });

const recentPaths = recentResults<readonly VectorSeries[]>(8);

function seriesInPaths(
  { raster, drawing }: Chart,
  corners: readonly ImagePoint[] = wholeOf(raster),
): readonly VectorSeries[] {
  const box = boxAround(corners);
  if (!drawing || isPicture(drawing, box)) return [];
  return recentPaths(raster, JSON.stringify(box), () => vectorSeries(raster, drawing, box));
}

function within(series: FoundSeries, region?: Region): FoundSeries {
  if (!region) return series;
  const isInside = regionTest(region);
  const kept = [...series.points.keys()].filter((k) => isInside(series.points[k].px, series.points[k].py));
  const breaks = [...kept.keys()].filter(
    (k) => k > 0 && (kept[k] > kept[k - 1] + 1 || series.breaks?.includes(kept[k])),
  );
  return { ...series, points: kept.map((k) => series.points[k]), breaks: series.kind === 'curve' ? breaks : [] };
}

/** One point is a click on the series. Several are a curve's waypoints. */
export function seriesAt(
  chart: Chart,
  at: readonly ImagePoint[],
  { kind, region }: SearchOptions = {},
): RoutedSeries | undefined {
  const drawn = chart.drawing && pickedAt(seriesInPaths(chart, plotAt(plotsOf(chart), at[0])?.corners), at, kind);
  const exact = drawn && within(drawn, region);
  if (exact?.points.length) return { ...exact, route: 'vector' };
  const found = seriesInPixels(chart, at, { kind, region });
  return found?.points.length ? { ...found, route: 'image' } : undefined;
}

function seriesInPixels(
  chart: Chart,
  at: readonly ImagePoint[],
  { kind, region }: SearchOptions,
): FoundSeries | undefined {
  const { raster } = chart;
  const wanted = kind ?? (at.length > 1 ? 'curve' : kindAt(raster, at[0]));
  if (wanted === 'curve') return traceCurve(raster, at, { region });
  const found = wanted && (wanted === 'bars' ? findBars : findMarkers)(raster, at[0], { region });
  return found && !isBounded(region) ? inOwnPlot(chart, found, at[0]) : found;
}

/** What a click gives: a series, or points for one of the `known` series in its panel. */
export function pickAt(
  chart: Chart,
  at: ImagePoint,
  known: readonly KnownSeries[],
  options: SearchOptions = {},
): RoutedSeries | Missed | undefined {
  const found = seriesAt(chart, [at], options);
  const plots = known.length ? plotsOf(chart) : [];
  const near = known.filter(
    ({ kind, points }) =>
      kind === (options.kind ?? kind) && points.some((point) => plotAt(plots, point) === plotAt(plots, at)),
  );
  return missedAt(chart.raster, at, near, found) ?? found;
}

/** Where a click by hand is drawn to, if anywhere. `slack` is how far the hand may be off, in pixels. */
export const centreOfInkAt = ({ raster }: Chart, at: ImagePoint, slack: number) => centreAt(raster, at, slack);

/** Corrects one stroke of a trace, along the file's own path where that leads to the old line. */
export function mendOf(
  chart: Chart,
  stroke: readonly FoundPoint[],
  correction: Correction,
  region?: Region,
): Mend | undefined {
  const click = 'at' in correction ? correction.at : undefined;
  const at = click ?? stroke[stroke.length >> 1];
  const path = chart.drawing && pickedAt(seriesInPaths(chart, plotAt(plotsOf(chart), at)?.corners), [at], 'curve');
  const exact = path && mendAlongPath(pathRouter(path, click), stroke, correction);
  if (exact) return { ...exact, route: 'vector' };
  const traced = mendAlongInk(chart.raster, stroke, correction, region);
  if (!traced) return undefined;
  const movesEnd = traced.start === 0 || traced.end === stroke.length;
  const mended = stroke.slice(0, traced.start).concat(traced.points, stroke.slice(traced.end));
  return { ...traced, route: 'image', style: movesEnd ? styleAlong(chart.raster, mended, region) : undefined };
}

/** The first leg of a guided trace, from left to right. Its ends are waypoints. */
export function firstLeg(chart: Chart, clicks: readonly ImagePoint[], region?: Region): RoutedSeries | undefined {
  const ends = clicks.toSorted((a, b) => a.px - b.px || a.py - b.py);
  const found = seriesAt(chart, ends, { kind: 'curve', region });
  if (found?.route === 'image') {
    const waypoints = ends.map((click) => waypointAt(chart.raster, click, region));
    return { ...found, points: lineVia(chart.raster, waypoints, { region }) };
  }
  const marked = found?.points.map((point, i, all) => (i && i < all.length - 1 ? point : asWaypoint(point)));
  return found && marked && { ...found, points: marked };
}

/** Without the likes that stand in another panel, or among the labels. */
function inOwnPlot(chart: Chart, series: FoundSeries, at: ImagePoint): FoundSeries {
  const plots = plotsOf(chart);
  const plot = plotAt(plots, at);
  const margin = 2 * thickestLine(chart.raster);
  if (!plot || distanceTo(plot, at) > margin) return series;
  // Data may overshoot the end of an axis, but not lie among its labels.
  const isOwn = (point: ImagePoint) => {
    const { left, bottom } = boxAround(plot.corners, margin);
    return plotAt(plots, point) === plot && point.px >= left && point.py <= bottom;
  };
  return { ...series, points: series.points.filter(isOwn) };
}

/** The entries that can be read, without those inside another plot. */
async function legendFor(
  { raster, drawing }: Chart,
  plot: Plot | undefined,
  recognise: Recognise,
): Promise<NamedEntry[]> {
  const others = findPlots(raster).filter((other) => plot && other !== plot);
  const legend: NamedEntry[] = [];
  for (const entry of legendEntries(raster)) {
    if (others.some((other) => !distanceTo(other, centreOf(entry.sample)))) continue;
    const text = await readPhrase({ page: pageOf(raster), recognise, drawing }, entry.word, 'right');
    if (/[\p{L}\d]/u.test(text)) legend.push({ ...entry, text });
  }
  return legend;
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
  recognise: Recognise,
): Promise<RoutedSeries[]> {
  const { raster } = chart;
  const plots = plotsOf(chart);
  const own = plot ?? plotOf(axes, plots) ?? (plots.length === 1 ? plots[0] : undefined);
  const corners = own?.corners ?? wholeOf(raster);
  const legend = await legendFor(chart, own, recognise);
  const drawn = seriesInPaths(chart, corners)
    .filter(({ isMinor }) => !isMinor)
    .map(({ series }) => within(series, region));
  const route = drawn.length ? 'vector' : 'image';
  const found = drawn.length ? drawn : findAll(raster, corners, legend, region);
  // A mask may reach into other panels.
  const isOwn = ({ points }: FoundSeries) => !region || !own || plotAt(plots, points[points.length >> 1]) === own;
  return withNames(raster, found, legend)
    .filter((series) => series.points.length && isOwn(series) && (!kind || series.kind === kind))
    .map((series) => ({ ...series, route }));
}
