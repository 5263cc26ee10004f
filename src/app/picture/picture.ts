// An image as the browser holds it: in tiles, so that no canvas limit applies, and at every half size, so that
// drawing costs as much as the screen has pixels. Plain data that can be posted to a worker; all of this works there.
import { chained, IDENTITY, transformed, type Matrix } from '../../core/geometry/matrix.ts';
import type { Raster } from '../../core/image/raster.ts';
import { boxAround } from '../../core/image/region.ts';
import { checkImageSize } from '../../formats/check-limits.ts';
import type { Size } from '../ui/view.ts';

/** Upright and opaque. */
export interface Picture extends Size {
  /** The tiles at full size, then at half, and so on down to a thumbnail. */
  readonly levels: readonly (readonly Tile[])[];
}

interface Tile {
  /** In the pixels of its level. */
  readonly left: number;
  readonly top: number;
  readonly bitmap: ImageBitmap;
}

type Context = OffscreenCanvasRenderingContext2D;

/** Paints the part of an image that lies under the context's canvas, whose corner is at (`left`, `top`). */
type PaintTile = (context: Context, left: number, top: number) => void;

const TILE_SIDE = 2048;
/** Each tile reaches this far under its neighbours, so that no seam shows between them at any scale. */
const OVERLAP = 4;
const SMALLEST_SIDE = 256;

export function paintedPicture({ width, height }: Size, paint: PaintTile): Picture {
  checkImageSize({ width, height });
  let size = { width, height };
  const levels = [paintedTiles(size, paint)];
  while (Math.max(size.width, size.height) > SMALLEST_SIDE) {
    const larger = levels[levels.length - 1];
    size = { width: Math.ceil(size.width / 2), height: Math.ceil(size.height / 2) };
    levels.push(paintedTiles(size, (context, left, top) => paintHalved(context, larger, left, top)));
  }
  return { width, height, levels };
}

export const blankPicture = (size: Size): Picture => paintedPicture(size, (context) => fill(context, '#fff'));

export function pictureOf(raster: Raster): Picture {
  return paintedPicture(raster, (context, left, top) => {
    const part = context.createImageData(context.canvas.width, context.canvas.height);
    for (let row = 0; row < part.height; row++) {
      const start = ((top + row) * raster.width + left) * 4;
      part.data.set(raster.data.subarray(start, start + part.width * 4), row * part.width * 4);
    }
    context.putImageData(part, 0, 0);
  });
}

export function rasterOf({ width, height, levels: [tiles] }: Picture): Raster {
  const data = new Uint8ClampedArray(width * height * 4);
  for (const { left, top, bitmap } of tiles) {
    const part = pixelsOf(bitmap);
    const rowBytes = part.width * 4;
    for (let row = 0; row < part.height; row++) {
      data.set(part.data.subarray(row * rowBytes, (row + 1) * rowBytes), ((top + row) * width + left) * 4);
    }
  }
  return { width, height, data };
}

/** Crops and turns. Quarter turns and whole-pixel shifts keep every pixel's value; bare corners take the paper's colour. */
export function placedPicture(picture: Picture, placement: Matrix, size: Size): Picture {
  const isSameSize = size.width === picture.width && size.height === picture.height;
  const whole = placement.map(Math.round) as unknown as Matrix;
  const isExact = placement.every((value, index) => Math.abs(value - whole[index]) < 1e-6);
  if (isExact && isSameSize && whole.every((value, index) => value === IDENTITY[index])) return picture;
  const paper = paperColour(picture);
  return paintedPicture(size, (context, left, top) => {
    fill(context, paper);
    context.imageSmoothingEnabled = !isExact;
    context.imageSmoothingQuality = 'high';
    drawPicture(context, picture, chained(isExact ? whole : placement, [1, 0, 0, 1, -left, -top]));
  });
}

/** Draws only the tiles in sight, from the smallest level that is still sharp. `matrix` maps to the canvas's own pixels. */
export function drawPicture(context: Context | CanvasRenderingContext2D, { levels }: Picture, matrix: Matrix): void {
  const scale = Math.hypot(matrix[0], matrix[1]);
  const level = Math.min(Math.max(Math.floor(1e-9 - Math.log2(scale)), 0), levels.length - 1);
  drawTiles(context, levels[level], chained([2 ** level, 0, 0, 2 ** level, 0, 0], matrix));
}

/** In main memory, where pixels can be read back quickly and no lost GPU context takes them along. */
export function newContext({ width, height }: Size): Context {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser has no memory left for the image.');
  return context;
}

export function fill(context: Context, colour: string): void {
  context.fillStyle = colour;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
}

function paintedTiles({ width, height }: Size, paint: PaintTile): Tile[] {
  const tiles = [];
  for (let top = 0; top < height; top += TILE_SIDE) {
    for (let left = 0; left < width; left += TILE_SIDE) {
      const side = TILE_SIDE + OVERLAP;
      const context = newContext({ width: Math.min(side, width - left), height: Math.min(side, height - top) });
      paint(context, left, top);
      tiles.push({ left, top, bitmap: context.canvas.transferToImageBitmap() });
    }
  }
  return tiles;
}

function paintHalved(context: Context, tiles: readonly Tile[], left: number, top: number): void {
  // An odd last row or column covers only half a pixel. Drawn once more half a pixel on, underneath, it covers all.
  for (const shift of [0.5, 0]) drawTiles(context, tiles, [0.5, 0, 0, 0.5, shift - left, shift - top]);
}

function drawTiles(context: Context | CanvasRenderingContext2D, tiles: readonly Tile[], matrix: Matrix): void {
  const { width, height } = context.canvas;
  context.save();
  context.setTransform(...matrix);
  for (const { left, top, bitmap } of tiles) {
    const corners = [left, left + bitmap.width].flatMap((px) => [top, top + bitmap.height].map((py) => ({ px, py })));
    const box = boxAround(corners.map((corner) => transformed(corner, matrix)));
    if (box.right > 0 && box.bottom > 0 && box.left < width && box.top < height) context.drawImage(bitmap, left, top);
  }
  context.restore();
}

function pixelsOf(bitmap: ImageBitmap): ImageData {
  const context = newContext(bitmap);
  context.drawImage(bitmap, 0, 0);
  return context.getImageData(0, 0, bitmap.width, bitmap.height);
}

/** The median of each channel: most of a chart is paper. */
function paperColour({ levels }: Picture): string {
  const { data } = pixelsOf(levels[levels.length - 1][0].bitmap);
  const medianOf = (channel: number) => data.filter((_, at) => at % 4 === channel).sort()[data.length >> 3];
  return `rgb(${[0, 1, 2].map(medianOf).join(' ')})`;
}
