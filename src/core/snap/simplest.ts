// The simplest value near a measured one. Each round candidate scores by how rare its kind of number is, times how well
// it explains the measurement: 10 wins over 10.02 from a pixel away, but 25 does not win over 24.
import { greatest } from 'd3-array';
import { DAY, HOUR, MINUTE, monthsLater, SECOND, startOfDay } from '../text/calendar.ts';

/** All in the units of the value. */
export interface Measurement {
  readonly value: number;
  /** The usual error. */
  readonly error: number;
  /** No candidate further off counts. */
  readonly limit: number;
}

export interface Simplest {
  readonly value: number;
  /** A logarithm: higher for a rounder and nearer value. About 0 for one that is not round at all. */
  readonly score: number;
}

/** A value, and the distance between values as round as it. */
type Candidate = readonly [value: number, spacing: number];

/** A labelled tick is so many times as likely as another value as round. */
const TICK_ODDS = 10;
/** In usual errors. Beyond this, being rounder is no further evidence. */
const ROUNDEST = 1000;

export function simplest(
  { value, error, limit }: Measurement,
  isDate: boolean,
  ticks: readonly number[] = [],
): Simplest {
  const candidates = (isDate ? roundTimes(value) : roundNumbers(value, limit, error)).concat(
    ticks.map((tick) => [tick, error]),
  );
  const scored = candidates
    .filter(([each]) => Math.abs(each - value) <= limit)
    .map(([each, spacing]) => {
      const odds = Math.min(spacing / error, ROUNDEST) * (ticks.includes(each) ? TICK_ODDS : 1);
      return { value: each, score: Math.log(odds) - ((each - value) / error) ** 2 / 2 };
    });
  return greatest(scored, ({ score }) => score) ?? { value, score: 0 };
}

function roundNumbers(value: number, limit: number, error: number): Candidate[] {
  const candidates: Candidate[] = [];
  const finest = Math.floor(Math.log10(Math.min(limit, error)));
  if (!Number.isFinite(finest)) return [];
  for (let exponent = finest; exponent <= Math.log10(ROUNDEST * error) + 1; exponent++) {
    const unit = 10 ** (exponent - 1);
    const multipleOf = (digits: number) => Number(`${Math.round(value / (digits * unit)) * digits}e${exponent - 1}`);
    candidates.push([multipleOf(10), 10 * unit], [multipleOf(50), 50 * unit]);
    // A quarter costs a digit more, so it is less usual than its spacing would say, and needs to be clearly seen.
    if (unit > error / 10) candidates.push([multipleOf(25), 15 * unit]);
  }
  return candidates;
}

const MONTH = 30.44 * DAY;
const CLOCK_STEPS = [
  ...[1, 10, 100],
  ...[SECOND, MINUTE].flatMap((unit) => [1, 5, 15, 30].map((count) => count * unit)),
  ...[1, 6, 12, 24].map((count) => count * HOUR),
];

function roundTimes(time: number): Candidate[] {
  const date = new Date(time);
  const starts = [1, 3, 12].flatMap((months) => {
    const before = startOfDay(date.getUTCFullYear(), date.getUTCMonth() - (date.getUTCMonth() % months) + 1, 1);
    return [before, monthsLater(before, months)].map((start) => [start, months * MONTH] as const);
  });
  return [
    ...CLOCK_STEPS.map((step) => [Math.round(time / step) * step, step] as const),
    ...starts,
    // Figures for a month or a year are often dated on its last day.
    ...starts.map(([start, spacing]) => [start - DAY, spacing / 2] as const),
  ];
}
