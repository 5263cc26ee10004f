import type { ImagePoint } from '../../geometry/points.ts';
import { distanceToVertex } from '../../geometry/segments.ts';
import type { Line } from '../../geometry/sequences.ts';

/** In pixels: places this near each other are on the same ink. */
export const SAME_INK = 2;

/** False where the line has no such vertex. */
export const isVertexNear = ({ xy }: Line, index: number, { px, py }: ImagePoint, reach: number) =>
  index >= 0 &&
  2 * index < xy.length &&
  Math.abs(xy[2 * index] - px) <= reach &&
  distanceToVertex(xy, index, px, py) <= reach;
