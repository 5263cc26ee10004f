import { listColumnOf } from './list-column.ts';
import { parseNumber, plainCharacters } from './parse-number.ts';
import { isRange, joinRanges, MAX_LIST_VALUES, parseRange, TOO_MANY_VALUES } from './parse-range.ts';
import { quoted, type Parsed } from './parsed.ts';

export interface NumberList {
  /** Ascending, each once. */
  readonly values: number[];
  /** A first line that was skipped because it is a column's title. */
  readonly heading?: string;
  /** The text is a table, and these are of its first column of values. */
  readonly isOfTable?: boolean;
}

/** No list item is written as 000 or 050, so such digits show that a gap or comma marks thousands. */
const THOUSANDS_BY_SPACE = /\d 0\d\d(?!\d)/;
const THOUSANDS_BY_COMMA = /^[+-]?[1-9]\d{0,2}(,\d{3})*,0\d\d(,\d{3})*(\.\d+)?$/;

/** Reads numbers and ranges as people type or paste them. Text with two sensible readings is refused. */
export function parseList(typed: string): Parsed<NumberList> {
  const { lines, isOfTable } = listColumnOf(typed, (cell) => parseNumber(cell).value);
  const heading = lines.length > 1 && isHeading(lines[0]) ? lines.shift()?.trim() : undefined;
  const words = splitWords(normalised(lines.join('\n')));
  if (words.error !== undefined) return words;

  const values = new Set<number>();
  for (const word of words.value) {
    const parsed = isRange(word) ? parseRange(word) : parseNumber(word);
    if (parsed.error !== undefined) return parsed;
    for (const value of [parsed.value].flat()) values.add(value);
    if (values.size > MAX_LIST_VALUES) return { error: TOO_MANY_VALUES };
  }
  return { value: { values: [...values].sort((a, b) => a - b), heading, ...(isOfTable && { isOfTable }) } };
}

/** Text that `parseList` reads back as exactly these values. */
export const formatList = (values: readonly number[]) => values.join(', ');

const isHeading = (line: string) => /^["'\s]*\p{L}/u.test(line);

function normalised(text: string): string {
  const bare = plainCharacters(text)
    .replace(/(\d)[\u00a0\u2009\u202f](?=\d{3}(?!\d))/g, "$1'")
    .replace(/[^\S\n\t]+/g, ' ')
    .trim()
    .replace(/^[[({]([^]*)[\])}]$/, '$1')
    .replace(/"/g, '');
  return joinRanges(bare)
    .replace(/(\d) ?([x×*·⋅]) ?(?=10\^)/g, '$1$2')
    .replace(/ (?=[%,])/g, '');
}

/** One number or range a word. */
function splitWords(text: string): Parsed<string[]> {
  const cells = text
    .split(/[\n\t;]|,(?=\s|$)/)
    .map((cell) => cell.trim())
    .filter(Boolean);
  const spacesGroup = THOUSANDS_BY_SPACE.test(text);
  const words: string[] = [];
  for (const cell of cells) {
    if (!cell.includes(' ')) words.push(cell);
    else if (parseNumber(cell).error !== undefined) cell.split(' ').forEach((word) => words.push(word));
    else if (cells.length === 1 && !spacesGroup) words.push(...cell.split(' '));
    else if (spacesGroup) words.push(cell);
    else
      return { error: `${quoted(cell)} could be one number or several. Remove the space, or put a semicolon there.` };
  }
  const spaced = words.find((word) => spacesGroup && /^0\d\d$/.test(word));
  if (spaced) return { error: `${quoted(spaced)} looks like part of a larger number. Put semicolons between values.` };
  return splitAtCommas(words, /,\s/.test(text));
}

/** A comma between digits may be a decimal mark, a thousands mark or a separator, but only one of them in a list. */
function splitAtCommas(words: readonly string[], commasSeparate: boolean): Parsed<string[]> {
  const isOneValue = (word: string) => (isRange(word) ? parseRange(word) : parseNumber(word)).error === undefined;
  const withComma = words.filter((word) => word.includes(',') && !THOUSANDS_BY_COMMA.test(word));
  const isRun = (word: string) =>
    !/^[+-]?\d+,\d+$/.test(word) && (!isOneValue(word) || (words.length === 1 && /^[+-]?\d+(,\d+){2,}$/.test(word)));
  const runs = new Set(withComma.filter(isRun));
  const single = withComma.find((word) => !runs.has(word));
  if (single && (commasSeparate || runs.size > 0 || (words.length === 1 && !isRange(single)))) {
    return {
      error: `The comma in ${quoted(single)} could be part of a number or separate two. Put semicolons between values, and write decimals with a point.`,
    };
  }
  const grouped = [...runs].find((run) => /,0\d\d(,|$)/.test(run));
  if (grouped)
    return { error: `${quoted(grouped)} seems to use commas for thousands too. Put semicolons between values.` };
  return { value: words.flatMap((word) => (runs.has(word) ? word.split(',').filter(Boolean) : [word])) };
}
