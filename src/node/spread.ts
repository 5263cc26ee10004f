// What error bars mean: as the figure states it, and as the options overrule it.
import { CENTRE_NAMES } from '../core/project/studies/centre.ts';
import type { Figure, Project, Series } from '../core/project/document.ts';
import { withCentre, withMeaning, withSide, withSizes, withStated } from '../core/project/edits/studies.ts';
import type { FoundAxes } from '../core/project/finds/found.ts';
import { plotOf } from '../core/project/panels/panels.ts';
import { hasSpread, MEANING_NAMES, valuesIn } from '../core/project/table/spread-rows.ts';
import { statedSpread } from '../core/project/studies/stated-spread.ts';
import { tableOf, tablesOf } from '../core/project/table/table.ts';
import { counted } from '../core/text/format-number.ts';
import { quoted } from '../core/text/parsed.ts';
import { isLine, kindOf } from '../core/project/series/kinds.ts';
import { usageFailure } from './failure.ts';
import { say } from './report.ts';
import type { ValueOptions } from './options.ts';

/** Says where it read each, since a figure's words may be about something else. */
export function withStatedSpread(figure: Figure, plots: readonly FoundAxes[], options: ValueOptions): Figure {
  const { errorBars, centre, n } = options;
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
      const series = withStated(own.series, found);
      const meant = errorBars ? withMeaning(series, errorBars) : series;
      const taken = valuesIn({ ...own, series: meant }, table).centre;
      const isOpen = !centre && !kindOf(series).fixedSpread;
      if (isOpen && meant.spread?.meaning && (taken !== 'mean' || sources?.centre)) {
        const source = sources?.centre ? `, from ${sources.centre}` : '';
        say(`${about}: Its points are taken as ${CENTRE_NAMES[taken]}s${source}. --centre says otherwise.`);
      }
      stated.set(own.series, series);
    }
  }
  return { ...figure, series: figure.series.map((series) => stated.get(series) ?? series) };
}

export function withGivenSpread(project: Project, { errorBars, centre, errorSide, n }: ValueOptions): Project {
  if (!errorBars && !centre && !errorSide && !n) return project;
  const withBars = new Set(
    tablesOf(project).flatMap(({ series }) => series.flatMap((own) => (hasSpread(own.rows) ? own.series : []))),
  );
  const barred = project.figures.flatMap(({ series }) => series.filter((each) => withBars.has(each)));
  if (!barred.length) say('No series has error bars, a band or boxes, so the options about them change nothing.');
  function sizesFor(series: Series, ns: readonly number[]): readonly number[] {
    if (ns.length === barred.length) return [ns[barred.indexOf(series)]];
    if (ns.length === 1 || (ns.length === series.points.size() && !isLine(series))) return ns;
    const choices = `one for each of the ${counted(barred.length, 'series', 'series')} with error bars, or one for each point`;
    throw usageFailure(
      `--n has ${ns.length} numbers. Give one, ${choices}: ${quoted(series.name)} has ${series.points.size()}.`,
    );
  }
  function given(series: Series): Series {
    if (!withBars.has(series)) return series;
    const { fixedSpread } = kindOf(series);
    const fits = errorBars && (!fixedSpread || errorBars === fixedSpread.meaning);
    const meant = fits ? withMeaning(series, errorBars) : series;
    const centred = centre && !fixedSpread ? withCentre(meant, centre) : meant;
    const sided = errorSide && !fixedSpread ? withSide(centred, errorSide) : centred;
    return n ? withSizes(sided, sizesFor(series, n)) : sided;
  }
  return { ...project, figures: project.figures.map((figure) => ({ ...figure, series: figure.series.map(given) })) };
}
