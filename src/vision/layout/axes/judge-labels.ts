// Decides what one row of read labels says: a scale, categories, or nothing that can be trusted.
import { greatest, median, pairs } from 'd3-array';
import type { FoundAxis } from '../../../core/project/found.ts';
import type { Label } from '../text/read-label.ts';
import { bestFit, sharpened, ticksOn, type Fit, type Sample } from './fit-scale.ts';
import type { LabelRow, PlacedLabel } from './label-row.ts';
import { meaningsOf, type Meaning } from './label-values.ts';
import { unevenScaleOf, type UnevenFit } from './uneven-scale.ts';

export interface Verdict {
  readonly scale: FoundAxis['scale'];
  /** Along the axis. */
  readonly ticks: readonly { readonly at: number; readonly text: string; readonly value: number | null }[];
  readonly unit?: string;
  /** Completes "The X labels …". */
  readonly doubt?: string;
  readonly uneven?: UnevenFit;
}

const SURE = 0.9;
const CLEAR = 0.8;
/** A tick that is drawn no further than this from the fitted scale has only been rounded to whole pixels. */
const ROUNDING = 1;

export function judgeLabels(row: LabelRow, labels: readonly Label[]): Verdict {
  const { places, areTicks } = placesOf(row);
  const tolerance = Math.max(1.5, (areTicks ? 0.3 : 0.45) * row.textSize);
  const readings = meaningsOf(labels).map((meaning) => {
    const samples = meaning.values.map((value, k) =>
      value === undefined || !places[k].length ? undefined : { value, places: places[k] },
    );
    const given = samples.filter((sample) => sample !== undefined);
    const scales = meaning.kind === 'date' ? (['linear'] as const) : (['linear', 'log'] as const);
    const fits = scales.flatMap((scale) => bestFit(scale, given, tolerance) ?? []);
    return { meaning, samples, fits, support: Math.max(0, ...fits.map(({ agreeing }) => agreeing.size)) };
  });
  const best = greatest(readings, ({ support }) => support) ?? readings[0];
  const unread = (doubt: string): Verdict => ({
    scale: 'linear',
    ticks: places.flatMap((own) => (own.length ? { at: own[0], text: '', value: null } : [])),
    doubt,
  });

  const names = labels.filter(
    ({ text, confidence }, k) => /\p{L}/u.test(text) && confidence > 0.5 && best.meaning.values[k] === undefined,
  );
  // Categories stand evenly, as the words of a title do not.
  const steps = pairs(row.labels, (a, b) => b.centre - a.centre);
  const areEven = areTicks || Math.max(...steps) < 1.2 * Math.min(...steps);
  if (labels.length > 1 && names.length >= 0.6 * labels.length && areEven && !isCrowded(row)) {
    const ticks = labels.map(({ text }, k) => ({ at: places[k].at(0) ?? row.labels[k].centre, text, value: null }));
    return { scale: 'category', ticks };
  }
  if (best.support < 2) return unread(labels.length ? 'could not be read' : 'were not found');
  const fit = chosenScale(best.fits, row);
  const placed = places.filter((own) => own.length).length;
  const strays = best.samples.flatMap((sample, k) =>
    sample && !fit?.agreeing.has(sample) ? [{ sample, label: labels[k], k }] : [],
  );
  const standsAt = ({ word, centre, extent }: PlacedLabel, place: number) =>
    Math.abs(place - centre) < extent / 2 + 0.3 * word.size;
  const contradicts = ({ sample, label, k }: (typeof strays)[number]) =>
    fit !== undefined &&
    label.digitsConfidence > SURE &&
    !isSlip(sample, fit, best.meaning) &&
    !standsAt(row.labels[k], fit.placeOf(sample.value));
  if (
    best.support < Math.max(Math.min(3, placed), 0.55 * placed) ||
    3 * strays.length > best.support ||
    strays.some(contradicts)
  ) {
    const read = best.samples.flatMap((sample, k) =>
      sample ? { at: sample.places[0], value: sample.value, isClear: labels[k].digitsConfidence > CLEAR } : [],
    );
    const clear = read.filter(({ isClear }) => isClear);
    const mayBeUneven = best.meaning.kind === 'number' && clear.length >= 0.75 * placed;
    // An unclear label stays if it is in order, since the scale may bend just there.
    const uneven = mayBeUneven ? (unevenScaleOf(read) ?? unevenScaleOf(clear)) : undefined;
    return { ...unread('do not agree on one scale'), uneven };
  }
  if (!fit) return unread('are too few to tell a linear scale from a log one');
  if (
    best.support === 2 &&
    labels.some(({ digitsConfidence, confidence }) => Math.max(digitsConfidence, confidence) < CLEAR)
  ) {
    return unread('are too few and too unclear to trust');
  }

  const exact = areTicks ? sharpened(fit, row.ticks) : fit;
  const ticks = best.samples.flatMap((sample, k) => {
    const seen = sample && fit.agreeing.get(sample);
    if (!sample || seen === undefined) return [];
    const due = exact.placeOf(sample.value);
    const at = !areTicks || Math.abs(due - seen) <= ROUNDING ? due : seen;
    return [{ at, text: labels[k].text, value: sample.value }];
  });
  return { scale: best.meaning.kind === 'date' ? 'date' : fit.scale, ticks, unit: best.meaning.unit };
}

const isCrowded = ({ labels, textSize }: LabelRow) =>
  labels.every(({ word }) => word.isTurned) &&
  pairs(labels).every(
    ([a, b]) => b.centre - a.centre - (a.extent + b.extent) / 2 < textSize && a.extent + b.extent > 3 * textSize,
  );

/** Where most labels have ticks, the others have no place. Otherwise their centres serve. */
function placesOf({ labels }: LabelRow): { places: number[][]; areTicks: boolean } {
  const anchored = labels.filter(({ ticks }) => ticks.length);
  const areTicks = anchored.length >= Math.max(2, 0.6 * labels.length);
  if (areTicks) return { areTicks, places: labels.map(({ ticks }) => ticks.map(({ at }) => at)) };
  const offset = median(anchored, ({ ticks, centre }) => ticks[0].at - centre) ?? 0;
  return {
    areTicks,
    places: labels.map(({ centre, word }) => [centre + (Math.abs(offset) < 0.25 * word.size ? offset : 0)]),
  };
}

/** Two labels fit either scale, unless the ticks between them tell. Over a narrow range so may more. */
function chosenScale(fits: readonly Fit[], { ticks }: LabelRow): Fit | undefined {
  const [first, second] = fits.toSorted((a, b) => b.agreeing.size - a.agreeing.size || a.misfit - b.misfit);
  if (fits.length < 2 || first.agreeing.size > second.agreeing.size) return first;
  const [own, other] = [first, second].map((fit) => ticksOn(fit, ticks).length);
  if (first.agreeing.size === 2) return Math.abs(own - other) < 2 ? undefined : own > other ? first : second;
  return second.scale === 'linear' && second.misfit < first.misfit + 0.3 ? second : first;
}

/** Whether a label differs from what the scale has at its place by no more than a sign, a point or one digit. */
function isSlip({ value, places }: Sample, fit: Fit, { kind }: Meaning): boolean {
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
