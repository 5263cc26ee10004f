import { DAY, HOUR, MINUTE, monthsLater, SECOND, WEEK } from './calendar.ts';
import { listColumnOf } from './list-column.ts';
import { orderAmong, parseDate } from './parse-date.ts';
import type { NumberList } from './parse-list.ts';
import { parseNumber } from './parse-number.ts';
import { MAX_LIST_VALUES, TOO_MANY_VALUES } from './parse-range.ts';
import { quoted, type Parsed } from './parsed.ts';

const RANGE = /^(?<from>.+?) ?(?:\.{2,3}|…| to ) ?(?<to>.+?)(?: (?:step|by|every) ?(?<step>.*))?$/i;

/** Months and longer follow the calendar. "m" alone could be months or minutes, so it is no unit. */
const UNITS: readonly (readonly [name: RegExp, size: { months: number } | { time: number }])[] = [
  [/^(y|yr|year)s?$/, { months: 12 }],
  [/^(q|quarter)s?$/, { months: 3 }],
  [/^(mo|month)s?$/, { months: 1 }],
  [/^(w|wk|week)s?$/, { time: WEEK }],
  [/^(d|day)s?$/, { time: DAY }],
  [/^(h|hr|hour)s?$/, { time: HOUR }],
  [/^(min|minute)s?$/, { time: MINUTE }],
  [/^(s|secs?|seconds?)$/, { time: SECOND }],
];

/** Reads dates, times, and ranges such as `2020-01..2020-12 step 1 month`. */
export function parseDateList(typed: string): Parsed<NumberList> {
  const { lines, isOfTable } = listColumnOf(typed, anyValueOf);
  const heading = lines.length > 1 && !/\d/.test(lines[0]) ? lines.shift()?.trim() : undefined;
  const values = new Set<number>();
  const items = lines.flatMap(itemsOf);
  const order = orderAmong(items);
  for (const item of items) {
    const range = RANGE.exec(item)?.groups as DateRange | undefined;
    const parsed = range ? parseDateRange(range, item) : parseDate(item, order);
    if (parsed.error !== undefined) return parsed;
    for (const value of [parsed.value].flat()) values.add(value);
    if (values.size > MAX_LIST_VALUES) return { error: TOO_MANY_VALUES };
  }
  return { value: { values: [...values].sort((a, b) => a - b), heading, ...(isOfTable && { isOfTable }) } };
}

/** Beside a column of dates there are numbers. */
const anyValueOf = (cell: string) =>
  parseDate(cell, 'day').value ?? parseDate(cell, 'month').value ?? parseNumber(cell).value;

/** The comma in "March 15, 2020" separates nothing. Spaces separate only what is no date as a whole. */
function itemsOf(line: string): string[] {
  return line
    .replace(/"/g, '')
    .replace(/([a-z]{3}\.? \d\d?(?:st|nd|rd|th)?),(?= ?\d{4})/gi, '$1 ')
    .split(/[\t;,]/)
    .map((cell) => cell.trim())
    .filter(Boolean)
    .flatMap((cell) => {
      const isDate = (text: string) => parseDate(text).error === undefined;
      const words = cell.split(/\s+/);
      return words.length > 1 && !isDate(cell) && words.every(isDate) ? words : [cell];
    });
}

interface DateRange {
  readonly from: string;
  readonly to: string;
  readonly step?: string;
}

function parseDateRange(range: DateRange, typed: string): Parsed<number[]> {
  const [from, to] = [parseDate(range.from), parseDate(range.to)];
  if (from.error !== undefined) return from;
  if (to.error !== undefined) return to;
  if (to.value < from.value) return { error: `${quoted(typed)} ends before it starts.` };
  const areYears = [range.from, range.to].every((end) => /^\d{4}$/.test(end));
  const stepped = stepper(range.step ?? '', areYears ? 'year' : '');
  if (!stepped)
    return { error: `${quoted(typed)} needs a step, like “step 1 month”, “step 2 weeks” or “step 15 min”.` };
  const values: number[] = [];
  for (let time = from.value; time <= to.value; time = stepped(from.value, values.length)) {
    if (values.push(time) > MAX_LIST_VALUES) return { error: TOO_MANY_VALUES };
  }
  return { value: values };
}

/** Each step counts from the start, so that 31 January leads to 29 February and then to 31 March. */
function stepper(text: string, usualUnit: string): ((start: number, steps: number) => number) | undefined {
  const [, digits = '', name = ''] = /^(\d*\.?\d*) ?([a-z]*)$/.exec(text.toLowerCase()) ?? ['', '0'];
  const count = digits ? Number(digits) : 1;
  const size = UNITS.find(([pattern]) => pattern.test(name || usualUnit))?.[1];
  if (!size || !(count > 0)) return undefined;
  if ('time' in size) return (start, steps) => start + Math.round(steps * count * size.time);
  const months = count * size.months;
  return Number.isInteger(months) ? (start, steps) => monthsLater(start, steps * months) : undefined;
}
