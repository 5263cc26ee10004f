// A table of numbers at risk, as people paste or save it. docs/studies.md shows the layouts.
import * as z from 'zod/mini';
import type { AtRiskRow } from '../core/project/finds/found.ts';
import type { AtRisk } from '../core/statistics/guyot.ts';
import { counted } from '../core/text/format-number.ts';
import { parseNumber } from '../core/text/parse-number.ts';
import { quoted, type Parsed } from '../core/text/parsed.ts';

const json = z.object({
  times: z.array(z.number()),
  rows: z.array(z.object({ name: z.string(), counts: z.array(z.number()) })),
});

/** Journals put the number censored after each count, in brackets. */
const countIn = (cell: string) =>
  parseNumber(cell.replace(/ ?\(\d+\)$/, '').replace(/(?<=^\d{1,3}),(?=\d{3}$)/, '')).value;

/** Not within quotes, nor before the brackets that belong to a count. */
const SPACES = /\s+(?!\(\d)(?=(?:[^"]*"[^"]*")*[^"]*$)/;

function cellsOf(text: string): string[][] {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim());
  const separator = [/\t/, /;/, /,(?=(?:[^"]*"[^"]*")*[^"]*$)/].find(
    (each) => lines.at(-1)?.match(each) && lines.filter((line) => each.test(line)).length > lines.length / 2,
  );
  const split = (line: string) => (separator ? line.split(separator) : line.trim().split(SPACES));
  return lines.map((line) => split(line).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')));
}

interface Line {
  readonly name: string;
  readonly numbers: readonly number[];
  /** How many cells after its last number are marked as empty. */
  readonly blanks: number;
  /** The last word of its name, where that looks like a mistyped number. */
  readonly typo?: string;
}

const isCount = (cell: string) => countIn(cell) !== undefined;
const isBlank = (cell: string) => /^[-–—.·]*$/.test(cell);

/** Its numbers are those that it ends in. All before them is its name. */
function lineOf(cells: readonly string[]): Line {
  const filled = cells.slice(0, cells.findLastIndex((cell) => !isBlank(cell)) + 1);
  const start = filled.findLastIndex((cell) => !isCount(cell)) + 1;
  const words = filled.slice(0, start);
  const last = words.at(-1) ?? '';
  const isTypo = isBlank(last) ? words.some(isCount) : /^\d|^\P{L}*\p{L}?\d+$/u.test(last);
  return {
    name: words.join(' ').trim(),
    numbers: filled.slice(start).map((cell) => countIn(cell) ?? NaN),
    blanks: cells.length - filled.length,
    typo: isTypo ? last : undefined,
  };
}

/** A name may end in a number, as "Group 1" does. That shows where it is too small to be the first count. */
function withWholeName(line: Line, times: number): Line {
  const [first, ...rest] = line.numbers;
  const isOfName = line.name && rest.length === times && first < rest[0];
  return isOfName ? { ...line, name: `${line.name} ${first}`, numbers: rest } : line;
}

/** Words alone, as in "No. at risk". */
const isHeading = (cells: readonly string[]) =>
  !lineOf(cells).numbers.length && cells.filter((cell) => /^\d/.test(cell)).length < 2;

function linesIn(text: string): Line[] | undefined {
  if (text.trimStart().startsWith('{')) {
    try {
      const { times, rows } = json.parse(JSON.parse(text));
      return [{ name: '', counts: times }, ...rows].map(({ name, counts }) => ({ name, numbers: counts, blanks: 0 }));
    } catch {
      return undefined;
    }
  }
  const cells = cellsOf(text);
  const hasColumns =
    cells.length > 2 &&
    isHeading(cells[0]) &&
    cells.slice(1).every(([first]) => /^\d/.test(first)) &&
    cells[0].length === cells[1].length;
  const rows = hasColumns ? cells[0].map((_, k) => cells.flatMap((row) => row.at(k) ?? [])) : cells;
  const lines = rows.filter((row) => !isHeading(row)).map(lineOf);
  return lines.map((line) => withWholeName(line, lines[0].numbers.length));
}

function faultIn({ name, numbers, blanks, typo }: Line, head: Line): string | undefined {
  const [whose, times] = [name ? quoted(name) : 'A line', head.numbers.length];
  if (!numbers.length || numbers.length > times || numbers.length + blanks < times) {
    const culprit = typo ?? head.typo;
    if (culprit !== undefined) return culprit ? `${quoted(culprit)} is not a number.` : 'A number is missing.';
    const advice =
      numbers.length < times ? ' Give 0 where none are left.' : name && ' Put a name that ends in a number in quotes.';
    return `${whose} has ${counted(numbers.length, 'number')} for ${counted(times, 'time')}.${advice}`;
  }
  const areCounts = numbers.every((count) => Number.isSafeInteger(count) && count >= 0);
  return areCounts ? undefined : `${whose} has a number that is no count of patients.`;
}

/** The times, then a line for each arm, with a number for each time; or the same in columns. */
export function parseAtRisk(text: string): Parsed<AtRiskRow[]> {
  const [head, ...arms] = linesIn(text) ?? [];
  if (!arms.length)
    return { error: 'Give the times on one line, and under them a line of numbers at risk for each arm.' };
  const error = arms.map((arm) => faultIn(arm, head)).find(Boolean);
  if (error) return { error };
  return {
    value: arms.map(({ name, numbers }) => ({
      name,
      counts: numbers.map((count, k) => ({ time: head.numbers[k], count })),
    })),
  };
}

/** Two lines whose columns align in a font of fixed width. */
export function atRiskText(counts: readonly AtRisk[]): string {
  const columns = counts.map(({ time, count }) => [String(time), String(count)]);
  const lineAt = (k: number) =>
    columns.map((cells) => cells[k].padEnd(Math.max(cells[0].length, cells[1].length))).join(' ');
  return counts.length ? [0, 1].map((k) => lineAt(k).trimEnd()).join('\n') : '';
}
