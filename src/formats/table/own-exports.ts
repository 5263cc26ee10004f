// Plotsnap's own tables, whose titles say what they are: each gives the part that belongs on the axes in hand.
import type { Table } from '../../core/project/table/table.ts';
import { FileError } from '../file-error.ts';
import type { Separator } from './cells.ts';
import { unguarded, type Layout } from './layout.ts';

/** Where a table is to go. */
export type Destination = Pick<Table, 'axes' | 'figureName'>;

const FIRST_TITLES = /^(?:figure(?=[,;\t])[,;\t])?(?:(?:axes|panel)[,;\t])?(?:series|group(?=.x.))([,;\t])/;

/** A box's outliers have semicolons between them, so counting values could mistake it. */
export const ownSeparatorOf = (text: string) => FIRST_TITLES.exec(text)?.[1] as Separator | undefined;

const WITHOUT_POINTS = [
  [/^(figure.)?measurement.quantity.value.unit$/m, 'measurements'],
  [/^arm.time.event(.figure.panel)?$/m, 'patients'],
  [/^figure.panel.series.label.control.*m1i.sd1i/, 'comparisons'],
  [/^ID.figure.panel.series.x_title/, 'IDs'],
] as const;

export function checkHoldsPoints(text: string): void {
  const [titles] = text.split('\n', 1);
  const what = WITHOUT_POINTS.find(([pattern]) => pattern.test(titles))?.[1];
  if (what) throw new FileError(`It is a list of ${what}, and holds no points. Open the project that it came from.`);
}

/** A spreadsheet may have changed its case or its spaces. */
const plain = (text: string) => unguarded(text).trim().replace(/\s+/g, ' ').toLowerCase();

const columnOf = (titles: readonly string[], ...wanted: string[]) =>
  titles.findIndex((title) => wanted.includes(plain(title)));

const isSummary = (titles: readonly string[]) =>
  ['group', 'x', 'estimated'].every((title) => columnOf(titles, title) >= 0);

/** Of the long form and the summary: a line is one point. */
export function hasPointPerLine(titles: readonly string[]): boolean {
  const series = columnOf(titles, 'series');
  return isSummary(titles) || series === 0 || (series > 0 && columnOf(titles, 'figure', 'axes') >= 0);
}

export interface OwnPart extends Layout {
  /** What is left out, as it belongs to other figures or axes: "3 rows". */
  readonly elsewhere?: { readonly count: number; readonly of: 'row' | 'column' };
}

/** Any other table is given back whole, and so is one that does not name the destination. */
export function ownPartOf(layout: Layout, destination: Destination): OwnPart {
  if (!hasPointPerLine(layout.titles)) return ownColumns(layout, destination);
  const own = ownRows(layout, destination);
  return isSummary(layout.titles) ? withOneCentre(own) : own;
}

function withColumns({ titles, headings, rows }: Layout, columns: readonly number[]): Layout {
  const kept = (cells: readonly string[]) => columns.map((k) => cells[k]);
  return {
    titles: kept(titles),
    headings: kept(headings),
    rows: rows.map((row) => ({ ...row, cells: kept(row.cells) })),
  };
}

/** Those that name the destination, or else all. */
export function rowsFor(layout: Layout, { figureName, axes }: Destination): Layout['rows'] {
  const { titles } = layout;
  let { rows } = layout;
  for (const [column, name] of [
    [columnOf(titles, 'figure'), figureName],
    [columnOf(titles, 'axes', 'panel'), axes.name],
  ] as const) {
    if (column < 0) continue;
    const named = rows.filter(({ cells }) => plain(cells[column]) === plain(name));
    // Every figure has its "Axes 1", so among other figures that name says nothing.
    if (!named.length) break;
    rows = named;
  }
  return rows;
}

function ownRows(layout: Layout, destination: Destination): OwnPart {
  const [{ titles }, rows] = [layout, rowsFor(layout, destination)];
  const count = layout.rows.length - rows.length;
  if (!count) return layout;
  const own = withColumns(
    { ...layout, rows },
    [...titles.keys()].filter((k) => rows.some(({ cells }) => cells[k])),
  );
  return { ...own, elsewhere: { count, of: 'row' } };
}

/** In the wide form, "Figure 2: Axes 1: Control" follows its column of X, whose title has no such prefix. */
function ownColumns(layout: Layout, { figureName, axes }: Destination): OwnPart {
  const { titles } = layout;
  const prefix = [`${figureName}: ${axes.name}: `, `${figureName}: `, `${axes.name}: `].find((each) =>
    titles.some((title) => title.startsWith(each)),
  );
  if (!prefix) return layout;
  const isOwn = (k: number) => titles[k].startsWith(prefix);
  const sharedBefore = (k: number) => titles.findLastIndex((title, n) => n < k && !title.includes(': '));
  const shared = new Set([...titles.keys()].filter(isOwn).map(sharedBefore));
  const own = withColumns(
    layout,
    [...titles.keys()].filter((k) => isOwn(k) || shared.has(k)),
  );
  const count = titles.length - own.titles.length;
  return {
    ...own,
    titles: own.titles.map((title) => title.replace(prefix, '')),
    elsewhere: count ? { count, of: 'column' } : undefined,
  };
}

/** A row of the summary has one of these as it was plotted. A mean beside another is an estimate. */
const CENTRES = ['median', 'geometric mean', 'effect', 'mean'];

/** In the order in which we write it, with one column for the centre. */
function withOneCentre(part: OwnPart): OwnPart {
  const { titles } = part;
  const columnsOf = (wanted: string[]) => wanted.map((title) => columnOf(titles, title)).filter((k) => k >= 0);
  const [leading, centres] = [columnsOf(['figure', 'panel', 'group', 'x']), columnsOf(CENTRES)];
  if (!centres.length) throw new FileError('It is a summary without means or medians, and holds no points.');
  const rest = [...titles.keys()].filter((k) => !leading.includes(k) && !centres.includes(k));
  const merged = {
    ...part,
    titles: titles.with(centres[0], centres.map((k) => titles[k]).join(' or ')),
    rows: part.rows.map((row) => ({
      ...row,
      cells: row.cells.with(centres[0], centres.map((k) => row.cells[k]).find(Boolean) ?? ''),
    })),
  };
  return { ...part, ...withColumns(merged, [...leading, centres[0], ...rest]) };
}
