import { transformed, type Matrix } from '../geometry/matrix.ts';
import type { ImagePoint } from '../geometry/points.ts';
import { boxAround, type Box } from '../image/region.ts';
import type { Subpath } from './drawing.ts';

export const widthOf = ({ left, right }: Box) => right - left;
export const heightOf = ({ top, bottom }: Box) => bottom - top;
export const longSideOf = (box: Box) => Math.max(widthOf(box), heightOf(box));
export const areaOf = (box: Box) => Math.max(0, widthOf(box)) * Math.max(0, heightOf(box));
export const centreOf = (box: Box): ImagePoint => ({ px: (box.left + box.right) / 2, py: (box.top + box.bottom) / 2 });

/** Clockwise from the top left. */
export const cornersOf = ({ left, top, right, bottom }: Box): [ImagePoint, ImagePoint, ImagePoint, ImagePoint] => [
  { px: left, py: top },
  { px: right, py: top },
  { px: right, py: bottom },
  { px: left, py: bottom },
];

/** Inside out where the two do not meet. */
export const overlapOf = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

export function unionOf(boxes: readonly Box[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const box of boxes) {
    [left, right] = [Math.min(left, box.left), Math.max(right, box.right)];
    [top, bottom] = [Math.min(top, box.top), Math.max(bottom, box.bottom)];
  }
  return { left, top, right, bottom };
}

export const grown = ({ left, top, right, bottom }: Box, by: number): Box => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});

export const meets = (a: Box, b: Box) =>
  Math.max(a.left, b.left) <= Math.min(a.right, b.right) && Math.max(a.top, b.top) <= Math.min(a.bottom, b.bottom);

export const encloses = (outer: Box, inner: Box) =>
  outer.left <= inner.left && outer.right >= inner.right && outer.top <= inner.top && outer.bottom >= inner.bottom;

export const transformedBox = (box: Box, matrix: Matrix) =>
  boxAround(cornersOf(box).map((corner) => transformed(corner, matrix)));

export const boxOfSubpaths = (subpaths: readonly Subpath[]) => unionOf(subpaths.map(({ points }) => boxAround(points)));

export const coincide = (a: Box, b: Box, slack: number) => encloses(grown(a, slack), b) && encloses(grown(b, slack), a);

export const gapBetween = (a: Box, b: Box) =>
  Math.hypot(Math.max(0, -widthOf(overlapOf(a, b))), Math.max(0, -heightOf(overlapOf(a, b))));
