// Where a line is heading at its end, and the shapes that can join two such ends.
import {
  between,
  cross,
  densified,
  direction,
  distance,
  dot,
  minus,
  moved,
  normalOf,
  type Point,
} from '../../image/plane.ts';

export interface Heading {
  readonly at: Point;
  /** A unit vector, out of the line. */
  readonly way: Point;
  /** In radians per pixel, going on along `way`. Zero where the line is too short to tell. */
  readonly curvature: number;
  /** How far off `way` may be, in radians. */
  readonly slack: number;
}

/** In pixels: the scatter of measured centres that a fit accepts before it looks at a shorter stretch. */
const SCATTER = 0.22;
const SHORTEST_ARC = 18;

/** How much of a line its heading depends on. */
export const tailLength = (width: number) => 30 + 7 * width;

function fitTail(tail: readonly Point[], width: number) {
  const [end] = tail;
  const length = distance(end, tail[tail.length - 1]);
  const axis = direction(tail[tail.length - 1], end);
  const us = tail.map((point) => dot(minus(point, end), axis));
  const vs = tail.map((point) => cross(axis, minus(point, end)));
  const mean = (term: (u: number, i: number) => number) => us.reduce((sum, u, i) => sum + term(u, i), 0) / us.length;
  // Least squares in polynomials that are orthogonal over the points, so that each coefficient stands alone.
  const middle = mean((u) => u);
  const spread = mean((u) => (u - middle) ** 2) || 1;
  const skew = mean((u) => (u - middle) ** 3) / spread;
  const bow = (u: number) => (u - middle) * (u - middle - skew) - spread;
  const level = mean((_, i) => vs[i]);
  const slope = mean((u, i) => (u - middle) * vs[i]) / spread;
  const isArc = length >= SHORTEST_ARC + 2 * width && tail.length > 4;
  const bend = isArc ? mean((u, i) => bow(u) * vs[i]) / mean((u) => bow(u) ** 2) || 0 : 0;
  const fitted = (u: number) => level + slope * (u - middle) + bend * bow(u);
  const scatter = Math.sqrt(mean((u, i) => (vs[i] - fitted(u)) ** 2));
  const heading: Heading = {
    at: end,
    way: direction(end, moved(moved(end, axis, 1), normalOf(axis), slope - bend * (2 * middle + skew))),
    curvature: 2 * bend,
    slack: Math.min(0.6, ((isArc ? 4 : 3) * (scatter + 0.15 + 0.03 * width)) / (length + 0.1)),
  };
  return { heading, scatter };
}

/** `tail` starts at the end and runs back into the line. The fit stops short of a corner. */
export function headingOf(tail: readonly Point[], width: number): Heading {
  let reach = tailLength(width);
  for (;;) {
    let count = Math.min(2, tail.length);
    for (let length = 0; count < tail.length; count++) {
      length += distance(tail[count - 2], tail[count - 1]);
      if (length >= reach) break;
    }
    const { heading, scatter } = fitTail(tail.slice(0, count), width);
    reach = 0.6 * Math.min(reach, 1.5 * distance(tail[0], tail[count - 1]));
    if (scatter <= SCATTER + 0.02 * width || reach < 3 + 1.5 * width) return heading;
  }
}

/** The cubic that leaves `a` and enters `b` along their headings, without its two ends. */
export function arcBetween(a: Heading, b: Heading, step: number): Point[] {
  const length = distance(a.at, b.at);
  const [first, second] = [moved(a.at, a.way, length / 3), moved(b.at, b.way, length / 3)];
  const count = Math.ceil(length / step);
  return Array.from({ length: Math.max(0, count - 1) }, (_, i) => {
    const t = (i + 1) / count;
    const middle = between(first, second, t);
    return between(between(between(a.at, first, t), middle, t), between(middle, between(second, b.at, t), t), t);
  });
}

/** Where the two headings meet, if that is ahead of both. */
export function cornerBetween(a: Heading, b: Heading): Point | undefined {
  const chord = minus(b.at, a.at);
  const sine = cross(a.way, b.way);
  const [fromA, fromB] = [cross(chord, b.way) / sine, cross(chord, a.way) / sine];
  return Math.abs(sine) > 0.15 && fromA > -1 && fromB > -1 ? moved(a.at, a.way, fromA) : undefined;
}

export const pathVia = (a: Point, corner: Point, b: Point, step: number) =>
  densified([a, corner, b], step).slice(1, -1);
