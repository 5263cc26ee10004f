// Lays tables out in the long or the wide form, whatever the file format.
import { group, groups, max, range } from 'd3-array';
import { anyHas, columnsOf, readingColumns, spreadColumns } from '../core/project/table/columns.ts';
import { withUnit } from '../core/project/document.ts';
import { typedFieldsOf, type Row, type Table } from '../core/project/table/table.ts';
import { formatMeasured, formatSignificant, type Digits } from '../core/text/format-number.ts';
import { parseDate } from '../core/text/parse-date.ts';
import type { Column } from '../core/project/table/column.ts';
import { snapsByMoving } from '../core/project/series/kinds.ts';
import { cellOf, text, type Cell } from './cell.ts';

export interface SheetOptions {
  readonly form: 'long' | 'wide' | 'summary' | 'tidy';
  /** The wide form is always sorted. */
  readonly sortByX: boolean;
  readonly digits: Digits;
  readonly unsnappedX: boolean;
  readonly pixels: boolean;
  readonly uncertainty: boolean;
  /** Flags the points that were bridged or guessed, where there are any. */
  readonly doubtful: boolean;
}

export const DEFAULT_SHEET_OPTIONS: SheetOptions = {
  form: 'long',
  sortByX: false,
  digits: 'pixel',
  unsnappedX: false,
  pixels: false,
  uncertainty: false,
  doubtful: false,
};

interface Part {
  readonly table: Table;
  readonly columns: readonly Column[];
  /** The rows of each series of the table. */
  readonly rows: readonly (readonly Row[])[];
  /** Its figure's and its axes' names, where the parts differ in them. */
  readonly names: readonly string[];
}

/**
 * The header, then a line for each point (long form) or each X (wide form).
 * Tables share a column only where its title and unit agree. With `mostLines`, the long form stops early.
 */
export function sheetOf(tables: Table | readonly Table[], options: SheetOptions, mostLines = Infinity): Cell[][] {
  const all = [tables].flat();
  const filled = all.filter(({ series }) => series.some(({ rows }) => rows.length));
  const shown = filled.length ? filled : all.slice(0, 1);
  const figures = new Set(shown.map(({ figureName }) => figureName)).size;
  const origins = [...(figures > 1 ? ['figure'] : []), ...(shown.length > figures ? ['axes'] : [])];
  const parts = shown.map((table) => ({
    table,
    columns: [...columnsOf(table), ...extraColumns(table, options)],
    rows: table.series.map(({ rows }) => rows),
    names: origins.map((origin) => (origin === 'figure' ? table.figureName : table.axes.name)),
  }));
  return options.form === 'wide'
    ? wideForm(parts.flatMap(byListedAxis), options.digits)
    : longForm(parts, origins, options, mostLines);
}

function extraColumns(table: Table, { unsnappedX, pixels, uncertainty, doubtful }: SheetOptions): Column[] {
  const own = readingColumns(table);
  const x = own.find(({ key }) => key === 'x');
  const columns: Column[] = [];
  if (unsnappedX && x) {
    const text: Column['text'] = (row, digits) => row.notations.x.measured(row.unsnappedX, row.pixelSize.x, digits);
    columns.push({ key: 'unsnapped', title: `${x.title} unsnapped`, kind: x.kind, text });
  }
  for (const key of pixels ? (['px', 'py'] as const) : []) {
    // Significant digits suit values, but would round positions to whole pixels or worse.
    const text: Column['text'] = (row, digits) =>
      formatMeasured(row.pixel[key], 1, digits === 'full' ? 'full' : 'pixel');
    columns.push({ key, title: key, kind: 'number', text });
  }
  for (const { key, title, kind } of uncertainty ? own : []) {
    if (key !== 'x' && key !== 'y') continue;
    const [unit, size] = kind === 'number' ? ['', 1] : [' seconds', 1000];
    const text: Column['text'] = (row) => formatSignificant(row.pixelSize[key] / size, 2);
    columns.push({ key: `${key} size`, title: `${title}${unit} per pixel`, kind: 'number', text });
  }
  if (doubtful) {
    columns.push({ key: 'doubtful', title: 'doubtful', kind: 'number', text: (row) => (row.doubtful ? '1' : '0') });
  }
  return columns;
}

/** Which values were typed, and what had been measured there. None where nothing was typed. */
function typedColumns(columns: readonly Column[], rows: readonly (readonly Row[])[]): Column[] {
  const fields = new Set<string>(rows.flatMap((own) => own.filter(({ typed }) => typed).flatMap(typedFieldsOf)));
  const overridden = columns.filter(({ key }) => fields.has(key));
  if (!overridden.length) return [];
  const isTyped = (row: Row, { key }: Column) => row.typed !== undefined && key in row.typed;
  const names = (row: Row) => overridden.flatMap((column) => (isTyped(row, column) ? column.title : [])).join('; ');
  return [
    { key: 'typed', title: 'typed', kind: 'text', text: names },
    ...overridden.map((column): Column => ({
      key: `${column.key} measured`,
      title: `${column.title} measured`,
      kind: column.kind,
      text: (row, digits) => (row.measured && isTyped(row, column) ? column.text(row.measured, digits) : ''),
    })),
  ];
}

const READ_AT_COLUMN: Column = {
  key: 'readAt',
  title: 'read at',
  kind: 'text',
  text: (row) => row.crossing?.axis ?? '',
};

const identityOf = ({ key, kind, title }: Column) => `${key} ${kind} ${title}`;

/** Along X, or down the categories of bars that lie flat. */
const positionIn =
  ({ axes }: Table) =>
  (row: Row) =>
    axes.y.scale === 'category' && axes.x.scale !== 'category' ? row.y : row.x;

