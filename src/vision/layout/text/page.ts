// A figure as darkness on light paper, turned level and of bounded size: the ground for finding axes and text.
import { IDENTITY, type Matrix } from '../../../core/geometry/matrix.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { pageColour } from '../../image/background.ts';
import { halved, perRaster } from '../../image/per-raster.ts';
import type { Grey } from './grey.ts';
import { tiltOf } from './tilt.ts';

export interface Page extends Grey {
  readonly toImage: Matrix;
  readonly isTurned: boolean;
  /** The usual difference between two pixels of bare paper. */
  readonly grain: number;
}

const MOST_PIXELS = 10e6;
const DARK_THEME = 110;

export const pageOf = perRaster((raster): Page => {
  let [small, scale] = [raster, 1];
  while (small.width * small.height > MOST_PIXELS && Math.min(small.width, small.height) > 1000) {
    [small, scale] = [halved(small), 2 * scale];
  }
  const grey = greyOf(small, pageColour(small)[0] < DARK_THEME);
  const grain = grainOf(grey);
  const tilt = tiltOf(grey, grain);
  const turn = tilt ? turning(grey, tilt) : IDENTITY;
  const [a, b, c, d, e, f] = turn.map((entry) => entry * scale);
  return {
    ...(tilt ? resampled(grey, turn) : grey),
    toImage: [a, b, c, d, e, f],
    isTurned: tilt !== 0,
    grain,
  };
});

function greyOf({ width, height, data }: Raster, isDarkTheme: boolean): Grey {
  const dark = new Uint8Array(width * height);
  const flip = isDarkTheme ? 0 : 255;
  for (let i = 0; i < dark.length; i++) {
    dark[i] = ((77 * data[4 * i] + 150 * data[4 * i + 1] + 29 * data[4 * i + 2]) >> 8) ^ flip;
  }
  return { width, height, dark };
}

function grainOf({ width, dark }: Grey): number {
  const steps: number[] = [];
  const every = Math.ceil(dark.length / 5000) | 1;
  for (let i = 2 * width; i < dark.length; i += every) steps.push(Math.abs(dark[i] - dark[i - 2 * width]));
  return Uint8Array.from(steps).sort()[Math.floor(0.6 * steps.length)] ?? 0;
}

function turning({ width, height }: Grey, angle: number): Matrix {
  const [cos, sin, x, y] = [Math.cos(angle), Math.sin(angle), width / 2, height / 2];
  return [cos, sin, -sin, cos, x - cos * x + sin * y, y - sin * x - cos * y];
}

function resampled(grey: Grey, [a, b, c, d, e, f]: Matrix): Grey {
  const { width, height } = grey;
  const dark = new Uint8Array(width * height);
  for (let y = 0.5, i = 0; y < height; y++) {
    for (let x = 0.5; x < width; x++) dark[i++] = darkAt(grey, a * x + c * y + e, b * x + d * y + f) + 0.5;
  }
  return { width, height, dark };
}

/** Between pixels it is blended; beyond the edge it is that of the edge. */
export function darkAt({ width, height, dark }: Grey, px: number, py: number): number {
  const x = Math.max(0, Math.min(width - 1, px - 0.5));
  const y = Math.max(0, Math.min(height - 1, py - 0.5));
  const i = (y | 0) * width + (x | 0);
  const right = x - (x | 0);
  const down = y - (y | 0);
  const across = right > 0 ? 1 : 0;
  const below = down > 0 ? i + width : i;
  const upper = dark[i] + (dark[i + across] - dark[i]) * right;
  return upper + (dark[below] + (dark[below + across] - dark[below]) * right - upper) * down;
}
