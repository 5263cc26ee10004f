// Reads a table as people have it, in one step. What has two readings is refused by name, until the user chooses.
import { axisLabel } from '../../core/project/document.ts';
import type { DateOrder } from '../../core/text/parse-date.ts';
import type { Parsed } from '../../core/text/parsed.ts';
import { FileError } from '../file-error.ts';
import { linesOf, separatorOf, type Separator } from './cells.ts';
import { dataSetIn } from './data-sets.ts';
import { layoutOf } from './layout.ts';
import {
  checkHoldsPoints,
  hasPointPerLine,
  ownPartOf,
  ownSeparatorOf,
  type Destination,
  type OwnPart,
} from './own-exports.ts';
import { rolesOf, type Role } from './roles.ts';
import { dateReader, decimalMarkAmong, numberReader, type DecimalMark } from './values.ts';

/** What the user has said, against what would be worked out. */
export interface Corrections {
  readonly separator?: Separator;
  readonly decimalMark?: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** The number of the line with the first row. */
  readonly firstLine?: number;
  /** By column. */
  readonly roles?: Readonly<Partial<Record<number, Role>>>;
}

export interface TextTable extends OwnPart {
  readonly separator: Separator;
  readonly roles: readonly Role[];
  /** How to read the cells of a column. */
  readonly readerOf: (column: number, as: 'number' | 'date') => (cell: string) => Parsed<number>;
}

/** Throws a FileError that names the cause. */
export function readTable(stored: string, destination: Destination, corrections: Corrections = {}): TextTable {
  const { axes } = destination;
  if (stored.includes('\0')) throw new FileError('It is not a text file. Save the sheet as CSV, or copy its cells.');
  const text = stored.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  checkHoldsPoints(text);
  const separator = corrections.separator ?? ownSeparatorOf(text) ?? separatorOf(text);
  const lines = linesOf(text, separator);
  const dataSet = dataSetIn(lines, destination, corrections.firstLine);
  const layout = dataSet ?? ownPartOf(layoutOf(lines, corrections.firstLine), destination);
  const roles = (dataSet?.roles ?? rolesOf(layout, axes)).map((role, k) => corrections.roles?.[k] ?? role);
  const cellsOf = (column: number) => layout.rows.map(({ cells }) => cells[column]);
  const ofTable = decimalMarkAmong(
    roles.flatMap((role, k) => (['name', 'label', 'outliers'].includes(role) ? [] : cellsOf(k))),
  );
  // Our own exports mark no thousands.
  const isOurs =
    layout.titles.includes('series') ||
    hasPointPerLine(layout.titles) ||
    (axes.x.title !== '' && layout.titles[0] === axisLabel(axes, 'x'));
  function readerOf(column: number, as: 'number' | 'date') {
    const cells = cellsOf(column);
    if (as === 'date') return dateReader(cells, corrections.dateOrder);
    const ours = isOurs ? (cells.some((cell) => cell.includes(',')) ? ',' : '.') : undefined;
    const mark = corrections.decimalMark ?? decimalMarkAmong(cells) ?? ofTable ?? ours;
    // Where commas separate, points are decimal, unless cells in quotes have commas too.
    const isByCommas = separator === ',' && !cells.some((cell) => cell.includes(','));
    return numberReader(cells, mark ?? (isByCommas ? '.' : undefined), separator === ';');
  }
  return { ...layout, separator, roles, readerOf };
}
