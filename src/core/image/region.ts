import type { ImagePoint } from '../geometry/points.ts';

/** In image pixels. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** The part of an image that a search keeps to: all of `box`, or only what a brush has painted inside it. */
export interface Region {
  readonly box: Box;
  /** Round dabs, close enough together to overlap. */
  readonly dabs?: readonly (ImagePoint & { readonly radius: number })[];
}

export function boxAround(points: readonly ImagePoint[], margin = 0): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { px, py } of points) {
    [left, right] = [Math.min(left, px), Math.max(right, px)];
    [top, bottom] = [Math.min(top, py), Math.max(bottom, py)];
  }
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

export const isInBox = ({ px, py }: ImagePoint, { left, top, right, bottom }: Box) =>
  px >= left && px <= right && py >= top && py <= bottom;

/** Made for a call at every pixel: a brush is painted into a mask once. Without a region everything is inside. */
export function regionTest(region?: Region): (px: number, py: number) => boolean {
  if (!region) return () => true;
  const { left, top, right, bottom } = region.box;
  const isInside = (px: number, py: number) => px >= left && px <= right && py >= top && py <= bottom;
  if (!region.dabs) return isInside;

  const [width, height] = [Math.floor(right - left) + 1, Math.floor(bottom - top) + 1];
  const mask = new Uint8Array(width * height);
  for (const { px, py, radius } of region.dabs) {
    const [x, y] = [px - left, py - top];
    for (let row = Math.max(0, Math.floor(y - radius)); row < Math.min(height, y + radius); row++) {
      const reach = Math.sqrt(Math.max(0, radius ** 2 - (row + 0.5 - y) ** 2));
      const [from, to] = [Math.max(0, Math.round(x - reach)), Math.min(width, Math.round(x + reach))];
      if (from < to) mask.fill(1, row * width + from, row * width + to);
    }
  }
  return (px, py) => isInside(px, py) && mask[Math.floor(py - top) * width + Math.floor(px - left)] === 1;
}
