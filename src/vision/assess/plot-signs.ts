// What the rest of a plot says against a series. Its legend counts the series, and most have as many points as each other.
import { max } from 'd3-array';
import { centreOf } from '../../core/drawing/boxes.ts';
import type { FoundSeries } from '../../core/project/finds/found.ts';
import type { Entry } from '../layout/legend/entries.ts';
import { usesEntry } from '../layout/legend/two-part-names.ts';
import { middleOf, signOf, withSigns } from './confidence.ts';

export function withPlotSigns<Found extends FoundSeries>(all: readonly Found[], legend: readonly Entry[]): Found[] {
  const listed = legend.filter(({ isInColumn }) => isInColumn);
  const lacking = 1 - all.length / listed.length;
  const unnamed = listed.find(({ text }) => all.every(({ name }) => !usesEntry(name, text)));
  const shortfallOf = ({ kind, points }: FoundSeries) =>
    kind === 'curve'
      ? 0
      : Math.sqrt(1 - points.length / (max(all, (other) => (other.kind === kind ? other.points.length : 0)) ?? 0));
  return all.map((series) =>
    withSigns(
      series,
      signOf(
        'fewer',
        shortfallOf(series),
        'This has fewer points than another series, and some may be hidden.',
        middleOf(series),
      ),
      signOf(
        'unlisted',
        Number(listed.length > 0 && !series.name),
        'No entry of the legend looks like this.',
        middleOf(series),
      ),
      signOf(
        'lacking',
        2 * lacking,
        'The legend lists more series than were found, so this may be two in one.',
        unnamed && centreOf(unnamed.sample),
      ),
    ),
  );
}
