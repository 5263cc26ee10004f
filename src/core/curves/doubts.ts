import type { Line } from '../geometry/sequences.ts';
import { DOUBTFUL_UNCERTAINTY, type Series } from '../project/document.ts';

export const isDoubtful = (line: Line, index: number) =>
  line.m !== undefined && line.m[index * line.getMeasures()] >= DOUBTFUL_UNCERTAINTY;

/** The first and last index of each unbroken run of doubtful points. */
export function doubtfulStretches({ points, breaks }: Pick<Series, 'points' | 'breaks'>): [number, number][] {
  const starts = new Set(breaks);
  const stretches: [number, number][] = [];
  for (let index = 0; points.m && index < points.size(); index++) {
    if (!isDoubtful(points, index)) continue;
    const open = stretches.at(-1);
    if (open?.[1] === index - 1 && !starts.has(index)) open[1] = index;
    else stretches.push([index, index]);
  }
  return stretches;
}
