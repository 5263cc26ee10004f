// Finds a table among the lines of a file: its rows, its titles, and the headings of its parts.
import { greatest, max, range, sum } from 'd3-array';
import { FileError } from '../file-error.ts';
import type { Line } from './cells.ts';
import { isBlank, isValue } from './values.ts';

export interface TableRow {
  readonly line: number;
  /** One for each column. */
  readonly cells: readonly string[];
  /** The heading above it, where several tables follow each other. */
  readonly part: string;
}

export interface Layout {
  /** Empty for a column without one. */
  readonly titles: readonly string[];
  /** Those that stand over several titles, as "Control" does over X and Y. */
  readonly headings: readonly string[];
  readonly rows: readonly TableRow[];
}

const UNIT =
  /^(|[([].*[)\]]|[-–%°]|[munpkMGµμc]?(s|m|g|l|L|M|V|A|Hz|Pa|K|J|W|N|mol)|h|min|d|days?|°C|a\.u\.|\S+\/\S+)$/;
const CURVE_TITLE = /^#\s*Curve title: "?(.*?)"?$/;

const filledIn = ({ cells }: Line) => cells.filter(Boolean).length;
const hasValues = ({ cells }: Line) => cells.some(isValue);

/** Throws a FileError. `firstLine` is that of the first row, where the user has said. */
export function layoutOf(all: readonly Line[], firstLine?: number): Layout {
  const lines = withoutComments(all);
  const main = longestRun(lines.filter(({ number }) => number >= (firstLine ?? 1)));
  if (!main.length) throw new FileError('It has no rows of numbers or dates.');
  const valued = valueColumnsOf(main);
  const fits = ({ cells }: Line) =>
    valued.every((k) => isBlank(cells.at(k)) || isValue(cells[k])) &&
    valued.filter((k) => isValue(cells.at(k) ?? '')).length >= Math.min(2, valued.length);
  // A row with a slip in it is still a row, and must be refused rather than skipped.
  const startsLikeRow = ({ cells }: Line) =>
    isValue(cells.at(valued[0]) ?? '') ||
    (isBlank(cells.at(valued[0])) && valued.some((k) => isValue(cells.at(k) ?? '')));
  let first = lines.findIndex((line) => (firstLine ? line.number >= firstLine : fits(line)));
  if (first < 0) first = lines.indexOf(main[0]);
  const width = lines[first].cells.length;
  const isJustAbove = (k: number) =>
    k >= 0 && lines[k].number === lines[k + 1].number - 1 && lines[k].cells.length === width;
  const isUnderTitles = (k: number) =>
    hasValues(lines[k]) &&
    isJustAbove(k - 1) &&
    !hasValues(lines[k - 1]) &&
    filledIn(lines[k - 1]) >= filledIn(lines[k]);
  const isRowAbove = (k: number) => isJustAbove(k) && (startsLikeRow(lines[k]) || isUnderTitles(k));
  while (!firstLine && first > 0 && isRowAbove(first - 1)) first--;
  if (!firstLine && areNumberedTitles(lines, first, valued[0])) first++;

  // Totals and notes below the rows start with a word.
  const isNoFooter = (line: Line) =>
    startsLikeRow(line) ||
    fits(line) ||
    (hasValues(line) && line.cells.length === width && /\d/.test(line.cells[valued[0]]));
  const body = lines.slice(first, Math.max(first, lines.findLastIndex(isNoFooter)) + 1);
  const above = all.filter((line, k) => line.number < lines[first].number && !(firstLine && k && startsLikeRow(line)));
  const rows = inColumns(body.filter(hasValues));
  const columns = range(max(rows, ({ cells }) => cells.length) ?? 0);
  const used = columns.filter((k) => rows.some(({ cells }) => cells.at(k)));
  const inUse = (cells: readonly string[]) => used.map((k) => cells.at(k) ?? '');
  const { titles, headings, top } = titlesIn(above, columns.length, used.length);
  const parts = partsOf(all, body, titles, top);
  return {
    titles: inUse(titles).map(unguarded),
    headings: inUse(headings),
    rows: rows.map(({ number, cells }) => ({ line: number, cells: inUse(cells), part: parts.get(number) ?? '' })),
  };
}

