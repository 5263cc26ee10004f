import { asLine } from '../geometry/sequences.ts';
import { nodingFault } from './noding-fault.ts';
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
    const fault = nodingFault(pieces.map(({ coordinates }) => asLine(coordinates)));
    if (fault) throw new Error(`Not fully noded: ${fault}.`);
    this.pieces = pieces;
  }

  getNodedSubstrings(): SegmentString<Data>[] {
    return [...this.pieces];
  }
}
