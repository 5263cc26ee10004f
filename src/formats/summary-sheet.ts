// The table that a meta-analysis starts from: one line for each group and X, with its mean, SD and n.
import { columnsOf } from '../core/project/columns.ts';
import { hasSpread, MEANING_NAMES, valueAxisOf } from '../core/project/spread-rows.ts';
import type { Table } from '../core/project/table.ts';
import { formatExact, formatMeasured, type Digits } from '../core/text/format-number.ts';
import { cellOf, number, text, type Cell } from './cell.ts';

const TITLES = ['figure', 'panel', 'group', 'x', 'mean', 'sd', 'n', 'from', 'estimated'];

/** Of the series with error bars, bands or boxes, unless none has any. A median is never given as a mean. */
export function summarySheet(tables: readonly Table[], digits: Digits): Cell[][] {
  const all = tables.flatMap((table) => table.series.map((own) => ({ table, ...own })));
  const barred = all.filter(({ rows }) => hasSpread(rows));
  const lines = (barred.length ? barred : all).flatMap(({ table, series, rows }) => {
    const [columns, meaning] = [columnsOf(table), series.spread?.meaning];
    const isMedian = series.kind === 'boxes' || meaning === 'range' || meaning === 'quartiles';
    return rows.map((row) => {
      const [name, { estimate }] = [valueAxisOf(row), row];
      const measured = (value = NaN) => number(formatMeasured(value, row.pixelSize[name], digits));
      const [value, place] = [columns.find(({ key }) => key === name), columns.find(({ key }) => key !== name)];
      return [
        ...[table.figureName, table.axes.name, series.name].map(text),
        cellOf(place, row, digits),
        isMedian ? measured(estimate?.mean) : cellOf(value, row, digits),
        measured(row.sd ?? estimate?.sd),
        number(formatExact(row.n ?? NaN)),
        meaning ? text(MEANING_NAMES[meaning]) : null,
        number(estimate ? '1' : '0'),
      ];
    });
  });
  return [TITLES.map(text), ...lines];
}
