// What a cell is worth. Its column, or else its table, says what its commas, points and dates mean.
import { orderAmong, parseDate, type DateOrder } from '../../core/text/parse-date.ts';
import { parseNumber } from '../../core/text/parse-number.ts';
import { quoted, type Parsed } from '../../core/text/parsed.ts';

export type DecimalMark = '.' | ',';

const NO_VALUE = /^(|-+|[–—.?]|n\/?a|n\.?d\.?|nan|nat|null|none|<na>|#n\/a|#[a-z/0]+[!?])$/i;
const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;
/** With this mark between thousands. */
const GROUPED = { ',': /^[+−-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/, '.': /^[+−-]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/ };
const DECIMAL = { ',': /^[+−-]?[\d.'\s]*,\d+(e[+-]?\d+)? ?%?$/i, '.': /^[+−-]?[\d,'\s]*\.\d+(e[+-]?\d+)? ?%?$/i };
const OTHER = { ',': '.', '.': ',' } as const;

export const isBlank = (cell: string | undefined) => NO_VALUE.test(cell ?? '');

export const isValue = (cell: string) =>
  PLAIN_NUMBER.test(cell) ||
  (/\p{Nd}/u.test(cell) &&
    (GROUPED[','].test(cell) ||
      parseNumber(cell).error === undefined ||
      (['day', 'month'] as const).some((order) => parseDate(cell, order).error === undefined)));

/** The mark that the cells leave no doubt about: "0,5" shows a comma, "1.200.000" too, and "1.200" nothing. */
export function decimalMarkAmong(cells: readonly string[]): DecimalMark | undefined {
  const shown = (['.', ','] as const).filter((mark) =>
    cells.some(
      (cell) =>
        (DECIMAL[mark].test(cell) && !GROUPED[mark].test(cell)) ||
        (GROUPED[OTHER[mark]].test(cell) && cell.split(OTHER[mark]).length > 2),
    ),
  );
  return shown.length === 1 ? shown[0] : undefined;
}

/** `doubtsPoints` is for a table from where a point may mark thousands, as one with semicolons is. */
export function numberReader(cells: readonly string[], mark: DecimalMark | undefined, doubtsPoints: boolean) {
  // Beside 950, 1.200 is more likely 1200.
  const isInDoubt = !mark && (doubtsPoints || cells.some((cell) => /^\d{3}$/.test(cell)));
  return (cell: string): Parsed<number> => {
    if (isInDoubt && GROUPED['.'].test(cell) && DECIMAL['.'].test(cell))
      return {
        error: `${quoted(cell)} could be ${cell.replace('.', '')} or ${Number(cell)}. Choose the decimal mark.`,
      };
    if (!mark && /^[+-]?[1-9]\d{0,2},\d{3}$/.test(cell))
      return {
        error: `${quoted(cell)} could be ${cell.replace(',', '')} or ${Number(cell.replace(',', '.'))}. Choose the decimal mark.`,
      };
    const ungrouped = mark && GROUPED[OTHER[mark]].test(cell) ? cell.replaceAll(OTHER[mark], '') : cell;
    const parsed = parseNumber(mark === ',' && !ungrouped.includes('.') ? ungrouped.replace(',', '.') : ungrouped);
    if (parsed.error === undefined) return parsed;
    const hint = isValue(cell) ? ' For dates and times, give the axis the Date scale.' : '';
    return { error: `${quoted(cell)} is not a number.${hint}` };
  };
}

export function dateReader(cells: readonly string[], given: DateOrder | undefined) {
  const order = given ?? orderAmong(cells);
  return (cell: string): Parsed<number> => {
    const parsed = parseDate(cell, order);
    return parsed.error?.includes('could be')
      ? { error: parsed.error.replace(/Write.*/, 'Choose the order of dates.') }
      : parsed;
  };
}
