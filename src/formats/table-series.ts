// The series in a table of known values, and the snap list in one.
import { groups } from 'd3-array';
import type { Calibration } from '../core/axes/calibration.ts';
import type { DataPoint } from '../core/geometry/points.ts';
import { axisLabel, type Axes, type AxisName } from '../core/project/document.ts';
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

/** The column of X: the first, unless that holds names. */
function firstValues(table: TextTable, axes: Axes): number {
  const isName = (cell: string) =>
    table.numberIn(cell).error !== undefined && parseDate(cell).error !== undefined && /\p{L}/u.test(cell);
  const holdsNames = (column: number) =>
    2 * table.rows.filter(({ cells }) => isName(cells[column])).length > table.rows.length;
  if (axes.x.scale === 'category') return table.titles.length > 2 && holdsNames(1) ? 1 : 0;
  const isTitledNames = (column: number) => /^(figure|axes|series)$/i.test(table.titles[column]);
  return Math.max(
    0,
    table.titles.findIndex((_, column) => !holdsNames(column) && !isTitledNames(column)),
  );
}

/** Names, X and Y make the long form. Otherwise each column after X is a series. */
export function seriesInTable(table: TextTable, axes: Axes, calibration: Calibration): KnownSeries[] {
  const { titles, rows } = table;
  const xColumn = firstValues(table, axes);
  if (titles.length < xColumn + 2) throw new FileError('It has only one column of values, and a series needs X and Y.');
  checkPointCount(rows.length * (xColumn ? 1 : titles.length - 1));
  // Bars that lie flat have their categories first, too.
  const [first, second] = axes.y.scale === 'category' ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const [readFirst, readSecond] = [first, second].map((name) => valueReader(table, axes, name, calibration));
  const pointsIn = (own: readonly Row[], column: number) =>
    own
      .filter(({ cells }) => !isBlank(cells[xColumn]) && !isBlank(cells[column]))
      .map((row) => ({ x: NaN, y: NaN, [first]: readFirst(row, xColumn), [second]: readSecond(row, column) }));
  const all = xColumn
    ? groups(rows, ({ cells }) => cells[xColumn - 1]).map(([name, own]) => ({
        name: name.replace(/^'(?=[=+\-@])/, ''),
        points: pointsIn(own, xColumn + 1),
      }))
    : titles
        .slice(1)
        .map((title, k) => ({ name: title === axisLabel(axes, second) ? '' : title, points: pointsIn(rows, k + 1) }));
  return all.filter(({ points }) => points.length);
}

/** Those of the table's first column of values. */
export function snapValuesInTable(table: TextTable, axes: Axes): number[] {
  const [column, read] = [firstValues(table, axes), valueReader(table, axes, 'x')];
  return table.rows.filter(({ cells }) => !isBlank(cells[column])).map((row) => read(row, column));
}
