// What each column of a table is: X, Y, the name of a series, the end of an error bar, a part of a box, a label, or of no use.
import { sum } from 'd3-array';
import { AXIS_NAMES, axisLabel, axisTitle, END_NAMES, type Axes } from '../../core/project/document.ts';
import { secondXLabel } from '../../core/project/table/columns.ts';
import { axisOrder } from '../known-series.ts';
import type { Layout } from './layout.ts';
import { hasPointPerLine } from './own-exports.ts';
import { isBlank, isValue } from './values.ts';

export const ROLES = [...AXIS_NAMES, 'z', 'name', ...END_NAMES, 'outliers', 'label', 'unused'] as const;
export type Role = (typeof ROLES)[number];

const NAMES_TITLE = /^(figure|axes|panel|series|group|arm|dataset|variable)$/i;
/** The further columns of our own exports, after the title of what they belong to. */
const FURTHER =
  /^(?:(.*) )?(low|high|label|unsnapped|px|py|(?:seconds )?per pixel|doubtful|typed|measured|read at|estimated (?:mean|sd)|base|size|Q[13]|outliers|z|c|n|sd|(?:log )?sem?)(?: \(.*\))?$/i;

const TIME_TITLE = /^(time|date|day|week|month|year)s?\b/i;

const isOnlyDate = (cell: string) => isValue(cell) && /\d[-/:]\d|[a-z]{3}|\.\d+\./i.test(cell);
const neverFalls = (cells: readonly string[]) => cells.every((cell, k) => !(Number(cell) < Number(cells[k - 1])));
const same = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();
const withoutUnit = (title: string) => title.replace(/ \([^()]*\)$/, '');

export const isTitleOf = (axes: Axes, name: 'x' | 'y', title: string) =>
  [axisLabel(axes, name), axisTitle(axes, name)].some((own) => same(own, title));

export function rolesOf({ titles, rows }: Layout, axes: Axes): Role[] {
  const [shared, own] = axisOrder(axes);
  const cells = titles.map((_, k) => rows.map((row) => row.cells[k]));
  const holdsValues = cells.map((all) => {
    const filled = all.filter((cell) => !isBlank(cell)).slice(0, 500);
    return 2 * filled.filter(isValue).length >= filled.length;
  });
  const roles = titles.map((_, k) => furtherRole(titles, k, axes));
  const open = () => [...titles.keys()].filter((k) => !roles[k]);
  const valued = () => open().filter((k) => holdsValues[k]);
  const needed = axes[shared].scale === 'category' ? 1 : 2;
  for (const k of open())
    if (NAMES_TITLE.test(titles[k]) && open().length > 2 && valued().length - Number(holdsValues[k]) >= needed)
      roles[k] = 'name';
  if (valued().length > needed && titles.some(Boolean) && areRowNumbers(titles[0], cells[0])) roles[0] = 'unused';

  const isCategories = (k: number) => cells[k].some((cell) => axes[shared].marks.some(({ text }) => same(text, cell)));
  const candidates =
    needed === 1 ? open().toSorted((a, b) => Number(holdsValues[a]) - Number(holdsValues[b])) : valued();
  const first =
    candidates.find((k) => isTitleOf(axes, shared, titles[k])) ??
    (needed === 1 ? candidates.find(isCategories) : undefined) ??
    (axes[shared].scale === 'date' ? candidates.find((k) => cells[k].some(isOnlyDate)) : undefined) ??
    candidates.find((k) => TIME_TITLE.test(titles[k]) && !neverFalls(cells[candidates[0]])) ??
    candidates.find((k) => !isTitleOf(axes, own, titles[k])) ??
    candidates.at(0) ??
    0;
  roles[first] = shared;
  const isSharedToo = (title: string) =>
    (title !== '' && same(numberless(title), numberless(titles[first]))) || endsWithTitleOf(axes, shared, title);
  for (const k of valued()) roles[k] = isSharedToo(titles[k]) ? shared : own;
  if (
    hasPointPerLine(titles) ||
    (axes.kind === 'ternary' && roles.filter((role) => role === own).length === 2 && addUp(cells, roles, axes.total))
  ) {
    // Our long form has one Y. What else it holds is of other axes, follows from the rest, or is a remark.
    const ys = [...titles.keys()].filter((k) => roles[k] === own);
    const y = ys.find((k) => isTitleOf(axes, own, titles[k])) ?? ys.find((k) => k > first) ?? ys.at(0);
    for (const k of titles.keys())
      if (k !== y && (roles[k] === own || (!roles[k] && same(titles[k], 'from')))) roles[k] = 'unused';
  }
  for (const [k, title] of titles.entries()) {
    const [, stem, end] = FURTHER.exec(title) ?? [];
    // The ends of X, under another title than the axis has.
    if (roles[k]?.match(/Low|High/) && stem === withoutUnit(titles[first])) roles[k] = endRole(shared, end);
  }
  if (!roles.includes(own)) for (const k of titles.keys()) if (k !== first && roles[k] === shared) roles[k] = own;
  return roles.map(
    (role, k) => role ?? (roles.includes('name') && k > first ? 'label' : textRole(cells[k], k < first)),
  );
}

