import { range } from 'd3-array';
import type { Box } from '../../core/image/region.ts';

export interface Blob extends Box {
  readonly area: number;
  /** Three numbers to a run of pixels: its row, its first column, and the column after its last. */
  readonly runs: readonly number[];
}

function rootOf(parents: number[], run: number): number {
  while (parents[run] !== run) run = parents[run] = parents[parents[run]];
  return run;
}

function linkedRuns(mask: Uint8Array, width: number) {
  const [runs, parents]: number[][] = [[], []];
  let above = 0;
  for (let y = 0; y * width < mask.length; y++) {
    const row = mask.subarray(y * width, (y + 1) * width);
    const first = parents.length;
    for (let from = row.indexOf(1); from >= 0;) {
      let to = from + 1;
      while (to < width && row[to]) to++;
      const run = parents.length;
      parents.push(run);
      runs.push(y, from, to);
      while (above < first && runs[3 * above + 2] < from) above++;
      for (let other = above; other < first && runs[3 * other + 1] <= to; other++) {
        parents[rootOf(parents, run)] = rootOf(parents, other);
      }
      from = row.indexOf(1, to);
    }
    above = first;
  }
  return { runs, parents };
}

/** The connected parts of a mask of zeros and ones. Pixels that meet at a corner are connected. */
export function blobsOf(mask: Uint8Array, width: number): Blob[] {
  const { runs, parents } = linkedRuns(mask, width);
  const blobs = new Map<number, { -readonly [Key in keyof Box]: number } & { area: number; runs: number[] }>();
  for (let run = 0; run < parents.length; run++) {
    const [y, from, to] = [runs[3 * run], runs[3 * run + 1], runs[3 * run + 2]];
    const root = rootOf(parents, run);
    const blob = blobs.get(root) ?? { left: from, top: y, right: to, bottom: y, area: 0, runs: [] };
    blobs.set(root, blob);
    blob.left = Math.min(blob.left, from);
    blob.right = Math.max(blob.right, to);
    blob.bottom = y + 1;
    blob.area += to - from;
    blob.runs.push(y, from, to);
  }
  return [...blobs.values()];
}

/** Of its pixels, in a mask of this width. */
export const indicesOf = ({ runs }: Blob, width: number) =>
  range(0, runs.length, 3).flatMap((k) => range(runs[k + 1], runs[k + 2]).map((x) => runs[k] * width + x));
