import type { Column } from '../core/project/table/column.ts';
import type { Row } from '../core/project/table/table.ts';
import type { Digits } from '../core/text/format-number.ts';

/**
 * A number is kept apart from text, so that no format mistakes one for the other. Null is an empty cell.
 * A date or a time of day is ISO 8601 text, and says which it is for the formats that have such cells.
 */
export type Cell = { readonly text: string; readonly is?: 'date' | 'time' } | { readonly number: string } | null;

export const text = (text: string): Cell => ({ text });

/** Empty text gives an empty cell. */
export const number = (written: string): Cell => (written ? { number: written } : null);

export function cellOf(column: Column | undefined, row: Row | undefined, digits: Digits): Cell {
  const written = row && column?.text(row, digits);
  if (!column || !written) return null;
  if (column.kind === 'number') return { number: written };
  return column.kind === 'text' ? { text: written } : { text: written, is: column.kind };
}
