// A figure that was read unaided: what goes into it, and why it may need a look.
import { allAxesFromFound } from '../../axes/create-axes.ts';
import { createSeries } from '../create.ts';
import type { Axes, Figure } from '../document.ts';
import { isUnsure } from './doubts.ts';
import { holds } from '../edits/edit.ts';
import { withGroupsSnapped } from './grouped-bars.ts';
import { filledSeries } from '../edits/found.ts';
import { unfoundInWords, type PlotFinds, type PlotReading } from './found.ts';
import { letteredPanelsOf } from '../panels/lettered-panels.ts';
import { withReadingDoubts } from '../review/figure-doubts.ts';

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
  const remark = readings.flatMap(({ finds }) => finds?.remarks ?? []).at(0)?.text;
  if (cutShort ?? remark) return cutShort ?? remark;
  if (readings.some((reading) => !seriesRead([reading]).length)) return 'A plot has no series that could be found.';
  const [all, unfound] = [seriesRead(readings), readings.flatMap(({ finds }) => finds?.unfound ?? [])];
  const unsure = all.filter(isUnsure).length;
  if (unsure) return `${unsure} of ${all.length} series ${unsure > 1 ? 'are' : 'is'} in doubt.`;
  return unfound.length ? unfoundInWords(unfound) : undefined;
}

/** With all that was found, and all that is in doubt. One without any series is left blank, so that opening it brings the usual proposal. */
export function figuresRead(figure: Figure, readings: readonly PlotReading[]): Figure[] {
  const doubted = withReadingDoubts(figure, readings);
  if (!seriesRead(readings).length) return [doubted];
  const whole = readings.reduce<Figure>(
    (filled, { plot, finds }, k) =>
      finds ? withFinds(filled, allAxesFromFound(plot, plot.name || `Axes ${k + 1}`), finds) : filled,
    { ...doubted, axes: [], series: [] },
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
  const added = axes.filter(({ id }) => !holds(figure.axes, id));
  return withGroupsSnapped({ ...figure, axes: [...figure.axes, ...added], series }, axes[0].id);
}
