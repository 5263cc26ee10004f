// The columns of a table: those of its kind of axes, then those that only some data has.
import { DAY } from '../../text/calendar.ts';
import { formatExact, formatMeasured, type Digits } from '../../text/format-number.ts';
import { axisLabel, axisTitle, ERROR_BAR_ENDS, withUnit, type Axes, type Axis, type AxisName } from '../document.ts';
import { categoryAxesOf, type Reading, type Row } from './axes-reader.ts';
import { valueAxisOf } from './spread-rows.ts';
import type { RowFeature } from './row-summary.ts';
import { fieldColumn, formatX, formatY, type Column } from './column.ts';
import type { Table } from './contents.ts';
import { ALL_KINDS } from '../series/kinds.ts';

/** The values that any pixel has. */
export function readingColumns({ axes, notations }: Pick<Table, 'axes' | 'notations'>): Column<Reading>[] {
  const columns: Column<Reading>[] = [
    { key: 'x', title: axisLabel(axes, 'x'), kind: notations.x.kind, text: formatX },
    { key: 'y', title: axisLabel(axes, 'y'), kind: notations.y.kind, text: formatY },
  ];
  if (axes.kind === 'ternary') {
    const text = ({ c = NaN, pixelSize }: Reading, digits?: Digits) => formatMeasured(c, pixelSize.y, digits);
    columns.push({ key: 'c', title: withUnit(axes.thirdTitle.trim() || 'c', axes.x), kind: 'number', text });
  }
  const categories: readonly string[] = categoryAxesOf(axes);
  return columns.filter(({ key }) => !categories.includes(key));
}

export const LABEL_COLUMN: Column = { key: 'label', title: 'label', kind: 'text', text: ({ label = '' }) => label };

/** The first is the one that series share: X, or the category. */
export function columnsOf(table: Table): Column[] {
  const { axes } = table;
  const categories = categoryAxesOf(axes);
  const ofKinds = ALL_KINDS.map((kind) => kind.columns(table));
  const columns: (Column | false)[] = [
    categories.length > 0 && categoryColumn(axes, categories),
    ...readingColumns(table).map((column) => withoutIdleClock(column, table)),
    secondXColumn(table),
    (axes.z !== undefined || anyHas(table, 'z')) && zColumn(axes),
    ...ERROR_BAR_ENDS.map((end) => anyHas(table, end) && endColumn(table, end)),
    ...ofKinds.flatMap(({ beforeLabel = [] }) => beforeLabel),
    !categories.length && anyHas(table, 'label') && LABEL_COLUMN,
    ...ofKinds.flatMap(({ afterLabel = [] }) => afterLabel),
  ];
  return columns.filter((column) => column !== false);
}

export const anyHas = ({ series }: Table, feature: RowFeature) =>
  series.some(({ summary }) => summary.has.has(feature));

/** Dates that all lie within a pixel of midnight are days, however finely the axis could tell the time. */
function withoutIdleClock(column: Column, table: Table): Column {
  const { key, kind, text } = column;
  if (kind !== 'date' || (key !== 'x' && key !== 'y') || anyHas(table, `${key}Clock`)) return column;
  return { ...column, text: (row, digits) => text({ ...row, pixelSize: { ...row.pixelSize, [key]: DAY } }, digits) };
}

/** A bar without a name goes by its number. */
function categoryColumn(axes: Axes, names: readonly AxisName[]): Column {
  const title = [...new Set(names.map((name) => axisTitle(axes, name)))].join(', ');
  return { key: 'label', title, kind: 'text', text: ({ label, index }) => label ?? String(index + 1) };
}

export const secondXLabel = (axis: Axis) => withUnit(axis.title.trim() || 'second x', axis);

function secondXColumn({ axes: { secondX }, calibration }: Table): Column | false {
  const valueAt = calibration?.secondXAt;
  if (!secondX || !valueAt) return false;
  return {
    key: 'secondX',
    title: secondXLabel(secondX),
    kind: 'number',
    text: ({ x, pixelSize }, digits) =>
      formatMeasured(valueAt(x), Math.abs(valueAt(x + pixelSize.x) - valueAt(x)), digits),
  };
}

/** A colour bar has a few hundred colours at most. */
const COLOUR_DIGITS = 4;

const zLabel = ({ z }: Axes) => (z ? withUnit(z.title.trim() || 'z', z) : 'z');

function zColumn(axes: Axes): Column {
  const text = ({ z = NaN, typed }: Row, digits: Digits = 'pixel') =>
    typed?.z !== undefined
      ? formatExact(z)
      : formatMeasured(z, NaN, digits === 'pixel' && axes.z ? COLOUR_DIGITS : digits);
  return { key: 'z', title: zLabel(axes), kind: 'number', text };
}

const endColumn = (table: Table, end: (typeof ERROR_BAR_ENDS)[number]) =>
  fieldColumn(table, end, end.startsWith('x') ? 'x' : 'y', end.slice(1).toLowerCase());

/** As fine as the row's value. On a log scale a pixel counts by its share of that value. */
export function statisticText(row: Row, value = NaN, digits?: Digits, isLog = false): string {
  const along = valueAxisOf(row);
  return formatMeasured(value, row.pixelSize[along] / (isLog ? row[along] : 1), digits);
}

/** Those that follow from what error bars mean. They come after all others. */
export function spreadColumns(table: Table): Column[] {
  const statistic = (title: string, of: (row: Row) => number | undefined, isLog?: boolean): Column => ({
    key: title,
    title,
    kind: 'number',
    text: (row, digits) => statisticText(row, of(row), digits, isLog),
  });
  const n: Column = { key: 'n', title: 'n', kind: 'number', text: (row) => formatExact(row.n ?? NaN) };
  return [
    ...(anyHas(table, 'sd') ? [statistic('sd', ({ sd }) => sd)] : []),
    ...(anyHas(table, 'n') ? [n] : []),
    ...(anyHas(table, 'estimate')
      ? (['mean', 'sd'] as const).map((name) => statistic(`estimated ${name}`, ({ estimate }) => estimate?.[name]))
      : []),
    ...(anyHas(table, 'se') ? [statistic('se', ({ se }) => se)] : []),
    ...(anyHas(table, 'logSe') ? [statistic('log se', ({ logSe }) => logSe, true)] : []),
  ];
}
