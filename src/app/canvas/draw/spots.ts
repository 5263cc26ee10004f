// Thinning out very many points before they are drawn.
import { haloFor } from '../../ui/series-colour.ts';
import type { View } from '../../ui/view.ts';
import type { Pen } from './pen.ts';

/** Screen pixels beyond the canvas from which a marker still shows. */
const MARGIN = 20;
/** Points in one square of this many screen pixels look like one. */
const CELL = 2;
const DOT = 3;

/** The indices of the points in sight, without those that would be drawn over an earlier one. */
export function distinctSpots(view: View, xy: Float64Array, among?: Iterable<number>): number[] {
  const { scale, left, top } = view;
  const [columns, rows] = [view.width, view.height].map((size) => Math.ceil((size + 2 * MARGIN) / CELL));
  const taken = new Uint8Array(columns * rows);
  const shown: number[] = [];
  function offer(index: number): void {
    const column = Math.floor((xy[2 * index] * scale + left + MARGIN) / CELL);
    const row = Math.floor((xy[2 * index + 1] * scale + top + MARGIN) / CELL);
    if (!(column >= 0 && column < columns && row >= 0 && row < rows) || taken[row * columns + column]) return;
    taken[row * columns + column] = 1;
    shown.push(index);
  }
  if (among) for (const index of among) offer(index);
  else for (let index = 0; 2 * index < xy.length; index++) offer(index);
  return shown;
}

let sheet: OffscreenCanvasRenderingContext2D | null | undefined;
let pixels: ImageData | undefined;

const asPixel = (colour: string) =>
  new Uint32Array(Uint8Array.of(...[1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)), 255).buffer)[0];

/** As pixels of one image, since a call to the canvas for each would take several frames. */
export function drawDots(pen: Pen, view: View, xy: Float64Array, shown: readonly number[], colour: string): void {
  const { scale, left, top } = view;
  const [width, height] = [Math.ceil(view.width), Math.ceil(view.height)];
  if (!width || !height) return;
  if (!pixels || pixels.width < width || pixels.height < height) {
    pixels = new ImageData(Math.max(width, pixels?.width ?? 0), Math.max(height, pixels?.height ?? 0));
    sheet = new OffscreenCanvas(pixels.width, pixels.height).getContext('2d', { willReadFrequently: true });
  }
  const words = new Uint32Array(pixels.data.buffer);
  const [ink, halo] = [colour, haloFor(colour)].map(asPixel);
  let [first, last] = [height, 0];
  for (const index of shown) {
    const sx = Math.round(xy[2 * index] * scale + left - DOT / 2);
    const sy = Math.round(xy[2 * index + 1] * scale + top - DOT / 2);
    for (let y = Math.max(0, sy); y < Math.min(height, sy + DOT); y++) {
      for (let x = Math.max(0, sx); x < Math.min(width, sx + DOT); x++) {
        // A dot has no room for a halo round it, so that goes in its middle.
        words[y * pixels.width + x] = x === sx + 1 && y === sy + 1 ? halo : ink;
      }
    }
    first = Math.min(first, Math.max(0, sy));
    last = Math.max(last, Math.min(height, sy + DOT));
  }
  if (!sheet || last <= first) return;
  sheet.putImageData(pixels, 0, 0, 0, first, width, last - first);
  pen._context.drawImage(sheet.canvas, 0, first, width, last - first, 0, first, width, last - first);
  words.fill(0, first * pixels.width, last * pixels.width);
}
