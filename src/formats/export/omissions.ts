// What a format or a form of the table has no place for, in sentences for the user.
import { ERROR_BAR_ENDS } from '../../core/project/document.ts';
import { hasSpread } from '../../core/project/table/spread-rows.ts';
import type { RowFeature } from '../../core/project/table/row-summary.ts';
import type { SeriesTable, Table } from '../../core/project/table/table.ts';
import { quoted } from '../../core/text/parsed.ts';
import type { SheetOptions } from '../sheet.ts';

const MOST_NAMED = 4;

const inWords = (parts: readonly string[]) => new Intl.ListFormat('en-GB').format(parts);

/** The names of the series that have rows and pass the test. Empty where there is none. */
function seriesWhere(tables: readonly Table[], passes: (own: SeriesTable) => boolean): string {
  const hasSeveralFigures = tables.some(({ figureName }) => figureName !== tables[0].figureName);
  const names = tables.flatMap(({ series, figureName }) =>
    series
      .filter((own) => own.rows.length && passes(own))
      .map((own) => quoted(own.series.name) + (hasSeveralFigures ? ` of ${quoted(figureName)}` : '')),
  );
  const named = names.length > MOST_NAMED ? MOST_NAMED - 1 : MOST_NAMED;
  return inWords([...names.slice(0, named), ...(names.length > named ? [`${names.length - named} more series`] : [])]);
}

export function sheetOmissions(tables: readonly Table[], { form }: Pick<SheetOptions, 'form'>): string[] {
  if (form !== 'summary' || !seriesWhere(tables, ({ rows }) => hasSpread(rows))) return [];
  const plain = seriesWhere(tables, ({ rows }) => !hasSpread(rows));
  return plain ? [`The summary leaves out ${plain}, for lack of error bars, a band or boxes.`] : [];
}

const BEYOND_WPD: readonly (readonly [what: string, features: readonly RowFeature[]])[] = [
  ['error bars', ERROR_BAR_ENDS],
  ['quartiles and outliers', ['box']],
  ['Z', ['z']],
  ['n', ['n']],
];

export function wpdOmissions(tables: readonly Table[]): string[] {
  const isStacked = ({ rows }: SeriesTable) =>
    rows.some(({ bar, pixelSize }) => bar && Math.abs(bar.base) > 2 * pixelSize[bar.along]);
  const lost = [
    ...BEYOND_WPD.map(([what, features]) => ({
      what,
      whose: seriesWhere(tables, ({ summary }) => features.some((feature) => summary.has.has(feature))),
    })),
    { what: 'bars’ bases', whose: seriesWhere(tables, isStacked) },
  ].flatMap(({ what, whose }) => (whose ? `the ${what} of ${whose}` : []));
  return lost.length
    ? [`WebPlotDigitizer’s file has no place for ${lost.join('; nor for ')}. CSV, Excel and JSON have.`]
    : [];
}
