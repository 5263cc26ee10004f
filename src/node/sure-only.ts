import { allSeries } from '../core/project/series/all-series.ts';
import type { Project } from '../core/project/document.ts';
import { doubtInWords, isUnsure } from '../core/project/finds/doubts.ts';
import { quoted } from '../core/text/parsed.ts';
import { EXIT, Failure } from './failure.ts';
import { say } from './report.ts';
import type { ValueOptions } from './options.ts';

/** With `--sure-only`, leaves out the series that are not sure, and says which and why. */
export function withSureOnly(project: Project, { sureOnly }: ValueOptions): Project {
  if (!sureOnly || !allSeries(project).some(isUnsure)) return project;
  const figures = project.figures.map((figure) => {
    for (const { name, doubts = [] } of figure.series.filter(isUnsure)) {
      say(`${figure.name}: Left out ${quoted(name)}, which is not sure. ${doubts.map(doubtInWords).join(' ')}`);
    }
    return { ...figure, series: figure.series.filter((series) => !isUnsure(series)) };
  });
  const sure = { ...project, figures };
  if (allSeries(sure).some(({ points }) => points.size())) return sure;
  throw new Failure(EXIT.unsure, 'No series is sure. Check them in the app, or leave out --sure-only.');
}
