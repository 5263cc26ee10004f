// The scale of labels that are in order, but on neither a linear nor a log one.
import { least, max, mean, pairs, sum } from 'd3-array';
import { scaleOf, type ScaleKind } from '../../../core/axes/scales.ts';
import type { Axis } from '../../../core/project/document.ts';

interface PlacedValue {
  /** Along the axis. */
  readonly at: number;
  readonly value: number;
}

export interface UnevenFit extends Pick<Axis, 'scale' | 'piecewise'> {
  readonly ticks: readonly PlacedValue[];
}

/** Fewer are in order by chance too often. */
const FEWEST_LABELS = 4;
const FORMULAS = ['reciprocal', 'reciprocal-celsius', 'probability'] as const;
/** Pixels. Strict, since a formula that merely comes close would be worse than running through every label. */
const FORMULA_MISFIT = 1.5;

/** One with a formula if that fits, else one that runs through every label. `labels` are in their order along the axis. */
export function unevenScaleOf(labels: readonly PlacedValue[]): UnevenFit | undefined {
  const ways = new Set(pairs(labels, (a, b) => Math.sign((b.value - a.value) * (b.at - a.at))));
  if (labels.length < FEWEST_LABELS || ways.size > 1 || ways.has(0)) return undefined;
  const fitting = FORMULAS.filter((kind) => misfitOn(kind, labels) <= FORMULA_MISFIT);
  const formula = least(fitting, (kind) => misfitOn(kind, labels));
  if (formula) return { scale: formula, ticks: labels };
  // False where a log scale has no place for a label.
  const isLog = bendsOn('log', labels) < bendsOn('linear', labels);
  return { scale: isLog ? 'log' : 'linear', piecewise: true, ticks: labels };
}

/** Over a short range, temperatures above 1/T pass for a log scale. */
export function reciprocalScaleOf(labels: readonly PlacedValue[]): UnevenFit | undefined {
  const best = least(['log', 'reciprocal', 'reciprocal-celsius'] as const, (kind) => misfitOn(kind, labels));
  return best && best !== 'log' ? { scale: best, ticks: labels } : undefined;
}

function onScale(kind: ScaleKind, labels: readonly PlacedValue[]) {
  const scale = scaleOf(kind, ...labels.map(({ value }) => value));
  const placed = labels.map(({ at, value }) => ({ at, place: scale.forward(value) }));
  return placed.every(({ place }) => Number.isFinite(place)) ? placed : undefined;
}

/** The furthest that a label lies from the best straight line, in pixels. */
function misfitOn(kind: ScaleKind, labels: readonly PlacedValue[]): number {
  const placed = onScale(kind, labels);
  if (!placed) return NaN;
  const [at0, place0] = [mean(placed, ({ at }) => at) ?? 0, mean(placed, ({ place }) => place) ?? 0];
  const slope =
    sum(placed, ({ at, place }) => (at - at0) * (place - place0)) / sum(placed, ({ place }) => (place - place0) ** 2);
  return max(placed, ({ at, place }) => Math.abs(at0 + slope * (place - place0) - at)) ?? NaN;
}

/** A change of step by more than this factor is a bend. */
const BEND = 1.08;

function bendsOn(kind: ScaleKind, labels: readonly PlacedValue[]): number {
  const placed = onScale(kind, labels);
  if (!placed) return NaN;
  const steps = pairs(placed, (a, b) => (b.place - a.place) / (b.at - a.at));
  return pairs(steps).filter(([a, b]) => Math.max(a / b, b / a) > BEND).length;
}
