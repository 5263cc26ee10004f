import { pixelDistance } from '../geometry/points.ts';
import { markName, type Axis, type AxisName, type Mark } from '../project/document.ts';
import { parseNumber } from '../text/parse-number.ts';

/** Why axes cannot be used, tied to the mark whose field should show it. */
export interface MarkProblem {
  readonly markId: string;
  readonly message: string;
}

export type ValuedMark = Mark & { readonly value: number };

export const hasValue = (mark: Mark): mark is ValuedMark => mark.value !== null;

/** Closer marks than this, in pixels, cannot give a scale. */
export const MIN_MARK_DISTANCE = 2;

/** What is wrong with one axis's marks on their own. A mark that still awaits its value is no problem. */
export function markProblems(axis: Axis, name: AxisName): MarkProblem[] {
  return axis.marks.flatMap((mark, index) => {
    const message = problemOf(mark, axis.marks.slice(0, index), axis, name);
    return message ? [{ markId: mark.id, message }] : [];
  });
}

function problemOf(mark: Mark, earlier: readonly Mark[], axis: Axis, name: AxisName): string | undefined {
  const nameOfFirst = (matches: (other: Mark) => boolean) => {
    const index = earlier.findIndex(matches);
    return index < 0 ? undefined : markName(name, index);
  };
  const sameSpot = nameOfFirst((other) => pixelDistance(mark, other) < MIN_MARK_DISTANCE);
  if (sameSpot) return `This mark is on the same spot as ${sameSpot}. Drag it to another tick.`;
  if (!hasValue(mark)) return mark.text.trim() ? parseNumber(mark.text).error : undefined;
  if (axis.scale === 'log') {
    if (mark.value === 0) return 'A log axis has no zero. Use another tick, or switch to Linear.';
    const otherSide = nameOfFirst((other) => Math.sign(other.value ?? 0) === -Math.sign(mark.value));
    if (otherSide) return `A log axis cannot cross zero, but ${otherSide} has the other sign.`;
  }
  const sameValue = nameOfFirst((other) => other.value === mark.value);
  return sameValue && `${sameValue} has the same value. Each mark needs its own.`;
}
