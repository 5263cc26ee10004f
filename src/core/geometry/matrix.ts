import type { ImagePoint } from './points.ts';

/** An affine map in the order of canvas, SVG and PDF: (x, y) goes to (a·x + c·y + e, b·x + d·y + f). */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const transformed = ({ px, py }: ImagePoint, [a, b, c, d, e, f]: Matrix): ImagePoint => ({
  px: a * px + c * py + e,
  py: b * px + d * py + f,
});

/** The map that applies `first`, then `second`. */
export function chained(first: Matrix, second: Matrix): Matrix {
  const [a, b, c, d, e, f] = first;
  const [p, q, r, s, t, u] = second;
  return [p * a + r * b, q * a + s * b, p * c + r * d, q * c + s * d, p * e + r * f + t, q * e + s * f + u];
}

export function inverted([a, b, c, d, e, f]: Matrix): Matrix {
  const scale = 1 / (a * d - b * c);
  return [d * scale, -b * scale, -c * scale, a * scale, (c * f - d * e) * scale, (b * e - a * f) * scale];
}
