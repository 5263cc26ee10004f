// The plane geometry that several kinds of axes need.
import type { ImagePoint } from '../geometry/points.ts';

/** Twice the area of the triangle, positive where it runs clockwise on the image. */
export const turn = (a: ImagePoint, b: ImagePoint, c: ImagePoint) =>
  (b.px - a.px) * (c.py - a.py) - (b.py - a.py) * (c.px - a.px);

/** In radians, anticlockwise on the image from the right. */
export const bearing = (from: ImagePoint, to: ImagePoint) => Math.atan2(from.py - to.py, to.px - from.px);

export const atBearing = (from: ImagePoint, angle: number, distance: number): ImagePoint => ({
  px: from.px + distance * Math.cos(angle),
  py: from.py - distance * Math.sin(angle),
});

/** The centre of the circle through three points. Not finite where they lie on a line. */
export function circleCentre(a: ImagePoint, b: ImagePoint, c: ImagePoint): ImagePoint {
  const [u, v] = [b, c].map(({ px, py }) => ({ px: px - a.px, py: py - a.py }));
  const [uu, vv] = [u, v].map(({ px, py }) => (px * px + py * py) / (2 * turn(a, b, c)));
  return { px: a.px + v.py * uu - u.py * vv, py: a.py + u.px * vv - v.px * uu };
}
