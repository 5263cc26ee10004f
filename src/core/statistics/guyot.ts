// Patients from a survival curve and its numbers at risk, after Guyot, Ades, Ouwens and Welton (2012). In each interval
// of the table, it finds how many must be censored for the curve's steps to leave the next number at risk. Every patient
// of the first number is given a time. Who was censored when is only as good as the marks; without any, it is even.
import { bisectRight, least, pairs, range, sum } from 'd3-array';
import type { Parsed } from '../text/parsed.ts';
import type { Patient, Step } from './kaplan-meier.ts';

export interface AtRisk {
  readonly time: number;
  readonly count: number;
}

export interface Arm {
  /** In order, and never rising. */
  readonly steps: readonly Step[];
  /** Where the curve ends. */
  readonly end: number;
  readonly atRisk: readonly AtRisk[];
  /** The times of the censor marks, in order. */
  readonly marks: readonly number[];
  readonly events?: number;
  /** How far the curve may be off, in time and in survival. */
  readonly error: Step;
  /** Each step is one of the trial's own. A trace may part one, or join several. */
  readonly isExact: boolean;
}

interface Interval {
  readonly from: number;
  readonly to: number;
  /** Each with the share of those at risk that it takes, where that is exact. */
  readonly steps: readonly (Step & { readonly hazard?: number })[];
  readonly marks: readonly number[];
}

interface Cohort {
  readonly atRisk: number;
  readonly survival: number;
  /** Those who have left it in the last interval. */
  readonly gone: readonly Patient[];
}

/** With more patients to a mark than this, the marks are only a sample, and say little. */
const MOST_TO_A_MARK = 4;
/** Patients by which rounding alone can miss a number at risk. */
const ROUNDING = 2;
/** With no more at risk than this, one event too many matters more than a curve that drifts. */
const FEW = 60;
const MOST_PATIENTS = 1e6;
/** Of the curve's error in time: how near to a time of the table a step is on it, in exact paths and in a trace. */
const [ON_TIME_IN_PATHS, ON_TIME_IN_TRACE] = [0.05, 0.5];

function censorTimes({ from, to, marks }: Interval, count: number): number[] {
  return range(count).map((k) =>
    count <= MOST_TO_A_MARK * marks.length
      ? marks[Math.floor(((k + 0.5) * marks.length) / count)]
      : from + ((k + 1) * (to - from)) / (count + 1),
  );
}

/** A step is mostly measured from the patients' own curve, so that rounding does not add up. */
function through(interval: Interval, { atRisk, survival }: Cohort, censored: number): Cohort {
  const [times, gone] = [censorTimes(interval, censored), [] as Patient[]];
  let next = 0;
  function censorBefore(time: number): void {
    for (; next < times.length && times[next] < time && atRisk; atRisk--)
      gone.push({ time: times[next++], event: false });
  }
  for (const step of interval.steps) {
    censorBefore(step.time);
    const hazard = (atRisk <= FEW ? step.hazard : undefined) ?? (survival && 1 - step.survival / survival);
    const events = Math.max(0, Math.round(atRisk * hazard));
    for (let k = 0; k < events; k++) gone.push({ time: step.time, event: true });
    if (events) survival *= 1 - events / atRisk;
    atRisk -= events;
  }
  censorBefore(Infinity);
  return { atRisk, survival, gone };
}

const eventsAmong = (patients: readonly Patient[]) => patients.filter(({ event }) => event).length;

/** With as many censored as bring `excess` nearest to 0. More censoring lowers it, but for rounding. */
function fitted(interval: Interval, cohort: Cohort, excess: (after: Cohort) => number): Cohort {
  let [low, high] = [0, cohort.atRisk];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (excess(through(interval, cohort, middle)) > 0) low = middle + 1;
    else high = middle;
  }
  const counts = [interval.marks.length, ...range(Math.max(0, low - 2 * ROUNDING), low + 2 * ROUNDING + 1)];
  const level = interval.steps.at(-1)?.survival ?? cohort.survival;
  // Of those that fit, one to a mark is likeliest, and then that which keeps to the curve.
  const costOf = (count: number) => {
    const after = through(interval, cohort, count);
    return (
      Math.abs(excess(after)) + (count && count === interval.marks.length ? 0 : 0.5) + Math.abs(after.survival - level)
    );
  };
  return through(interval, cohort, least(counts, costOf) ?? low);
}

