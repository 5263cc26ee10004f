import { bisectRight } from 'd3-array';
import { isSameVertex } from '../geometry/segments.ts';
import { asLine } from '../geometry/sequences.ts';
import { mergedLines } from './merged-lines.ts';
import { crossingOf, forEachNearPair, liesOn } from './segment-pairs.ts';
import type { Noder, SegmentString } from './snapping-noder.ts';

/** Runs another noder, and throws unless its pieces meet only at their ends. The test is exact. */
export class ValidatingNoder<Data = unknown> implements Noder<Data> {
  private readonly noder: Noder<Data>;
  private pieces: SegmentString<Data>[] = [];

  constructor(noder: Noder<Data>) {
    this.noder = noder;
  }

  computeNodes(lines: Iterable<SegmentString<Data>>): void {
    this.pieces = [];
    this.noder.computeNodes(lines);
    const pieces = [...this.noder.getNodedSubstrings()];
    checkNoding(pieces);
    this.pieces = pieces;
  }

  getNodedSubstrings(): SegmentString<Data>[] {
    return [...this.pieces];
  }
}

function checkNoding(pieces: readonly SegmentString[]): void {
  const sequences = pieces.map(({ coordinates }) => asLine(coordinates));
  const lines = mergedLines(sequences, 0);
  const { xy, starts } = lines;
  const ends = new Set([...starts].flatMap((start) => [start - 1, start]));

  function refuse(a: number, b: number, verb: string, x: number, y: number): never {
    const [first, second] = [a, b].map((vertex) => bisectRight(starts, vertex) - 1).sort((p, q) => p - q);
    const other = first === second ? 'itself' : `piece ${second}`;
    throw new Error(`Not fully noded: piece ${first} ${verb} ${other} at (${x}, ${y}).`);
  }

  function checkTouch(segment: number, vertex: number): void {
    if (!liesOn(xy, segment, vertex)) return;
    const twin = [segment, segment + 1].find((end) => isSameVertex(xy, end, vertex));
    if (twin === vertex || (twin !== undefined && ends.has(twin) && ends.has(vertex))) return;
    refuse(segment, vertex, 'touches', xy[2 * vertex], xy[2 * vertex + 1]);
  }

  forEachNearPair(lines, 0, (a, b) => {
    const crossing = crossingOf(xy, a, b);
    if (crossing) refuse(a, b, 'crosses', ...crossing);
    for (const end of [0, 1]) {
      checkTouch(a, b + end);
      checkTouch(b, a + end);
    }
  });
}
