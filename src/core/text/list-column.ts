// A table that was pasted where a list belongs. The list is its first column of values.
import { pairs } from 'd3-array';

interface ListColumn {
  /** Its title, if it has one, and its cells. */
  readonly lines: string[];
  readonly isOfTable: boolean;
}

const SEPARATORS = [/\t/, /;/, /\|/, /,/, / +/];

/** Without titles, rows whose values rise from first to last are a list that runs over several lines. */
export function listColumnOf(typed: string, valueOf: (cell: string) => number | undefined): ListColumn {
  const lines = typed.split(/[\r\n]+/).filter((line) => line.replace(/\ufeff/, '').trim());
  for (const separator of lines.length > 1 ? SEPARATORS : []) {
    if (!lines.every((line) => separator.test(unpadded(line)))) continue;
    const rows = lines.map((line) => unpadded(line).split(separator).map(unquoted));
    const hasTitles = /^\ufeff?(\p{L}|$)/u.test(rows[0][0]) && valueOf(rows[0][0]) === undefined;
    const body = rows.slice(Number(hasTitles));
    const isOneValueEach = lines.slice(Number(hasTitles)).every((line) => valueOf(line) !== undefined);
    // "Time (h)" over "1 000", and "0,5" over "1,5", are one column.
    if (isOneValueEach && (!hasTitles || /\(|\[/.test(rows[0][1]))) continue;
    const values = body.flat().map(valueOf);
    const rises = pairs(values).every(([a = NaN, b = NaN]) => a < b);
    if (body.some(({ length }) => length !== body[0].length) || (!hasTitles && rises)) continue;
    // R writes no title over its row names, and pandas an empty one.
    const unnamed = hasTitles ? body[0].length - rows[0].length : 0;
    const skipped = hasTitles && (unnamed === 1 || (!rows[0][0] && body[0].length > 2)) ? 1 : 0;
    const column = body[0].findIndex((cell, k) => k >= skipped && valueOf(cell) !== undefined);
    const isPlain = body.flat().every((cell) => /^\p{L}|^$/u.test(cell) || valueOf(cell) !== undefined);
    if (column < 0 || unnamed > 1 || !isPlain || body.flat().some((cell) => /^(to|step|by|every)$/i.test(cell)))
      continue;
    const cells = body.map((row) => row[column]).filter(Boolean);
    return { lines: hasTitles ? [rows[0][column - unnamed] || 'Untitled', ...cells] : cells, isOfTable: true };
  }
  return { lines, isOfTable: false };
}

/** A tab at either end stands for an empty cell. */
const unpadded = (line: string) => line.replace(/^ +| +$/g, '');

const unquoted = (cell: string) => cell.trim().replace(/^"(.*)"$/, '$1');
