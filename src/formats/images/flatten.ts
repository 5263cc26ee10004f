// Transparent images go on white, or on near-black where their ink is light.
// Ink is what is thin and has clear pixels on both sides. Panels and fills are wide, so they have no say.
import type { Raster } from '../../core/image/raster.ts';

/** Like a Raster, but its alpha, which is not premultiplied, may be anything. */
export type Pixels = Raster;

/** So many rows, evenly spread, choose the ground. */
export const SAMPLED_ROWS = 512;

const [WHITE, NEAR_BLACK] = [255, 24];
const CLEAR_BELOW_ALPHA = 48;
const WIDEST_INK = 32;
const LIGHT_FROM = 185;
const DARK_BELOW = 80;

/** The grey level to put behind the image. */
export function groundFor({ width, height, data }: Pixels): number {
  let lead = 0;
  const rows = Math.min(height, SAMPLED_ROWS);
  for (let sample = 0; sample < rows; sample++) {
    const start = Math.floor(((sample + 0.5) * height) / rows) * width * 4;
    lead += leadOfLightInk(data.subarray(start, start + width * 4));
  }
  return lead > 0 ? NEAR_BLACK : WHITE;
}

/** Works in place, because an image can take hundreds of megabytes. */
export function flatten(pixels: Pixels): Raster {
  const { data } = pixels;
  let ground: number | undefined;
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3];
    if (alpha === 255) continue;
    ground ??= groundFor(pixels);
    const behind = ground * (255 - alpha);
    for (let channel = at; channel < at + 3; channel++) {
      data[channel] = Math.round((data[channel] * alpha + behind) / 255);
    }
    data[at + 3] = 255;
  }
  return pixels;
}

/** How many more light strokes than dark ones cross a row. */
function leadOfLightInk(row: Pixels['data']): number {
  let [lead, length, light, weight] = [0, 0, 0, 0];
  for (let at = 0; at < row.length; at += 4) {
    const alpha = row[at + 3];
    if (alpha >= CLEAR_BELOW_ALPHA) {
      length++;
      light += alpha * (0.3 * row[at] + 0.59 * row[at + 1] + 0.11 * row[at + 2]);
      weight += alpha;
    } else if (length) {
      if (length <= WIDEST_INK) lead += Number(light >= LIGHT_FROM * weight) - Number(light < DARK_BELOW * weight);
      length = light = weight = 0;
    }
  }
  return lead;
}
