// Plotsnap's own tables, whose titles say what they are: each gives the part that belongs on the axes in hand.
import type { Table } from '../../core/project/table.ts';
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
] as const;

export function checkHoldsPoints(text: string): void {
  const [titles] = text.split('\n', 1);
  const what = WITHOUT_POINTS.find(([pattern]) => pattern.test(titles))?.[1];
  if (what) throw new FileError(`It is a list of ${what}, and holds no points. Open the project that it came from.`);
}

const isSummary = (titles: readonly string[]) => titles.slice(0, 4).join() === 'figure,panel,group,x';

/** Of the long form and the summary: a line is one point. */
export const hasPointPerLine = (titles: readonly string[]) =>
  isSummary(titles) || /^(figure\n)?(axes\n)?series\n/.test(titles.join('\n'));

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

function withColumns({ titles, headings, rows }: Layout, keeps: (column: number) => boolean): Layout {
  const kept = (cells: readonly string[]) => cells.filter((_, k) => keeps(k));
  return {
    titles: kept(titles),
    headings: kept(headings),
    rows: rows.map((row) => ({ ...row, cells: kept(row.cells) })),
  };
}

function ownRows(layout: Layout, { figureName, axes }: Destination): OwnPart {
  const names: Partial<Record<string, string>> = { figure: figureName, axes: axes.name, panel: axes.name };
  let { rows } = layout;
  for (const [k, title] of layout.titles.slice(0, 2).entries()) {
    const named = rows.filter(({ cells }) => unguarded(cells[k]) === names[title]?.trim());
    // Every figure has its "Axes 1", so among other figures that name says nothing.
    if (!named.length) break;
    rows = named;
  }
  const count = layout.rows.length - rows.length;
  if (!count) return layout;
  const own = withColumns({ ...layout, rows }, (k) => rows.some(({ cells }) => cells[k]));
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
  const own = withColumns(layout, (k) => isOwn(k) || shared.has(k));
  const count = titles.length - own.titles.length;
  return {
    ...own,
    titles: own.titles.map((title) => title.replace(prefix, '')),
    elsewhere: count ? { count, of: 'column' } : undefined,
  };
}

/** A row of the summary has one of these as it was plotted. A mean beside another is an estimate. */
const CENTRES = ['median', 'geometric mean', 'effect', 'mean'];

function withOneCentre(part: OwnPart): OwnPart {
  const columns = CENTRES.map((title) => part.titles.indexOf(title)).filter((k) => k >= 0);
  const centreOf = (cells: readonly string[]) => columns.map((k) => cells[k]).find(Boolean) ?? '';
  const inPlace = (cells: readonly string[], centre: string) => {
    const others = cells.filter((_, k) => !columns.includes(k));
    return others.toSpliced(4, 0, centre);
  };
  return {
    ...part,
    titles: inPlace(part.titles, columns.map((k) => part.titles[k]).join(' or ')),
    headings: inPlace(part.headings, ''),
    rows: part.rows.map((row) => ({ ...row, cells: inPlace(row.cells, centreOf(row.cells)) })),
  };
}
