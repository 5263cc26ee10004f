// The same line with fewer, more, or evenly spaced vertices.
import { distanceToSegment } from '../geometry/segments.ts';
import { filtered, sampled, type Line } from '../geometry/sequences.ts';
import { lengthOf, positionAt } from './along.ts';
import { isDoubtful } from './doubts.ts';

/** Douglas and Peucker's method: every dropped vertex is within the tolerance of the result. Doubts keep their extent. */
export function simplified(line: Line, tolerance: number): Line {
  const { xy } = line;
  const last = line.size() - 1;
  const kept = new Uint8Array(last + 1).fill(1);
  const spans: [number, number][] = [];
  for (let from = 0, to = 1; to <= last; to++) {
    const doubt = isDoubtful(line, to);
    if (to < last && doubt === isDoubtful(line, to - 1) && doubt === isDoubtful(line, to + 1)) continue;
    spans.push([from, to]);
    from = to;
  }
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [from, to] = span;
    let [farthest, most] = [-1, tolerance];
    for (let vertex = from + 1; vertex < to; vertex++) {
      const distance = distanceToSegment(xy, from, to, xy[2 * vertex], xy[2 * vertex + 1]);
      if (distance > most) [farthest, most] = [vertex, distance];
    }
    if (farthest < 0) kept.fill(0, from + 1, to);
    else spans.push([from, farthest], [farthest, to]);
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
