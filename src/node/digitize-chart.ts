// Fills opened figures with their axes and series.
import { allAxesFromFound, copiedAxes } from '../core/axes/create-axes.ts';
import type { ImagePoint } from '../core/geometry/points.ts';
import type { Axes, Figure } from '../core/project/document.ts';
import { withZ } from '../core/project/edits/colours.ts';
import { unfoundInWords } from '../core/project/finds/found.ts';
import { letteredPanelsOf } from '../core/project/panels/lettered-panels.ts';
import { withFinds } from '../core/project/finds/read-figure.ts';
import { OutOfTime } from '../core/time-limit.ts';
import { counted } from '../core/text/format-number.ts';
import { allSeries, onItsY, plotsOf, seriesAt } from '../vision/digitize.ts';
import { plotAt, type Plot } from '../vision/layout/axes/plot.ts';
import { EXIT, Failure, usageFailure } from './failure.ts';
import { say, showProgress } from './report.ts';
import { chosenPlots, doubtAbout, sureAxes, type OpenChart } from './open-chart.ts';
import type { SearchOptions } from './options.ts';
import { withStatedSpread } from './spread.ts';

export async function allDigitized(
  charts: AsyncIterable<OpenChart | Error>,
  given: Axes | undefined,
  options: SearchOptions,
) {
  const [own, unread] = [[] as Figure[], [] as string[]];
  for await (const opened of charts) {
    if (opened instanceof Error) unread.push(opened.message);
    else {
      const result = await ofPaper(opened, given, options).catch((error: unknown) => {
        if (!(error instanceof Failure || error instanceof OutOfTime)) throw error;
        return { own: [], unread: [`It is left out. ${error.message}`] };
      });
      own.push(...result.own);
      unread.push(...result.unread.map((line) => `${opened.figure.name}: ${line}`));
    }
  }
  if (!own.length) throw new Failure(EXIT.unsure, ['No chart could be read on any page.', ...unread].join(' '));
  return { own, unread };
}

/** A figure without axes is a photograph or a diagram, and no fault. */
async function ofPaper(opened: OpenChart, given: Axes | undefined, options: SearchOptions) {
  const plots = await plotsOf(opened.chart);
  if (!given && !plots.length) {
    say(`${opened.figure.name}: No axes were found, so it is taken for no chart.`);
    return { own: [], unread: [] };
  }
  const { own, unread } = await digitized(opened, given, options);
  return { own: own.flatMap((figure) => letteredPanelsOf(figure, plots)), unread };
}

export async function digitized({ chart, figure }: OpenChart, given: Axes | undefined, options: SearchOptions) {
  const { at, kind } = options;
  for (const point of at?.flat() ?? []) checkInside(point, figure);
  const own = given && copiedAxes([given]);
  const plots = given && !options.plot ? [] : await chosenPlots(chart, options.plot);
  const axesByPlot = new Map<Plot | undefined, Axes[]>();
  let filled: Figure = { ...figure, axes: [], series: [] };
  const unread: string[] = [];

  function axesFor(plot?: Plot): Axes[] {
    if (own || !plot) return own ?? [figure.axes[0]];
    const name = plot.name || `Plot ${options.plot ?? plots.indexOf(plot) + 1}`;
    const axes = axesByPlot.get(plot) ?? allAxesFromFound(sureAxes(plot), name);
    axesByPlot.set(plot, axes);
    return axes;
  }

  for (const waypoints of at ?? []) {
    const found = await seriesAt(chart, waypoints, { kind });
    const place = waypoints.map(({ px, py }) => `${px},${py}`).join(' ');
    if (!found) throw new Failure(EXIT.unsure, `No ${kind ?? 'series'} found at ${place}.`);
    const plot = given ? undefined : plotAt(plots, waypoints[0]);
    const { side, series } = onItsY(found, plot);
    filled = withFinds(filled, axesFor(plot), { series: side ? [] : [series], onSecondY: side ? [series] : [] });
  }
  for (const [index, plot] of (at ? [] : given ? [plots.at(0)] : plots).entries()) {
    const doubt = !given && plot && doubtAbout(plot);
    if (doubt && plots.some((other) => !doubtAbout(other))) {
      unread.push(`Plot ${index + 1}${plot.name ? ` (${plot.name})` : ''} is left out. ${doubt}`);
      continue;
    }
    showProgress(
      `${figure.name}: finding the series${plots.length > 1 ? ` of plot ${index + 1} of ${plots.length}` : ''}…`,
    );
    const axes = axesFor(plot);
    const finds = await allSeries(chart, { kind, plot, axes: axes[0], hasSecondY: axes.length > 1 });
    filled = withFinds(filled, axes, finds);
    if (finds.cutShort) unread.push(`${plots.length > 1 ? `Plot ${index + 1}: ` : ''}${finds.cutShort}`);
    if (finds.unfound.length) say(`${figure.name}: ${unfoundInWords(finds.unfound)}`);
  }
  if (!filled.series.length)
    throw new Failure(EXIT.unsure, [`No ${kind ?? 'series'} found.`, ...unread, 'Point at one with --at.'].join(' '));
  const bar = own?.[0].z;
  const series = filled.series.map((each) => (bar ? withZ(each, bar, () => chart.raster) : each));
  return { own: [withStatedSpread({ ...filled, series }, await plotsOf(chart), options)], unread };
}

function checkInside({ px, py }: ImagePoint, { width, height }: Figure): void {
  if (px >= 0 && py >= 0 && px <= width && py <= height) return;
  throw usageFailure(`--at ${px},${py} lies outside the figure, which has ${width} × ${counted(height, 'pixel')}.`);
}
