// Typing a value over the measured one.
import { parseValue } from '../../../core/axes/notation.ts';
import type { Column } from '../../../core/project/table/column.ts';
import { VALUE_FIELDS, type ValueField } from '../../../core/project/document.ts';
import { setTypedValue } from '../../../core/project/edits/typed.ts';
import type { Row } from '../../../core/project/table/table.ts';
import { isTimeOfDay } from '../../../core/text/parse-date.ts';
import { parseNumber } from '../../../core/text/parse-number.ts';
import { quoted, type Parsed } from '../../../core/text/parsed.ts';
import { applyEdit } from '../../store/editor.ts';
import type { Line } from './table-lines.ts';

const fieldOf = ({ key }: Column) => VALUE_FIELDS.find((field) => field === key);

/** The field that typing into a cell sets, or why there is none. */
export function typableField(column: Column, { crossing, isStep }: Row): Parsed<ValueField> {
  const field = fieldOf(column);
  if (column.key === 'n') return { error: 'Type n under the list of series: one number, or one for each point.' };
  if (isStep && !crossing)
    return { error: 'The steps follow from the curve. Move its points, or read it as a plain curve.' };
  if (!field) return { error: `${quoted(column.title)} follows from the other values, so it cannot be typed.` };
  if (field !== crossing?.axis) return { value: field };
  return { error: `The curve is read at this ${field.toUpperCase()}. Change it in the list under Snap X.` };
}

/** What had been measured, where the cell holds a typed value. Empty where nothing had. */
export function measuredText(column: Column, { typed, measured }: Row): string | undefined {
  const field = fieldOf(column);
  return field && measured && typed?.[field] !== undefined ? column.text(measured) : undefined;
}

function parseCell(text: string, { kind }: Column): Parsed<number> {
  if (kind === 'number') return parseNumber(text);
  const parsed = parseValue(text, 'date');
  if (parsed.error !== undefined || isTimeOfDay(text) === (kind === 'time')) return parsed;
  return {
    error: `${quoted(text)} needs to be ${kind === 'time' ? 'a time of day, like 14:30' : 'a date, like 2020-03-15'}.`,
  };
}

/** Empty text restores the measured value. Gives the reason where the text is refused. */
export function typeInto({ seriesId, row }: Line, column: Column, text: string): string | undefined {
  const { value: field, error } = typableField(column, row);
  if (!field) return error;
  const parsed = text.trim() ? parseCell(text, column) : undefined;
  if (parsed?.error !== undefined) return parsed.error;
  if (parsed?.value !== row.typed?.[field]) applyEdit(setTypedValue(seriesId, row, field, parsed?.value));
  return undefined;
}