/** The apostrophe is what keeps an exported name from running as a formula. */
export const unguarded = (name: string) => name.replace(/^'(?=\s*[=+\-@＝＋－＠])/, '');

/** "#1,2,20" is a row where the first column holds names, and a comment among rows that start with a value. */
function withoutComments(lines: readonly Line[]): Line[] {
  const plain = longestRun(lines.filter(({ isMarked }) => !isMarked));
  const header = lines.find(({ isMarked, cells }) => !isMarked && cells.length > 2);
  const like = plain.at(-1) ?? header;
  const hasNames = like && !isValue(like.cells[0]) && !like.spans;
  const isRow = (line: Line) =>
    !line.isMarked ||
    (hasNames && line.cells.length === like.cells.length && line.number > (header?.number ?? 0) && hasValues(line)) ||
    // A title such as "% yield".
    (/^(%|#(?!\s))/.test(line.cells[0]) && !line.spans && !hasValues(line) && line.cells.length > 1);
  return lines.filter(isRow);
}

/** Of lines with values, by the values in it. */
function longestRun(lines: readonly Line[]): Line[] {
  const runs: Line[][] = [[]];
  for (const line of lines) {
    if (hasValues(line)) runs[runs.length - 1].push(line);
    else runs.push([]);
  }
  const worth = (run: Line[]) => sum(run.slice(0, 1000), ({ cells }) => cells.filter(isValue).length ** 2);
  return greatest(runs.reverse(), worth) ?? [];
}

function valueColumnsOf(run: readonly Line[]): number[] {
  const sample = run.filter((_, k) => k % Math.ceil(run.length / 500) === 0);
  const lead = (k: number) => sum(sample, ({ cells }) => (isBlank(cells.at(k)) ? 0 : isValue(cells[k]) ? 1.01 : -1));
  const valued = range(max(sample, ({ cells }) => cells.length) ?? 0).filter((k) => lead(k) > 0);
  return valued.length ? valued : [run[0].cells.findIndex(isValue)];
}

/** Years over their columns, with nothing in the corner and no titles above. */
function areNumberedTitles(lines: readonly Line[], first: number, corner: number): boolean {
  const [own, next] = [lines[first], lines.at(first + 1)];
  const isTitled = first > 0 && filledIn(lines[first - 1]) >= filledIn(own);
  return !isTitled && own.cells[corner] === '' && isValue(next?.cells.at(corner) ?? '');
}

/** Where spaces separate, a gap leaves no empty cell. Only the alignment can say which value is missing. */
function inColumns(rows: readonly Line[]): readonly Line[] {
  const valuesIn = ({ cells }: Line) => cells.findLastIndex((cell) => isValue(cell) || isBlank(cell)) + 1;
  const width = max(rows, valuesIn) ?? 0;
  const full = rows.filter((row) => valuesIn(row) === width).slice(0, 200);
  const isPadded = ({ spans = [] }: Line) => spans.some(([start], k) => k > 0 && start > spans[k - 1][1] + 1);
  return rows.map((row) => {
    if (!row.spans || row.cells.length >= width) return row;
    const places = row.spans.map((span) =>
      range(width).filter((k) => [0, 1].some((edge) => full.every(({ spans }) => spans?.[k][edge] === span[edge]))),
    );
    if (!full.some(isPadded) || places.some(({ length }) => length !== 1)) {
      throw new FileError(
        `Line ${row.number} has ${row.cells.length} of ${width} columns, and nothing shows which is missing. Write NA there.`,
      );
    }
    return { ...row, cells: range(width).map((k) => row.cells[places.findIndex(([own]) => own === k)] ?? '') };
  });
}

/** `top` is the number of their first line. */
function titlesIn(above: readonly Line[], width: number, used: number) {
  const bare = (line: Line): Line => {
    if (!line.isMarked || /^%\s*\p{L}/u.test(line.cells[0])) return line;
    const first = line.cells[0].replace(/^(#+|%+|\/\/)\s*/, '');
    return { ...line, cells: [...(first || !line.spans ? [first] : []), ...line.cells.slice(1)] };
  };
  const couldBe = (line: Line) =>
    filledIn(line) >= Math.max(Math.min(2, used), used - 1) &&
    !(line.isMarked && hasValues(line)) &&
    (line.spans || line.isMarked
      ? line.cells.length <= width && line.cells.length >= width - Number(!line.isMarked)
      : true);
  const last = [above.findLast(({ isMarked }) => !isMarked), above.at(-1)]
    .flatMap((line) => (line ? bare(line) : []))
    .find((line) => couldBe(line) || (!line.isMarked && line.cells.length === width && filledIn(line) >= used - 1));
  if (!last) return { titles: [], headings: [], top: (above.at(-1)?.number ?? 0) + 1 };
  const upper = above.flatMap((line) => (line.number === last.number - 1 ? bare(line) : [])).at(0);
  // R writes no title over its row names.
  const own = last.cells.length === width - 1 && width > 2 ? ['', ...last.cells] : last.cells;
  if (upper && filledIn(upper) >= used && last.cells.every((cell) => UNIT.test(cell)))
    return { titles: upper.cells, headings: [], top: upper.number };
  const named = own.filter(Boolean);
  const repeats = new Set(named).size < named.length || /^x,y$/i.test(named.join());
  if (!upper || !repeats || upper.cells.length < own.length - 1 || (filledIn(upper) > 1 && named.length === 2))
    return { titles: own, headings: [], top: last.number };
  const headings = own.map((_, k) => upper.cells.slice(0, k + 1).findLast(Boolean) ?? '');
  return { titles: own, headings, top: upper.number };
}

/** By line. A line of text between rows heads the rows after it; the first part then has the line above the titles. */
function partsOf(all: readonly Line[], body: readonly Line[], titles: readonly string[], top: number) {
  const textOf = ({ cells }: Line) => cells.filter(Boolean).join(' ');
  const isTitles = (line: Line) => textOf(line) === titles.filter(Boolean).join(' ');
  const inBody = new Set(body);
  const headingIn = (line: Line) =>
    CURVE_TITLE.exec(textOf(line))?.[1] ??
    (inBody.has(line) && !hasValues(line) && !isTitles(line) && !line.cells.every(isBlank) ? textOf(line) : undefined);
  const parts = new Map<number, string>();
  const before = all.findLast(({ number }) => number < top);
  let part = body.some(headingIn) && before ? textOf(before) : '';
  for (const line of all) {
    const heading = headingIn(line);
    if (heading !== undefined && filledIn(line) > 1 && !line.spans && !line.isMarked)
      throw new FileError(`Line ${line.number} starts a table with other titles. Import one table at a time.`);
    part = heading ?? part;
    if (part) parts.set(line.number, part);
  }
  return parts;
}
