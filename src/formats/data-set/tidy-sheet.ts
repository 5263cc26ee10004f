// One table for any number of figures: the same columns whatever they show, and a line for each point.
import { stancesOn, type Stance } from '../../core/project/data-set/bar-stances.ts';
import { categoryOf } from '../../core/project/data-set/comparisons.ts';
import { groupsIn, inUnitsOf, isHeatMap, isOnCategories, type Group } from '../../core/project/data-set/groups.ts';
import { TIDY_COLUMNS } from '../../core/project/own-columns/names.ts';
import { statusOf } from '../../core/project/review/status.ts';
import { fieldColumn } from '../../core/project/table/column.ts';
import { columnsOf, statisticText } from '../../core/project/table/columns.ts';
import type { Row } from '../../core/project/table/table.ts';
import { formatExact, type Digits } from '../../core/text/format-number.ts';
import { cellOf, number, text, type Cell } from '../cell.ts';
import type { Covered } from '../export/exported.ts';
import { ownCellsAt, ownColumnsFor, textOrNone } from './own-cells.ts';

type Line = Partial<Record<(typeof TIDY_COLUMNS)[number], Cell>>;

/** In the column `interval`, where `low` and `high` are the two ends of a bar. */
export const BAR_INTERVALS: Readonly<Record<Stance, string>> = { stacked: 'stacked bar', floating: 'floating bar' };

/** It gives the cells that say which series a row is of, and where in it. */
export function placeWriter(group: Group, digits: Digits): (row: Row) => Line {
  const { table, own, across, x, y } = group;
  const place = columnsOf(table).find(({ key }) => key === across);
  const shared = {
    figure: text(table.figureName),
    panel: text(table.axes.name),
    series: text(own.series.name),
    x_title: textOrNone(x.title),
    x_unit: textOrNone(x.unit),
    y_title: textOrNone(y.title),
    y_unit: textOrNone(y.unit),
    status: text(statusOf(own.series)),
  };
  return (row) => ({
    ...shared,
    label: textOrNone(isOnCategories(group) ? categoryOf(row) : row.label),
    x: cellOf(place, row, digits),
  });
}

function valueWriter({ table, own, along, y }: Group, digits: Digits): (row: Row, stance?: Stance) => Line {
  const value = columnsOf(table).find(({ key }) => key === (isHeatMap(table) ? 'z' : along));
  const [errorEnds, quartiles] = [[`${along}Low`, `${along}High`] as const, ['q1', 'q3'] as const].map((fields) =>
    fields.map((field) => fieldColumn(table, field, along, '')),
  );
  const meaning = own.series.spread?.meaning;
  return (row, stance) => {
    if (isHeatMap(table)) return { y: cellOf(value, row, digits) };
    const measured = (of?: number) => number(statisticText(row, of, digits));
    const [low, high] = (row.box ? quartiles : errorEnds).map((column) => cellOf(column, row, digits));
    const interval = textOrNone(row.box ? 'quartiles' : (low ?? high) ? meaning : '');
    const line = { y: cellOf(value, row, digits), low, high, interval, sd: measured(row.sd) };
    if (!stance || !row.bar) return line;
    const { base, size } = row.bar;
    const ends = [base, row[along]]
      .sort((a, b) => a - b)
      .map((end) => cellOf(value, { ...row, typed: undefined, [along]: end }, digits));
    const span = { low: ends[0], high: ends[1], interval: text(BAR_INTERVALS[stance]) };
    // Between dates, a length would be a count of milliseconds.
    if (stance === 'floating' || y.kind !== 'number') return span;
    const [lower, upper] = [row[`${along}Low`], row[`${along}High`]].map((end = NaN) => measured(end - base));
    return { ...line, y: measured(size), ...((low ?? high) ? { low: lower, high: upper } : span) };
  };
}

/** With `mostLines`, it stops early. */
export function tidySheet(
  { project, tables }: Covered,
  { digits, sortByX }: { readonly digits: Digits; readonly sortByX: boolean },
  mostLines = Infinity,
): Cell[][] {
  const groups = groupsIn(tables, project.units);
  const ownColumns = ownColumnsFor(project, groups);
  const sheet = [[...TIDY_COLUMNS, ...ownColumns.map(({ name }) => name)].map(text)];
  for (const [index, group] of groups.entries()) {
    const { table, own, across } = group;
    const [placeOf, valuesOf] = [placeWriter(group, digits), valueWriter(group, digits)];
    const ownCells = ownCellsAt(ownColumns, index);
    for (const read of sortByX ? own.rows.toSorted((a, b) => a[across] - b[across]) : own.rows) {
      if (sheet.length > mostLines) return sheet;
      const row = inUnitsOf(group, read);
      const line = {
        ...placeOf(row),
        ...valuesOf(row, stancesOn(table).get(read)),
        n: number(formatExact(row.n ?? NaN)),
      };
      sheet.push([...TIDY_COLUMNS.map((column) => line[column] ?? null), ...ownCells]);
    }
  }
  return sheet;
}
