import { pixelDistance } from '../geometry/points.ts';
import type { Axis, Mark } from '../project/document.ts';
import { isTimeOfDay } from '../text/parse-date.ts';
import type { MarkGuide, MarkProblem } from './calibration.ts';
import { parseValue } from './notation.ts';
import { scaleOf, type ScaleKind } from './scales.ts';

export type ValuedMark = Mark & { readonly value: number };

export const hasValue = (mark: Mark): mark is ValuedMark => mark.value !== null;

export const scaleOfAxis = ({ scale, marks }: Axis) =>
  scaleOf(scale, ...marks.filter(hasValue).map(({ value }) => value));

/** Closer marks than this, in pixels, cannot give a scale. */
export const MIN_MARK_DISTANCE = 2;

const OFF_SCALE: Partial<Record<ScaleKind, string>> = {
  probability: 'A probability lies between 0 and 1, or between 0 and 100%, and is neither end.',
  'reciprocal-celsius': 'This is not above absolute zero, −273.15 °C.',
};

/** What is wrong with one axis's marks on their own. A mark that still awaits its value is no problem. */
export function markProblems(axis: Axis, nameOf: MarkGuide['name']): MarkProblem[] {
  if (axis.scale === 'category') return [];
  return axis.marks.flatMap((mark, index) => {
    const message = problemOf(mark, axis.marks.slice(0, index), axis, nameOf);
    return message ? [{ markId: mark.id, message }] : [];
  });
}

function problemOf(mark: Mark, earlier: readonly Mark[], axis: Axis, nameOf: MarkGuide['name']): string | undefined {
  const nameOfFirst = (matches: (other: Mark) => boolean) => {
    const index = earlier.findIndex(matches);
    return index < 0 ? undefined : nameOf(index);
  };
  const { scale } = axis;
  const sameSpot = nameOfFirst((other) => pixelDistance(mark, other) < MIN_MARK_DISTANCE);
  if (sameSpot) return `This mark is on the same spot as ${sameSpot}. Drag it to another tick.`;
  if (!hasValue(mark)) return mark.text.trim() ? parseValue(mark.text, scale).error : undefined;
  if (scale === 'log' || scale === 'reciprocal') {
    if (mark.value === 0) return `A ${scale} axis has no zero. Use another tick, or switch to Linear.`;
    const otherSide = nameOfFirst((other) => Math.sign(other.value ?? 0) === -Math.sign(mark.value));
    if (otherSide) return `A ${scale} axis cannot cross zero, but ${otherSide} has the other sign.`;
  }
  if (scale === 'date') {
    const unlike = nameOfFirst((other) => hasValue(other) && isTimeOfDay(other.text) !== isTimeOfDay(mark.text));
    if (unlike) return `Only one of this mark and ${unlike} has a date. Give both a date, or neither.`;
  }
  if (OFF_SCALE[scale] && !Number.isFinite(scaleOfAxis(axis).forward(mark.value))) return OFF_SCALE[scale];
  const sameValue = nameOfFirst((other) => other.value === mark.value);
  return sameValue && `${sameValue} has the same value. Each mark needs its own.`;
}

export const OUT_OF_ORDER = 'These values do not follow the order of their marks.';
