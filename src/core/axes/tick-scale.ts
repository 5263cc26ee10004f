// Tells a linear axis from a log one by its ticks. Two values fit either scale, but charts put their ticks at round
// values, and only the right scale finds round values at the others. Where the ticks do not tell, nothing is assumed.
import { extent, least, max, sum } from 'd3-array';
import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import { fitAxis, lengthInPixels } from './axis-fit.ts';
import { scaleOf } from './scales.ts';

export const PLAIN_SCALES = ['linear', 'log'] as const;
export type PlainScale = (typeof PLAIN_SCALES)[number];

export interface ValuedPoint extends ImagePoint {
  readonly value: number;
}

/** In pixels, and as a share of the way between the marks: how far a tick may lie from its value's place. */
const SLACK = { pixels: 1.5, share: 0.004 };
/** As natural logarithms of odds: by how much one scale must lead in all, and for each tick. */
const LEAD = { inAll: 3.5, perTick: 0.4 };
/** About the mean surprise of a tick on a wrong scale. */
const BY_CHANCE = 1.2;

/** A log scale has no zero, and does not cross it. */
export const allowsLog = (known: readonly ValuedPoint[]) =>
  known.every(({ value }) => value > 0) || known.every(({ value }) => value < 0);

/** Reads places along the line through the known values. */
function readerOf(kind: PlainScale, known: readonly ValuedPoint[]) {
  const scale = scaleOf(kind, known[0].value);
  const fit = fitAxis(known.map(({ px, py, value }) => ({ px, py, place: scale.forward(value) })));
  const { centre, step } = fit;
  const pixelsPerPlace = Math.hypot(step.px, step.py);
  const placeAt = ({ px, py }: ImagePoint) =>
    centre.place +
    ((px - centre.px) * (step.px / pixelsPerPlace) + (py - centre.py) * (step.py / pixelsPerPlace)) / pixelsPerPlace;
  const slack = Math.max(SLACK.pixels, SLACK.share * lengthInPixels(fit)) / pixelsPerPlace;
  return {
    /** In slacks, of the value that fits worst. */
    misfit: (max(known, (point) => Math.abs(placeAt(point) - scale.forward(point.value))) ?? 0) / slack,
    roundestAt: (point: ImagePoint) =>
      roundestBetween(scale.inverse(placeAt(point) - slack), scale.inverse(placeAt(point) + slack)),
  };
}

/** With the logarithm of the odds against so round a value lying in so narrow a range by chance. */
function roundestBetween(low: number, high: number): { value: number; surprise: number } | undefined {
  const [width, middle] = [high - low, (low + high) / 2];
  if (!(width > 0 && Number.isFinite(width))) return undefined;
  if (low <= 0 && high >= 0) return { value: 0, surprise: LEAD.inAll };
  for (let power = Math.floor(Math.log10(Math.abs(middle) + width)); ; power--) {
    for (const digit of [5, 2.5, 2, 1]) {
      const step = digit * 10 ** power;
      const value = Number((Math.round(middle / step) * step).toPrecision(12));
      if (step < width || (value >= low && value <= high))
        return { value, surprise: Math.max(0, Math.log(step / width)) };
    }
  }
}

/** The roundest value that each tick may have on this scale, given two or more `known` values. */
export function impliedValues(kind: PlainScale, known: readonly ValuedPoint[], ticks: readonly ImagePoint[]) {
  const { roundestAt } = readerOf(kind, known);
  return ticks.map((tick) => roundestAt(tick)?.value);
}

/** The scale that the `known` values and the ticks along their axis show, if they do. */
export function scaleShown(known: readonly ValuedPoint[], ticks: readonly ImagePoint[]): PlainScale | undefined {
  if (new Set(known.map(({ value }) => value)).size < 2) return undefined;
  if (!allowsLog(known)) return 'linear';
  // Far beyond the known values, their own errors outgrow the slack.
  const span = max(known, (a) => max(known, (b) => pixelDistance(a, b))) ?? 0;
  const isTelling = (distance: number) => distance > 3 * SLACK.pixels && distance < 2.5 * span;
  const others = ticks.filter((tick) => known.every((point) => isTelling(pixelDistance(point, tick))));
  const trials = PLAIN_SCALES.map((kind) => {
    const { misfit, roundestAt } = readerOf(kind, known);
    const evidence = sum(others, (tick) => roundestAt(tick)?.surprise);
    // The known values stand at ticks too. Between 0.01 and 100, a linear axis would have its first at 0.
    const own = known.map((point) => roundestAt(point)?.value);
    const isLikely = own.every((value, k) => value === known[k].value);
    return {
      kind,
      misfit,
      isLikely,
      evidence: own.includes(0) ? Math.min(evidence, BY_CHANCE * others.length) : evidence,
    };
  });
  const [linear, log] = trials;
  // A third value outweighs any ticks.
  if (Math.abs(linear.misfit - log.misfit) > 3) return least(trials, ({ misfit }) => misfit)?.kind;
  const [best, rival] = linear.evidence > log.evidence ? [linear, log] : [log, linear];
  // The more decades the values span without reaching zero, the rarer a linear axis is.
  const [low = 1, high = 1] = extent(known, ({ value }) => Math.abs(value));
  const lead = Math.max(LEAD.inAll, LEAD.perTick * others.length) + (best === linear ? Math.log(high / low) : 0);
  const isClear = best.evidence - rival.evidence > lead;
  return isClear && best.isLikely ? best.kind : undefined;
}
