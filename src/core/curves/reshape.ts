// The same line with fewer, more, or evenly spaced vertices.
import { range } from 'd3-array';
import { filtered, sampled, vertexOf, type Line } from '../geometry/sequences.ts';
import { lengthOf, positionAt } from './along.ts';
import { isDoubtful } from './doubts.ts';
import { keyVertices } from './key-vertices.ts';

/** Douglas and Peucker's method: every dropped vertex is within the tolerance of the result. Doubts keep their extent. */
export function simplified(line: Line, tolerance: number): Line {
  const last = line.size() - 1;
  const kept = new Uint8Array(last + 1).fill(1, 0, 1);
  for (let from = 0, to = 1; to <= last; to++) {
    const doubt = isDoubtful(line, to);
    if (to < last && doubt === isDoubtful(line, to - 1) && doubt === isDoubtful(line, to + 1)) continue;
    const stretch = range(from, to + 1).map((index) => vertexOf(line, index));
    for (const index of keyVertices(stretch, tolerance)) kept[from + index] = 1;
    from = to;
  }
  return filtered(line, (index) => kept[index] === 1);
}

/** Equal steps along the line, as near to `spacing` as lets both ends stay. */
export function resampled(line: Line, spacing: number): Line {
  const length = lengthOf(line);
  if (!length) return line;
  const steps = Math.max(Math.round(length / spacing), 1);
  const positions = new Float64Array(steps + 1).map((_, step) => positionAt(line, (length * step) / steps));
  return sampled(line, positions);
}