/** Whether X and the two other columns of values are the three components of a ternary chart. */
function addUp(cells: readonly (readonly string[])[], roles: readonly (Role | undefined)[], total: number): boolean {
  const firsts = cells.flatMap(([cell], k) =>
    roles[k] === 'x' || roles[k] === 'y' ? Number(cell.replace(',', '.')) : [],
  );
  return Math.abs(sum(firsts) - total) <= total / 50;
}

const endRole = (axis: 'x' | 'y', word: string) => `${axis}${same(word, 'low') ? 'Low' : 'High'}` as const;

/** Our titles for Z and for a ternary chart's third component are the user's own words. */
function ownWords(title: string, axes: Axes): string {
  const words = [
    ['z', axes.z?.title],
    ['c', axes.kind === 'ternary' ? axes.thirdTitle : ''],
  ] as const;
  const bare = withoutUnit(title);
  const [word, own = ''] = words.find(([, own]) => own?.trim() && ` ${bare}`.endsWith(` ${own.trim()}`)) ?? [];
  return word ? bare.slice(0, -own.trim().length) + word : title;
}

/** "x1", "x_2" and pandas's "x.1" are all "x". */
const numberless = (title: string) => title.replace(/(?<=\p{L})[ ._]?\d+$/u, '');

/** As in "Control Time (h)" and "control_x". */
export const endsWithTitleOf = (axes: Axes, name: 'x' | 'y', title: string) =>
  [' ', '_'].some((gap) => title.toLowerCase().endsWith(gap + axisLabel(axes, name).toLowerCase()));

/** Those of R and pandas, which may have gaps where rows were filtered out. */
function areRowNumbers(title: string, cells: readonly string[]): boolean {
  const rise = cells.every((cell, k) => /^\d+$/.test(cell) && (!k || Number(cell) > Number(cells[k - 1])));
  return rise && /^(|unnamed: 0|index|row|#|no\.?|\.{3}1)$/i.test(title);
}

function furtherRole(titles: readonly string[], k: number, axes: Axes): Role | undefined {
  if (axes.secondX && k > 1 && titles[k].endsWith(secondXLabel(axes.secondX))) return 'unused';
  const [, stem = '', word = ''] = FURTHER.exec(ownWords(titles[k], axes)) ?? [];
  if (!word || (k < 2 && !AXIS_NAMES.some((name) => isTitleOf(axes, name, stem)))) return undefined;
  const earlier = titles.slice(0, k).flatMap((title) => [title, withoutUnit(title)]);
  const axis = AXIS_NAMES.find((name) =>
    [axisTitle(axes, name), axisLabel(axes, name)].some(
      (title) => stem === title || earlier.some((series) => stem === `${series} ${title}`),
    ),
  );
  // Alone, most of these words could be the name of a series.
  const isBare =
    !stem &&
    (/^(sd|sem?|label)$/i.test(word) ||
      (word === 'c' && axes.kind === 'ternary') ||
      titles.some((title) => /^(series|sd|sem?)$/i.test(title)));
  const isEstimate = /(^| )estimated$/.test(stem);
  if (
    !axis &&
    !isBare &&
    !isEstimate &&
    !(stem && [stem, `${stem} ${axisLabel(axes, 'y')}`].some((title) => earlier.includes(title)))
  )
    return undefined;
  if (/^(low|high)$/i.test(word)) return endRole(axis ?? axisOrder(axes)[1], word);
  return (['label', 'z', 'base', 'q1', 'q3', 'outliers'] as const).find((role) => same(role, word)) ?? 'unused';
}

/** Names repeat, or stand before the values with gaps under them. What differs in every row is a label. */
function textRole(cells: readonly string[], isBeforeValues: boolean): Role {
  // Gnuplot flags each point as in range, out of it, or undefined.
  if (cells.every((cell) => /^[iou]$/.test(cell))) return 'unused';
  const filled = cells.filter(Boolean);
  if (filled.length < cells.length) return isBeforeValues && cells[0] ? 'name' : 'label';
  const { size } = new Set(filled);
  if (size === 1) return isBeforeValues ? 'name' : 'unused';
  return size < filled.length ? 'name' : 'label';
}
