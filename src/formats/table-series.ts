// The series in a table of known values, and the snap list in one.
import { groups } from 'd3-array';
import type { Calibration } from '../core/axes/calibration.ts';
import type { DataPoint } from '../core/geometry/points.ts';
import { axisLabel, axisTitle, type Axes, type AxisName } from '../core/project/document.ts';
import { parseDate } from '../core/text/parse-date.ts';
import { quoted, type Parsed } from '../core/text/parsed.ts';
import { checkPointCount } from './check-limits.ts';
import { FileError } from './file-error.ts';
import { isBlank, type TextTable } from './table-text.ts';

export interface KnownSeries {
  /** Empty where the table gives none. */
  readonly name: string;
  readonly points: readonly DataPoint[];
}

type Row = TextTable['rows'][number];

function valueReader(table: TextTable, axes: Axes, name: AxisName, calibration?: Calibration) {
  const { scale, marks } = axes[name];
  function parse(cell: string): Parsed<number> {
    if (scale !== 'category') return scale === 'date' ? parseDate(cell) : table.numberIn(cell);
    const mark = marks.find(({ text }) => text.trim().toLowerCase() === cell.toLowerCase());
    return mark && calibration
      ? { value: calibration.toData(mark)[name] }
      : { error: `${quoted(cell)} is not one of the categories.` };
  }
  return ({ line, cells }: Row, column: number): number => {
    const { value, error } = parse(cells[column]);
    if (error !== undefined) throw new FileError(`Line ${line}: ${error}`);
    return value;
  };
}

function holdsNames(table: TextTable, column: number): boolean {
  const isName = (cell: string) =>
    /\p{L}/u.test(cell) && table.numberIn(cell).error !== undefined && parseDate(cell).error !== undefined;
  const filled = table.rows.map(({ cells }) => cells[column]).filter((cell) => !isBlank(cell));
  return /^(figure|axes|series)$/i.test(table.titles[column]) || 2 * filled.filter(isName).length > filled.length;
}

/** The column of X: the one titled as the axis is, or else the first of values. */
function firstValues(table: TextTable, axes: Axes): number {
  if ([axes.x.scale, axes.y.scale].includes('category')) return table.titles.length > 2 && holdsNames(table, 1) ? 1 : 0;
  const known = [axisLabel(axes, 'x'), axisTitle(axes, 'x')].map((title) => title.toLowerCase());
  const titled = table.titles.findIndex((title) => known.includes(title.toLowerCase()));
  return titled >= 0
    ? titled
    : Math.max(
        0,
        table.titles.findIndex((_, column) => !holdsNames(table, column)),
      );
}

/** Names, X and Y make the long form. Otherwise each other column of values is a series. */
export function seriesInTable(table: TextTable, axes: Axes, calibration: Calibration): KnownSeries[] {
  const { titles, rows } = table;
  const xColumn = firstValues(table, axes);
  const isLong = xColumn > 0 && holdsNames(table, xColumn - 1);
  const others = [...titles.keys()].filter((column) => column !== xColumn && !holdsNames(table, column));
  const columns = isLong ? others.filter((column) => column > xColumn).slice(0, 1) : others;
  if (!columns.length) throw new FileError('It has only one column of values, and a series needs X and Y.');
  checkPointCount(rows.length * columns.length);
  // Bars that lie flat have their categories first, too.
  const [first, second] = axes.y.scale === 'category' ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const [readFirst, readSecond] = [first, second].map((name) => valueReader(table, axes, name, calibration));
  const pointsIn = (own: readonly Row[], column: number) =>
    own
      .filter(({ cells }) => !isBlank(cells[xColumn]) && !isBlank(cells[column]))
      .map((row) => ({ x: NaN, y: NaN, [first]: readFirst(row, xColumn), [second]: readSecond(row, column) }));
  const all = isLong
    ? groups(rows, ({ cells }) => cells[xColumn - 1]).map(([name, own]) => ({
        name: name.replace(/^'(?=[=+\-@])/, ''),
        points: pointsIn(own, columns[0]),
      }))
    : columns.map((column) => ({
        name: titles[column] === axisLabel(axes, second) ? '' : titles[column],
        points: pointsIn(rows, column),
      }));
  return all.filter(({ points }) => points.length);
}

/** Those of the table's first column of values. */
export function snapValuesInTable(table: TextTable, axes: Axes): number[] {
  const [column, read] = [firstValues(table, axes), valueReader(table, axes, 'x')];
  return table.rows.filter(({ cells }) => !isBlank(cells[column])).map((row) => read(row, column));
}
