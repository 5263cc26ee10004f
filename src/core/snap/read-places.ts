// Reads places along the X axis as the values that they most likely stand for.
import { greatest, max, range, sum } from 'd3-array';
import type { Scale } from '../axes/scales.ts';
import { DAY, HOUR } from '../text/calendar.ts';
import { withoutFloatError } from '../text/format-number.ts';
import { simplest, type Simplest } from './simplest.ts';

/** In usual errors: how far a value may be from its point. */
export const LIMIT = 3;
/** Of the way to the next point, so that each point's own value stays its nearest. */
const MOST_OF_GAP = 0.45;

/** The X axis as a line of pixels. */
export interface Ruler {
  readonly scale: Scale;
  readonly pixelsPerPlace: number;
  readonly isDate: boolean;
  readonly ticks: readonly number[];
  /** The usual error of a place, in pixels. */
  readonly error: number;
}

export const placeOf = (x: number, { scale, pixelsPerPlace }: Ruler) => scale.forward(x) * pixelsPerPlace;

const valueAt = (place: number, { scale, pixelsPerPlace }: Ruler) => scale.inverse(place / pixelsPerPlace);

/** `error` and `limit` are in pixels. */
export function simplestAt(place: number, ruler: Ruler, error = ruler.error, limit = LIMIT * error): Simplest {
  const pixel = valueAt(place + 0.5, ruler) - valueAt(place - 0.5, ruler);
  return simplest(
    { value: valueAt(place, ruler), error: error * pixel, limit: limit * pixel },
    ruler.isDate,
    ruler.ticks,
  );
}

/** For ascending places. */
export function valuesAt(places: readonly number[], ruler: Ruler): number[] {
  const own = places.map((place, k) => {
    const room = Math.min(k ? place - places[k - 1] : Infinity, (places.at(k + 1) ?? Infinity) - place);
    return simplestAt(place, ruler, ruler.error, Math.min(LIMIT * ruler.error, MOST_OF_GAP * room));
  });
  return commonGrid(places, ruler) ?? progression(places, own, ruler) ?? own.map(({ value }) => value);
}

/** `limit` is in usual errors, and `chance` how likely it may be that the points lie so near the grid by accident. */
const GRID = { limit: 5, chance: 1e-4, widestShare: 0.2 };

/** Points that all lie near whole years, say, are on them, also where the axis is a little off. */
function commonGrid(places: readonly number[], ruler: Ruler): number[] | undefined {
  const measured = places.map((place) => valueAt(place, ruler));
  const pixel = max(places, (place) => valueAt(place + 0.5, ruler) - valueAt(place - 0.5, ruler)) ?? NaN;
  const coarsest = Math.ceil(Math.log10(pixel)) + 3;
  const steps = ruler.isDate ? [DAY, HOUR] : range(coarsest, coarsest - 4, -1).map((exponent) => 10 ** exponent);
  for (const step of steps) {
    const values = measured.map((value) => withoutFloatError(Math.round(value / step) * step, step));
    const miss = greatestMiss(values, places, ruler);
    const share = (2 * Math.max(miss, ruler.error) * pixel) / step;
    const isEvident = share <= GRID.widestShare && share ** places.length <= GRID.chance;
    if (isEvident && miss <= GRID.limit * ruler.error && new Set(values).size === values.length) return values;
  }
  return undefined;
}

/** In pixels. NaN where a value has no place. */
const greatestMiss = (values: readonly number[], places: readonly number[], ruler: Ruler) =>
  values.reduce((most, value, k) => Math.max(most, Math.abs(placeOf(value, ruler) - places[k])), 0);

const FEWEST_IN_PROGRESSION = 4;

const digitsOf = (value: number) =>
  Math.abs(value)
    .toExponential()
    .replace(/\.|e.*/g, '').length;

/** Evenly spaced points are read together, so that 7, 14 … 49 has no 50, and doubling gives 512 rather than 500. */
function progression(places: readonly number[], own: readonly Simplest[], ruler: Ruler): number[] | undefined {
  if (ruler.isDate || places.length < FEWEST_IN_PROGRESSION) return undefined;
  const last = places.length - 1;
  const limit = Math.min(LIMIT * ruler.error, (MOST_OF_GAP * (places[last] - places[0])) / last);
  const [low, high] = [places[0], places[last]].map((place) => valueAt(place, ruler));
  const error = (valueAt(places[last] + ruler.error, ruler) - high) / last;
  const step = simplest({ value: (high - low) / last, error, limit: 2 * LIMIT * error }, false).value;
  const factor = Math.round((high / low) ** (1 / last));
  const rules = [
    // A step of 0.333 is none that anybody chose.
    ...(digitsOf(step) <= 2 ? [(from: number, steps: number) => withoutFloatError(from + steps * step, step)] : []),
    ...(factor > 1 ? [(from: number, steps: number) => withoutFloatError(from * factor ** steps)] : []),
  ];
  const anchors = range(places.length).sort((a, b) => own[b].score - own[a].score);
  const fitting = rules.flatMap((rule) =>
    [0, ...anchors.slice(0, 3)]
      .map((anchor) => places.map((_, k) => rule(own[anchor].value, k - anchor)))
      .filter((values) => greatestMiss(values, places, ruler) <= limit),
  );
  return greatest(fitting, (values) => -sum(values, digitsOf));
}
