// Plotsnap's tidy table and its data set for NONMEM, whose titles say exactly what each column is.
import { factorTo, quantityOf, type Quantity } from '../../core/project/data-set/quantity.ts';
import { AXIS_NAMES } from '../../core/project/document.ts';
import { formatExact, withoutFloatError } from '../../core/text/format-number.ts';
import { BAR_INTERVALS } from '../data-set/tidy-sheet.ts';
import { FileError } from '../file-error.ts';
import { axisOrder } from '../known-series.ts';
import type { Line } from './cells.ts';
import { unguarded, type Layout, type TableRow } from './layout.ts';
import { rowsFor, type Destination, type OwnPart } from './own-exports.ts';
import type { Role } from './roles.ts';
import type { DecimalMark } from './values.ts';

interface DataSet extends OwnPart {
  readonly roles: readonly Role[];
}

const TIDY_SIGNS = ['series', 'x', 'x_unit', 'y', 'y_unit'];

/** Undefined for any other table. */
export function dataSetIn([header, ...lines]: readonly Line[], destination: Destination, firstLine = 1) {
  if (!lines.length) return undefined;
  const titles = header.cells.map((title) => title.toLowerCase());
  const rows = lines
    .filter(({ number }) => number >= firstLine)
    .map(({ number, cells }) => ({ line: number, cells: titles.map((_, k) => cells.at(k) ?? ''), part: '' }));
  const layout = { titles: header.cells, headings: titles.map(() => ''), rows };
  if (titles.slice(0, 3).join() === 'id,time,dv') return nonmemPart(layout);
  return TIDY_SIGNS.every((title) => titles.includes(title)) ? tidyPart({ ...layout, titles }, destination) : undefined;
}

const NONMEM_ROLES = ['name', 'x', 'y'] as const;

const nonmemPart = (layout: Layout): DataSet => ({
  ...layout,
  roles: layout.titles.map((_, k) => NONMEM_ROLES.at(k) ?? 'unused'),
});

/** The rows of the destination, in its units, with what their `interval` says they are. */
function tidyPart(layout: Layout, destination: Destination): DataSet {
  const { axes } = destination;
  if (axes.x.scale === 'category' && axes.y.scale === 'category')
    throw new FileError('A tidy table cannot be laid over a heat map. Open the project that it came from.');
  const rows = rowsFor(layout, destination);
  const cellIn = ({ cells }: TableRow, title: string) => cells[layout.titles.indexOf(title)] ?? '';
  const quantities = { x: quantityOf(axes, 'x'), y: quantityOf(axes, 'y') };
  const titles = AXIS_NAMES.map((name) => quantities[name].title);
  // Of bars that lie flat, y is along the X axis.
  const liesFlat = (row: TableRow) => cellIn(row, 'y_title') === titles[0] && cellIn(row, 'x_title') === titles[1];
  const [across, along] = titles[0] !== titles[1] && rows.every(liesFlat) ? (['y', 'x'] as const) : axisOrder(axes);
  const mark = rows.some((row) => ['x', 'y', 'low', 'high'].some((title) => cellIn(row, title).includes(',')))
    ? ','
    : '.';
  const read = rows.map((row): Partial<Record<string, string>> => {
    const cell = (title: string) => cellIn(row, title);
    const placed = converter(quantities[across], cell('x_unit'), mark);
    const measured = converter(quantities[along], cell('y_unit'), mark);
    const [value, low, high] = ['y', 'low', 'high'].map((title) => measured(cell(title)));
    const isBar = Object.values(BAR_INTERVALS).includes(cell('interval'));
    const isDownward = isBar && value.startsWith('-');
    const [end, base] = isDownward ? [low, high] : [high, low];
    const ends = isBar ? { base } : { low, high };
    const place =
      axes[across].scale === 'category' ? { x: cell('label') } : { x: placed(cell('x')), label: cell('label') };
    const names = { figure: cell('figure'), panel: cell('panel'), series: cell('series') };
    return { ...names, ...place, y: isBar ? end : value, ...ends };
  });
  const uses: [string, Role][] = [
    ['figure', 'name'],
    ['panel', 'name'],
    ['series', 'name'],
    ['x', across],
    ['y', along],
    ['low', `${along}Low`],
    ['high', `${along}High`],
    ['base', 'base'],
    ['label', 'label'],
  ];
  const used = uses.filter(([title]) => title === 'x' || title === 'y' || read.some((cells) => cells[title]));
  const count = layout.rows.length - rows.length;
  return {
    titles: used.map(([title]) => title),
    headings: used.map(() => ''),
    roles: used.map(([, role]) => role),
    rows: rows.map((row, k) => ({ ...row, cells: used.map(([title]) => read[k][title] ?? '') })),
    elsewhere: count ? { count, of: 'row' } : undefined,
  };
}

/** It takes a cell back to the unit of the axis, where the table was converted. */
function converter(quantity: Quantity, unit: string, mark: DecimalMark): (cell: string) => string {
  const factor = factorTo(quantity, unguarded(unit)) ?? 1;
  return (cell) => {
    const value = factor === 1 || !cell ? NaN : Number(cell.replace(',', '.'));
    return Number.isNaN(value) ? cell : formatExact(withoutFloatError(value / factor)).replace('.', mark);
  };
}
