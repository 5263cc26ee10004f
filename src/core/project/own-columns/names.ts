// The names that a data set's columns have, and so those that the user's own cannot have.
import { quoted } from '../../text/parsed.ts';

// prettier-ignore
export const TIDY_COLUMNS = [
  'figure', 'panel', 'series', 'label', 'x', 'x_title', 'x_unit', 'y', 'y_title', 'y_unit',
  'low', 'high', 'interval', 'sd', 'n', 'status',
] as const;

// prettier-ignore
export const COMPARISON_COLUMNS = [
  'figure', 'panel', 'series', 'label', 'control', 'x', 'x_title', 'x_unit', 'y_title', 'y_unit',
  'm1i', 'sd1i', 'n1i', 'm2i', 'sd2i', 'n2i', 'estimated', 'status',
] as const;

/** Spreadsheets and databases do not tell "Dose" from "dose". */
export const isSameName = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

export const fixedColumnLike = (name: string) =>
  [...TIDY_COLUMNS, ...COMPARISON_COLUMNS].find((fixed) => isSameName(fixed, name));

/** Why a column cannot be called so beside `others`, if it cannot. */
export function nameRefusal(name: string, others: readonly string[]): string | undefined {
  if (!name) return 'A column needs a name.';
  const fixed = fixedColumnLike(name);
  if (fixed) return `Plotsnap writes a column ${quoted(fixed)} itself. Choose another name.`;
  const twin = others.find((other) => isSameName(other, name));
  return twin && `There is a column ${quoted(twin)} already.`;
}

/** The column that holds the unit of another, as x_unit does for x. */
export const unitColumnOf = (column: string) => `${column}_unit`;
