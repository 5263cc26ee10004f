import { axisLabel } from '../core/project/document.ts';
import type { Fit } from '../core/project/fits/fit.ts';
import { readingColumns } from '../core/project/table/columns.ts';
import type { SeriesTable, Table } from '../core/project/table/table.ts';
import { formatExact } from '../core/text/format-number.ts';
import { cellOf, number, text, type Cell } from './cell.ts';

/** With every digit, because the terms of a polynomial may nearly cancel. */
export function fitSheet(fit: Fit, { series }: SeriesTable, table: Table): Cell[][] {
  const exact = (...values: number[]) => values.map((value) => number(formatExact(value)));
  const [x, y] = readingColumns(table);
  return [
    [text(series.name), text(fit.formula)],
    ...[fit.warning, ...fit.notes].flatMap((note) => (note ? [[text(note)]] : [])),
    [],
    ['coefficient', 'estimate', 'standard error'].map(text),
    ...fit.coefficients.map(({ name, value, standardError }) => [text(name), ...exact(value, standardError)]),
    [],
    [text('R²'), ...exact(fit.rSquared)],
    [text('residual standard error'), ...exact(fit.residualError)],
    [text('degrees of freedom'), ...exact(fit.degreesOfFreedom)],
    [],
    [axisLabel(table.axes, 'x'), axisLabel(table.axes, 'y'), 'fitted', fit.residualTitle].map(text),
    ...fit.points.map(({ row, fitted, residual }) => [
      cellOf(x, row, 'full'),
      cellOf(y, row, 'full'),
      ...exact(fitted, residual),
    ]),
  ];
}
