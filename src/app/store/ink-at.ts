import { greatest, range } from 'd3-array';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { drawPicture, newContext, type Picture } from '../picture/picture.ts';

/** In pixels: as far as the rim of an open marker. */
const REACH = 5;

/** The most saturated colour near a place, as #rrggbb. */
export function brightestInkAt(picture: Picture, { px, py }: ImagePoint): string {
  const side = 2 * REACH + 1;
  const context = newContext({ width: side, height: side });
  drawPicture(context, picture, [1, 0, 0, 1, REACH - Math.floor(px), REACH - Math.floor(py)]);
  const { data } = context.getImageData(0, 0, side, side);
  const colours = range(0, data.length, 4).map((start) => [...data.subarray(start, start + 3)]);
  const brightest = greatest(colours, (colour) => Math.max(...colour) - Math.min(...colour)) ?? [];
  return `#${brightest.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}
