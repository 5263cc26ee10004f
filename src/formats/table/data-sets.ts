// Plotsnap's tidy table and its data set for NONMEM, whose titles say exactly what each column is.
import { factorTo, quantityOf } from '../../core/project/data-set/quantity.ts';
import type { AxisName } from '../../core/project/document.ts';
import { formatExact, withoutFloatError } from '../../core/text/format-number.ts';
import { BAR_INTERVALS } from '../data-set/tidy-sheet.ts';
import { FileError } from '../file-error.ts';
import { axisOrder } from '../known-series.ts';
import type { Line } from './cells.ts';
import { unguarded, type Layout } from './layout.ts';
import { rowsFor, type Destination, type OwnPart } from './own-exports.ts';
import type { Role } from './roles.ts';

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
  const [across, along] = axisOrder(axes);
  const rows = rowsFor(layout, destination);
  const read = rows.map(({ cells }) => {
    const cell = (title: string) => cells[layout.titles.indexOf(title)] ?? '';
    const [placed, measured] = [
      converter(cell('x_unit'), destination, across),
      converter(cell('y_unit'), destination, along),
    ];
    const [value, low, high] = ['y', 'low', 'high'].map((title) => measured(cell(title)));
    const isBar = Object.values(BAR_INTERVALS).includes(cell('interval'));
    const isDownward = isBar && value.startsWith('-');
    const [end, base] = isDownward ? [low, high] : [high, low];
    const ends = isBar ? { base } : { low, high };
    const place =
      axes[across].scale === 'category' ? { x: cell('label') } : { x: placed(cell('x')), label: cell('label') };
    const names = { figure: cell('figure'), panel: cell('panel'), series: cell('series') };
    return { ...names, ...place, y: isBar ? end : value, ...ends } as Partial<Record<string, string>>;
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
function converter(unit: string, { axes }: Destination, name: AxisName): (cell: string) => string {
  const factor = factorTo(quantityOf(axes, name), unguarded(unit)) ?? 1;
  return (cell) => {
    const value = factor === 1 || !cell ? NaN : Number(cell.replace(',', '.'));
    return Number.isNaN(value) ? cell : formatExact(withoutFloatError(value / factor));
  };
}
