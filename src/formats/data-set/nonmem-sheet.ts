// A data set for NONMEM, which reads only numbers, takes an empty field for zero, and wants each ID's records together
// and in rising TIME. Names are in a second table, the key.
import { min, sort } from 'd3-array';
import { stancesOn } from '../../core/project/data-set/bar-stances.ts';
import { groupsIn, inUnitsOf, isOnCategories, type Group } from '../../core/project/data-set/groups.ts';
import { statusOf } from '../../core/project/review/status.ts';
import { columnsOf, statisticText } from '../../core/project/table/columns.ts';
import type { Row } from '../../core/project/table/table.ts';
import { HOUR } from '../../core/text/calendar.ts';
import { formatExact, formatMeasured, withoutFloatError, type Digits } from '../../core/text/format-number.ts';
import { inWords } from '../../core/text/parsed.ts';
import { factorBetween } from '../../core/text/units.ts';
import { number, text, type Cell } from '../cell.ts';
import type { Covered } from '../export/exported.ts';
import { FileError } from '../file-error.ts';
import { ownCellsAt, ownColumnsFor, textOrNone, type OwnColumn } from './own-cells.ts';
import { conversionRemarks, ownUnitRemarks, remarkOn, unitRemarks } from './remarks.ts';

const MISSING = '-99';
const LONGEST_LABEL = 20;
/** NM-TRAN reads these labels as orders: to leave an item out, or to take TIME for a time of day. */
const ORDERS = ['DROP', 'SKIP', 'DATE', 'DAT1', 'DAT2', 'DAT3'];

const isTimeCourse = (group: Group) =>
  !isOnCategories(group) && group.y.kind === 'number' && !group.own.rows.some((row) => stancesOn(group.table).has(row));

const isDated = ({ x }: Group) => x.kind !== 'number';

const hasValues = ({ x, y }: Row) => Number.isFinite(x) && Number.isFinite(y);

/** Dates count in hours. */
const inHours = (group: Group): Group =>
  isDated(group) ? { ...group, x: { ...group.x, kind: 'number', unit: 'h' } } : group;

export const timeCoursesIn = ({ project, tables }: Covered) => groupsIn(tables, project.units).filter(isTimeCourse);

/** Capitals, digits and underscores, from a letter on, and each unlike those before it. */
function labelsFor(columns: readonly OwnColumn[]): string[] {
  const taken = ['ID', 'TIME', 'DV', 'SD', 'N', ...ORDERS];
  return columns.map(({ name }) => {
    const letters = name.normalize('NFKD').replace(/\p{M}/gu, '').toUpperCase();
    const stem = letters.replace(/[^A-Z\d]+/g, '_').replace(/^[^A-Z]+|_$/g, '') || 'COV';
    let label = stem.slice(0, LONGEST_LABEL);
    for (let copy = 2; taken.includes(label); copy++) label = `${stem.slice(0, LONGEST_LABEL - 4)}_${copy}`;
    taken.push(label);
    return label;
  });
}

/** Text is numbered from 1, in the order in which it first comes. */
function codesOf({ values, isNumeric }: OwnColumn): readonly string[] {
  const levels = [...new Set(values.filter(Boolean))];
  return values.map((value) => (!value ? MISSING : isNumeric ? value : String(levels.indexOf(value) + 1)));
}

function timeWriter(group: Group, all: readonly Group[], digits: Digits): (row: Row) => string {
  const { table, across } = group;
  const column = columnsOf(table).find(({ key }) => key === across);
  if (!isDated(group)) return (row) => column?.text(row, digits) ?? '';
  const rows = all.flatMap((other) => (other.table === table ? other.own.rows : []));
  const start = min(rows, (row) => row[across]) ?? 0;
  return (row) => {
    const hours = withoutFloatError((row[across] - start) / HOUR);
    return row.snapped ? formatExact(hours) : formatMeasured(hours, row.pixelSize[across] / HOUR, digits);
  };
}

function checked(groups: readonly Group[]): readonly Group[] {
  if (!groups.length) throw new FileError('No series has values along an axis of time.');
  return groups;
}

