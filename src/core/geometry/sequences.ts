// New sequences from old ones, array by array, with Z and the measures following their coordinates.
import { AffineCoordinateSequence } from './affine-coordinate-sequence.ts';
import type { CoordinateSequence } from './coordinate-sequence.ts';
import type { ImagePoint } from './points.ts';
import { isSameVertex } from './segments.ts';

export type Line = AffineCoordinateSequence;

export const asLine = (sequence: CoordinateSequence): Line =>
  sequence instanceof AffineCoordinateSequence ? sequence : AffineCoordinateSequence.fromSequence(sequence);

export const lineThrough = (points: readonly ImagePoint[]): Line =>
  new AffineCoordinateSequence(points.flatMap(({ px, py }) => [px, py]));

export const vertexOf = ({ xy }: Line, index: number): ImagePoint => ({ px: xy[2 * index], py: xy[2 * index + 1] });

/** The vertices from `start` up to `end`, sharing the line's arrays. */
export function subLine(line: Line, start: number, end: number): Line {
  const measures = line.getMeasures();
  return new AffineCoordinateSequence(
    line.xy.subarray(2 * start, 2 * end),
    line.z?.subarray(start, end),
    line.m?.subarray(measures * start, measures * end),
    measures,
  );
}

/** The line at each position, where 2.5 is halfway from vertex 2 to vertex 3. With `xy`, only Z and M are read. */
export function sampled(line: Line, positions: ArrayLike<number>, xy?: Float64Array): Line {
  const measures = line.getMeasures();
  return new AffineCoordinateSequence(
    xy ?? interpolated(line.xy, 2, positions),
    line.z && interpolated(line.z, 1, positions),
    line.m && interpolated(line.m, measures, positions),
    measures,
  );
}

/** Between a value and NaN, the value holds. */
function interpolated(values: Float64Array, stride: number, positions: ArrayLike<number>): Float64Array {
  const result = new Float64Array(positions.length * stride);
  for (let i = 0; i < positions.length; i++) {
    const index = Math.floor(positions[i]);
    const fraction = positions[i] - index;
    for (let k = 0; k < stride; k++) {
      const from = values[index * stride + k];
      const to = fraction ? values[(index + 1) * stride + k] : NaN;
      result[i * stride + k] = Number.isNaN(to) ? from : Number.isNaN(from) ? to : from + (to - from) * fraction;
    }
  }
  return result;
}

export function filtered(line: Line, keeps: (index: number) => boolean): Line {
  const kept = new Uint32Array(line.size());
  let count = 0;
  for (let index = 0; index < kept.length; index++) if (keeps(index)) kept[count++] = index;
  return count === kept.length ? line : sampled(line, kept.subarray(0, count));
}

export const withoutRepeats = (line: Line) =>
  filtered(line, (index) => !index || !isSameVertex(line.xy, index - 1, index));

export function reversed(line: Line): Line {
  const backwards = new Uint32Array(line.size()).map((_, index) => line.size() - 1 - index);
  return sampled(line, backwards);
}

/** Has every ordinate that any of the lines has, as NaN where one lacks it. */
export function concatenated(lines: readonly Line[]): Line {
  const filled = lines.filter((line) => line.size());
  const size = filled.reduce((sum, line) => sum + line.size(), 0);
  const measures = filled.reduce((most, line) => Math.max(most, line.getMeasures()), 0);
  const result = AffineCoordinateSequence.ofDimension(size, (filled.some(({ z }) => z) ? 3 : 2) + measures, measures);
  let start = 0;
  for (const line of filled) {
    const own = line.getMeasures();
    result.xy.set(line.xy, 2 * start);
    if (line.z) result.z?.set(line.z, start);
    if (line.m && own === measures) result.m?.set(line.m, start * measures);
    else line.m?.forEach((value, k) => result.m?.set([value], (start + Math.floor(k / own)) * measures + (k % own)));
    start += line.size();
  }
  return result;
}
