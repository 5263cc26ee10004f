// What error bars mean: as the figure states it, and as `--error-bars` and `--n` overrule it.
import type { Figure, Project, Series } from '../core/project/document.ts';
import { withMeaning, withSizes, withStated } from '../core/project/edits/studies.ts';
import type { FoundAxes } from '../core/project/found.ts';
import { plotOf } from '../core/project/panels.ts';
import { hasSpread, MEANING_NAMES } from '../core/project/spread-rows.ts';
import { statedSpread } from '../core/project/stated-spread.ts';
import { tableOf, tablesOf } from '../core/project/table.ts';
import { counted } from '../core/text/format-number.ts';
import { quoted } from '../core/text/parsed.ts';
import { usageFailure } from './failure.ts';
import { say } from './report.ts';
import type { ValueOptions } from './options.ts';

/** Says where it read each, since a figure's words may be about something else. */
export function withStatedSpread(figure: Figure, plots: readonly FoundAxes[], { errorBars, n }: ValueOptions): Figure {
  // A table takes much memory, and the chart is still held.
  if (!figure.series.some(({ details, band }) => details.size > 0 || band)) return figure;
  const stated = new Map<Series, Series>();
  for (const table of figure.axes.map((axes) => tableOf(figure, axes))) {
    for (const own of table.series.filter(({ rows }) => hasSpread(rows))) {
      const found = statedSpread(own, table, figure, plotOf(table.axes, plots));
      const [{ meaning, ns, sources }, about] = [found, `${figure.name}: ${quoted(own.series.name)}`];
      if (meaning && !errorBars)
        say(`${about}: Its error bars are taken as ${MEANING_NAMES[meaning]}, from ${sources?.meaning ?? ''}.`);
      if (ns.length && !n) say(`${about}: Its n is taken as ${ns.join(', ')}, from ${sources?.n ?? ''}.`);
      stated.set(own.series, withStated(own.series, found));
    }
  }
  return { ...figure, series: figure.series.map((series) => stated.get(series) ?? series) };
}

export function withGivenSpread(project: Project, { errorBars, n }: ValueOptions): Project {
  if (!errorBars && !n) return project;
  const withBars = new Set(
    tablesOf(project).flatMap(({ series }) => series.flatMap((own) => (hasSpread(own.rows) ? own.series : []))),
  );
  const barred = project.figures.flatMap(({ series }) => series.filter((each) => withBars.has(each)));
  if (!barred.length) say('No series has error bars, a band or boxes, so --error-bars and --n change nothing.');
  function sizesFor(series: Series, ns: readonly number[]): readonly number[] {
    if (ns.length === barred.length) return [ns[barred.indexOf(series)]];
    if (ns.length === 1 || (ns.length === series.points.size() && series.kind !== 'curve')) return ns;
    const choices = `one for each of the ${counted(barred.length, 'series', 'series')} with error bars, or one for each point`;
    throw usageFailure(
      `--n has ${ns.length} numbers. Give one, ${choices}: ${quoted(series.name)} has ${series.points.size()}.`,
    );
  }
  function given(series: Series): Series {
    if (!withBars.has(series)) return series;
    const fits = errorBars && (series.kind !== 'boxes' || errorBars === 'quartiles');
    const meant = fits ? withMeaning(series, errorBars) : series;
    return n ? withSizes(meant, sizesFor(series, n)) : meant;
  }
  return { ...project, figures: project.figures.map((figure) => ({ ...figure, series: figure.series.map(given) })) };
}
