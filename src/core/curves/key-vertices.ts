import { range } from 'd3-array';
import simplify from 'simplify-js';
import type { ImagePoint } from '../geometry/points.ts';

/** The library recurses once for each corner of a zigzag, so a longer line goes in pieces, whose ends stay. */
const LONGEST_PIECE = 4000;

/** Indices of the vertices that keep a line within `tolerance` of itself (Douglas and Peucker). */
export function keyVertices(line: readonly ImagePoint[], tolerance: number): number[] {
  const later = range(0, line.length - 1, LONGEST_PIECE).flatMap((start) => {
    const piece = line.slice(start, start + LONGEST_PIECE + 1).map(({ px, py }, k) => ({ x: px, y: py, k }));
    // It hands back the very objects that it was given.
    return (simplify(piece, tolerance, true) as typeof piece).slice(1).map(({ k }) => start + k);
  });
  return [0, ...later];
}
