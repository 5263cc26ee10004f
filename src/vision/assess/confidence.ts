// How far a found series can be trusted: a logistic model on its signs. docs/methods.md says how it is fitted.
import { sum } from 'd3-array';
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { FoundSeries, Remedy, RoutedSeries, Sign } from '../../core/project/finds/found.ts';
import fitted from './weights.json' with { type: 'json' };

interface Weights {
  /** The log odds that a series without any sign is right, and what each sign takes from them at full strength. */
  readonly odds: number;
  readonly signs: Readonly<Partial<Record<string, number>>>;
}

/** A series is sure from this confidence on. */
const SURE = 0.75;
/** Of a series that has a doubt of its own, such as about its Y axis, which no sign measures. */
const DOUBTED = 0.5;
/** A sign is given as a reason if it weighs this share of the weightiest. */
const [TELLING, MOST_REASONS] = [0.4, 3];

export const signOf = (name: string, strength: number, reason: string, at?: ImagePoint, remedy?: Remedy): Sign[] =>
  at && strength > 0
    ? [{ name, strength: Math.min(1, strength), reason, at: { px: at.px, py: at.py }, ...(remedy && { remedy }) }]
    : [];

export const withSigns = <Found extends FoundSeries>(found: Found, ...signs: Sign[][]): Found => ({
  ...found,
  signs: [...(found.signs ?? []), ...signs.flat()],
});

export const middleOf = ({ points }: FoundSeries) => points.at(points.length >> 1);

/**
 * With its confidence, and without what the search kept beside it, which could not leave a worker. One that is not sure
 * has its weightiest signs as doubts, after any that it had.
 */
export function assessed(found: RoutedSeries): RoutedSeries {
  const { route, kind, signs = [], doubts = [], name, colour, points, breaks, band, isEdge, style } = found;
  const weights: Weights = fitted[route === 'vector' ? route : kind];
  const weightOf = ({ name, strength }: Sign) => strength * (weights.signs[name] ?? 0);
  const likelihood = 1 / (1 + Math.exp(sum(signs, weightOf) - weights.odds));
  const ranked = likelihood < SURE ? signs.toSorted((a, b) => weightOf(b) - weightOf(a)) : [];
  const reasons = ranked
    .filter((sign) => weightOf(sign) >= TELLING * weightOf(ranked[0]))
    .filter((sign) => ranked.find(({ reason }) => reason === sign.reason) === sign)
    .slice(0, MOST_REASONS)
    .map(({ reason, at, remedy }) => ({ reason, at, ...(remedy && { remedy }) }));
  const confidence = Math.floor(100 * Math.min(likelihood, doubts.length ? DOUBTED : 1)) / 100;
  const series = { route, kind, name, colour, points, breaks, band, isEdge, style };
  return { ...series, signs, confidence, doubts: [...doubts, ...reasons] };
}
