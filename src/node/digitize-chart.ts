// Fills an opened figure with its axes and series.
import { secondXFromFound, allAxesFromFound, copiedAxes } from '../core/axes/create-axes.ts';
import type { ImagePoint } from '../core/geometry/points.ts';
import { createSeries } from '../core/project/create.ts';
import { seriesOn, type Axes, type Figure } from '../core/project/document.ts';
import { withZ } from '../core/project/edits/colours.ts';
import { unfoundInWords, type PlotReading } from '../core/project/finds/found.ts';
import { withFinds } from '../core/project/finds/read-figure.ts';
import { withFailure, withReadingDoubts } from '../core/project/review/figure-doubts.ts';
import { counted } from '../core/text/format-number.ts';
import { allSeries, onItsY, plotsOf, seriesAt } from '../vision/digitize.ts';
import { plotAt, type Plot } from '../vision/layout/axes/plot.ts';
import { EXIT, Failure, usageFailure } from './failure.ts';
import type { OpenChart } from './open-chart.ts';
import type { SearchOptions } from './options.ts';
import { chosenPlots, doubtAbout, sureAxes, withoutDoubtedValues } from './plots.ts';
import { say, showProgress } from './report.ts';
import { withStatedSpread } from './spread.ts';

export interface DigitizedFigure {
  readonly figure: Figure;
  /** A sentence for each plot that is left out, or whose search was cut short. */
  readonly unread: readonly string[];
}

/** With `keepsDrafts`, axes in doubt or without series are no failure, but are kept for a person to finish. */
export async function digitized(
  { chart, figure }: OpenChart,
  given: Axes | undefined,
  options: SearchOptions,
  keepsDrafts = false,
): Promise<DigitizedFigure> {
  const { at, kind } = options;
  for (const point of at?.flat() ?? []) checkInside(point, figure);
  const own = given && copiedAxes([given]);
  if (options.secondX && given && !given.secondX)
    say('The axes that were given have no second X scale, and none is read beside them.');
  const plots = given && !options.plot ? [] : await chosenPlots(chart, options.plot);
  const axesByPlot = new Map<Plot | undefined, Axes[]>();
  let filled: Figure = { ...figure, axes: [], series: [] };
  const [readings, unread] = [[] as Partial<PlotReading>[], [] as string[]];

  function axesFor(plot?: Plot): Axes[] {
    if (own || !plot) return own ?? [figure.axes[0]];
    const name = plot.name || `Plot ${options.plot ?? plots.indexOf(plot) + 1}`;
    const known = axesByPlot.get(plot);
    if (known) return known;
    const found = keepsDrafts && doubtAbout(plot) ? withoutDoubtedValues(plot) : sureAxes(plot);
    if (options.secondX && !plot.secondX) say(`${name} has no second X scale that could be read.`);
    const axes = allAxesFromFound(found, name).map((each) =>
      options.secondX && plot.secondX ? { ...each, secondX: secondXFromFound(plot.secondX) } : each,
    );
    axesByPlot.set(plot, axes);
    return axes;
  }

  for (const waypoints of at ?? []) {
    const found = await seriesAt(chart, waypoints, { kind });
    const place = waypoints.map(({ px, py }) => `${px},${py}`).join(' ');
    if (!found) throw new Failure(EXIT.unsure, `No ${kind ?? 'series'} found at ${place}.`);
    const plot = given ? undefined : plotAt(plots, waypoints[0]);
    const { side, series } = onItsY(found, plot);
    const finds = { series: side ? [] : [series], onSecondY: side ? [series] : [], unfound: [] };
    filled = withFinds(filled, axesFor(plot), finds);
    if (plot) readings.push({ plot, finds });
  }
  for (const [index, plot] of (at ? [] : given ? [plots.at(0)] : plots).entries()) {
    const doubt = !given && plot && doubtAbout(plot);
    const called = `Plot ${options.plot ?? index + 1}${plot?.name ? ` (${plot.name})` : ''}`;
    if (doubt && keepsDrafts) unread.push(`${called} has no values yet. ${doubt}`);
    else if (doubt && plots.some((other) => !doubtAbout(other))) {
      unread.push(`${called} is left out. ${doubt}`);
      readings.push({ plot });
      continue;
    }
    showProgress(
      `${figure.name}: finding the series${plots.length > 1 ? ` of plot ${index + 1} of ${plots.length}` : ''}…`,
    );
    const axes = axesFor(plot);
    const finds = await allSeries(chart, { kind, plot, axes: axes[0], hasSecondY: axes.length > 1 });
    filled = withFinds(filled, axes, finds);
    readings.push({ plot: given ? undefined : plot, finds });
    if (finds.cutShort) unread.push(`${plots.length > 1 ? `Plot ${index + 1}: ` : ''}${finds.cutShort}`);
    for (const { text } of finds.remarks ?? []) if (filled.series.length) say(`${figure.name}: ${text}`);
    if (finds.unfound.length) say(`${figure.name}: ${unfoundInWords(finds.unfound)}`);
  }
  if (!filled.series.length) {
    const remarks = readings.flatMap(({ finds }) => finds?.remarks ?? []).map(({ text }) => text);
    const failure = [`No ${kind ?? 'series'} found.`, ...new Set(remarks), ...unread].join(' ');
    if (keepsDrafts) return { figure: withFailure(withSeriesToFill(filled), failure), unread: [failure] };
    throw new Failure(EXIT.unsure, failure, 'Point at one with --at.');
  }
  const bar = own?.[0].z;
  const series = filled.series.map((each) => (bar ? withZ(each, bar, () => chart.raster) : each));
  const whole = withReadingDoubts(withStatedSpread({ ...filled, series }, await plotsOf(chart), options), readings);
  return { figure: keepsDrafts ? withSeriesToFill(whole) : whole, unread };
}

/** In the app, all axes have a series to take the next click. */
export const withSeriesToFill = (figure: Figure): Figure => ({
  ...figure,
  series: figure.axes
    .filter((axes) => !seriesOn(figure, axes).length)
    .reduce((series, { id }) => [...series, createSeries(id, series)], figure.series),
});

export function checkInside({ px, py }: ImagePoint, { width, height }: Figure, called = '--at'): void {
  if (px >= 0 && py >= 0 && px <= width && py <= height) return;
  throw usageFailure(
    `${called} ${px},${py} lies outside the figure, which has ${width} × ${counted(height, 'pixel')}.`,
  );
}
