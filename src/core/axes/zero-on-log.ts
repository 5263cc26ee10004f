// A dose of 0 is often plotted before the first tick of a log axis, where the scale has no place for it.
import type { Axis, Mark } from '../project/document.ts';
import type { Scale } from './scales.ts';

/** Of the way from 0 to the next mark: up to the first all is 0, and from the second on the log scale holds. */
const [STILL_ZERO, LOG_AGAIN] = [0.25, 0.5];

/** Its mark of 0, if it has two others that give its scale. */
export function zeroMarkOf({ scale, marks }: Axis): Mark | undefined {
  const positive = marks.filter(({ value }) => (value ?? 0) > 0);
  return scale === 'log' && positive.length > 1 ? marks.find(({ value }) => value === 0) : undefined;
}

/** That mark stays, without a value, so that the others keep their numbers. */
export function withoutZero(axis: Axis): Axis {
  const zero = zeroMarkOf(axis);
  return zero
    ? { ...axis, marks: axis.marks.with(axis.marks.indexOf(zero), { ...zero, text: '', value: null }) }
    : axis;
}

/** `first` is the lowest marked value of the log scale. Undefined unless `zero`, a place, lies before it. */
export function startingAtZero(log: Scale, zero: number, first: number): Scale | undefined {
  const gap = log.forward(first) - zero;
  if (!(gap > 0)) return undefined;
  const [start, end] = [STILL_ZERO, LOG_AGAIN].map((share) => zero + share * gap);
  const least = log.inverse(end);
  return {
    forward: (value) =>
      value === 0 ? zero : value > 0 && value < least ? start + ((end - start) * value) / least : log.forward(value),
    inverse: (place) => (place < end ? (least * Math.max(0, place - start)) / (end - start) : log.inverse(place)),
    ticks: (low, high, count) => [
      ...(low <= 0 ? [{ value: 0, major: true }] : []),
      ...log.ticks(Math.max(low, least), high, count),
    ],
  };
}
