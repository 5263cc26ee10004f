// The one way into vision, for the app's worker and the command line alike.
import { asWaypoint, type Correction } from '../core/curves/waypoints.ts';
import type { ImagePoint } from '../core/geometry/points.ts';
import type { Region } from '../core/image/region.ts';
import type { Axes } from '../core/project/document.ts';
import type { FoundPoint, KnownSeries, Mend, Missed, PlotFinds, RoutedSeries } from '../core/project/finds/found.ts';
import { plotOf } from '../core/project/panels/panels.ts';
import { centreAt } from './assemble/centre-at.ts';
import { asBins, withBins } from './assemble/histograms.ts';
import { pickedInPaths } from './assemble/in-paths.ts';
import type { SearchOptions } from './assemble/in-pixels.ts';
import { missedAt } from './assemble/missed.ts';
import { seriesUnder } from './assemble/series-at.ts';
import { onOneY, wholePlot } from './assemble/whole-plot.ts';
import { onItsY } from './assemble/y-axes.ts';
import type { Chart } from './chart.ts';
import { plotAt, type Plot } from './layout/axes/plot.ts';
import { lineVia, waypointAt } from './series/curves/guided.ts';
import { mendAlongInk, mendAlongPath } from './series/curves/mend.ts';
import { styleAlong } from './series/curves/router.ts';
import { pathRouter } from './series/paths/path-router.ts';
import { censorMarksAlong } from './series/survival/censor-marks.ts';

export { onItsY };
export type { Chart, Plot, SearchOptions };

export const plotsOf = async (chart: Chart) => (await chart.outline()).layout.plots;

/** One point is a click on the series. Several are a curve's waypoints. */
export async function seriesAt(chart: Chart, at: readonly ImagePoint[], options: SearchOptions = {}) {
  const outline = await chart.outline();
  const drawn = outline.recognition.isStated ? await seriesUnder(outline, at, options) : undefined;
  return drawn ?? seriesUnder(await chart.analysis(), at, options);
}

/** The Y axis of a series that was clicked at a place, with a doubt where nothing shows it. */
export const onItsYAt = async (chart: Chart, series: RoutedSeries, at: ImagePoint) =>
  onItsY(series, plotAt(await plotsOf(chart), at));

/** `line` is a survival curve, and `colour` its ink. */
export const censorMarksOn = async (chart: Chart, line: readonly ImagePoint[], colour: string) =>
  censorMarksAlong(await chart.analysis(), line, colour);

/** What a click gives: a series, or points for one of the `known` series in its panel. */
export async function pickAt(
  chart: Chart,
  at: ImagePoint,
  known: readonly KnownSeries[],
  options: SearchOptions = {},
): Promise<RoutedSeries | Missed | undefined> {
  const found = await seriesAt(chart, [at], options);
  const plots = await plotsOf(chart);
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
  const analysis = await chart.analysis();
  const path = pickedInPaths(analysis, [at], 'curve');
  const exact = path && mendAlongPath(pathRouter(path, click), stroke, correction);
  if (exact) return { ...exact, route: 'vector' };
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
  /** Whether there are axes to take the series of a second Y axis. */
  readonly hasSecondY?: boolean;
}

/** Every series of one plot, with its name. */
export async function allSeries(
  chart: Chart,
  { kind, region, axes, plot, hasSecondY }: WholeSearch,
): Promise<PlotFinds> {
  const plots = await plotsOf(chart);
  const own = plot ?? plotOf(axes, plots) ?? (plots.length === 1 ? plots[0] : undefined);
  const analysis = await (own ? chart.outline() : chart.analysis());
  const whole = await wholePlot(analysis, own, region);
  const finds = hasSecondY ? whole : onOneY(whole, axes, own);
  const wanted = (all: readonly RoutedSeries[]) =>
    all
      .map((series) => (kind === 'curve' ? series : withBins(analysis, series, own)))
      .map((series) => (kind === 'bars' ? asBins(series, own) : undefined) ?? series)
      .filter((series) => series.kind === (kind ?? series.kind));
  return {
    ...finds,
    series: wanted(finds.series),
    onSecondY: wanted(finds.onSecondY),
    unfound: kind ? [] : finds.unfound,
  };
}
