import { LIMITS } from '../limits.ts';
import { parseNumber } from './parse-number.ts';
import { quoted, type Parsed } from './parsed.ts';

export const MAX_LIST_VALUES = LIMITS.snapValues;

export const TOO_MANY_VALUES = `A list can hold up to ${MAX_LIST_VALUES.toLocaleString('en')} values.`;

/** Closes the gaps inside a range, so that spaces can then separate it from its neighbours. */
export function joinRanges(text: string): string {
  return text
    .replace(/ ?(?:\.{2,3}|…| to ) ?/gi, '..')
    .replace(/ ?(?:step|\bby\b) ?([x×*]?) ?/gi, 'step$1')
    .replace(/ ?: ?/g, ':');
}

export const isRange = (word: string) => word.includes('..') || word.includes(':');

/** Reads `from..to step size`, `from..to step ×factor` or `from:size:to`, after `joinRanges`. */
export function parseRange(word: string): Parsed<number[]> {
  const parts = (
    /^(?<from>[^:]+?)\.\.(?<to>[^:]+?)(?:step(?<times>[x×*])?(?<step>.+))?$/i.exec(word) ??
    /^(?<from>[^:]+):(?<step>[^:]+):(?<to>[^:]+)$/.exec(word)
  )?.groups as { from: string; to: string; step?: string; times?: string } | undefined;
  const shown = quoted(word.replace(/step/, ' step ').trim());
  if (!parts) return { error: `${shown} is not a whole range. Write it like 0..10 step 2.` };

  const numbers = [parts.from, parts.to, parts.step ?? '1'].map(parseNumber);
  const failed = numbers.find(({ error }) => error !== undefined);
  if (failed?.error) return { error: failed.error };
  const [from, to, step] = numbers.map(({ value }) => value ?? NaN);
  if (parts.times) return geometric(from, to, step);
  if (step === 0) return { error: 'The step of a range cannot be 0.' };
  if (step < 0 && to > from) return { error: `${shown} steps away from its end.` };
  if (!parts.step && !(Number.isInteger(from) && Number.isInteger(to))) {
    return { error: `${shown} needs a step, like 0..1 step 0.1.` };
  }
  return arithmetic(from, to, to < from ? -Math.abs(step) : step);
}

function arithmetic(from: number, to: number, step: number): Parsed<number[]> {
  // Rounding to the typed decimals gives 0.3, not 0.30000000000000004.
  const decimals = Math.max(decimalsOf(from), decimalsOf(step));
  const exact = (value: number) => Number(decimals <= 100 ? value.toFixed(decimals) : value.toPrecision(15));
  return sequence((to - from) / step, (k) => exact(from + k * step) + 0);
}

function geometric(from: number, to: number, factor: number): Parsed<number[]> {
  const steps = Math.log(to / from) / Math.log(factor);
  if (!(factor > 0 && steps >= 0 && Number.isFinite(steps))) {
    return { error: `Multiplying by ${factor} never leads from ${from} to ${to}.` };
  }
  return sequence(steps, (k) => Number((from * factor ** k).toPrecision(14)));
}

function sequence(steps: number, valueAt: (k: number) => number): Parsed<number[]> {
  const length = Math.floor(steps + 1e-7) + 1;
  return length <= MAX_LIST_VALUES
    ? { value: Array.from({ length }, (_, k) => valueAt(k)) }
    : { error: TOO_MANY_VALUES };
}

function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.').at(1)?.length ?? 0) - Number(exponent));
}