function faultIn({ atRisk, end, error }: Arm): string | undefined {
  if (!atRisk[0]?.count || atRisk[0].time > error.time) return 'The number at risk at time 0 is missing.';
  if (atRisk[0].count > MOST_PATIENTS) return 'More than a million patients are too many to list.';
  for (const [a, b] of pairs(atRisk)) {
    if (b.time <= a.time) return `The times must rise, but ${b.time} follows ${a.time}.`;
    if (b.count > a.count)
      return `Between ${a.time} and ${b.time} the number at risk rises, from ${a.count} to ${b.count}.`;
    if (b.count && b.time > end + 0.1 * (b.time - a.time) + error.time)
      return `Between ${a.time} and ${b.time} the curve ends, yet the table has ${b.count} at risk after that.`;
  }
  return undefined;
}

/** In order of time. The error names the interval in which the table cannot fit the curve. */
export function reconstructed(arm: Arm): Parsed<Patient[]> {
  const fault = faultIn(arm);
  if (fault) return { error: fault };
  const { atRisk, steps, events, error } = arm;
  // The last number above 0 opens the last interval, which all must leave.
  const table = atRisk.filter(({ count }) => count);
  const [starts, last] = [table.map(({ time }) => time), table[table.length - 1]];
  const end = Math.max(last.time, Math.min(arm.end, (atRisk.at(table.length)?.time ?? Infinity) - error.time / 100));
  const indexOf = (time: number) => Math.max(0, bisectRight(starts, time) - 1);
  // Those who leave at a time of the table are among its count, on whichever side of it they were measured.
  const reach = error.time * (arm.isExact ? ON_TIME_IN_PATHS : ON_TIME_IN_TRACE);
  function settled(time: number): number {
    const start = starts[indexOf(time + reach)];
    return Math.min(end, start && Math.abs(start - time) <= reach ? start : time);
  }
  const drops = steps.map(({ time, survival }, k) => {
    const before = steps[k - 1]?.survival ?? 1;
    return { time: settled(time), survival, hazard: arm.isExact && before ? 1 - survival / before : undefined };
  });
  const intervals = table.map(({ time }, k) => ({
    from: time,
    to: starts.at(k + 1) ?? end,
    steps: drops.filter((step) => indexOf(step.time) === k),
    marks: arm.marks.map(settled).filter((mark) => indexOf(mark) === k),
  }));
  let cohort: Cohort = { atRisk: table[0].count, survival: 1, gone: [] };
  const parts: (readonly Patient[])[] = [];
  for (const [k, [a, b]] of pairs(table).entries()) {
    const before = cohort;
    cohort = fitted(intervals[k], cohort, (after) => after.atRisk - b.count);
    // A step on the border may belong to the next interval.
    const early = steps.findLast(({ time }) => time < b.time - error.time)?.survival ?? 1;
    const most = (a.count * (early + 2 * error.survival)) / Math.max(before.survival, early);
    if (b.count > most + ROUNDING && cohort.atRisk < b.count) {
      const loss = `the curve falls so far that at most ${cohort.atRisk} of ${a.count} are left`;
      return { error: `Between ${a.time} and ${b.time} ${loss}, but the table has ${b.count}.` };
    }
    parts.push(cohort.gone);
  }
  const [tail, earlier] = [intervals[intervals.length - 1], parts.flat()];
  const rest =
    events === undefined
      ? through(tail, cohort, censoredAtTheEnd(tail, cohort, earlier, atRisk.length > table.length))
      : fitted(tail, cohort, ({ gone }) => eventsAmong(earlier) + eventsAmong(gone) - events);
  const followed = range(rest.atRisk).map(() => ({ time: end, event: false }));
  return { value: [...earlier, ...rest.gone, ...followed] };
}

/** One to a mark. Without marks, at the earlier rate; or all but the last, where the table runs out with the curve. */
function censoredAtTheEnd(tail: Interval, cohort: Cohort, earlier: readonly Patient[], endsEmpty: boolean): number {
  const censoredIn = ({ gone }: Cohort) => gone.length - eventsAmong(gone);
  const most = () => censoredIn(fitted(tail, cohort, ({ atRisk }) => atRisk - (tail.marks.length ? 0 : 1)));
  if (endsEmpty) return most();
  const rate = tail.from ? sum(earlier, ({ event }) => Number(!event)) / tail.from : 0;
  return Math.min(most(), tail.marks.length || Math.round(rate * (tail.to - tail.from)));
}
