// Where the error bars of several series share a stem, a cap may be a neighbour's. Most bars are equally long both ways,
// and a series' bars that stand alone show whether its are.
import { cross, least } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { between, distance } from '../../image/plane.ts';
import type { Whisker } from './ends.ts';

export interface Pair {
  readonly ends: readonly (ImagePoint | undefined)[];
  readonly isCloseCall: boolean;
}

/** In pixels. */
const EQUAL = 2.2;
/** The shares that must be even, of the bars that stand alone and of all. */
const [LEAST_EVEN, FEWEST_EVEN] = [0.75, 0.25];
const FEWEST_ONE_SIDED = 3;

/** Crowded series often have their bars on one side each. A stem on the other side is then a neighbour's. */
function onlySideOf(whiskers: readonly (readonly (Whisker | undefined)[])[]): number | undefined {
  const countOf = (side: number, test: (own?: Whisker) => boolean) =>
    whiskers.filter((pair) => pair[side]?.isAlone && test(pair[1 - side])).length;
  return [0, 1].find(
    (side) =>
      countOf(side, (other) => !other?.end) >=
      Math.max(FEWEST_ONE_SIDED, 2 * countOf(1 - side, (other) => !other?.end || other.isAlone)),
  );
}

/** `sides` are the whiskers of the roots in two opposite directions. */
export function pairsOf(roots: readonly ImagePoint[], sides: readonly (readonly Whisker[])[]): Pair[] {
  const whiskers = roots.map((_, k) => sides.map((side) => side.at(k)));
  const mismatch = (k: number, ends: readonly (ImagePoint | undefined)[]) =>
    ends[0] && ends[1] ? Math.abs(distance(roots[k], ends[0]) - distance(roots[k], ends[1])) : Infinity;
  const endsOf = (k: number) => whiskers[k].map((whisker) => whisker?.end);
  const alone = [...roots.keys()].filter((k) => whiskers[k].every((whisker) => whisker?.isAlone));
  const isEvenAt = (k: number) => mismatch(k, endsOf(k)) < EQUAL;
  const isEven =
    [...roots.keys()].filter(isEvenAt).length >= Math.max(2, FEWEST_EVEN * roots.length) &&
    alone.filter(isEvenAt).length >= LEAST_EVEN * alone.length;

  const onlySide = onlySideOf(whiskers);
  return roots.map((root, k) => {
    const [a, b] = whiskers[k];
    if (onlySide !== undefined) {
      const isCloseCall = whiskers[k][onlySide]?.end !== undefined && !whiskers[k][onlySide].isAlone;
      return { ends: endsOf(k).map((end, side) => (side === onlySide ? end : undefined)), isCloseCall };
    }
    if (!isEven || !a || !b || (a.isAlone && b.isAlone)) {
      return { ends: endsOf(k), isCloseCall: [a, b].some((whisker) => whisker && whisker.caps.length > 1) };
    }
    const isCloseCall = !a.isAlone && !b.isAlone;
    const [first, second] = [a, b].map(({ isAlone, end, caps }) => (isAlone && end ? [end] : caps));
    const mirrored = (end: ImagePoint) => between(end, root, 2);
    const holds = (own: Whisker, other: Whisker) => (end: ImagePoint) =>
      own.isAlone ? other.inked > distance(root, end) / 2 : isCloseCall && other.mayEndAt(mirrored(end));
    const seen = cross(first, second).filter((ends) => mismatch(k, ends) < EQUAL);
    const halfSeen = [
      ...first.filter(holds(a, b)).map((end) => [end, mirrored(end)]),
      ...second.filter(holds(b, a)).map((end) => [mirrored(end), end]),
    ];
    const lengthOf = (ends: readonly ImagePoint[]) => distance(root, ends[0]);
    const best = least([...seen, ...halfSeen], (ends) => lengthOf(ends) + (halfSeen.includes(ends) ? 2 * EQUAL : 0));
    return best ? { ends: best, isCloseCall } : { ends: endsOf(k), isCloseCall: Boolean(a.end ?? b.end) };
  });
}
