import { bisectRight } from 'd3-array';
import { isSameVertex } from '../geometry/segments.ts';
import type { Line } from '../geometry/sequences.ts';
import { mergedLines } from './merged-lines.ts';
import { crossingOf, forEachNearPair, liesOn } from './segment-pairs.ts';

/** Names the first place found where pieces meet other than at their ends. The test is exact. */
export function nodingFault(pieces: readonly Line[]): string | undefined {
  const lines = mergedLines(pieces, 0);
  const { xy, starts } = lines;
  const ends = new Set([...starts].flatMap((start) => [start - 1, start]));

  function described(a: number, b: number, verb: string, x: number, y: number): string {
    const [first, second] = [a, b].map((vertex) => bisectRight(starts, vertex) - 1).sort((p, q) => p - q);
    return `piece ${first} ${verb} ${first === second ? 'itself' : `piece ${second}`} at (${x}, ${y})`;
  }

  function touch(segment: number, vertex: number): string | undefined {
    if (!liesOn(xy, segment, vertex)) return undefined;
    const twin = [segment, segment + 1].find((end) => isSameVertex(xy, end, vertex));
    if (twin === vertex || (twin !== undefined && ends.has(twin) && ends.has(vertex))) return undefined;
    return described(segment, vertex, 'touches', xy[2 * vertex], xy[2 * vertex + 1]);
  }

  function faultOf(a: number, b: number): string | undefined {
    const crossing = crossingOf(xy, a, b);
    if (crossing) return described(a, b, 'crosses', ...crossing);
    return touch(a, b) ?? touch(b, a) ?? touch(a, b + 1) ?? touch(b, a + 1);
  }

  let fault: string | undefined;
  forEachNearPair(lines, 0, (a, b) => (fault ??= faultOf(a, b)));
  return fault;
}
