import { bisectRight, ticks } from 'd3-array';
import { dateTicks } from './date-ticks.ts';
import { normalQuantile, normalShare } from './normal.ts';
import type { Tick } from './tick.ts';

export const SCALE_KINDS = [
  'linear',
  'log',
  'date',
  'category',
  'reciprocal',
  'reciprocal-celsius',
  'probability',
] as const;
export type ScaleKind = (typeof SCALE_KINDS)[number];

/** Maps values to places that are evenly spaced as drawn. Always increasing; not finite where a value has no place. */
export interface Scale {
  forward(value: number): number;
  inverse(place: number): number;
  /** Round values from `low` to `high`, about `count` of them major. */
  ticks(low: number, high: number, count: number): Tick[];
}

export const linear: Scale = {
  forward: (value) => value,
  inverse: (place) => place,
  ticks: (low, high, count) => ticks(low, high, count).map((value) => ({ value, major: true })),
};

const log: Scale = {
  forward: Math.log10,
  inverse: (place) => 10 ** place,
  ticks(low, high, count) {
    const [from, to] = [Math.log10(low), Math.log10(high)];
    if (!Number.isFinite(to - from)) return [];
    if (to - from < 0.9) return linear.ticks(low, high, count);
    const stride = Math.ceil((to - from) / count);
    const digits = stride > 1 ? [1] : [1, 2, 3, 4, 5, 6, 7, 8, 9];
    const majorDigits = to - from < 1.9 ? [1, 2, 5] : [1];
    const found: Tick[] = [];
    for (let exponent = Math.floor(from); exponent <= to; exponent++) {
      for (const digit of digits) {
        const value = Number(`${digit}e${exponent}`);
        const major = majorDigits.includes(digit) && exponent % stride === 0;
        if (value >= low && value <= high) found.push({ value, major });
      }
    }
    return found;
  },
};

const date: Scale = { ...linear, ticks: dateTicks };

/** Of the distance from `zero`, for values above it. */
const reciprocal = (zero: number): Scale => ({
  forward: (value) => (value > zero ? -1 / (value - zero) : NaN),
  inverse: (place) => (place < 0 ? zero - 1 / place : NaN),
  ticks: (low, high, count) => (low > 0 && high > 10 * low && !zero ? log : linear).ticks(low, high, count),
});

const ABSOLUTE_ZERO = -273.15;

const LOW_PERCENTAGES = [0.001, 0.01, 0.1, 1, 5, 10, 20, 30, 40];
const PERCENTAGES = [...LOW_PERCENTAGES, 50, ...LOW_PERCENTAGES.map((low) => 100 - low).reverse()];

/** Normal probability paper, on which certainty is `whole`. */
const probability = (whole: number): Scale => ({
  forward: (value) => normalQuantile(value / whole),
  inverse: (place) => normalShare(place) * whole,
  ticks: (low, high) =>
    PERCENTAGES.map((percent) => ({
      value: Number(((percent * whole) / 100).toPrecision(12)),
      major: percent < 15 || percent > 85 || percent % 20 !== 0,
    })).filter(({ value }) => value >= low && value <= high),
});

const mirrored = (scale: Scale): Scale => ({
  forward: (value) => -scale.forward(-value),
  inverse: (place) => -scale.inverse(-place),
  ticks: (low, high, count) =>
    scale
      .ticks(-high, -low, count)
      .map(({ value, major }) => ({ value: -value, major }))
      .reverse(),
});

/** The marked values say which side of zero a log or reciprocal axis lies on, and whether probabilities are percentages. */
export function scaleOf(kind: ScaleKind, ...marked: readonly number[]): Scale {
  const onSide = (scale: Scale) => (marked[0] < 0 ? mirrored(scale) : scale);
  switch (kind) {
    case 'linear':
    case 'category':
      return linear;
    case 'date':
      return date;
    case 'log':
      return onSide(log);
    case 'reciprocal':
      return onSide(reciprocal(0));
    case 'reciprocal-celsius':
      return reciprocal(ABSOLUTE_ZERO);
    case 'probability':
      return probability(marked.some((value) => value >= 1) ? 100 : 1);
  }
}

/** A value, and the place at which it is drawn. */
export interface Knot {
  readonly value: number;
  readonly place: number;
}

/** Follows `base` from each knot to the next, and carries on past the outer ones. Undefined unless places rise with values. */
export function piecewise(base: Scale, knots: readonly Knot[]): Scale | undefined {
  const sorted = knots.toSorted((a, b) => a.value - b.value);
  const even = sorted.map(({ value }) => base.forward(value));
  const drawn = sorted.map(({ place }) => place);
  if (drawn.some((place, k) => k > 0 && !(place > drawn[k - 1]))) return undefined;
  const forward = (value: number) => interpolated(base.forward(value), even, drawn);
  return {
    forward,
    inverse: (place) => base.inverse(interpolated(place, drawn, even)),
    ticks(low, high, count) {
      const ends = [low, ...sorted.map(({ value }) => value).filter((value) => value > low && value < high), high];
      const pieces = ends.slice(1).flatMap((to, k) => {
        const wanted = (count * (forward(to) - forward(ends[k]))) / (forward(high) - forward(low));
        return wanted < 1 ? [] : base.ticks(ends[k], to, wanted);
      });
      const marked = sorted
        .filter(({ value }) => value >= low && value <= high)
        .map(({ value }) => ({ value, major: true }));
      const byValue = new Map([...pieces, ...marked].map((tick) => [tick.value, tick]));
      return [...byValue.values()].sort((a, b) => a.value - b.value);
    },
  };
}

function interpolated(at: number, from: readonly number[], to: readonly number[]): number {
  const k = bisectRight(from, at, 1, from.length - 1);
  return to[k - 1] + ((at - from[k - 1]) / (from[k] - from[k - 1])) * (to[k] - to[k - 1]);
}
