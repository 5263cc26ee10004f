import type { ImagePoint } from '../geometry/points.ts';

/** In image pixels. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Round, and close enough to the next to overlap it. */
export interface Dab extends ImagePoint {
  readonly radius: number;
  readonly erases?: boolean;
}

/** The part of an image that a search keeps to: all of `box`, or what a brush and an eraser have made inside it. */
export interface Region {
  readonly box: Box;
  /** In the order in which they were made. */
  readonly dabs?: readonly Dab[];
  /** What was there before the dabs: nothing, a box, or all that a search would cover by itself. */
  readonly ground?: Box | 'all';
}

/** Whether it says where to search, and not only what to leave out. */
export const isBounded = (region?: Region) => region !== undefined && region.ground !== 'all';

/** Without a region, a brush starts from nothing and an eraser from the whole image. */
export function withDabs(
  region: Region | undefined,
  added: readonly Dab[],
  size: { width: number; height: number },
): Region {
  const ground = region ? (region.dabs ? region.ground : region.box) : added[0].erases ? 'all' : undefined;
  const dabs = [...(region?.dabs ?? []), ...added];
  if (ground === 'all') return { box: { left: 0, top: 0, right: size.width, bottom: size.height }, dabs, ground };
  const painted = dabs.filter(({ erases }) => !erases).map((dab) => boxAround([dab], dab.radius));
  const corners = [...painted, ...(ground ? [ground] : [])].flatMap(({ left, top, right, bottom }) => [
    { px: left, py: top },
    { px: right, py: bottom },
  ]);
  return { box: boxAround(corners), dabs, ground };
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
  const ground = region.ground === 'all' ? region.box : region.ground;
  for (let row = 0; ground && row < height; row++) {
    if (top + row + 0.5 < ground.top || top + row + 0.5 > ground.bottom) continue;
    const [from, to] = [Math.round(ground.left - left), Math.min(width, Math.round(ground.right - left) + 1)];
    mask.fill(1, row * width + from, row * width + to);
  }
  for (const { px, py, radius, erases } of region.dabs) {
    const [x, y] = [px - left, py - top];
    for (let row = Math.max(0, Math.floor(y - radius)); row < Math.min(height, y + radius); row++) {
      const reach = Math.sqrt(Math.max(0, radius ** 2 - (row + 0.5 - y) ** 2));
      const [from, to] = [Math.max(0, Math.round(x - reach)), Math.min(width, Math.round(x + reach))];
      if (from < to) mask.fill(erases ? 0 : 1, row * width + from, row * width + to);
    }
  }
  return (px, py) => isInside(px, py) && mask[Math.floor(py - top) * width + Math.floor(px - left)] === 1;
}

export const overlap = (a: Box, b: Box) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
