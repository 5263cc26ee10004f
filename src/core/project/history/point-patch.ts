// The difference between two versions of a series' points, for undo and autosave to keep instead of a copy.
// Applying a patch always gives the exact target. It is as small as the edit where that moved, removed or inserted
// points anywhere, or replaced one stretch; other changes can cost as much as a copy.
import { AffineCoordinateSequence } from '../../geometry/affine-coordinate-sequence.ts';
import type { PointDetails, Series } from '../document.ts';

export type Points = Pick<Series, 'points' | 'details'>;

interface ListPatch<List> {
  /** In threes: so many items of the old list to keep, so many to drop, and so many of `added` to put in. */
  readonly steps: readonly number[];
  readonly added: List;
}

/** Plain data. The autosave stores it, so its shape is part of that format. */
export interface PointPatch {
  /** Either part is absent where it is the very same. */
  readonly points?: {
    readonly xy: ListPatch<Float64Array>;
    readonly z?: ListPatch<Float64Array>;
    readonly m?: ListPatch<Float64Array>;
    readonly measures: number;
  };
  readonly details?: { readonly indices: ListPatch<number[]>; readonly values: ListPatch<PointDetails[]> };
}

export const NO_POINTS: Points = { points: AffineCoordinateSequence.ofSize(0), details: new Map() };

const NO_NUMBERS = new Float64Array();
/** Fewer equal items than this between two changes cost less to repeat than to refer to. */
const SHORTEST_KEPT = 4;

export const patchBetween = (from: Points, to: Points): PointPatch => ({
  points: from.points === to.points ? undefined : sequencePatch(from.points, to.points),
  details: from.details === to.details ? undefined : detailsPatch(from.details, to.details),
});

export const patched = (from: Points, { points, details }: PointPatch): Points => ({
  points: points ? patchedSequence(from.points, points) : from.points,
  details: details ? patchedDetails(from.details, details) : from.details,
});

/** How many items it holds. */
export const weightOf = ({ points, details }: PointPatch) =>
  [points?.xy, points?.z, points?.m, details?.indices, details?.values].reduce(
    (sum, list) => sum + (list ? list.steps.length + list.added.length : 0),
    0,
  );

const sequencePatch = (from: Points['points'], to: Points['points']) => ({
  xy: floatPatch(from.xy, to.xy),
  z: to.z && floatPatch(from.z, to.z),
  m: to.m && floatPatch(from.m, to.m),
  measures: to.getMeasures(),
});

const detailsPatch = (from: Points['details'], to: Points['details']) => ({
  indices: listPatch([...from.keys()], [...to.keys()]),
  values: listPatch([...from.values()], [...to.values()]),
});

function patchedSequence(from: Points['points'], { xy, z, m, measures }: Required<PointPatch>['points']) {
  const [newZ, newM] = [z && patchedFloats(from.z, z), m && patchedFloats(from.m, m)];
  return new AffineCoordinateSequence(patchedFloats(from.xy, xy), newZ, newM, measures);
}

function patchedDetails(from: Points['details'], patch: Required<PointPatch>['details']) {
  const values = piecesOf([...from.values()], patch.values).flat();
  const indices = piecesOf([...from.keys()], patch.indices).flat();
  return new Map(indices.map((index, at) => [index, values[at]]));
}

function floatPatch(from: Float64Array | undefined, to: Float64Array): ListPatch<Float64Array> {
  const { steps, added } = listPatch(from ?? NO_NUMBERS, to);
  return { steps, added: Float64Array.from(added) };
}

function listPatch<Item>(from: ArrayLike<Item>, to: ArrayLike<Item>): ListPatch<Item[]> {
  let tail = 0;
  const shorter = Math.min(from.length, to.length);
  while (tail < shorter && Object.is(from[from.length - 1 - tail], to[to.length - 1 - tail])) tail++;
  const [fromEnd, toEnd] = [from.length - tail, to.length - tail];

  const steps = [0, 0, 0];
  const added: Item[] = [];
  for (let i = 0, j = 0; i < fromEnd || j < toEnd;) {
    let same = 0;
    while (i + same < fromEnd && j + same < toEnd && Object.is(from[i + same], to[j + same])) same++;
    if (same >= SHORTEST_KEPT) {
      steps.push(same, 0, 0);
      i += same;
      j += same;
      continue;
    }
    // At a difference, the list that has more left gives way. With as much left in both, the item has changed.
    const surplus = same ? 0 : fromEnd - i - (toEnd - j);
    if (surplus >= 0) {
      steps[steps.length - 2]++;
      i++;
    }
    if (surplus <= 0) {
      steps[steps.length - 1]++;
      added.push(to[j++]);
    }
  }
  steps.push(tail, 0, 0);
  return { steps, added };
}

function piecesOf<List extends { slice(start: number, end: number): List }>(from: List, patch: ListPatch<List>) {
  const pieces: List[] = [];
  for (let step = 0, i = 0, j = 0; step < patch.steps.length; step += 3) {
    const [kept, dropped, added] = patch.steps.slice(step, step + 3);
    pieces.push(from.slice(i, i + kept), patch.added.slice(j, j + added));
    i += kept + dropped;
    j += added;
  }
  return pieces;
}

function patchedFloats(from: Float64Array | undefined, patch: ListPatch<Float64Array>): Float64Array {
  const pieces = piecesOf(from ?? NO_NUMBERS, patch);
  const whole = new Float64Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}
