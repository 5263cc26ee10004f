// The first sheet of an Excel workbook as CSV, for the one reader of tables.
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import Papa from 'papaparse';
import { DAY } from '../../core/text/calendar.ts';
import { formatDate, formatTimeOfDay } from '../../core/text/format-date.ts';
import { decodeText } from '../decode-text.ts';
import { FileError } from '../file-error.ts';
import { unzip } from '../zip.ts';

/** Excel counts days from one of these. */
const DAY_ZERO = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };

/** Those at the end of a path of names, whatever prefix the writer gave them. */
const elementsAt = (parent: XmlElement | undefined, ...path: string[]): XmlElement[] =>
  path.reduce(
    (parents, name) =>
      parents.flatMap(({ children }) =>
        children.filter((child): child is XmlElement => child instanceof XmlElement && localName(child.name) === name),
      ),
    parent ? [parent] : [],
  );

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

const attributeOf = (element: XmlElement | undefined, name: string) =>
  Object.entries(element?.attributes ?? {}).find(([key]) => localName(key) === name)?.[1];

/** Throws a FileError. `sheets` are the names of all that are shown, from the one that was read. */
export function readWorkbook(bytes: Uint8Array): { text: string; sheets: string[] } {
  try {
    return firstSheetOf((path) => {
      const part = unzip(bytes, (name) => name === path).get(path);
      return (part && parseXml(decodeText(part).text).root) ?? undefined;
    });
  } catch (error) {
    throw error instanceof FileError ? error : new FileError('The workbook is damaged or cut short.');
  }
}

function firstSheetOf(partAt: (path: string) => XmlElement | undefined) {
  const book = partAt('xl/workbook.xml');
  if (!book) throw new FileError('It is not an Excel workbook. Save the sheet as .xlsx or CSV, or copy its cells.');
  const sheets = elementsAt(book, 'sheets', 'sheet').filter(
    (sheet) => !/hidden/i.test(attributeOf(sheet, 'state') ?? ''),
  );
  const link = elementsAt(partAt('xl/_rels/workbook.xml.rels'), 'Relationship').find(
    (each) => attributeOf(each, 'Id') === attributeOf(sheets[0], 'id'),
  );
  const sheet = partAt(`xl/${attributeOf(link, 'Target')?.replace(/^\/xl\//, '')}`);
  if (!sheet) throw new FileError('The workbook has no sheet.');
  const counts1904 = /^(1|true)$/.test(attributeOf(elementsAt(book, 'workbookPr').at(0), 'date1904') ?? '');
  const read = cellReader(partAt('xl/sharedStrings.xml'), partAt('xl/styles.xml'), DAY_ZERO[counts1904 ? 1904 : 1900]);
  // Empty rows stay, so that a message's line is the sheet's row.
  const lines: (string[] | undefined)[] = [];
  for (const row of elementsAt(sheet, 'sheetData', 'row')) {
    const cells: (string | undefined)[] = [];
    for (const cell of elementsAt(row, 'c')) cells[columnOf(cell) ?? cells.length] = read(cell);
    const number = /^\d{1,7}$/.exec(attributeOf(row, 'r') ?? '')?.[0];
    if (cells.some(Boolean))
      lines[number ? Number(number) - 1 : lines.length] = Array.from(cells, (cell) => cell ?? '');
  }
  const width = lines.reduce((most, line) => Math.max(most, line?.length ?? 0), 0);
  const filled = Array.from(lines, (line) => (line ? Array.from({ length: width }, (_, k) => line.at(k) ?? '') : []));
  return { text: Papa.unparse(filled), sheets: sheets.map((each) => attributeOf(each, 'name') ?? '') };
}

/** From 0, for "A". */
function columnOf(cell: XmlElement): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(attributeOf(cell, 'r') ?? '')?.[0];
  return letters ? Array.from(letters).reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0) - 1 : undefined;
}

/** The codes of the formats that a workbook need not spell out, as far as they tell dates, times and percentages. */
function builtInFormat(id: number): string {
  if ([9, 10].includes(id)) return '0%';
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'h';
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'd' : '';
}

function cellReader(strings: XmlElement | undefined, styles: XmlElement | undefined, dayZero: number) {
  const textIn = (rich?: XmlElement) =>
    [...elementsAt(rich, 't'), ...elementsAt(rich, 'r', 't')].map(({ text }) => text).join('');
  const shared = elementsAt(strings, 'si').map(textIn);
  const formats = elementsAt(styles, 'cellXfs', 'xf').map((style) => {
    const id = attributeOf(style, 'numFmtId');
    const own = elementsAt(styles, 'numFmts', 'numFmt').find((each) => attributeOf(each, 'numFmtId') === id);
    return (attributeOf(own, 'formatCode') ?? builtInFormat(Number(id))).replace(
      /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi,
      '',
    );
  });
  return (cell: XmlElement): string => {
    const [type = 'n', stored = ''] = [attributeOf(cell, 't'), elementsAt(cell, 'v').at(0)?.text];
    if (type === 's') return shared.at(Number(stored)) ?? '';
    if (type === 'inlineStr') return textIn(elementsAt(cell, 'is').at(0));
    if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
    if (type !== 'n' || !stored) return stored;
    const [value, format] = [Number(stored), formats.at(Number(attributeOf(cell, 's') ?? 0)) ?? ''];
    if (/[dy]/i.test(format)) return formatDate(dayZero + Math.round(value * DAY));
    if (/[hs]/i.test(format)) return formatTimeOfDay(Math.round(value * DAY));
    // Excel shows 15 digits, and the rest is rounding.
    return format.includes('%') ? `${Number((100 * value).toPrecision(15))}%` : String(Number(value.toPrecision(15)));
  };
}
