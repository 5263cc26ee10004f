// How much of each pixel one ink covers, and measurements of strokes on that map.
import { regionTest, type Region } from '../../../core/image/region.ts';
import { moved, type Point } from '../../image/plane.ts';
import type { Ink } from './ink.ts';
import { contrast, difference, product, type Colour, type Paper } from './paper.ts';

/** Has a blank border of one pixel, so that every pixel of the image has eight neighbours. */
export interface Cover {
  readonly stride: number;
  readonly rows: number;
  readonly levels: Uint8Array;
}

/** The level of a fully covered pixel. */
const FULL = 100;
/** From this share on, a pixel is part of a stroke. Under a half, since a hairline may straddle two pixels. */
export const INKED = 0.42;
/** Marks a pixel of another ink. As a level it is as good as none. */
const FOREIGN = 1;
/** A stroke's soft edge blends with whatever lies under it, such as a shaded band, which adds this much tolerance. */
const EDGE_TOLERANCE = 40;
/** Beside another ink, a pixel below this share is that ink's soft edge. */
const FRINGE = 0.8;

function levelReader(ink: Ink, paper: Colour) {
  const tint = difference(ink.colour, paper);
  const [tintRed, tintGreen, tintBlue] = tint;
  const [paperRed, paperGreen, paperBlue] = paper;
  const square = Math.max(1, product(tint, tint));
  const strongest = ink.isHairline ? 2.2 : 1.35;
  return (data: ArrayLike<number>, i: number) => {
    const red = data[i] - paperRed;
    const green = data[i + 1] - paperGreen;
    const blue = data[i + 2] - paperBlue;
    const share = (red * tintRed + green * tintGreen + blue * tintBlue) / square;
    if (share < 0.04) return 0;
    const stray = red * red + green * green + blue * blue - share * share * square;
    const allowed = ink.tolerance + EDGE_TOLERANCE * Math.abs(1 - share);
    if (stray > allowed * allowed || share > strongest) return share > INKED ? FOREIGN : 0;
    return (share * FULL + 0.5) | 0;
  };
}

function readLevels(paper: Paper, ink: Ink, { levels, stride }: Cover): number[] {
  const { raster, tile, columns, tiles, overall } = paper;
  const { width, height } = raster;
  const data = raster.data.byteOffset % 4 === 0 ? raster.data : Uint8Array.from(raster.data);
  const words = new Int32Array(data.buffer, data.byteOffset, width * height);
  // Where ink is so dense that it was taken for the paper, the rest of the image knows better.
  const isInk = (colour: Colour) => contrast(colour, ink.colour) < 0.3 * contrast(overall, ink.colour);
  const readers = tiles.map((colour) => levelReader(ink, isInk(colour) ? overall : colour));
  const inked: number[] = [];
  for (let y = 0; y < height; y++) {
    const shift = (y + 1) * stride + 1 - y * width;
    for (let column = 0; column < columns; column++) {
      const read = readers[Math.floor(y / tile) * columns + column];
      const end = y * width + Math.min(width, (column + 1) * tile);
      for (let i = y * width + column * tile; i < end;) {
        const word = words[i];
        const level = read(data, 4 * i);
        if (level === 0) while (++i < end && words[i] === word);
        else {
          levels[i + shift] = level;
          if (level >= INKED * FULL) inked.push(i + shift);
          i++;
        }
      }
    }
  }
  return inked;
}

export const centreOf = ({ stride }: Cover, index: number): Point => ({
  px: (index % stride) - 0.5,
  py: Math.floor(index / stride) - 0.5,
});

/** The map, and the indices in it of the pixels that are part of a stroke. */
export function findCover(paper: Paper, ink: Ink, region?: Region): { cover: Cover; inked: number[] } {
  const [stride, rows] = [paper.raster.width + 2, paper.raster.height + 2];
  const levels = new Uint8Array(stride * rows);
  const cover = { stride, rows, levels };
  const isInside = regionTest(region);
  const isFringe = (i: number) =>
    levels[i] < FRINGE * FULL &&
    (levels[i - 1] === FOREIGN ||
      levels[i + 1] === FOREIGN ||
      levels[i - stride] === FOREIGN ||
      levels[i + stride] === FOREIGN);
  const inked = readLevels(paper, ink, cover).filter((i) => {
    const isOwn = !isFringe(i) && (!region || isInside((i % stride) - 0.5, Math.floor(i / stride) - 0.5));
    if (!isOwn) levels[i] = 0;
    return isOwn;
  });
  return { cover, inked };
}

function sample({ stride, rows, levels }: Cover, px: number, py: number): number {
  const x = px + 0.5;
  const y = py + 0.5;
  if (!(x >= 0 && y >= 0 && x < stride - 1 && y < rows - 1)) return 0;
  const right = x - (x | 0);
  const down = y - (y | 0);
  const i = (y | 0) * stride + (x | 0);
  const upper = levels[i] + (levels[i + 1] - levels[i]) * right;
  const lower = levels[i + stride] + (levels[i + stride + 1] - levels[i + stride]) * right;
  return (upper + (lower - upper) * down) / FULL;
}

/** About 1 inside a stroke and 0 on the paper. */
export const coverAt = (cover: Cover, { px, py }: Point) => sample(cover, px, py);

const STEP = 0.5;

/** How far the cover stays above `level` going from `from` along the unit vector `way`, up to `limit`. */
export function inkAhead(cover: Cover, from: Point, way: Point, level: number, limit: number): number {
  let before = sample(cover, from.px, from.py);
  if (before < level) return 0;
  for (let at = STEP; at <= limit; at += STEP) {
    const here = sample(cover, from.px + way.px * at, from.py + way.py * at);
    if (here < level) return at - (STEP * (level - here)) / (before - here);
    before = here;
  }
  return limit;
}

export interface Section {
  readonly centre: Point;
  /** Between the edges, where the cover is half its peak. */
  readonly span: number;
  /** Of a fully covered stroke with as much ink: unlike the span, it does not depend on how pixels cut a hairline. */
  readonly width: number;
}

/** The cut through the stroke at `at` along the unit vector `across`, looking no farther than `limit` either way. */
export function sectionAt(cover: Cover, at: Point, across: Point, limit: number): Section | undefined {
  let peak = 0;
  let offset = 0;
  for (let step = -1; step <= 1; step += STEP) {
    const here = sample(cover, at.px + across.px * step, at.py + across.py * step) - 0.01 * Math.abs(step);
    if (here <= peak) continue;
    peak = here;
    offset = step;
  }
  if (peak < 0.7 * INKED) return undefined;
  const core = moved(at, across, offset);
  const ahead = inkAhead(cover, core, across, peak / 2, limit);
  const behind = inkAhead(cover, core, { px: -across.px, py: -across.py }, peak / 2, limit);
  return { centre: moved(core, across, (ahead - behind) / 2), span: ahead + behind, width: (ahead + behind) * peak };
}
