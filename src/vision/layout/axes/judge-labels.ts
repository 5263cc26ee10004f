// Decides what one row of read labels says: a scale, names, or nothing that can be trusted.
import { extent, mean, median, pairs } from 'd3-array';
import type { FoundAxis, FoundTick } from '../../../core/project/finds/found.ts';
import { isLegible } from '../text/reader.ts';
import { fitsOf, sharpened, ticksOn, type Fit, type Sample } from './fit-scale.ts';
import type { LabelRow } from './label-row.ts';
import { meaningsOf, type Label, type Meaning } from './label-values.ts';
import { unevenScaleOf, type UnevenFit } from './uneven-scale.ts';

export interface Verdict {
  readonly scale: FoundAxis['scale'];
  /** Along the axis. */
  readonly ticks: readonly (Pick<FoundTick, 'text' | 'value' | 'isBeyondBreak'> & { readonly at: number })[];
  readonly unit?: string;
  /** Completes "The X labels …". */
  readonly doubt?: string;
  readonly uneven?: UnevenFit;
  /** Of a sure scale; where that is broken, of its main part. */
  readonly fit?: Fit;
  /** Where a log scale has a label of 0 before its first, with no ticks of its own in between. */
  readonly zeroAt?: number;
  /** How much the row looks like an axis: about 3 for names, and more for a scale the more labels it has. */
  readonly worth: number;
}

/** Likelihoods of a reading. */
const [SURE, CLEAR, GUESSED] = [0.9, 0.6, 0.4];
/** As a logarithm: by how much a scale must be likelier than any that gives other values. */
const CLEAR_LEAD = 1.5;
/** A tick that is drawn no further than this from the fitted scale has only been rounded to whole pixels. */
const ROUNDING = 1;
/** In pixels. */
const LOOSER = 0.5;
/** Ratios of the largest label to the least. Under the first, as with years, no scale is log; under the second, hardly any. */
const [NEVER_LOG, SELDOM_LOG] = [1.1, 2];

export const toleranceOf = (row: LabelRow) => Math.max(1.5, (placesOf(row).areTicks ? 0.3 : 0.45) * row.textSize);

function rangeOf({ agreeing }: Fit): number {
  const [least = 1, most = 1] = extent(agreeing.values(), ({ value }) => Math.abs(value));
  return most / least;
}

export function judgeLabels(row: LabelRow, labels: readonly Label[]): Verdict {
  const { places, areTicks } = placesOf(row);
  const tolerance = toleranceOf(row);
  const attempts = meaningsOf(labels).map((meaning) => {
    const samples: Sample[] = meaning.values.map((values, k) => ({ values, places: places[k] }));
    const scales = meaning.kind === 'date' ? (['linear'] as const) : (['linear', 'log'] as const);
    const fits = scales.map((scale) =>
      fitsOf(scale, samples, tolerance).filter((fit) => scale === 'linear' || rangeOf(fit) > NEVER_LOG),
    );
    return { meaning, samples, fits, evidence: Math.max(0, ...fits.map((all) => all.at(0)?.evidence ?? 0)) };
  });
  const { meaning, samples, fits } = attempts.reduce((a, b) => (b.evidence > a.evidence + CLEAR_LEAD ? b : a));
  const leaders = fits.flatMap((all) => all.slice(0, 1));
  const support = Math.max(0, ...leaders.map(({ agreeing }) => agreeing.size));
  const isNumber = ({ values }: Sample, level = 0.2) => (values.at(0)?.likelihood ?? 0) > level;
  const numbers = samples.filter((sample) => isNumber(sample)).length;
  const unread = (doubt: string): Verdict => ({
    scale: 'linear',
    ticks: places.map(([at]) => ({ at, text: '', value: null })),
    doubt,
    worth: Math.min(2, 0.3 * numbers + 0.3 * Math.max(0, row.score)),
  });

  const names = labels.filter(([best], k) => isLegible(best) && !isNumber(samples[k]));
  const areDistinct = new Set(names.map(([{ text }]) => text)).size > Math.min(3, 0.7 * names.length);
  if (names.length >= 0.6 * labels.length && areDistinct && support < 0.6 * labels.length && standEvenly(row))
    return asNames(row, labels);
  if (support < 2) return unread('could not be read');
  const fit = chosenScale(leaders, row);
  const strays = fit ? samples.filter((sample) => isNumber(sample) && !fit.agreeing.has(sample)) : [];
  const contradicts = (sample: Sample) => {
    const { word, centre, extent: length, ticks } = row.labels[samples.indexOf(sample)];
    const [{ value }] = sample.values;
    const standsThere = fit && Math.abs(fit.placeOf(value) - centre) < length / 2 + 0.3 * word.size;
    // The origin is often labelled once for both axes. A log axis has no zero, and the other axis's 0 has no tick here.
    const isOrigin = value === 0 && (fit?.scale === 'log' || (areTicks && !ticks.length));
    return fit && isNumber(sample, SURE) && !standsThere && !isOrigin && !isSlip(sample, fit, meaning);
  };
  if (
    support < Math.max(Math.min(3, labels.length), 0.5 * labels.length) ||
    2.5 * strays.length > support ||
    strays.some(contradicts)
  ) {
    const read = samples.filter((sample) => isNumber(sample, 0));
    const clear = read.filter((sample) => isNumber(sample, CLEAR));
    const scaleOf = (all: Sample[]) =>
      unevenScaleOf(all.map(({ values, places }) => ({ at: places[0], value: values[0].value })));
    // An unclear label stays if it is in order, since the scale may bend just there.
    const uneven =
      meaning.kind === 'number' && clear.length >= 0.75 * labels.length ? (scaleOf(read) ?? scaleOf(clear)) : undefined;
    return {
      ...unread('do not agree on one scale'),
      uneven,
      ...(uneven && { worth: 1.5 + 0.5 * Math.log2(clear.length) }),
    };
  }
  if (!fit) return unread('are too few to tell a linear scale from a log one');
  // Among dense ticks, labels that stand flush with the ends fit others too, but less well.
  const isLooser = (other: Fit) =>
    other.misfit > fit.misfit + LOOSER &&
    [...other.agreeing].every(([sample, { value }]) => fit.agreeing.get(sample)?.value === value);
  const isRival = (other: Fit) =>
    !isLooser(other) &&
    other.evidence > fit.evidence - CLEAR_LEAD &&
    [...other.agreeing.values()].some(({ value, place }) => Math.abs(fit.placeOf(value) - place) > 3 * tolerance);
  const isThin = fit.agreeing.size === 2 && [...fit.agreeing.values()].some(({ likelihood }) => likelihood < SURE);
  const isGuessed = (mean(fit.agreeing.values(), ({ likelihood }) => likelihood) ?? 0) < GUESSED;
  if (isThin || isGuessed || fits.flat().some((other) => other.scale === fit.scale && isRival(other)))
    return unread('are too unclear to trust');

  const exact = areTicks ? sharpened(fit, row.ticks) : fit;
  const ticks = Array.from(fit.agreeing, ([sample, { text, value, place }]) => {
    const [due, hasTick] = [exact.placeOf(value), place !== sample.places.at(-1)];
    return { at: !hasTick || Math.abs(due - place) <= ROUNDING ? due : place, text, value };
  });
  const worth = 1 + 2 * Math.log2(ticks.length) + (areTicks ? 0.5 : 0) - 0.3 * (labels.length - ticks.length);
  const [{ values: firstValues, places: firstPlaces }] = samples;
  const startsAtZero = fit.scale === 'log' && isNumber(samples[0], CLEAR) && firstValues[0].value === 0;
  // A spreadsheet rounds 0.1 to 0, and its minor ticks then go on down to that.
  const skipped = row.ticks.filter(({ at }) => at > firstPlaces[0] + tolerance && at < ticks[0].at - tolerance);
  const zeroAt = startsAtZero && skipped.length < 5 ? firstPlaces[0] : undefined;
  return { scale: meaning.kind === 'date' ? 'date' : fit.scale, ticks, unit: meaning.unit, fit: exact, zeroAt, worth };
}