function longForm(
  parts: readonly Part[],
  origins: readonly string[],
  options: SheetOptions,
  mostLines: number,
): Cell[][] {
  const remarks = parts.map(({ table, columns, rows }) => [
    ...(anyHas(table, 'readAtY') ? [READ_AT_COLUMN] : []),
    ...(anyHas(table, 'typed') ? typedColumns(columns, rows) : []),
    ...spreadColumns(table),
  ]);
  // Remarks come last, so that they move no column that a script may count on.
  const shared = groups([...parts.flatMap(({ columns }) => columns), ...remarks.flat()], identityOf);
  const sheet = [[...origins, 'series', ...shared.map(([, [{ title }]]) => title)].map(text)];
  for (const [k, { table, columns, names }] of parts.entries()) {
    const own = shared.map(([, alike]) => [...columns, ...remarks[k]].find((column) => alike.includes(column)));
    const position = positionIn(table);
    for (const { series, rows } of table.series) {
      const origin = [...names, series.name].map(text);
      for (const row of options.sortByX ? rows.toSorted((a, b) => position(a) - position(b)) : rows) {
        if (sheet.length > mostLines) return sheet;
        sheet.push([...origin, ...own.map((column) => cellOf(column, row, options.digits))]);
      }
    }
  }
  return sheet;
}

/** Rows read at listed Y values share their Y, not their X, so in the wide form they are a table of their own. */
function byListedAxis(part: Part): Part[] {
  if (!anyHas(part.table, 'readAtY')) return [part];
  const isReadAtY = ({ crossing }: Row) => crossing?.axis === 'y';
  const atX = { ...part, rows: part.rows.map((rows) => rows.filter((row) => !isReadAtY(row))) };
  const rows = part.rows.map((own) => own.filter(isReadAtY));
  const used = part.columns.filter((column) => rows.some((own) => own.some((row) => column.text(row))));
  const atY = { ...part, rows, columns: used.toSorted((a, b) => Number(b.key === 'y') - Number(a.key === 'y')) };
  return atX.rows.some(({ length }) => length) ? [atX, atY] : [atY];
}

const sharesListedY = (table: Table, shared: Column) => shared.key === 'y' && anyHas(table, 'readAtY');

/** Tables with different Xs lie side by side, each with its own X column. */
function wideForm(parts: readonly Part[], digits: Digits): Cell[][] {
  const laid = groups(parts, ({ columns }) => identityOf(columns[0])).map(([, alike]) => ({
    isAtY: sharesListedY(alike[0].table, alike[0].columns[0]),
    lines: wideBlock(alike, digits),
  }));
  // On the line of some X, a reading at a listed Y would seem to belong to that X.
  const linesAtX = max(laid, ({ isAtY, lines }) => (isAtY ? 0 : lines.length - 1)) ?? 0;
  const blocks = laid.map(({ isAtY, lines: [header, ...lines] }) => [
    header,
    ...range(isAtY ? linesAtX : 0).map(() => header.map(() => null)),
    ...lines,
  ]);
  return range(max(blocks, ({ length }) => length) ?? 0).map((line) =>
    blocks.flatMap((block) => block.at(line) ?? block[0].map(() => null)),
  );
}

function wideBlock(parts: readonly Part[], digits: Digits): Cell[][] {
  const members = parts.flatMap(({ table, names, rows, columns: [shared, ...columns] }) =>
    table.series.flatMap(({ series }, k) => {
      const isAtY = sharesListedY(table, shared);
      if (isAtY && snapsByMoving(series)) return [];
      const name = [...names, series.name].join(': ');
      const named = (column: Column): Column => ({ ...column, title: `${name} ${column.title}` });
      const values = columns.map(({ key, ...column }, n) =>
        n === 0 && (key === 'x' || key === 'y') && table.axes.kind !== 'ternary' && !isAtY
          ? { ...column, key, title: withUnit(name, table.axes[key]) }
          : named({ ...column, key }),
      );
      return {
        shared,
        values,
        remarks: [...typedColumns([shared, ...columns], [rows[k]]), ...(series.spread ? spreadColumns(table) : [])].map(
          named,
        ),
        position: isAtY ? ({ y }: Row) => y : positionIn(table),
        rowsAt: group(rows[k], (row) => lineKey(shared, row, digits)),
      };
    }),
  );
  const positions = new Map<string | number, number>();
  for (const { position, rowsAt } of members) {
    for (const [key, [row]] of rowsAt) if (!positions.has(key)) positions.set(key, position(row));
  }
  const laidOut = (['values', 'remarks'] as const).flatMap((kind) =>
    members.flatMap((member, k) => member[kind].map((column) => ({ column, k }))),
  );
  const lines = [...positions]
    .sort(([, a], [, b]) => a - b)
    .flatMap(([key]) => {
      const stacks = members.map(({ rowsAt }) => rowsAt.get(key) ?? []);
      const here = members.flatMap(({ shared }, k) => stacks[k].slice(0, 1).map((row) => ({ shared, row })));
      const { shared, row } = here.find((each) => each.row.snapped) ?? here[0];
      // A series with several points on one X keeps them all, on further lines.
      return range(max(stacks, ({ length }) => length) ?? 0).map((depth) => [
        cellOf(shared, row, digits),
        ...laidOut.map(({ column, k }) => cellOf(column, stacks[k].at(depth), digits)),
      ]);
    });
  return [[parts[0].columns[0].title, ...laidOut.map(({ column }) => column.title)].map(text), ...lines];
}

/** Points share a line when their X reads the same once written. */
function lineKey(column: Column, row: Row, digits: Digits): string | number {
  const written = column.text(row, digits);
  if (column.kind === 'text' || !written) return written;
  return column.kind === 'number' ? Number(written) : (parseDate(written).value ?? written);
}
