// Series as a sentence names them.
import type { SeriesTable, Table } from '../../core/project/table/table.ts';
import { inWords, quoted } from '../../core/text/parsed.ts';

const MOST_NAMED = 4;

/** "a, b, c and 5 more series". */
export function firstFewOf(names: readonly string[], noun: string): string {
  const named = names.length > MOST_NAMED ? MOST_NAMED - 1 : MOST_NAMED;
  return inWords([...names.slice(0, named), ...(names.length > named ? [`${names.length - named} more ${noun}`] : [])]);
}

/** The names of those that pass the test. Empty where none does. */
export function seriesNamed<Part extends { readonly table: Table; readonly own: SeriesTable }>(
  all: readonly Part[],
  passes: (part: Part) => boolean,
): string {
  const hasSeveralFigures = all.some(({ table }) => table.figureName !== all[0].table.figureName);
  const names = all
    .filter(passes)
    .map(({ table, own }) => quoted(own.series.name) + (hasSeveralFigures ? ` of ${quoted(table.figureName)}` : ''));
  return firstFewOf(names, 'series');
}
