import { least, range, ticks } from 'd3-array';
import { DAY, HOUR, MINUTE, SECOND, startOfDay, WEEK } from '../text/calendar.ts';
import type { Tick } from './tick.ts';

const MONTH = 30.44 * DAY;
const STEPS = [
  ...[1, 5, 15, 30].flatMap((count) => [count * SECOND, count * MINUTE]),
  ...[1, 3, 6, 12, 24, 48].map((count) => count * HOUR),
  WEEK,
  2 * WEEK,
  ...[1, 2, 3, 6, 12].map((count) => count * MONTH),
];
const FIRST_MONDAY = 4 * DAY;

/** Round moments of the clock or the calendar. */
export function dateTicks(low: number, high: number, count: number): Tick[] {
  return candidates(low, high, count)
    .filter((value) => value >= low && value <= high)
    .map((value) => ({ value, major: true }));
}

function candidates(low: number, high: number, count: number): number[] {
  const wanted = (high - low) / count;
  if (!(wanted >= SECOND)) return ticks(low, high, count);
  const [from, to] = [low, high].map((time) => new Date(time).getUTCFullYear());
  if (wanted > 12 * MONTH) return ticks(from, to, Math.min(count, to - from)).map((year) => startOfDay(year, 1, 1));
  const step = least(STEPS, (each) => Math.abs(Math.log(each / wanted))) ?? wanted;
  if (step >= MONTH) {
    return range(0, 12 * (to - from + 1), Math.round(step / MONTH)).map((month) => startOfDay(from, month + 1, 1));
  }
  return range(Math.floor((low - FIRST_MONDAY) / step) * step + FIRST_MONDAY, high + step, step);
}
