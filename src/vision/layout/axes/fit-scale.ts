// Finds the one scale that most labels agree on, and makes it exact with every tick that lies on it.
import { extent, least, mean, median, pairs, range, sum } from 'd3-array';
import { scaleOf } from '../../../core/axes/scales.ts';
import type { Value } from './label-values.ts';
import type { Tick } from './ticks.ts';

export interface Sample {
  /** What its label may say, the likeliest first. */
  readonly values: readonly Value[];
  /** Where along the axis its label could belong, the likeliest first. */
  readonly places: readonly number[];
}

export interface Agreement extends Value {
  readonly place: number;
}

export interface Fit {
  readonly scale: 'linear' | 'log';
  readonly placeOf: (value: number) => number;
  readonly valueAt: (place: number) => number;
  /** The samples that agree, and the reading and place of each. */
  readonly agreeing: ReadonlyMap<Sample, Agreement>;
  /** Their mean distance from it, in pixels. */
  readonly misfit: number;
  /** The logarithm of how much likelier their readings are on this scale than on none. */
  readonly evidence: number;
}

type Pair = readonly [value: number, place: number];

function lineThrough(scale: Fit['scale'], points: readonly Pair[]): Pick<Fit, 'scale' | 'placeOf' | 'valueAt'> {
  const drawn = scaleOf(scale, ...points.slice(0, 1).map(([value]) => value));
  const forward = (value: number) => drawn.forward(value);
  const [t0, p0] = [mean(points, ([value]) => forward(value)) ?? NaN, mean(points, ([, place]) => place) ?? NaN];
  const slope =
    sum(points, ([value, place]) => (forward(value) - t0) * (place - p0)) /
    sum(points, ([value]) => (forward(value) - t0) ** 2);
  return {
    scale,
    placeOf: (value) => p0 + slope * (forward(value) - t0),
    valueAt: (place) => drawn.inverse(t0 + (place - p0) / slope),
  };
}

/** The likelihood that a label is no part of the scale, or is misread beyond all its readings. */
const STRAY = 1e-3;
/** Scales are tried through so many readings of so many labels. */
const [MOST_READINGS, MOST_PIVOTS] = [2, 9];

function judged(line: Pick<Fit, 'scale' | 'placeOf' | 'valueAt'>, samples: readonly Sample[], tolerance: number): Fit {
  const agreeing = new Map<Sample, Agreement>();
  for (const sample of samples) {
    for (const reading of sample.values.filter(({ likelihood }) => likelihood > STRAY)) {
      const due = line.placeOf(reading.value);
      const place = least(sample.places, (each) => Math.abs(each - due) + (each === sample.places[0] ? 0 : 1)) ?? NaN;
      if (Math.abs(place - due) <= tolerance && !agreeing.has(sample)) agreeing.set(sample, { ...reading, place });
    }
  }
  const missOf = ({ value, place }: Agreement) => Math.abs(line.placeOf(value) - place);
  return {
    ...line,
    agreeing,
    misfit: mean(agreeing.values(), missOf) ?? Infinity,
    evidence: sum(agreeing.values(), (each) => Math.log(each.likelihood / STRAY) - (missOf(each) / tolerance) ** 2),
  };
}

const pointsOf = ({ agreeing }: Fit): Pair[] => Array.from(agreeing.values(), ({ value, place }) => [value, place]);

/** The scales through every two readings, each fitted again to all that agree with it. The best first. */
export function fitsOf(scale: Fit['scale'], samples: readonly Sample[], tolerance: number): Fit[] {
  const pivots = samples
    .filter(({ values }) => values.length)
    .sort((a, b) => b.values[0].likelihood - a.values[0].likelihood)
    .slice(0, MOST_PIVOTS)
    .flatMap(({ values, places }) => values.slice(0, MOST_READINGS).map(({ value }): Pair => [value, places[0]]))
    .filter(([value]) => scale === 'linear' || value !== 0);
  const fits = pivots.flatMap((a, k) =>
    pivots.slice(k + 1).flatMap((b) => {
      if (a[0] === b[0] || a[1] === b[1]) return [];
      const rough = judged(lineThrough(scale, [a, b]), samples, tolerance);
      return [judged(lineThrough(scale, pointsOf(rough)), samples, tolerance)];
    }),
  );
  const isScale = (fit: Fit) =>
    fit.agreeing.size > 1 && new Set(pointsOf(fit).map(([value]) => value)).size === fit.agreeing.size;
  return fits.filter(isScale).sort((a, b) => b.evidence - a.evidence);
}

/** The values at which a scale like this may have unlabelled ticks: one list for each usual way of dividing it. */
function divisions(fit: Fit, ticks: readonly Tick[]): number[][] {
  const [low = 0, high = 0] = extent(ticks.flatMap(({ at }) => [fit.valueAt(at - 1), fit.valueAt(at + 1)]));
  const isShown = (value: number) => value >= low && value <= high;
  if (fit.scale === 'log') {
    const [first = 0, last = 0] = extent([low, high], (value) => Math.log10(Math.abs(value)));
    const decades = range(Math.floor(first), Math.min(last, first + 60));
    return [range(1, 10), [1, 2, 5], [1]].map((steps) =>
      decades.flatMap((power) => steps.map((step) => Math.sign(low) * step * 10 ** power)).filter(isShown),
    );
  }
  const values = pointsOf(fit)
    .map(([value]) => value)
    .sort((a, b) => a - b);
  const step = least(pairs(values, (a, b) => b - a).filter(Boolean)) ?? Infinity;
  return [10, 5, 4, 2, 1]
    .map((parts) => step / parts)
    .filter((each) => (high - low) / each < 500)
    .map((each) =>
      range(Math.ceil((low - values[0]) / each), (high - values[0]) / each).map((n) => values[0] + n * each),
    );
}

/** The ticks that lie where the scale would have them, in the finest division that nearly all are there for. */
export function ticksOn(fit: Fit, ticks: readonly Tick[]): Pair[] {
  for (const values of divisions(fit, ticks)) {
    const found = values.flatMap((value): Pair[] => {
      const due = fit.placeOf(value);
      const place = least(ticks, ({ at }) => Math.abs(at - due))?.at ?? NaN;
      return Math.abs(place - due) <= 1.2 + fit.misfit ? [[value, place]] : [];
    });
    if (found.length >= 0.7 * values.length && found.length >= fit.agreeing.size) return found;
  }
  return [];
}

/** Fitted again to all ticks, without those that something else has pushed aside. */
export function sharpened(fit: Fit, ticks: readonly Tick[]): Fit {
  const onScale = ticksOn(fit, ticks);
  const points = onScale.length > 2 ? onScale : pointsOf(fit);
  const rough = lineThrough(fit.scale, points);
  const missOf = ([value, place]: Pair) => Math.abs(rough.placeOf(value) - place);
  const limit = Math.max(0.7, 3 * (median(points, missOf) ?? 0));
  return {
    ...fit,
    ...lineThrough(
      fit.scale,
      points.filter((point) => missOf(point) <= limit),
    ),
  };
}
