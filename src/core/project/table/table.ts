// The one table that the canvas, the data table and every export read. All of it is derived from pixels.
import { seriesOn, VALUE_FIELDS, type Axes, type Figure, type Project } from '../document.ts';
import { createReader, type Reading, type Row } from './axes-reader.ts';
import type { SeriesTable, Table } from './contents.ts';
import { readSeries } from './series-table.ts';

export type { Reading, Row, SeriesTable, Table };

/** With the `previous` table, the points that an edit left alone are not read again. */
export function tableOf(figure: Figure, axes: Axes, previous?: Table): Table {
  const reusable = previous?.axes === axes && previous.caption === figure.caption ? previous : undefined;
  const reader = reusable ?? { ...createReader(axes), caption: figure.caption };
  const series = seriesOn(figure, axes).map((each) => {
    const known = reusable?.series.find((table) => table.series.id === each.id);
    return known?.series === each ? known : readSeries(each, reader, known);
  });
  return { ...reader, figureName: figure.name, series };
}

/** One for each axes of each figure. */
export const tablesOf = ({ figures }: Project) =>
  figures.flatMap((figure) => figure.axes.map((axes) => tableOf(figure, axes)));

export const countRows = (table: Table) => table.series.reduce((count, { rows }) => count + rows.length, 0);

/** A row's values at full precision, without those that it lacks. Dates are milliseconds. */
export function valuesOf(row: Row): Record<string, unknown> {
  const { x, y, c, z, pixel, xLow, xHigh, yLow, yHigh, bar, label, doubtful, q1, q3, box, sd, n, estimate, se, logSe } =
    row;
  const values = { x, y, c, z, ...pixel, xLow, xHigh, yLow, yHigh, base: bar?.base, size: bar?.size, label, doubtful };
  const typed = typedFieldsOf(row);
  const origins = {
    readAt: row.crossing?.axis === 'y' && 'y',
    typed: typed.length > 0 && typed,
    measured: typed.length > 0 && Object.fromEntries(typed.map((field) => [field, row.measured?.[field] ?? null])),
  };
  return Object.fromEntries(
    Object.entries({ ...values, q1, q3, outliers: box?.outliers, ...origins, sd, n, estimate, se, logSe }).filter(
      ([, value]) => value !== undefined && value !== false,
    ),
  );
}

export const typedFieldsOf = ({ typed }: Row) => (typed ? VALUE_FIELDS.filter((field) => field in typed) : []);
