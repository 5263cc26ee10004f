// A table of numbers at risk, as people paste or save it. docs/studies.md shows the layouts.
import { transpose } from 'd3-array';
import * as z from 'zod/mini';
import type { AtRiskRow } from '../core/project/found.ts';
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

function cellsOf(text: string): string[][] {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim());
  const separator = [/\t/, /;/, /,(?=(?:[^"]*"[^"]*")*[^"]*$)/].find(
    (each) => lines.at(-1)?.match(each) && lines.filter((line) => each.test(line)).length > lines.length / 2,
  );
  const split = (line: string) => (separator ? line.split(separator) : line.trim().split(/\s+(?!\(\d)/));
  return lines.map((line) => split(line).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')));
}

interface Line {
  readonly name: string;
  readonly numbers: readonly number[];
}

/** A name may end in a number, as in "Group 1", so a named line takes no more of them than `most`. */
function lineOf(cells: readonly string[], most = Infinity): Line {
  const filled = cells.slice(0, cells.findLastIndex(Boolean) + 1);
  const named = filled.findLastIndex((cell) => countIn(cell) === undefined) + 1;
  const start = named && Math.max(named, Math.min(named + 1, filled.length - most));
  return {
    name: filled.slice(0, start).join(' ').trim(),
    numbers: filled.slice(start).map((cell) => countIn(cell) ?? NaN),
  };
}

function linesIn(text: string): Line[] | undefined {
  if (text.trimStart().startsWith('{')) {
    try {
      const { times, rows } = json.parse(JSON.parse(text));
      return [{ name: '', numbers: times }, ...rows.map(({ name, counts }) => ({ name, numbers: counts }))];
    } catch {
      return undefined;
    }
  }
  const cells = cellsOf(text);
  const hasColumns =
    cells.length > 2 &&
    !lineOf(cells[0]).numbers.length &&
    cells.slice(1).every(([first]) => countIn(first) !== undefined) &&
    cells[0].length === cells[1].length;
  const rows = (hasColumns ? transpose<string>(cells) : cells).filter((row) => lineOf(row).numbers.length);
  return rows.map((row) => lineOf(row, lineOf(rows[0]).numbers.length));
}

/** The times, then a line for each arm; or the same in columns. */
export function parseAtRisk(text: string): Parsed<AtRiskRow[]> {
  const [head, ...arms] = linesIn(text) ?? [];
  if (!arms.length)
    return { error: 'Give the times on one line, and under them a line of numbers at risk for each arm.' };
  for (const { name, numbers } of arms) {
    const whose = name ? quoted(name) : 'A line';
    if (!numbers.every((count) => Number.isSafeInteger(count) && count >= 0))
      return { error: `${whose} has a number that is no count of patients.` };
    if (numbers.length > head.numbers.length)
      return {
        error: `${whose} has ${counted(numbers.length, 'number')} for ${counted(head.numbers.length, 'time')}.`,
      };
  }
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