/** Categories stand evenly, as the words of a title do not. */
export function standEvenly(row: LabelRow): boolean {
  const steps = pairs(row.labels, (a, b) => b.centre - a.centre);
  const usual = median(steps) ?? 0;
  const even = steps.filter((step) => Math.abs(step - usual) < 0.12 * usual + 1.5);
  return placesOf(row).areTicks || even.length > 0.7 * steps.length;
}

export function asNames(row: LabelRow, labels: readonly Label[]): Verdict {
  const { places, areTicks } = placesOf(row);
  const ticks = labels.map(([{ text }], k) => ({ at: places[k][0], text, value: null }));
  const legible = labels.filter(([best]) => isLegible(best)).length / labels.length;
  return { scale: 'category', ticks, worth: legible * (2 + 0.3 * Math.log2(labels.length)) + (areTicks ? 0.5 : 0) };
}

/** A label's ticks, where most labels have one, and last its centre. */
export function placesOf({ labels }: LabelRow): { places: number[][]; areTicks: boolean } {
  const anchored = labels.filter(({ ticks }) => ticks.length);
  const areTicks = anchored.length >= Math.max(2, 0.6 * labels.length);
  const offset = median(anchored, ({ ticks, centre }) => ticks[0].at - centre) ?? 0;
  const places = labels.map(({ ticks, centre, word }) => [
    ...(areTicks ? ticks.map(({ at }) => at) : []),
    centre + (areTicks || Math.abs(offset) < 0.25 * word.size ? offset : 0),
  ]);
  return { areTicks, places };
}

/** Two labels fit either scale, unless the ticks between them tell. Over a narrow range so may more. */
function chosenScale(fits: readonly Fit[], { ticks }: LabelRow): Fit | undefined {
  const [first, second] = fits.toSorted((a, b) => b.evidence - a.evidence);
  if (fits.length < 2 || first.evidence > second.evidence + 2 * CLEAR_LEAD) return first;
  const [own, other] = [first, second].map((fit) => ticksOn(fit, ticks).length);
  const ifTicksTie = fits.find((fit) => fit.scale === 'linear' && rangeOf(fit) < SELDOM_LOG);
  if (first.agreeing.size === 2) return Math.abs(own - other) < 2 ? ifTicksTie : own > other ? first : second;
  return second.scale === 'linear' && second.misfit < first.misfit + 0.3 ? second : first;
}

/** Whether a label differs from what the scale has at its place by no more than a sign, a point or one digit. */
function isSlip({ values: [{ value }], places }: Sample, fit: Fit, { kind }: Meaning): boolean {
  if (kind === 'date') return false;
  const digitsOf = (number: number) =>
    Math.abs(number)
      .toExponential(5)
      .replace(/\.|0*e.*/g, '');
  const read = digitsOf(value);
  return [1, 2, 3, 4].some((count) => {
    const due = Number(fit.valueAt(places[0]).toPrecision(count));
    const wanted = digitsOf(due);
    const differing = Array.from(wanted).filter((digit, k) => digit !== read[k]).length;
    return (
      Math.abs(fit.placeOf(due) - places[0]) < 2 &&
      (wanted === read ||
        (wanted.length === read.length && read.length > 1 && differing === 1) ||
        wanted.slice(1) === read ||
        read.slice(1) === wanted)
    );
  });
}
