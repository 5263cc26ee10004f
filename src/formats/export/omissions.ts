// What WebPlotDigitizer's file has no place for, in sentences for the user.
import { ERROR_BAR_ENDS } from '../../core/project/document.ts';
import type { RowFeature } from '../../core/project/table/row-summary.ts';
import type { SeriesTable, Table } from '../../core/project/table/table.ts';
import { seriesNamed } from './series-names.ts';

const seriesWhere = (tables: readonly Table[], passes: (own: SeriesTable) => boolean) =>
  seriesNamed(
    tables.flatMap((table) => table.series.map((own) => ({ table, own }))),
    ({ own }) => own.rows.length > 0 && passes(own),
  );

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
