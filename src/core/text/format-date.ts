import { DAY, HOUR, MINUTE, MONTH_NAMES, SECOND } from './calendar.ts';

/** The largest of a day, a minute, a second and a millisecond that `fits`. */
const unitThat = (fits: (unit: number) => boolean) => [DAY, MINUTE, SECOND].find(fits) ?? 1;

/** The largest unit that loses nothing of any of the times. */
export const exactUnit = (times: readonly number[]) => unitThat((unit) => times.every((time) => time % unit === 0));

/** From a pixel this long on, a day has so few pixels that they tell nothing of the hour. */
const DAYS_ONLY = 4 * HOUR;
const ROUND_TIMES = [DAY, HOUR, 10 * MINUTE, MINUTE, 10 * SECOND, SECOND, 100, 10];

const rounded = (time: number, unit: number) => Math.round(time / unit) * unit;

export const isNearMidnight = (time: number, pixelSize: number) => Math.abs(rounded(time, DAY) - time) <= pixelSize;

/**
 * The roundest time within a pixel, with no field that a pixel does not resolve. `format` is one of the two below.
 * The fields depend only on the pixel, so that a column has one format.
 */
export function formatMeasuredTime(time: number, pixelSize: number, format: typeof formatDate): string {
  if (pixelSize >= DAYS_ONLY && format === formatDate) return format(time, DAY);
  const step = ROUND_TIMES.find((unit) => Math.abs(rounded(time, unit) - time) <= pixelSize) ?? 1;
  const unit = [MINUTE, SECOND].find((each) => each <= 2 * pixelSize) ?? 1;
  const text = format(rounded(time, step), unit);
  return unit === MINUTE ? withoutZeroSeconds(text) : text;
}

/** ISO 8601 without a zone, rounded to `unit`. Empty for a time beyond the calendar. */
export function formatDate(time: number, unit = exactUnit([time])): string {
  const date = new Date(rounded(time, unit));
  if (Number.isNaN(date.getTime())) return '';
  const text = date.toISOString();
  return unit >= DAY ? text.slice(0, text.indexOf('T')) : text.slice(0, unit >= SECOND ? -5 : -1);
}

/** 14:30:00. The hours go on past 24, and below 0. */
export function formatTimeOfDay(time: number, unit = exactUnit([time])): string {
  if (!Number.isFinite(time)) return '';
  const step = Math.min(unit, MINUTE);
  const size = Math.round(Math.abs(time) / step) * step;
  const hours = String(Math.floor(size / HOUR)).padStart(2, '0');
  return `${time < 0 && size ? '-' : ''}${hours}${formatDate(size % HOUR, step).slice(13)}`;
}

export const withoutZeroSeconds = (text: string) => text.replace(/(\d:\d\d):00$/, '$1');

/** As short as the moment is round: 2020, Mar 2020, 15 Mar or 14:30. */
export function formatDateTick(time: number): string {
  const date = new Date(time);
  if (time % DAY !== 0) return withoutZeroSeconds(formatDate(time).replace(/.*T/, ''));
  const month = MONTH_NAMES.at(date.getUTCMonth())?.slice(0, 3) ?? '';
  if (date.getUTCDate() > 1) return `${date.getUTCDate()} ${month}`;
  return date.getUTCMonth() ? `${month} ${date.getUTCFullYear()}` : String(date.getUTCFullYear());
}
