// A figure that was read unaided: what goes into it without a review, and what needs one.
import { allAxesFromFound } from '../../axes/create-axes.ts';
import { createSeries } from '../create.ts';
import type { Axes, Figure } from '../document.ts';
import { isUnsure } from './doubts.ts';
import { filledSeries } from '../edits/found.ts';
import { unfoundInWords, type PlotFinds, type PlotReading } from './found.ts';
import { letteredPanelsOf } from '../panels/lettered-panels.ts';

export type { PlotReading };

export const seriesRead = (readings: readonly PlotReading[]) =>
  readings.flatMap(({ finds }) => (finds ? [...finds.series, ...finds.onSecondY] : []));

/** The first reason why a person should look, if there is any. */
export function reasonToLook(readings: readonly PlotReading[]): string | undefined {
  const [axes] = readings.flatMap(({ plot: { x, y, remark } }) => x.doubt ?? y.doubt ?? remark ?? []) as (
    string | undefined
  )[];
  if (axes) return axes;
  const cutShort = readings.find(({ finds }) => finds?.cutShort)?.finds?.cutShort;
  if (cutShort) return cutShort;
  if (readings.some((reading) => !seriesRead([reading]).length)) return 'A plot has no series that could be found.';
  const [all, unfound] = [seriesRead(readings), readings.flatMap(({ finds }) => finds?.unfound ?? [])];
  const unsure = all.filter(isUnsure).length;
  if (unsure) return `${unsure} of ${all.length} series ${unsure > 1 ? 'are' : 'is'} in doubt.`;
  return unfound.length ? unfoundInWords(unfound) : undefined;
}

/** Left blank where it needs a look, so that opening it brings the usual proposal. */
export function figuresRead(figure: Figure, readings: readonly PlotReading[]): Figure[] {
  if (!readings.length || reasonToLook(readings)) return [figure];
  const blank: Figure = { ...figure, axes: [], series: [] };
  const whole = readings.reduce(
    (filled, { plot, finds }, k) => withFinds(filled, allAxesFromFound(plot, plot.name || `Axes ${k + 1}`), finds),
    blank,
  );
  return letteredPanelsOf(
    whole,
    readings.map(({ plot }) => plot),
  );
}

/** `axes` are a plot's first and any second. They join the figure unless it has them. */
export function withFinds(figure: Figure, axes: readonly Axes[], finds?: Omit<PlotFinds, 'unfound'>): Figure {
  const series = [...figure.series];
  for (const [side, all] of [finds?.series ?? [], finds?.onSecondY ?? []].entries()) {
    for (const found of all) series.push(filledSeries(createSeries(axes[side].id, series), found, axes[side]));
  }
  return { ...figure, axes: [...new Set([...figure.axes, ...axes])], series };
}
