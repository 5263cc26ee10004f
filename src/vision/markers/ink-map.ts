// Says for each pixel how much of it one colour covers: at least what is seen, at most that plus what other ink may hide.
import type { Raster } from '../../core/image/raster.ts';
import type { Box } from '../../core/image/region.ts';
import { clamp, colourAt, difference, dot, minus, type Colour } from '../pixels/colour.ts';
import { inkMask, paperAt } from '../pixels/paper.ts';
import { perRaster } from '../pixels/per-raster.ts';

/** The value of a wholly covered pixel. */
export const FULL = 250;

export interface InkMap {
  /** Of its first pixel, in the image. It may reach beyond the image, where anything could be hidden. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly least: Uint8Array;
  readonly most: Uint8Array;
}

export interface Ink {
  readonly colour: Colour;
  /** Thin strokes seldom show their full colour, so they are allowed to be darker and paler. */
  readonly isThin: boolean;
  /** The scatter of the colour within a marker. */
  readonly noise: number;
}

const FAINTEST_INK = 9;
/** Paler ink than this is a band or a grid, which lies behind markers. */
const FAINTEST_COVER = 45;
const HUE_TOLERANCE = 0.1;
const [DARKEST_FILL, DARKEST_STROKE] = [1.2, 1.7];
/** A flat area paler than this share of the colour is another colour. */
const PALEST_FILL = 0.72;

const anyInk = perRaster((raster) => inkMask(raster, FAINTEST_INK));

const NEIGHBOURS = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => ({ dx, dy })));

/** Splits a pixel into the shares of two inks, all three taken from the paper. */
function unmix(pixel: Colour, own: Colour, other: Colour): [number, number] {
  const [oo, ox, xx, po, px] = [dot(own, own), dot(own, other), dot(other, other), dot(pixel, own), dot(pixel, other)];
  const determinant = oo * xx - ox * ox;
  const ownShare = clamp((po * xx - px * ox) / determinant);
  return [ownShare, clamp((px - ownShare * ox) / xx)];
}

function bounds(raster: Raster, x: number, y: number, { colour, isThin, noise }: Ink): [number, number] {
  const paper = paperAt(raster, x, y);
  const own = minus(colour, paper);
  const power = dot(own, own) || 1;
  const pixel = minus(colourAt(raster, x, y), paper);
  const share = dot(pixel, own) / power;
  const tolerance = (HUE_TOLERANCE * (isThin ? 2 : 1) * Math.sqrt(power) + 2 * noise + 3) ** 2;
  const offHue = (ink: Colour) => dot(ink, ink) - Math.max(0, dot(ink, own)) ** 2 / power;
  let [other, otherOff, palest, darkest] = [pixel, 0, share, share];
  for (const { dx, dy } of NEIGHBOURS) {
    const near = minus(colourAt(raster, x + dx, y + dy), paper);
    const [off, nearShare] = [offHue(near), dot(near, own) / power];
    if (off > otherOff) [other, otherOff] = [near, off];
    palest = Math.min(palest, nearShare);
    darkest = Math.max(darkest, nearShare);
  }
  if (otherOff > tolerance) {
    const [ownShare, otherShare] = unmix(pixel, own, other);
    return [ownShare, dot(other, other) > FAINTEST_COVER ** 2 ? ownShare + otherShare : ownShare];
  }
  const limit = (isThin ? DARKEST_STROKE : DARKEST_FILL) + (3 * noise) / Math.sqrt(power);
  if (share > limit || (darkest > limit && palest < 0.5)) return [0, share];
  if (isThin || darkest > PALEST_FILL) return [share, share];
  const isFlatCover = darkest - palest < 0.1 && share ** 2 * power > FAINTEST_COVER ** 2;
  return isFlatCover ? [0, 1] : [share, share];
}

export function inkMap(raster: Raster, box: Box, ink: Ink): InkMap {
  const [left, top] = [Math.floor(box.left), Math.floor(box.top)];
  const [width, height] = [Math.ceil(box.right) - left, Math.ceil(box.bottom) - top];
  const [least, most] = [new Uint8Array(width * height), new Uint8Array(width * height).fill(FULL)];
  const mask = anyInk(raster);
  const [from, to] = [Math.max(0, left), Math.min(raster.width, left + width)];
  for (let y = Math.max(0, top); y < Math.min(raster.height, top + height); y++) {
    const row = mask.subarray(y * raster.width, y * raster.width + to);
    const start = (y - top) * width - left;
    most.fill(0, start + from, start + to);
    for (let x = row.indexOf(1, from); x >= 0; x = row.indexOf(1, x + 1)) {
      const [low, high] = bounds(raster, x, y, ink);
      least[start + x] = FULL * clamp(low);
      most[start + x] = FULL * clamp(high);
    }
  }
  return { left, top, width, height, least, most };
}

/** One of a map's layers at a point of the image, between 0 and 1, interpolated. */
export function sample(map: Omit<InkMap, 'least' | 'most'>, layer: ArrayLike<number>, px: number, py: number): number {
  const x = clamp(px - map.left - 0.5, 0, map.width - 1.001);
  const y = clamp(py - map.top - 0.5, 0, map.height - 1.001);
  const fx = x - Math.floor(x);
  const fy = y - Math.floor(y);
  const at = Math.floor(y) * map.width + Math.floor(x);
  const upper = layer[at] + fx * (layer[at + 1] - layer[at]);
  const lower = layer[at + map.width] + fx * (layer[at + map.width + 1] - layer[at + map.width]);
  return (upper + fy * (lower - upper)) / FULL;
}

/** How far each pixel is from the paper, whatever its colour. */
export function contrastMap(raster: Raster, left: number, top: number, size: number, paper: Colour) {
  const values = Float32Array.from({ length: size * size }, (_, i) =>
    difference(colourAt(raster, left + (i % size), top + Math.floor(i / size)), paper),
  );
  return { left, top, width: size, height: size, values };
}
