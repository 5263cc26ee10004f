// The series in a table of known values, and the snap list in one.
import { groups } from 'd3-array';
import type { Calibration } from '../../core/axes/calibration.ts';
import { parseValue } from '../../core/axes/notation.ts';
import {
  axisLabel,
  END_NAMES,
  withUnit,
  type Axes,
  type Axis,
  type AxisName,
  type Mark,
} from '../../core/project/document.ts';
import { quoted, type Parsed } from '../../core/text/parsed.ts';
import { checkPointCount } from '../check-limits.ts';
import { FileError } from '../file-error.ts';
import { axisOrder, type KnownPoint, type KnownSeries } from '../known-series.ts';
import { unguarded, type TableRow } from './layout.ts';
import type { TextTable } from './read.ts';
import { endsWithTitleOf, isTitleOf, type Role } from './roles.ts';
import { isBlank } from './values.ts';

type Scaled = Pick<Axis, 'scale' | 'marks'>;

const PLAIN_AXIS: Scaled = { scale: 'linear', marks: [] };

/** Throws a FileError with the line of a cell that cannot be read. Undefined for an empty cell. */
function valuesOf(table: TextTable, column: number, { scale, marks }: Scaled, placeOf?: (mark: Mark) => number) {
  function category(cell: string): Parsed<number> {
    const mark = marks.find(({ text }) => text.trim().toLowerCase() === unguarded(cell).toLowerCase());
    return mark && placeOf ? { value: placeOf(mark) } : { error: `${quoted(cell)} is not one of the categories.` };
  }
  const read = scale === 'category' ? category : table.readerOf(column, scale === 'date' ? 'date' : 'number');
  return ({ line, cells }: TableRow): number | undefined => {
    const { value, error } = read(cells[column]);
    if (error !== undefined && !isBlank(cells[column])) throw new FileError(`Line ${line}: ${error}`);
    return value;
  };
}

/** Of cells with semicolons between their values. We write those with a decimal point, whatever the other cells have. */
function listsOf(column: number, { scale }: Scaled) {
  return ({ line, cells }: TableRow) =>
    cells[column]
      .split(';')
      .filter((part) => !isBlank(part.trim()))
      .map((part) => {
        const { value, error } = parseValue(unguarded(part), scale);
        if (error !== undefined) throw new FileError(`Line ${line}: ${error}`);
        return value;
      });
}

const columnsWith = ({ roles }: TextTable, role: Role) => [...roles.keys()].filter((k) => roles[k] === role);

/** Each Y goes with the X before it. An X that no Y follows goes with the Y before it. */
function pairsIn(table: TextTable, axes: Axes): { shared: number; own: number }[] {
  const [shareds, owns] = axisOrder(axes).map((role) => columnsWith(table, role));
  if (!shareds.length || !owns.length) {
    throw new FileError(
      table.titles.length > 1
        ? 'A series needs a column of X and one of Y.'
        : 'It has only one column of values, and a series needs X and Y.',
    );
  }
  if (owns.length === shareds.length && owns.every((own, k) => own < shareds[k]))
    return owns.map((own, k) => ({ shared: shareds[k], own }));
  const pairs = owns.map((own) => ({ shared: shareds.findLast((k) => k < own) ?? shareds[0], own }));
  const alone = shareds.filter((k) => !pairs.some(({ shared }) => shared === k));
  return [...pairs, ...alone.map((shared) => ({ shared, own: owns.findLast((k) => k < shared) ?? owns[0] }))];
}

export function seriesInTable(table: TextTable, axes: Axes, calibration: Calibration): KnownSeries[] {
  const [sharedAxis, ownAxis] = axisOrder(axes);
  const pairs = pairsIn(table, axes);
  checkPointCount(table.rows.length * pairs.length);
  const groupOf = groupNames(table);
  const all = pairs.flatMap(({ shared, own }) => {
    const next = table.roles.findIndex((role, k) => k > own && (role === 'x' || role === 'y'));
    const beside = (role: Role) =>
      columnsWith(table, role).find((k) => pairs.length === 1 || (k > own && (next < 0 || k < next)));
    const ends = [...END_NAMES, 'z' as const].flatMap((end) => {
      const column = beside(end);
      if (column === undefined) return [];
      const axis = end === 'z' ? PLAIN_AXIS : axes[/^[xy]/.test(end) ? (end[0] as AxisName) : ownAxis];
      return [[end, valuesOf(table, column, axis)] as const];
    });
    const outliers = beside('outliers');
    const readOutliers = outliers === undefined ? undefined : listsOf(outliers, axes[ownAxis]);
    const readShared = valuesOf(table, shared, axes[sharedAxis], (mark) => calibration.toData(mark)[sharedAxis]);
    const readOwn = valuesOf(table, own, axes[ownAxis], (mark) => calibration.toData(mark)[ownAxis]);
    const [label, title] = [beside('label'), nameOf(table, axes, shared, own)];
    return table.rows.flatMap((row, k) => {
      const [along, value] = [readShared(row), readOwn(row)];
      if (along === undefined || value === undefined) return [];
      const point: KnownPoint = {
        ...(sharedAxis === 'x' ? { x: along, y: value } : { x: value, y: along }),
        ...Object.fromEntries(
          ends.map(([end, read]) => [end, read(row)] as const).filter(([, at]) => at !== undefined),
        ),
        ...(readOutliers && { outliers: readOutliers(row) }),
        ...(label !== undefined && row.cells[label] && { label: unguarded(row.cells[label]) }),
      };
      const name = groupOf[k] && pairs.length === 1 ? groupOf[k] : [groupOf[k], title].filter(Boolean).join(': ');
      return { name, point, key: name || own };
    });
  });
  return groups(all, ({ key }) => key).map(([, own]) => ({ name: own[0].name, points: own.map(({ point }) => point) }));
}

/** Of each row. A name holds for the rows under it that have none. */
function groupNames(table: TextTable): string[] {
  const named = columnsWith(table, 'name').map((column) => {
    let name = '';
    return table.rows.map(({ cells }) => (name = unguarded(cells[column]) || name));
  });
  const columns = [table.rows.map(({ part }) => part), ...named];
  const telling = columns.filter((names, k) => k === columns.length - 1 || new Set(names).size > 1);
  return table.rows.map((_, k) => telling.flatMap((names) => names[k] || []).join(': '));
}

/** A title that only repeats an axis's is no name. */
function nameOf({ titles, headings }: TextTable, axes: Axes, shared: number, own: number): string {
  const [sharedAxis, ownAxis] = axisOrder(axes);
  const [title, heading] = [titles[own], headings[own]];
  const isAlone = titles.filter((_, k) => headings[k] === heading).length <= 2;
  if (heading) return isAlone ? heading : `${heading}: ${title}`;
  for (const [column, axis] of [
    [own, ownAxis],
    [shared, sharedAxis],
  ] as const) {
    if (endsWithTitleOf(axes, axis, titles[column])) return titles[column].slice(0, -axisLabel(axes, axis).length - 1);
  }
  if (isTitleOf(axes, ownAxis, title) || /^y$/i.test(title)) return '';
  const unit = withUnit('', axes[ownAxis]);
  return unit && title.endsWith(unit) ? title.slice(0, -unit.length) : title;
}

/** Those of its columns of X. */
export function snapValuesInTable(table: TextTable, axes: Axes): number[] {
  const columns = columnsWith(table, 'x');
  if (!columns.length) throw new FileError('The list needs a column of X.');
  return columns.flatMap((column) => table.rows.map(valuesOf(table, column, axes.x)).filter((x) => x !== undefined));
}
