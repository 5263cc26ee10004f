// Dates are milliseconds since 1970, UTC. Nothing here reads the computer's clock or zone.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');

/** `month` counts from 1. Unlike Date.UTC, it does not take the years 0 to 99 for 1900 to 1999. */
export const startOfDay = (year: number, month: number, day: number) =>
  new Date(0).setUTCFullYear(year, month - 1, day);

export const daysInMonth = (year: number, month: number) => new Date(startOfDay(year, month + 1, 0)).getUTCDate();

/** Keeps the day of the month, or takes the last day of a month that is too short for it. */
export function monthsLater(time: number, months: number): number {
  const date = new Date(time);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + 1 + months];
  return date.setUTCFullYear(year, month - 1, Math.min(date.getUTCDate(), daysInMonth(year, month)));
}