/** With commas, decimal points and plain line feeds, whatever the user's options. Throws a FileError where it is empty. */
export function nonmemText(covered: Covered, digits: Digits): string {
  const groups = checked(timeCoursesIn(covered));
  const ownColumns = ownColumnsFor(covered.project, groups);
  const codes = ownColumns.map(codesOf);
  const statistics = (['sd', 'n'] as const).filter((name) => groups.some(({ own }) => own.summary.has.has(name)));
  const records = groups.flatMap((group, index) => {
    const timeOf = timeWriter(group, groups, digits);
    const value = columnsOf(group.table).find(({ key }) => key === group.along);
    const own = group.own.rows.filter(hasValues).map((read) => {
      const row = inUnitsOf(group, read);
      const known = { sd: statisticText(row, row.sd, digits), n: formatExact(row.n ?? NaN) };
      const further = [...statistics.map((name) => known[name] || MISSING), ...codes.map((each) => each[index])];
      return [String(index + 1), timeOf(row), value?.text(row, digits), ...further];
    });
    return sort(own, ([, time]) => Number(time));
  });
  const labels = ['ID', 'TIME', 'DV', ...statistics.map((name) => name.toUpperCase()), ...labelsFor(ownColumns)];
  return [labels, ...records].map((record) => `${record.join()}\n`).join('');
}

/** What each ID, and each number that stands for text, means. */
export function nonmemKey(covered: Covered): Cell[][] {
  const groups = checked(timeCoursesIn(covered)).map(inHours);
  const ownColumns = ownColumnsFor(covered.project, groups);
  const labels = labelsFor(ownColumns);
  const coded = ownColumns.flatMap((column, k) => (column.isNumeric ? [] : { k, codes: codesOf(column) }));
  const titles = ['ID', 'figure', 'panel', 'series', 'x_title', 'x_unit', 'y_title', 'y_unit', 'status'];
  return [
    [...titles, ...ownColumns.map(({ name }) => name), ...coded.map(({ k }) => `${labels[k]} code`)].map(text),
    ...groups.map(({ table, own: { series }, x, y }, index) => [
      number(String(index + 1)),
      ...[table.figureName, table.axes.name, series.name, x.title, x.unit, y.title, y.unit].map(textOrNone),
      text(statusOf(series)),
      ...ownCellsAt(ownColumns, index),
      ...coded.map(({ codes }) => number(codes[index])),
    ]),
  ];
}

export function nonmemRemarks(covered: Covered): string[] {
  const all = groupsIn(covered.tables, covered.project.units);
  const groups = all.filter(isTimeCourse);
  const ownColumns = ownColumnsFor(covered.project, groups);
  const coded = labelsFor(ownColumns).filter((_, k) => !ownColumns[k].isNumeric);
  const on = (passes: (group: Group) => boolean, say: (whose: string) => string) =>
    remarkOn(all, (group) => groups.includes(group) && passes(group), say);
  return [
    ...remarkOn(
      all,
      (group) => !groups.includes(group),
      (whose) => `Left out, as they are no values over time: ${whose}.`,
    ),
    ...on(
      ({ own }) => own.summary.has.has('offScale'),
      (whose) => `Left out, as they have no value: points of ${whose}.`,
    ),
    ...on(isDated, (whose) => `The dates of ${whose} are given as hours since the first point of their plot.`),
    ...on(
      (group) => !isDated(group) && group.x.unit !== '' && !factorBetween(group.x.unit, 'h'),
      (whose) => `The X of ${whose} is written as TIME, though its unit is none of time.`,
    ),
    ...on(
      (group) => !isDated(group) && group.own.rows.some((row) => row[group.across] < 0),
      (whose) => `Some times of ${whose} are negative, which NONMEM may refuse. Snap X if they are meant to be 0.`,
    ),
    ...unitRemarks(groups.map(inHours), { x: 'TIME', y: 'DV' }),
    ...conversionRemarks(groups),
    ...ownUnitRemarks(ownColumns),
    ...(coded.length ? [`The text of ${inWords(coded)} is given as numbers, which the key explains.`] : []),
  ];
}
