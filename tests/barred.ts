// Projects with error bars, on the axes of projects.ts: 100 pixels to a unit.
import { cautionsOf } from '../src/core/project/cautions/cautions.ts';
import { together } from '../src/core/project/edits/edit.ts';
import { setEnds } from '../src/core/project/edits/ends.ts';
import { setMeaning, setSizes } from '../src/core/project/edits/studies.ts';
import { csvText, DEFAULT_CSV_OPTIONS } from '../src/formats/csv.ts';
import { exportSheet } from '../src/formats/export/table-forms.ts';
import { DEFAULT_SHEET_OPTIONS } from '../src/formats/sheet.ts';
import { firstTable, projectWith, seriesOf } from './projects.ts';

/** Means of 2 at X = 1, 2 and so on. Each pair is how far its bar reaches down and up, where 0 is not at all. */
export function barred(arms, meaning, ns = [], name = 'Drug') {
  const project = projectWith({ series: { [name]: arms.map((_, k) => [200 + 100 * k, 300]) } });
  const [{ id }] = seriesOf(project);
  const endAt = (k, by) => (by ? { px: 200 + 100 * k, py: 300 + 100 * by } : undefined);
  const ends = arms.map(([down, up], k) => setEnds(id, k, { yLow: endAt(k, down), yHigh: endAt(k, -up) }));
  return together('', ...ends, setMeaning(id, meaning), setSizes(id, ns)).apply(project);
}

export const rowsOf = (project) => firstTable(project).series[0].rows;

export const csvOf = (project, options) =>
  csvText(
    exportSheet({ project, tables: [firstTable(project)] }, { ...DEFAULT_SHEET_OPTIONS, ...options }),
    DEFAULT_CSV_OPTIONS,
  )
    .trim()
    .split('\r\n');

export const cautionsIn = (project) => cautionsOf(firstTable(project), project.figures[0]);
