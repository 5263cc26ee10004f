// Sums on the vertices of an interleaved XY array, without allocation. `a` and `b` are vertex indices.

export function distanceToVertex(xy: ArrayLike<number>, a: number, x: number, y: number): number {
  const dx = xy[2 * a] - x;
  const dy = xy[2 * a + 1] - y;
  return Math.sqrt(dx * dx + dy * dy);
}

export const isVertexAt = (xy: ArrayLike<number>, a: number, x: number, y: number) =>
  xy[2 * a] === x && xy[2 * a + 1] === y;

export const isSameVertex = (xy: ArrayLike<number>, a: number, b: number) =>
  isVertexAt(xy, a, xy[2 * b], xy[2 * b + 1]);

/** Where the segment comes nearest to (x, y): from 0 at `a` to 1 at `b`. */
export function fractionAlong(xy: ArrayLike<number>, a: number, b: number, x: number, y: number): number {
  const dx = xy[2 * b] - xy[2 * a];
  const dy = xy[2 * b + 1] - xy[2 * a + 1];
  const fraction = ((x - xy[2 * a]) * dx + (y - xy[2 * a + 1]) * dy) / (dx * dx + dy * dy);
  return fraction > 0 ? Math.min(fraction, 1) : 0;
}

export function distanceToSegment(xy: ArrayLike<number>, a: number, b: number, x: number, y: number): number {
  const fraction = fractionAlong(xy, a, b, x, y);
  if (fraction === 0 || fraction === 1) return distanceToVertex(xy, fraction ? b : a, x, y);
  const dx = xy[2 * b] - xy[2 * a];
  const dy = xy[2 * b + 1] - xy[2 * a + 1];
  return Math.abs((x - xy[2 * a]) * dy - (y - xy[2 * a + 1]) * dx) / Math.sqrt(dx * dx + dy * dy);
}
