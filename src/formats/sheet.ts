// Lays the table out as the cells of an export, whatever the file format.
import { group } from 'd3-array';
import { axisLabel, withUnit, type Axes } from '../core/project/document.ts';
import { formatX, formatY, type Row, type Table } from '../core/project/table.ts';
import { formatMeasured, formatSignificant, type Digits } from '../core/text/format-number.ts';

/** A number is kept apart from text, so that no format mistakes one for the other. Null is an empty cell. */
export type Cell = { readonly text: string } | { readonly number: string } | null;

export interface SheetOptions {
  readonly form: 'long' | 'wide';
  /** The wide form is always sorted. */
  readonly sortByX: boolean;
  readonly digits: Digits;
  readonly unsnappedX: boolean;
  readonly pixels: boolean;
  readonly uncertainty: boolean;
}

export const DEFAULT_SHEET_OPTIONS: SheetOptions = {
  form: 'long',
  sortByX: false,
  digits: 'pixel',
  unsnappedX: false,
  pixels: false,
  uncertainty: false,
};

interface Column {
  readonly title: string;
  readonly number: (row: Row) => string;
}

const text = (text: string): Cell => ({ text });
const number = (number: string): Cell => (number ? { number } : null);
const byX = (a: Row, b: Row) => a.x - b.x;

/** The header, then a line for each point (long form) or each X (wide form). */
export function sheetOf(table: Table, options: SheetOptions): Cell[][] {
  const y: Column = { title: axisLabel(table.axes, 'y'), number: (row) => formatY(row, options.digits) };
  const columns = [y, ...extraColumns(table.axes, options)];
  return options.form === 'long' ? longForm(table, columns, options) : wideForm(table, columns, options);
}

function extraColumns(axes: Axes, { digits, unsnappedX, pixels, uncertainty }: SheetOptions): Column[] {
  const [x, y] = [axisLabel(axes, 'x'), axisLabel(axes, 'y')];
  // Significant digits suit values, but would round positions to whole pixels or worse.
  const pixelDigits = digits === 'full' ? 'full' : 'pixel';
  const columns: [wanted: boolean, title: string, number: Column['number']][] = [
    [unsnappedX, `${x} unsnapped`, (row) => formatMeasured(row.unsnappedX, row.pixelSize.x, digits)],
    [pixels, 'px', (row) => formatMeasured(row.pixel.px, 1, pixelDigits)],
    [pixels, 'py', (row) => formatMeasured(row.pixel.py, 1, pixelDigits)],
    [uncertainty, `${x} per pixel`, (row) => formatSignificant(row.pixelSize.x, 2)],
    [uncertainty, `${y} per pixel`, (row) => formatSignificant(row.pixelSize.y, 2)],
  ];
  return columns.filter(([wanted]) => wanted).map(([, title, number]) => ({ title, number }));
}

function longForm(table: Table, columns: readonly Column[], { sortByX, digits }: SheetOptions): Cell[][] {
  const header = ['series', axisLabel(table.axes, 'x'), ...columns.map(({ title }) => title)].map(text);
  const lines = table.series.flatMap(({ series, rows }) =>
    (sortByX ? rows.toSorted(byX) : rows).map((row) => [
      text(series.name),
      number(formatX(row, digits)),
      ...columns.map((column) => number(column.number(row))),
    ]),
  );
  return [header, ...lines];
}

function wideForm(table: Table, columns: readonly Column[], { digits }: SheetOptions): Cell[][] {
  const titles = table.series.flatMap(({ series: { name } }) =>
    columns.map(({ title }, k) => (k ? `${name} ${title}` : withUnit(name, table.axes.y))),
  );
  // Points share a line when their X reads the same once written.
  const rowsAtX = table.series.map(({ rows }) => group(rows, (row) => Number(formatX(row, digits))));
  const xs = [...new Set(rowsAtX.flatMap((rows) => [...rows.keys()]))].sort((a, b) => a - b);
  const lines = xs.flatMap((x) => {
    const stacks = rowsAtX.map((rows) => rows.get(x) ?? []);
    const here = stacks.flat();
    const written = number(formatX(here.find(({ snapped }) => snapped) ?? here[0], digits));
    // A series with several points on one X keeps them all, on further lines.
    return Array.from({ length: Math.max(...stacks.map(({ length }) => length)) }, (_, depth) => [
      written,
      ...stacks.flatMap((stack) =>
        columns.map((column) => (depth < stack.length ? number(column.number(stack[depth])) : null)),
      ),
    ]);
  });
  return [[axisLabel(table.axes, 'x'), ...titles].map(text), ...lines];
}
