// Finding the segments that come near each other, and how they meet.
import Flatbush from 'flatbush';
import { orient2d } from 'robust-predicates';
import type { MergedLines } from './merged-lines.ts';

/**
 * Visits once each pair of segments whose boxes are within `margin`, the earlier segment first. Lines are cut into
 * runs that keep to one quadrant, so that a run's ends give its box and it can be halved without a tree. Pairs within
 * one run are left out, because they can only meet at the vertex they share.
 */
export function forEachNearPair(lines: MergedLines, margin: number, visit: (a: number, b: number) => void): void {
  const { xy } = lines;
  const runs = monotoneRuns(lines);
  if (!runs.length) return;

  function descend(a: number, aEnd: number, b: number, bEnd: number): void {
    if (areApart(xy[2 * a], xy[2 * aEnd], xy[2 * b], xy[2 * bEnd], margin)) return;
    if (areApart(xy[2 * a + 1], xy[2 * aEnd + 1], xy[2 * b + 1], xy[2 * bEnd + 1], margin)) return;
    if (aEnd - a > bEnd - b) {
      descend(a, (a + aEnd) >> 1, b, bEnd);
      descend((a + aEnd) >> 1, aEnd, b, bEnd);
    } else if (bEnd - b > 1) {
      descend(a, aEnd, b, (b + bEnd) >> 1);
      descend(a, aEnd, (b + bEnd) >> 1, bEnd);
    } else visit(a, b);
  }

  const index = new Flatbush(runs.length / 2);
  for (let k = 0; k < runs.length; k += 2) index.add(...boxOf(xy, runs[k], runs[k + 1], 0));
  index.finish();
  for (let k = 0; k < runs.length; k += 2) {
    for (const other of index.search(...boxOf(xy, runs[k], runs[k + 1], margin))) {
      if (2 * other > k) descend(runs[k], runs[k + 1], runs[2 * other], runs[2 * other + 1]);
    }
  }
}

const areApart = (a: number, aEnd: number, b: number, bEnd: number, margin: number) =>
  (a < aEnd ? a : aEnd) - (b < bEnd ? bEnd : b) > margin || (b < bEnd ? b : bEnd) - (a < aEnd ? aEnd : a) > margin;

export function boxOf(xy: ArrayLike<number>, a: number, b: number, margin: number): [number, number, number, number] {
  return [
    Math.min(xy[2 * a], xy[2 * b]) - margin,
    Math.min(xy[2 * a + 1], xy[2 * b + 1]) - margin,
    Math.max(xy[2 * a], xy[2 * b]) + margin,
    Math.max(xy[2 * a + 1], xy[2 * b + 1]) + margin,
  ];
}

/** The first and last vertex of each run. */
function monotoneRuns({ xy, starts }: MergedLines): number[] {
  const runs: number[] = [];
  for (let line = 0; line + 1 < starts.length; line++) {
    const last = starts[line + 1] - 1;
    for (let first = starts[line]; first < last; first = runs[runs.length - 1]) {
      runs.push(first, endOfRun(xy, first, last));
    }
  }
  return runs;
}

function endOfRun(xy: Float64Array, first: number, last: number): number {
  const quadrant = quadrantOf(xy, first);
  let end = first + 1;
  while (end < last && quadrantOf(xy, end) === quadrant) end++;
  return end;
}

const quadrantOf = (xy: Float64Array, a: number) =>
  (xy[2 * a + 2] < xy[2 * a] ? 1 : 0) + (xy[2 * a + 3] < xy[2 * a + 1] ? 2 : 0);

/** Its sign, which is exact, tells on which side of the segment the vertex lies. */
const sideOf = (xy: Float64Array, segment: number, vertex: number) =>
  orient2d(
    xy[2 * segment],
    xy[2 * segment + 1],
    xy[2 * segment + 2],
    xy[2 * segment + 3],
    xy[2 * vertex],
    xy[2 * vertex + 1],
  );

const areOpposite = (a: number, b: number) => (a < 0 && b > 0) || (a > 0 && b < 0);

/** Where each segment passes through the inside of the other, if they do. */
export function crossingOf(xy: Float64Array, a: number, b: number): [x: number, y: number] | undefined {
  const from = sideOf(xy, b, a);
  const to = sideOf(xy, b, a + 1);
  if (!areOpposite(from, to) || !areOpposite(sideOf(xy, a, b), sideOf(xy, a, b + 1))) return undefined;
  // Rounding must not carry the crossing of nearly parallel segments beyond the end of either.
  const ordinate = (k: number) => {
    const [start, end] = [xy[2 * a + k], xy[2 * a + 2 + k]];
    return clamp(clamp(start + ((end - start) * from) / (from - to), start, end), xy[2 * b + k], xy[2 * b + 2 + k]);
  };
  return [ordinate(0), ordinate(1)];
}

const clamp = (value: number, a: number, b: number) => Math.min(Math.max(value, Math.min(a, b)), Math.max(a, b));

/** Exactly on it, the ends included. */
export const liesOn = (xy: Float64Array, segment: number, vertex: number) =>
  clamp(xy[2 * vertex], xy[2 * segment], xy[2 * segment + 2]) === xy[2 * vertex] &&
  clamp(xy[2 * vertex + 1], xy[2 * segment + 1], xy[2 * segment + 3]) === xy[2 * vertex + 1] &&
  sideOf(xy, segment, vertex) === 0;

export const areCollinear = (xy: Float64Array, a: number, b: number) =>
  sideOf(xy, a, b) === 0 && sideOf(xy, a, b + 1) === 0;
