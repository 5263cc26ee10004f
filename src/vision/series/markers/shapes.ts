// The outlines that charting tools draw, each around the origin with y down.

export interface Shape {
  readonly name: string;
  /** Drawn as crossing strokes, so it has a stroke's width and no inside. */
  readonly hasArms: boolean;
  /** From the outline, negative inside. `radius` is half the width; `stroke` matters only to arms. */
  readonly distance: (x: number, y: number, radius: number, stroke: number) => number;
  readonly corners: (radius: number, stroke: number) => readonly Vector[];
  /** Of the furthest corner, in radii. */
  readonly reach: number;
  /** A triangle's origin is its centroid. This is the middle of its box, in radii. */
  readonly boxCentre?: Vector;
  /** Whether the tools that draw this triangle put the middle of its box on the data point. */
  readonly isAnchoredByBox?: boolean;
}

export type Vector = readonly [number, number];

/** A shape at a size. A `stroke` on a shape without arms makes it open; with 0 it is filled. */
export interface Form {
  readonly shape: Shape;
  readonly radius: number;
  readonly stroke: number;
  /** The width of the blur at its edge, in pixels. */
  readonly softness: number;
}

export interface EdgePoint {
  readonly x: number;
  readonly y: number;
  /** The outward normal. */
  readonly nx: number;
  readonly ny: number;
}

const polar = (turns: number, length = 1): Vector => [
  length * Math.sin(2 * Math.PI * turns),
  -length * Math.cos(2 * Math.PI * turns),
];
const regular = (count: number, turn = 0) => Array.from({ length: count }, (_, i) => polar(turn + i / count));
const scaled = (corners: readonly Vector[], by: number) => corners.map(([x, y]): Vector => [x * by, y * by]);

/** The normal of a side that runs clockwise, and its distance from the origin. */
function sideOf([ax, ay]: Vector, [bx, by]: Vector) {
  const length = Math.hypot(bx - ax, by - ay);
  const [nx, ny] = [(by - ay) / length, (ax - bx) / length];
  return { nx, ny, offset: nx * ax + ny * ay, length };
}

function convex(name: string, corners: readonly Vector[]): Shape {
  const sides = corners.map((corner, i) => sideOf(corner, corners[(i + 1) % corners.length]));
  return {
    name,
    hasArms: false,
    reach: Math.max(...corners.map(([x, y]) => Math.hypot(x, y))),
    corners: (radius) => scaled(corners, radius),
    distance(x, y, radius) {
      let furthest = -Infinity;
      for (const side of sides) furthest = Math.max(furthest, side.nx * x + side.ny * y - side.offset * radius);
      return furthest;
    },
  };
}

/** `height` is in half widths, and `turn` says where it points, in turns from up. */
function triangle(name: string, height: number, turn: number): Shape {
  const [[ax, ay], [bx, by]] = [polar(turn), polar(turn + 0.25)];
  const at = (ahead: number, aside: number): Vector => [ahead * ax + aside * bx, ahead * ay + aside * by];
  const corners = [at((2 * height) / 3, 0), at(-height / 3, 1), at(-height / 3, -1)];
  return { ...convex(name, corners), boxCentre: at(height / 6, 0), isAnchoredByBox: height === 2 };
}

function arms(name: string, count: number, turn: number): Shape {
  const directions = regular(count, turn).slice(0, count / 2);
  return {
    name,
    hasArms: true,
    reach: 1.05,
    corners: (radius, stroke) =>
      regular(count, turn).flatMap(([x, y], i): Vector[] => [
        [x * radius + (y * stroke) / 2, y * radius - (x * stroke) / 2],
        [x * radius - (y * stroke) / 2, y * radius + (x * stroke) / 2],
        polar(turn + (i + 0.5) / count, Math.min(radius, stroke / 2 / Math.sin(Math.PI / count))),
      ]),
    distance(x, y, radius, stroke) {
      let nearest = Infinity;
      for (const d of directions) {
        const along = Math.abs(x * d[0] + y * d[1]) - radius;
        nearest = Math.min(nearest, Math.max(along, Math.abs(x * d[1] - y * d[0]) - stroke / 2));
      }
      return nearest;
    },
  };
}

function star(): Shape {
  const tips = regular(5);
  const sides = tips.map((tip, i) => sideOf(tip, tips[(i + 2) % 5]));
  const corners = tips.flatMap((tip, i) => [tip, polar((i + 0.5) / 5, 0.382)]);
  return {
    name: 'star',
    hasArms: false,
    reach: 1,
    corners: (radius) => scaled(corners, radius),
    // A point is in a pentagram when it is outside at most one of its five lines.
    distance(x, y, radius) {
      let first = -Infinity;
      let second = -Infinity;
      for (const side of sides) {
        const distance = side.nx * x + side.ny * y - side.offset * radius;
        second = Math.max(second, Math.min(first, distance));
        first = Math.max(first, distance);
      }
      return second;
    },
  };
}

export const CIRCLE: Shape = {
  ...convex('circle', regular(32)),
  distance: (x, y, radius) => Math.sqrt(x * x + y * y) - radius,
};

export const SHAPES: readonly Shape[] = [
  CIRCLE,
  convex('square', scaled(regular(4, 1 / 8), Math.SQRT2)),
  convex('diamond', regular(4)),
  convex(
    'thin diamond',
    regular(4).map(([x, y]) => [0.62 * x, y]),
  ),
  convex('pentagon', regular(5)),
  ...[0, 0.5, 0.25, 0.75].flatMap((turn) => [
    triangle(`triangle ${turn}`, Math.sqrt(3), turn),
    triangle(`triangle ${turn}`, 2, turn),
  ]),
  star(),
  arms('plus', 4, 0),
  arms('cross', 4, 1 / 8),
  arms('asterisk', 8, 0),
];

export const isOpen = ({ shape, stroke }: Form) => stroke > 0 && !shape.hasArms;
export const reachOf = ({ shape, radius }: Form) => shape.reach * radius;

/** How much of the pixel at an offset from the centre the form inks. */
export function coverage({ shape, radius, stroke, softness }: Form, x: number, y: number): number {
  const depth = 0.5 - shape.distance(x, y, radius, stroke) / softness;
  if (depth <= 0) return 0;
  const beyond = stroke > 0 ? depth - stroke / softness : 0;
  return Math.min(1, depth) - Math.min(1, Math.max(0, beyond));
}

/** Points evenly spread along the outline, in order. */
export function outline({ shape, radius, stroke }: Omit<Form, 'softness'>, count: number): EdgePoint[] {
  const corners = shape.corners(radius, stroke);
  const sides = corners.map((corner, i) => sideOf(corner, corners[(i + 1) % corners.length]));
  const step = sides.reduce((sum, side) => sum + side.length, 0) / count;
  const points: EdgePoint[] = [];
  let along = step / 2;
  sides.forEach(({ nx, ny, length }, i) => {
    for (; along < length; along += step)
      points.push({ x: corners[i][0] - ny * along, y: corners[i][1] + nx * along, nx, ny });
    along -= length;
  });
  return points;
}
