// `plotsnap digitize`: each file becomes a figure, as it would in the app.
import { axesFromFound, copiedAxes } from '../core/axes/create-axes.ts';
import type { ImagePoint } from '../core/geometry/points.ts';
import { createSeries } from '../core/project/create.ts';
import type { Axes, Figure, Project, Series } from '../core/project/document.ts';
import { withZ } from '../core/project/edits/colours.ts';
import { filledSeries } from '../core/project/edits/found.ts';
import type { RoutedSeries } from '../core/project/found.ts';
import { counted } from '../core/text/format-number.ts';
import { readAxesJson } from '../formats/axes-json.ts';
import { decodeText } from '../formats/decode-text.ts';
import { allSeries, seriesAt } from '../vision/digitize.ts';
import { plotAt, type Plot } from '../vision/layout/axes/plot.ts';
import { about, causeOf, EXIT, exitCodeOf, Failure, say, usageFailure } from './failure.ts';
import { readInput } from './files.ts';
import { textReader } from './networks.ts';
import { chosenPlots, openChart, sureAxes, type OpenChart } from './open-chart.ts';
import type { DigitizeOptions } from './options.ts';
import { destinationFor, sayCautions } from './output.ts';
import { withSnapLists } from './snap-lists.ts';
import { withSureOnly } from './sure-only.ts';

export async function digitize(paths: readonly string[], options: DigitizeOptions): Promise<void> {
  if (options.kind && options.kind !== 'curve' && options.at?.some(({ length }) => length > 1)) {
    throw usageFailure(`Several points in one --at are a curve's waypoints, and cannot give ${options.kind}.`);
  }
  const destination = await destinationFor(paths, options, options.axes ? [options.axes] : []);
  const given = options.axes === undefined ? undefined : await readAxes(options.axes);
  const figures: Figure[] = [];
  const exitCodes = new Set<number>();
  for (const [index, path] of paths.entries()) {
    const progress = paths.length > 1 ? `[${index + 1}/${paths.length}] ` : '';
    try {
      const found = await about(path, async () => {
        const opened = await openChart(path, options.page, destination.files ? [] : figures);
        return withSureOnly(projectOf([await digitized(opened, given, options)]), options);
      });
      const project = withSnapLists(found, options);
      if (progress) say(`${progress}${path}: ${found.figures[0].series.length} series`);
      sayCautions(project);
      if (destination.files) await destination.write(project, destination.files[index]);
      else figures.push(...project.figures);
    } catch (error) {
      if (exitCodeOf(error) === EXIT.usage && paths.length === 1) throw error;
      say(progress + causeOf(error));
      exitCodes.add(exitCodeOf(error));
    }
  }
  if (figures.length) await destination.write(projectOf(figures));
  if (exitCodes.size) process.exitCode = Math.min(...exitCodes);
}

/** Without its images, which no export needs and a batch could not hold. */
const projectOf = (figures: readonly Figure[]): Project => ({ name: figures[0].name, sources: [], figures });

async function readAxes(path: string): Promise<Axes> {
  return about(path, async () => readAxesJson(path === 'pixels' ? path : decodeText(await readInput(path)).text));
}

async function digitized({ chart, figure }: OpenChart, given: Axes | undefined, options: DigitizeOptions) {
  const { at, kind } = options;
  for (const point of at?.flat() ?? []) checkInside(point, figure);
  const axesByPlot = new Map<Plot | undefined, Axes>(given && [[undefined, copiedAxes([given])[0]]]);
  const plots = given ? [] : chosenPlots(chart, options.plot);
  const series: Series[] = [];

  async function axesFor(plot?: Plot): Promise<Axes> {
    const known = axesByPlot.get(plot);
    if (known || !plot) return known ?? figure.axes[0];
    const axes = axesFromFound(await sureAxes(chart, plot), `Plot ${options.plot ?? plots.indexOf(plot) + 1}`);
    axesByPlot.set(plot, axes);
    return axes;
  }

  function add(axes: Axes, found: RoutedSeries): void {
    const filled = filledSeries(createSeries(axes.id, series), found);
    series.push(axes.z ? withZ(filled, axes.z, () => chart.raster) : filled);
  }

  for (const waypoints of at ?? []) {
    const found = await seriesAt(chart, waypoints, { kind });
    const place = waypoints.map(({ px, py }) => `${px},${py}`).join(' ');
    if (!found) throw new Failure(EXIT.unsure, `No ${kind ?? 'series'} found at ${place}.`);
    add(await axesFor(plotAt(plots, waypoints[0])), found);
  }
  for (const plot of at ? [] : given ? [options.plot ? chosenPlots(chart, options.plot)[0] : undefined] : plots) {
    const axes = await axesFor(given ? undefined : plot);
    for (const found of await allSeries(chart, { kind, plot, axes }, textReader)) add(axes, found);
  }
  if (!series.length) throw new Failure(EXIT.unsure, `No ${kind ?? 'series'} found. Point at one with --at.`);
  return { ...figure, axes: [...axesByPlot.values()], series };
}

function checkInside({ px, py }: ImagePoint, { width, height }: Figure): void {
  if (px >= 0 && py >= 0 && px <= width && py <= height) return;
  throw usageFailure(`--at ${px},${py} lies outside the figure, which has ${width} × ${counted(height, 'pixel')}.`);
}
