import type { CoordinateSequence } from '../geometry/coordinate-sequence.ts';
import { asLine, type Line } from '../geometry/sequences.ts';
import { checkedTolerance } from './checks.ts';
import { findNodes } from './find-nodes.ts';
import { mergedLines } from './merged-lines.ts';
import { nodingFault } from './noding-fault.ts';
import { splitLines } from './split-lines.ts';

/** A line, and whatever the caller wants each of its pieces to carry. */
export interface SegmentString<Data = unknown> {
  readonly coordinates: CoordinateSequence;
  readonly data?: Data;
}

export interface Noder<Data = unknown> {
  computeNodes(lines: Iterable<SegmentString<Data>>): void;
  getNodedSubstrings(): SegmentString<Data>[];
}

/**
 * Splits lines where they cross or touch. Vertices within the tolerance merge, the first seen winning; a crossing goes
 * to a vertex or an earlier crossing within the tolerance; a line bends to a vertex that it passes that closely.
 * Every vertex of the result is within the tolerance of the input, and within twice that of its own line. The result is
 * fully noded where the tolerance is small beside the lines' detail and gaps, which only ValidatingNoder checks.
 */
export class SnappingNoder<Data = unknown> implements Noder<Data> {
  private readonly tolerance: number;
  private pieces: SegmentString<Data>[] = [];

  constructor(snapTolerance: number) {
    this.tolerance = checkedTolerance(snapTolerance);
  }

  /** A line that is or becomes a single point attracts what comes near it later, but gives no piece. */
  computeNodes(lines: Iterable<SegmentString<Data>>): void {
    this.pieces = [];
    const strings = [...lines];
    const inputs = strings.map(({ coordinates }) => asLine(coordinates));
    this.pieces = noded(inputs, this.tolerance).flatMap((pieces, line) =>
      pieces.map((coordinates) => ({ coordinates, data: strings[line].data })),
    );
  }

  /** In the order of the input, each line's pieces from its start to its end. */
  getNodedSubstrings(): SegmentString<Data>[] {
    return [...this.pieces];
  }
}

/** Lines that all but coincide cross at arbitrary places. Where that leaves a fault, they all share those nodes. */
function noded(inputs: readonly Line[], tolerance: number): Line[][] {
  const merged = mergedLines(inputs, tolerance);
  const { nodes, nearMisses } = findNodes(merged, tolerance);
  const pieces = splitLines(inputs, merged, nodes);
  if (!nearMisses.length || !nodingFault(pieces.flat())) return pieces;
  const mended = splitLines(inputs, merged, nodes.concat(nearMisses));
  return nodingFault(mended.flat()) ? pieces : mended;
}
