import { cross, range } from 'd3-array';
import { longSideOf } from '../../core/drawing/boxes.ts';
import type { Raster } from '../../core/image/raster.ts';
import type { Box } from '../../core/image/region.ts';
import { colourAt, difference, medianColour, toHex } from '../image/colour.ts';

/** Of the pixels in a box of text: those that are surely ink. */
const CORE_SHARE = 0.08;
const LEAST_HUE = 12;

/** As #rrggbb. Undefined for black and grey, which say nothing about whose a text is. */
export function hueOfText(raster: Raster, box: Box): string | undefined {
  const step = Math.max(1, longSideOf(box) / 150);
  const colours = cross(range(box.left, box.right, step), range(box.top, box.bottom, step), (px, py) =>
    colourAt(raster, px, py),
  );
  const paper = medianColour(colours);
  const ranked = colours.sort((a, b) => difference(b, paper) - difference(a, paper));
  const ink = medianColour(ranked.slice(0, Math.ceil(CORE_SHARE * ranked.length)));
  return Math.hypot(ink[1], ink[2]) > LEAST_HUE ? toHex(ink) : undefined;
}
