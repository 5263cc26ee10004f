import { isVertexAt } from '../geometry/segments.ts';
import type { Line } from '../geometry/sequences.ts';
import { checkedMagnitude } from './checks.ts';
import { PointIndex } from './point-index.ts';

/** Lines end to end in one array. A segment goes by the index of its first vertex. */
export interface MergedLines {
  readonly xy: Float64Array;
  /** The first vertex of each line, and then the number of vertices. */
  readonly starts: Int32Array;
  /** For each vertex, its index in the line it came from. */
  readonly origins: Int32Array;
  readonly vertices: PointIndex;
  readonly magnitude: number;
}

/** Moves each vertex onto the nearest earlier one within the tolerance, and drops the repeats that this leaves. */
export function mergedLines(lines: readonly Line[], tolerance: number): MergedLines {
  const magnitude = lines.reduce((most, { xy }, index) => Math.max(most, checkedMagnitude(xy, index)), 0);
  const size = lines.reduce((sum, line) => sum + line.size(), 0);
  const xy = new Float64Array(2 * size);
  const starts = new Int32Array(lines.length + 1);
  const origins = new Int32Array(size);
  const vertices = new PointIndex(xy, tolerance, magnitude);
  lines.forEach((line, index) => (starts[index + 1] = append(line.xy, starts[index], vertices, origins)));
  return { xy, starts, origins, vertices, magnitude };
}

function append(source: Float64Array, start: number, vertices: PointIndex, origins: Int32Array): number {
  const { xy } = vertices;
  let end = start;
  for (let i = 0; i < source.length; i += 2) {
    const known = vertices.nearest(source[i], source[i + 1]);
    const x = known < 0 ? source[i] : xy[2 * known];
    const y = known < 0 ? source[i + 1] : xy[2 * known + 1];
    if (known >= 0 && end > start && isVertexAt(xy, end - 1, x, y)) continue;
    xy[2 * end] = x;
    xy[2 * end + 1] = y;
    origins[end] = i >> 1;
    if (known < 0) vertices.add(end);
    end++;
  }
  return end;
}
