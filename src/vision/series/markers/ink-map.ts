// Says for each pixel how much of it one marker's colours cover: at least what is seen, at most that plus what other ink
// may hide.
import type { Raster } from '../../../core/image/raster.ts';
import type { Box } from '../../../core/image/region.ts';
import { remembered } from '../../../core/remembered.ts';
import { colourOnPaper, inkMask, paperAt } from '../../image/background.ts';
import { clamp, difference, dot, minus, type Colour } from '../../image/colour.ts';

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
  /** Of a filled marker's edge, where that has a colour of its own. */
  readonly rim?: Colour;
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
/** Two inks whose directions from the paper have a higher cosine cannot be told apart in a mix. */
const SAME_HUE = 0.96;

const anyInk = remembered((raster: Raster) => inkMask(raster, FAINTEST_INK));

/** Splits a pixel into the shares of two inks, all three taken from the paper. */
function unmix(pixel: Colour, own: Colour, other: Colour): [number, number] {
  const [oo, ox, xx, po, px] = [dot(own, own), dot(own, other), dot(other, other), dot(pixel, own), dot(pixel, other)];
  const ownShare = clamp((po * xx - px * ox) / (oo * xx - ox * ox || 1));
  return [ownShare, clamp((px - ownShare * ox) / xx)];
}

/** An ink as it looks on one paper. */
function paletteOf({ colour, rim, isThin, noise }: Ink, paper: Colour) {
  const [own, edge] = [minus(colour, paper), rim && minus(rim, paper)];
  const power = dot(own, own) || 1;
  const edgeShare = edge ? dot(edge, own) / power : 0;
  const hasTwoHues = edge && edgeShare * Math.sqrt(power / dot(edge, edge)) < SAME_HUE;
  const strongest = Math.sqrt(Math.max(power, edge ? dot(edge, edge) : 0));
  return {
    paper,
    own,
    power,
    isThin,
    edge: hasTwoHues ? edge : undefined,
    tolerance: (HUE_TOLERANCE * (isThin || edge ? 2 : 1) * strongest + 2 * noise + 3) ** 2,
    darkest:
      Math.max(isThin ? DARKEST_STROKE : DARKEST_FILL, DARKEST_STROKE * edgeShare) + (3 * noise) / Math.sqrt(power),
  };
}

type Palette = ReturnType<typeof paletteOf>;

/** Five numbers to a pixel: its ink, the share that ours has in that, and the square of what is left. */
const STRIDE = 5;

function readPixel(row: Float32Array, at: number, colour: Colour, { paper, own, power, edge }: Palette): void {
  const ink = minus(colour, paper);
  let share = Math.max(0, dot(ink, own)) / power;
  let off = dot(ink, ink) - share * share * power;
  if (edge) {
    const [fill, line] = unmix(ink, own, [1.5 * edge[0], 1.5 * edge[1], 1.5 * edge[2]]);
    const mix = (i: number) => fill * own[i] + 1.5 * line * edge[i];
    share = Math.min(1, fill + 1.5 * line);
    off = difference(ink, [mix(0), mix(1), mix(2)]) ** 2;
  }
  row[at] = ink[0];
  row[at + 1] = ink[1];
  row[at + 2] = ink[2];
  row[at + 3] = share;
  row[at + 4] = off;
}

const inkIn = (row: Float32Array, at: number): Colour => [row[at], row[at + 1], row[at + 2]];

/** Of the pixel at `at` in the middle one of three rows. */
function bounds(rows: readonly Float32Array[], at: number, palette: Palette): [number, number] {
  const share = rows[1][at + 3];
  let [otherRow, otherAt, otherOff, palest, darkest] = [rows[1], at, 0, share, share];
  for (const row of rows) {
    for (let near = at - STRIDE; near <= at + STRIDE; near += STRIDE) {
      if (row[near + 4] > otherOff) [otherRow, otherAt, otherOff] = [row, near, row[near + 4]];
      palest = Math.min(palest, row[near + 3]);
      darkest = Math.max(darkest, row[near + 3]);
    }
  }
  if (otherOff > palette.tolerance) {
    if (palette.edge) return rows[1][at + 4] > 0.25 * palette.tolerance ? [0, 1] : [share, share];
    const other = inkIn(otherRow, otherAt);
    const [ownShare, otherShare] = unmix(inkIn(rows[1], at), palette.own, other);
    return [ownShare, dot(other, other) > FAINTEST_COVER ** 2 ? ownShare + otherShare : ownShare];
  }
  if (share > palette.darkest || (darkest > palette.darkest && palest < 0.5)) return [0, share];
  if (palette.isThin || darkest > PALEST_FILL) return [share, share];
  const isFlatCover = darkest - palest < 0.1 && share ** 2 * palette.power > FAINTEST_COVER ** 2;
  return isFlatCover ? [0, 1] : [share, share];
}

export function inkMap(raster: Raster, box: Box, ink: Ink): InkMap {
  const [left, top] = [Math.floor(box.left), Math.floor(box.top)];
  const [width, height] = [Math.ceil(box.right) - left, Math.ceil(box.bottom) - top];
  const [least, most] = [new Uint8Array(width * height), new Uint8Array(width * height).fill(FULL)];
  const mask = anyInk(raster);
  const [from, to] = [Math.max(0, left), Math.min(raster.width, left + width)];
  const [first, last] = [Math.max(0, top), Math.min(raster.height, top + height) - 1];
  let palette = paletteOf(ink, paperAt(raster, from, first));
  const eachInked = (y: number, visit: (x: number, at: number) => void) => {
    const row = mask.subarray(y * raster.width, y * raster.width + to);
    for (let x = row.indexOf(1, from); x >= 0; x = row.indexOf(1, x + 1)) {
      const paper = paperAt(raster, x, y);
      if (paper !== palette.paper) palette = paletteOf(ink, paper);
      visit(x, STRIDE * (x - left + 1));
    }
  };
  let rows = [0, 1, 2].map(() => new Float32Array(STRIDE * (width + 2)));
  for (let y = first - 1; y <= last; y++) {
    rows = [rows[1], rows[2], rows[0].fill(0)];
    if (y < last) {
      eachInked(y + 1, (x, at) => {
        readPixel(rows[2], at, colourOnPaper(raster, x, y + 1), palette);
      });
    }
    if (y < first) continue;
    const start = (y - top) * width - left;
    most.fill(0, start + from, start + to);
    eachInked(y, (x, at) => {
      const [low, high] = bounds(rows, at, palette);
      least[start + x] = FULL * clamp(low);
      most[start + x] = FULL * clamp(high);
    });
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
