// Vectors and polylines in image pixels.
import type { ImagePoint } from '../../core/geometry/points.ts';

export { keyVertices } from '../../core/curves/key-vertices.ts';

export type Point = ImagePoint;

export const minus = (a: Point, b: Point): Point => ({ px: a.px - b.px, py: a.py - b.py });
export const dot = (a: Point, b: Point) => a.px * b.px + a.py * b.py;
export const cross = (a: Point, b: Point) => a.px * b.py - a.py * b.px;
export const opposite = ({ px, py }: Point): Point => ({ px: -px, py: -py });
export const normalOf = ({ px, py }: Point): Point => ({ px: -py, py: px });
export const angleBetween = (from: Point, to: Point) => Math.atan2(cross(from, to), dot(from, to));
export const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(high, value));

/** From 0 at `zero` to 1 at `one`, and level beyond. */
export const ramp = (value: number, zero: number, one: number) => clamp((value - zero) / (one - zero), 0, 1);

/** Several times faster than Math.hypot, which matters in the searches' inner loops. */
export const distance = (a: Point, b: Point) => Math.sqrt((a.px - b.px) ** 2 + (a.py - b.py) ** 2);

export const moved = (from: Point, way: Point, by: number): Point => ({
  px: from.px + way.px * by,
  py: from.py + way.py * by,
});

export const between = (a: Point, b: Point, share: number): Point => ({
  px: a.px + (b.px - a.px) * share,
  py: a.py + (b.py - a.py) * share,
});

/** A unit vector; to the right where the points coincide. */
export function direction(from: Point, to: Point): Point {
  const length = distance(from, to);
  return length > 0 ? { px: (to.px - from.px) / length, py: (to.py - from.py) / length } : { px: 1, py: 0 };
}

/** The item at `index`, or at the nearer end. */
export const itemNear = <T>(items: readonly T[], index: number) => items[clamp(index, 0, items.length - 1)];

export const lastOf = <T>(items: readonly T[]) => items[items.length - 1];

export function quantile(values: readonly number[], share: number): number {
  return Float64Array.from(values).sort()[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export function leastBy<T>(items: Iterable<T>, cost: (item: T) => number): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const item of items) {
    const value = cost(item);
    if (value < least) [best, least] = [item, value];
  }
  return best;
}

export function lengthOf(line: readonly Point[]): number {
  let length = 0;
  for (let i = 1; i < line.length; i++) length += distance(line[i - 1], line[i]);
  return length;
}

export function nearestOnSegment(point: Point, a: Point, b: Point): Point {
  const span = minus(b, a);
  return between(a, b, clamp(dot(minus(point, a), span) / dot(span, span) || 0, 0, 1));
}

/** The line's point nearest to `point`, and the index of the vertex before it. */
export function nearestOnLine(point: Point, line: readonly Point[]) {
  let best = { at: line[0], index: 0, away: distance(point, line[0]) };
  for (let i = 1; i < line.length; i++) {
    const at = nearestOnSegment(point, line[i - 1], line[i]);
    const away = distance(point, at);
    if (away < best.away) best = { at, index: i - 1, away };
  }
  return best;
}

/** The direction of a line at a vertex, over `span` vertices either way. */
export const tangentAt = (line: readonly Point[], index: number, span: number) =>
  direction(itemNear(line, index - span), itemNear(line, index + span));

/** The same line, with vertices added so that none are more than `step` apart. */
export function densified(line: readonly Point[], step: number): Point[] {
  const points = [line[0]];
  for (let i = 1; i < line.length; i++) {
    const count = Math.ceil(distance(line[i - 1], line[i]) / step);
    for (let k = 1; k <= count; k++) points.push(between(line[i - 1], line[i], k / count));
  }
  return points;
}

/** Finds items near a point without looking at them all. */
export function gridOf<T>(items: readonly T[], placeOf: (item: T) => Point, cell: number) {
  const cells = new Map<number, T[]>();
  const keyOf = (column: number, row: number) => row * 0x4000 + column;
  for (const item of items) {
    const { px, py } = placeOf(item);
    const key = keyOf(Math.floor(px / cell), Math.floor(py / cell));
    const others = cells.get(key);
    if (others) others.push(item);
    else cells.set(key, [item]);
  }
  return (at: Point, reach: number): T[] => {
    const found: T[] = [];
    for (let row = Math.floor((at.py - reach) / cell); row * cell <= at.py + reach; row++) {
      for (let column = Math.floor((at.px - reach) / cell); column * cell <= at.px + reach; column++) {
        const inCell = cells.get(keyOf(column, row));
        if (inCell) for (const item of inCell) if (distance(placeOf(item), at) <= reach) found.push(item);
      }
    }
    return found;
  };
}
