// An Excel workbook. Each cell carries its type, so that no name turns into a date or a formula.
import { max, sum } from 'd3-array';
import writeXlsxFile, { type Cell as WorkbookCell } from 'write-excel-file/universal';
import { countRows } from '../../core/project/table/table.ts';
import { DAY } from '../../core/text/calendar.ts';
import { parseDate } from '../../core/text/parse-date.ts';
import { FileError } from '../file-error.ts';
import type { Cell } from '../cell.ts';
import type { SheetOptions } from '../sheet.ts';
import { figuresIn, type Exported } from './exported.ts';
import { measurementSheet } from './measurement-sheet.ts';
import { exportSheet } from './table-forms.ts';

const EXCEL = { rows: 1_048_576, columns: 16_384, nameLength: 31 };
/** Excel counts days from here. It has no dates before 1900, and miscounts the first two months of that year. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const FIRST_DATE = Date.UTC(1900, 2, 1);
/** Column widths, in characters, follow this many lines. */
const SAMPLED_LINES = 200;
const WIDTH = { least: 10, most: 40, margin: 2 };

export async function xlsxBytes(exported: Exported, options: SheetOptions): Promise<Uint8Array<ArrayBuffer>> {
  const sheets = [worksheet('Data', exportSheet(exported, options))];
  const measured = measurementSheet(exported, options.digits);
  if (measured.length > 1) sheets.push(worksheet('Measurements', measured));
  const figures = figuresIn(exported).filter(({ tables }) => tables.some(countRows));
  if (figures.length > 1) {
    sheets.push(worksheet('Figures', figureSheet(exported)));
    for (const { figure, tables } of figures)
      sheets.push(worksheet(sheetName(figure.name, sheets), exportSheet({ ...exported, tables }, options)));
  }
  return new Uint8Array(await (await writeXlsxFile(sheets).toBlob()).arrayBuffer());
}

/** Where each figure comes from. */
function figureSheet(exported: Exported): Cell[][] {
  const lines = figuresIn(exported).map(({ figure: { name, sourceId, page, caption = '' }, tables }) => [
    { text: name },
    { text: exported.project.sources.find(({ id }) => id === sourceId)?.name ?? '' },
    page ? { number: String(page) } : null,
    { number: String(sum(tables, countRows)) },
    { text: caption },
  ]);
  return [['figure', 'file', 'page', 'rows', 'caption'].map((text) => ({ text })), ...lines];
}

/** Excel refuses some characters, long names, "History", and names that differ only in case. */
function sheetName(wanted: string, sheets: readonly { sheet: string }[]): string {
  const stem = wanted.replace(/[[\]:*?/\\\p{Cc}]/gu, ' ').replace(/^[\s']+/, '') || 'Figure';
  const taken = new Set(['history', ...sheets.map(({ sheet }) => sheet.toLowerCase())]);
  for (let copy = 1; ; copy++) {
    const suffix = copy > 1 ? ` (${copy})` : '';
    // The end of a long name has the figure's number.
    const room = EXCEL.nameLength - suffix.length;
    const name =
      (stem.length > room ? `…${stem.slice(1 - room).replace(/^\p{Cs}/u, '')}` : stem).replace(/[\s']+$/, '') + suffix;
    if (!taken.has(name.toLowerCase())) return name;
  }
}

function worksheet(name: string, lines: readonly (readonly Cell[])[]) {
  const [header] = lines;
  if (lines.length > EXCEL.rows || header.length > EXCEL.columns) {
    throw new FileError('The table has more rows or columns than a sheet of Excel holds. Export CSV instead.');
  }
  const sample = lines.slice(0, SAMPLED_LINES);
  const columns = header.map((_, k) => {
    const longest = max(sample, (line) => textOf(line[k]).length) ?? 0;
    return { width: Math.min(Math.max(longest + WIDTH.margin, WIDTH.least), WIDTH.most) };
  });
  const titles = header.map((cell): WorkbookCell => ({ type: String, value: textOf(cell), fontWeight: 'bold' }));
  const data = [titles, ...lines.slice(1).map((line) => line.map(workbookCell))];
  return { sheet: name, data, columns, stickyRowsCount: 1 };
}

const textOf = (cell: Cell) => (!cell ? '' : 'number' in cell ? cell.number : cell.text);

function workbookCell(cell: Cell): WorkbookCell {
  if (!cell) return null;
  if ('number' in cell) return { type: Number, value: Number(cell.number) };
  const time = cell.is ? (parseDate(cell.text).value ?? NaN) : NaN;
  if (cell.is === 'time' && time >= 0) return { type: Number, value: time / DAY, format: `[h]${clockOf(cell.text)}` };
  if (cell.is === 'date' && time >= FIRST_DATE) {
    const format = cell.text.includes(':') ? `yyyy-mm-dd hh${clockOf(cell.text)}` : 'yyyy-mm-dd';
    return { type: Number, value: (time - DAY_ZERO) / DAY, format };
  }
  return { type: String, value: cell.text, format: '@' };
}

/** The format of what follows the hours, as fine as the text is. */
const clockOf = (text: string) => `:mm${/:.*:/.test(text) ? ':ss' : ''}${text.includes('.') ? '.000' : ''}`;
