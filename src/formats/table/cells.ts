// A table's text as lines of cells.
import { greatest } from 'd3-array';
import Papa from 'papaparse';
import { isValue } from './values.ts';

/** The last is for a single column. */
export const SEPARATORS = [',', ';', '\t', '|', ' ', ''] as const;
export type Separator = (typeof SEPARATORS)[number];

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly cells: readonly string[];
  /** It starts like a comment, which the name of a series may too. */
  readonly isMarked: boolean;
  /** Where spaces separate: the characters at which each cell starts and ends. */
  readonly spans?: readonly (readonly [start: number, end: number])[];
}

const COMMENT_MARK = /^\s*(#(?![a-z/]+[!?]|n\/a|div\/0)|%|\/\/)/i;
const DECLARED = /^"?sep=(.)"?$/im;
const SAMPLED_CHARACTERS = 60_000;

const DATE = String.raw`\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|(?:\d\d? )?[a-z]{3,9}\.? (?:\d\d?,? )?\d{4}`;
/** A date with its time is one word, and so is anything in quotes. */
const WORD = new RegExp(
  String.raw`"([^"]*)"(?!\S)|(?:${DATE})(?: +\d\d?:\d\d\S*(?: [ap]m)?)?(?!\S)|\S+(?: [([][^)\]]*[)\]](?!\S))?`,
  'gi',
);

/** Without those that are empty, or only a rule under the titles. */
export function linesOf(text: string, separator: Separator): Line[] {
  const body = text.replace(DECLARED, '');
  const lines = separator === ' ' ? body.split('\n').map(wordsOf) : recordsOf(body, separator);
  return lines.filter(({ cells }) => cells.some((cell) => !/^(:?[-=]{3,}:?)?$/.test(cell)));
}

function recordsOf(text: string, separator: Separator): Line[] {
  // A stray quote in a comment would swallow the rows after it.
  const tamed = text.replace(/^#.*$/gm, (line) => (line.split('"').length % 2 ? line : line.replaceAll('"', '')));
  let number = 0;
  return Papa.parse<string[]>(tamed, { delimiter: separator || '\0', newline: '\n' }).data.map((record) => {
    const line = { number: ++number, cells: record.map((cell) => cell.trim()), isMarked: COMMENT_MARK.test(record[0]) };
    for (const cell of record) if (cell.includes('\n')) number += cell.split('\n').length - 1;
    return line;
  });
}

function wordsOf(line: string, index: number): Line {
  const words = [...line.matchAll(WORD)].flatMap(({ 0: word, 1: inQuotes, index: start }) =>
    /^[a-z]+ \d+$/i.test(word) && !isValue(word)
      ? word.split(' ').map((text) => ({ text, start: start + word.indexOf(text), length: text.length }))
      : { text: (inQuotes as string | undefined) ?? word, start, length: word.length },
  );
  return {
    number: index + 1,
    cells: words.map(({ text }) => text),
    spans: words.map(({ start, length }) => [start, start + length]),
    isMarked: COMMENT_MARK.test(line),
  };
}

export function separatorOf(text: string): Separator {
  const declared = SEPARATORS.find((separator) => separator === DECLARED.exec(text)?.[1]);
  if (declared) return declared;
  const sample = text.slice(0, SAMPLED_CHARACTERS);
  const rowsBy = (separator: Separator) =>
    linesOf(sample, separator).filter(
      ({ isMarked, cells }) => !isMarked || (separator !== ' ' && /^#\S/.test(cells[0])),
    );
  // As many tabs in each line make columns, whatever spaces their cells hold.
  const widths = new Set(
    rowsBy('\t')
      .slice(0, 20)
      .map(({ cells }) => cells.length),
  );
  if (widths.size === 1 && Math.min(...widths) > 2) return '\t';
  const counts = SEPARATORS.map(
    (separator) =>
      rowsBy(separator)
        .flatMap(({ cells }) => (cells.length > 1 || !separator ? cells : []))
        .filter(isValue).length,
  );
  const valuesBy = (separator: Separator) => counts[SEPARATORS.indexOf(separator)];
  const best = greatest([',', '', ' '] as const, valuesBy) ?? ',';
  // A tab, a semicolon or a bar between values is the separator; a comma may be the decimal mark.
  const strong = greatest(['\t', ';', '|'] as const, valuesBy) ?? '\t';
  if (valuesBy(strong) < valuesBy(' ') && strong === '\t' && best === ' ') return ' ';
  if (3 * valuesBy(strong) > valuesBy(best)) return strong;
  const byComma = rowsBy(',').map(({ cells }) => cells);
  // One title over lines like "0,5" is one column of decimals.
  const isOneColumn =
    byComma.every(({ length }) => length <= 2) &&
    rowsBy('').filter(({ cells }) => !isValue(cells[0])).length <= 1 &&
    byComma.some(({ length }) => length === 1);
  if (isOneColumn && /\d,\d/.test(sample)) return '';
  return /\d,\d+ +[+-]?\d/.test(sample) && !/\d[-/]\d|\d, /.test(sample) ? ' ' : best;
}
