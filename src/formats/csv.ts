import Papa from 'papaparse';
import type { Cell } from './cell.ts';

export interface CsvOptions {
  readonly separator: ',' | ';' | '\t';
  readonly decimalMark: '.' | ',';
}

export const DEFAULT_CSV_OPTIONS: CsvOptions = { separator: ',', decimalMark: '.' };

/** What makes a spreadsheet run a cell as a formula. */
const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** RFC 4180 text. Text that looks like a formula gets a leading apostrophe; numbers never do. */
export function csvText(sheet: readonly (readonly Cell[])[], { separator, decimalMark }: CsvOptions): string {
  const field = (cell: Cell) => {
    if (!cell) return '';
    if ('number' in cell) return cell.number.replace('.', decimalMark);
    return FORMULA_START.test(cell.text) ? `'${cell.text}` : cell.text;
  };
  // A spreadsheet set to another separator would otherwise split a name, and could find a formula in its tail.
  const quotes = (value: unknown) => typeof value === 'string' && /[,;\t]\s*[=+\-@]/.test(value);
  const fields = sheet.map((line) => line.map(field));
  return `${Papa.unparse(fields, { delimiter: separator, newline: '\r\n', quotes })}\r\n`;
}

/**
 * UTF-8. Excel needs a byte-order mark to read non-ASCII text, and takes a file that starts with "ID" for another
 * format without one. Other files go without, because some scripts would read it as part of the first title.
 */
export function csvBytes(text: string): Uint8Array<ArrayBuffer> {
  const needsMark = /^ID|[\u0080-\uffff]/.test(text);
  return new TextEncoder().encode(needsMark ? `\ufeff${text}` : text);
}
