// How the values of an axis are typed and written: as numbers, dates or times of day.
import type { Axis } from '../project/document.ts';
import {
  exactUnit,
  formatDate,
  formatDateTick,
  formatMeasuredTime,
  formatTimeOfDay,
  withoutZeroSeconds,
} from '../text/format-date.ts';
import { formatExact, formatMeasured, formatTick, type Digits } from '../text/format-number.ts';
import { isTimeOfDay, parseDate } from '../text/parse-date.ts';
import { parseNumber } from '../text/parse-number.ts';
import type { Parsed } from '../text/parsed.ts';
import type { ScaleKind } from './scales.ts';

export interface Notation {
  readonly kind: 'number' | 'date' | 'time';
  /** A value that was typed or listed, with nothing lost. */
  exact(value: number): string;
  measured(value: number, pixelSize: number, digits?: Digits): string;
  tick(value: number): string;
}

const NUMBERS: Notation = { kind: 'number', exact: formatExact, measured: formatMeasured, tick: formatTick };

/** The `listed` dates are all written alike, so that their column has one format. */
export function notationOf({ scale, marks }: Axis, listed: readonly number[] = []): Notation {
  if (scale !== 'date') return NUMBERS;
  const valued = marks.filter(({ value }) => value !== null);
  const isTime = valued.length > 0 && valued.every(({ text }) => isTimeOfDay(text));
  const format = isTime ? formatTimeOfDay : formatDate;
  const listedUnit = exactUnit(listed);
  return {
    kind: isTime ? 'time' : 'date',
    exact: (value) => format(value, Math.min(listedUnit, exactUnit([value]))),
    measured: (value, pixelSize, digits) =>
      digits === 'full' ? format(value, 1) : formatMeasuredTime(value, pixelSize, format),
    tick: isTime ? (value) => withoutZeroSeconds(formatTimeOfDay(value)) : formatDateTick,
  };
}

export function parseValue(text: string, scale: ScaleKind): Parsed<number> {
  if (scale === 'date') return parseDate(text);
  const parsed = parseNumber(text);
  const isDate = parsed.error !== undefined && parseDate(text).error === undefined;
  return isDate ? { error: `${parsed.error} For dates and times, choose the Date scale.` } : parsed;
}

/** Null for text that cannot be read, and for a category's name. */
export const markValue = (text: string, scale: ScaleKind) =>
  scale === 'category' ? null : (parseValue(text, scale).value ?? null);
