import { daysInMonth, HOUR, MINUTE, MONTH_NAMES, SECOND, startOfDay } from './calendar.ts';
import { plainCharacters } from './parse-number.ts';
import { quoted, type Parsed } from './parsed.ts';

const CLOCK =
  /(?:^|,? |(?<=\d)t)(?<hours>\d{1,3})(?=:| ?[ap]\.?m)(?::(?<minutes>\d\d)(?::(?<seconds>\d\d(?:[.,]\d+)?))?)? ?(?:(?<half>[ap])\.?m\.?)? ?(?:z|utc|gmt)?(?<zone>[+-]\d\d(?::?\d\d)?)?$/;

type Clock = Partial<Record<'hours' | 'minutes' | 'seconds' | 'half' | 'zone', string>>;
type Day = readonly [year: number, month: number, day: number];

/** Which comes first in a date such as 1/5/2020. */
export type DateOrder = 'day' | 'month';

const tidied = (typed: string) => plainCharacters(typed).replace(/\s+/g, ' ').trim().toLowerCase();

/** True for a time without a date, such as 10:25. */
export const isTimeOfDay = (typed: string) => CLOCK.exec(tidied(typed))?.index === 0;

/**
 * Reads a date, a time or both, as milliseconds since 1970. Without a zone it is UTC; a time alone counts from
 * midnight, and may pass 24:00. Text with two sensible readings is refused, never guessed.
 */
export function parseDate(typed: string, order?: DateOrder): Parsed<number> {
  const text = tidied(typed);
  const shown = quoted(typed.trim());
  const clock = CLOCK.exec(text);
  const time = clock ? sinceMidnight(clock.groups as Clock, clock.index === 0) : 0;
  if (Number.isNaN(time)) return { error: `${shown} has a time that is not on the clock.` };
  if (clock?.index === 0) return { value: time };

  const days = readings(text.slice(0, clock?.index), order);
  if (!days.length) return { error: `${shown} is not a date. Write it like 2020-03-15, Mar 2020 or 14:30.` };
  const real = days.filter(isInCalendar);
  const starts = [...new Set(real.map((day) => startOfDay(...day)))];
  if (!starts.length) return { error: `${shown} is not in the calendar.` };
  if (starts.length === 1) return { value: starts[0] + time };
  const [one, other] = real.map(([, month, day]) => `${day} ${MONTH_NAMES[month - 1]}`);
  return { error: `${shown} could be ${one} or ${other}. Write the year first, or name the month.` };
}

/** The order in which all of these are dates, where only one is: 1/15/2020 settles 1/5/2020. */
export function orderAmong(dates: readonly string[]): DateOrder | undefined {
  const settled = new Set<DateOrder>();
  for (const date of dates.filter((text) => /^\d\d?[/-]\d\d?[/-]\d{4}/.test(text))) {
    const fitting = (['day', 'month'] as const).filter((order) => parseDate(date, order).error === undefined);
    if (fitting.length === 1) settled.add(fitting[0]);
  }
  return settled.size === 1 ? [...settled][0] : undefined;
}

function sinceMidnight(
  { hours = '', minutes = '0', seconds = '0', half, zone = '+00' }: Clock,
  isAlone: boolean,
): number {
  const [hour, minute, second] = [hours, minutes, seconds.replace(',', '.')].map(Number);
  if (minute >= 60 || second >= 60 || (half && hour > 12)) return NaN;
  const time =
    (half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) * HOUR + minute * MINUTE + Math.round(second * SECOND);
  const offset = Number(zone.slice(1, 3)) * HOUR + Number(zone.slice(3).replace(':', '')) * MINUTE;
  return isAlone || time <= 24 * HOUR ? time - (zone.startsWith('-') ? -offset : offset) : NaN;
}

const isInCalendar = ([year, month, day]: Day) =>
  month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);

/** Every day that the text could mean. The year needs its four digits. */
function readings(text: string, order?: DateOrder): Day[] {
  const bare = text.replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* /, '').replace(/(?<=\d)(st|nd|rd|th)\b/, '');
  if (!/^[a-z\d][a-z\d ,./-]*$/.test(bare)) return [];
  const parts: string[] = bare.match(/q[1-4]|[a-z]+|\d+/g) ?? [];
  const yearAt = parts.findIndex((part) => /^\d{4}$/.test(part));
  const rest = parts.toSpliced(yearAt, 1);
  const numbers = rest.filter((part) => /^\d\d?$/.test(part)).map(Number);
  const word = rest.find((part) => /^[a-z]/.test(part));
  if (yearAt < 0 || rest.length > 2 || numbers.length + (word ? 1 : 0) < rest.length) return [];

  const year = Number(parts[yearAt]);
  const [first = 1, second = 1] = numbers;
  if (word && /^q\d/.test(word)) return numbers.length ? [] : [[year, 3 * Number(word[1]) - 2, 1]];
  if (word) {
    const month = MONTH_NAMES.findIndex((name) => word.length >= 3 && name.toLowerCase().startsWith(word)) + 1;
    return month ? [[year, month, first]] : [];
  }
  // 2020.5 is as likely the middle of the year as May.
  if (/^\d{4}[.,]\d+$/.test(bare) || (yearAt === 1 && numbers.length === 2)) return [];
  if (yearAt === 0 || numbers.length < 2) return [[year, first, second]];
  const dayFirst: Day = [year, second, first];
  const monthFirst: Day = [year, first, second];
  if (order) return [order === 'day' ? dayFirst : monthFirst];
  return bare.includes('.') ? [dayFirst] : [dayFirst, monthFirst];
}
