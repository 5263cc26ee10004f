// Reads a table of values as spreadsheets save and copy them. What has two readings is refused by name.
import { greatest, max } from 'd3-array';
import Papa from 'papaparse';
import { parseDate } from '../core/text/parse-date.ts';
import { parseNumber } from '../core/text/parse-number.ts';
import type { Parsed } from '../core/text/parsed.ts';
import { FileError } from './file-error.ts';

export interface TextTable {
  /** Empty for a column without one. */
  readonly titles: readonly string[];
  /** Without empty rows and columns, and without the titles above the table. */
  readonly rows: readonly { readonly line: number; readonly cells: readonly string[] }[];
  /** By the decimal mark that the table as a whole uses. */
  readonly numberIn: (cell: string) => Parsed<number>;
}

const NO_VALUE = /^(|-+|[–—]|n\/?a|nan|null|none|#n\/a)$/i;
const GROUPED = { ',': /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/, '.': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/ };

export const isBlank = (cell: string | undefined) => NO_VALUE.test(cell ?? '');

const looksLikeValue = (cell: string) =>
  GROUPED[','].test(cell) || parseNumber(cell).error === undefined || parseDate(cell).error === undefined;

export function readTableText(text: string): TextTable {
  if (text.includes('\0')) throw new FileError('It is not a text file. Save the sheet as CSV, or copy its cells.');
  const lines = cellsOf(text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n')).filter(
    ({ cells }) => cells.some(Boolean) && !/^#(?!n\/a)/i.test(cells[0]),
  );
  const width = max(lines, ({ cells }) => cells.length) ?? 0;
  const filled = (cells: readonly string[]) => cells.filter(Boolean).length;
  const fullest = max(lines, ({ cells }) => filled(cells)) ?? 0;
  const isData = ({ cells }: (typeof lines)[number]) =>
    cells.filter(looksLikeValue).length >= Math.max(1, filled(cells) - 3, Math.min(2, filled(cells) - 1)) &&
    filled(cells) >= Math.min(2, fullest);
  let first = lines.findIndex(isData);
  if (first < 0) throw new FileError('It has no rows of numbers or dates.');
  // Columns may be titled with numbers, such as years. The title of the first column tells.
  const hasTitles = lines.slice(0, first).some(({ cells }) => filled(cells) >= filled(lines[first].cells));
  const [corner, below = ''] = lines.slice(first, first + 2).map(({ cells }) => cells[0]);
  if (!hasTitles && !isBlank(corner) && !looksLikeValue(corner) && looksLikeValue(below)) first++;
  const rows = lines.slice(first);
  const used = Array.from({ length: width }, (_, k) => k).filter((k) => rows.some(({ cells }) => cells[k]));
  // A row of units may follow the titles, and the first column may have none.
  const above = lines.slice(0, first);
  const header =
    above.find(({ cells }) => used.length > 1 && filled(cells) >= used.length) ??
    above.findLast(({ cells }) => filled(cells) >= Math.max(1, used.length - 1));
  const inUse = (cells: readonly string[] = []) => used.map((k) => cells.at(k) ?? '');
  return {
    // The apostrophe is what keeps an exported name from running as a formula.
    titles: inUse(header?.cells).map((title) => title.replace(/^'(?=[=+\-@])/, '')),
    rows: rows.map(({ line, cells }) => ({ line, cells: inUse(cells) })),
    numberIn: numberReader(rows.flatMap(({ cells }) => cells)),
  };
}

function cellsOf(text: string): { line: number; cells: string[] }[] {
  const declared = /^"?sep=(.)"?\r?\n/i.exec(text);
  const split = (delimiter: string) =>
    Papa.parse<string[]>(delimiter === ' ' ? text.replace(/^[ \t]+|[ \t]+$/gm, '').replace(/[ \t]+/g, ' ') : text, {
      delimiter,
    }).data.map((cells) => cells.map((cell) => cell.trim()));
  const valuesIn = (rows: readonly string[][]) =>
    rows
      .slice(0, 200)
      .filter((cells) => cells.length > 1)
      .flat()
      .filter(looksLikeValue).length;
  // A tab or a semicolon between values is always the separator; a comma may be the decimal mark.
  const strong = ['\t', ';'].map(split).find(valuesIn);
  const rows = declared ? split(declared[1]).with(0, []) : (strong ?? weaklySplit(text, split, valuesIn));
  return rows.map((cells, k) => ({ line: k + 1, cells }));
}

function weaklySplit(
  text: string,
  split: (delimiter: string) => string[][],
  valuesIn: (rows: readonly string[][]) => number,
): string[][] {
  const byComma = split(',');
  const counts = byComma.filter((cells) => cells.some(Boolean)).map(({ length }) => length);
  const hasPairs = /^\s*[+-]?\d+,\d+\s*$/m.test(text) && counts.every((count) => count <= 2);
  // One title over lines like "0,5" is one column of decimals.
  if (hasPairs && counts.includes(1)) return split('\t');
  const bySpace = split(' ');
  if (/\d,\d+ +[+-]?\d/.test(text) && !/\d[-/]\d|, /.test(text)) return bySpace;
  return (
    greatest([byComma, split('\t'), ...(/\d[:/]|\d-\d|[a-z]{3} \d/i.test(text) ? [] : [bySpace])], valuesIn) ?? byComma
  );
}

function numberReader(cells: readonly string[]): (cell: string) => Parsed<number> {
  const showsDecimal = (mark: ',' | '.') =>
    cells.some(
      (cell) =>
        new RegExp(`^[+-]?[\\d.,' ]*\\${mark}\\d+(e[+-]?\\d+)?%?$`, 'i').test(cell) &&
        !GROUPED[mark].test(cell) &&
        parseNumber(cell).error === undefined,
    );
  const [hasCommas, hasPoints] = [showsDecimal(','), showsDecimal('.')];
  return (cell) => {
    if (hasCommas && !hasPoints)
      return parseNumber((GROUPED['.'].test(cell) ? cell.replaceAll('.', '') : cell).replace(',', '.'));
    return parseNumber(hasPoints && !hasCommas && GROUPED[','].test(cell) ? cell.replaceAll(',', '') : cell);
  };
}
