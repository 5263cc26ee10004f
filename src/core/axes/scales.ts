import { ticks } from 'd3-array';

export type ScaleKind = 'linear' | 'log';

export interface Tick {
  readonly value: number;
  readonly major: boolean;
}

/** Maps values to places that are evenly spaced as drawn. Always increasing; not finite where a value has no place. */
export interface Scale {
  forward(value: number): number;
  inverse(place: number): number;
  /** Round values from `low` to `high`, about `count` of them major. */
  ticks(low: number, high: number, count: number): Tick[];
}

const linear: Scale = {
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

const negativeLog: Scale = {
  forward: (value) => -log.forward(-value),
  inverse: (place) => -log.inverse(-place),
  ticks: (low, high, count) =>
    log
      .ticks(-high, -low, count)
      .map(({ value, major }) => ({ value: -value, major }))
      .reverse(),
};

/** A log axis lies on the side of zero that `sample`, one of its values, is on. */
export function scaleOf(kind: ScaleKind, sample: number): Scale {
  if (kind === 'linear') return linear;
  return sample < 0 ? negativeLog : log;
}
