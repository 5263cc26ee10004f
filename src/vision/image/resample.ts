// Part of an image at another size, as a network takes it: a plane for each of red, green and blue, from 0 to 1.
import type { Raster } from '../../core/image/raster.ts';
import { halved } from './per-raster.ts';
import { clamp } from './plane.ts';

/** In the pixels of the scaled image. Beyond the image, its edge is repeated. */
export interface Window {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const TAPS = 4;

const catmullRom = (away: number) =>
  away < 1 ? 1 + away * away * (1.5 * away - 2.5) : away < 2 ? 2 + away * (away * (2.5 - 0.5 * away) - 4) : 0;

/** For each new pixel along one axis, the old ones that make it: by area when shrinking, by a cubic when enlarging. */
function tapsAlong(first: number, count: number, scale: number, size: number) {
  const [sources, weights] = [new Int32Array(TAPS * count), new Float32Array(TAPS * count)];
  for (let i = 0; i < count; i++) {
    const [from, to] = [(first + i) / scale, (first + i + 1) / scale];
    const middle = (from + to) / 2;
    for (let tap = 0; tap < TAPS; tap++) {
      const source = Math.floor(middle - 1.5) + tap;
      sources[TAPS * i + tap] = clamp(source, 0, size - 1);
      weights[TAPS * i + tap] =
        scale < 1
          ? scale * Math.max(0, Math.min(to, source + 1) - Math.max(from, source))
          : catmullRom(Math.abs(source + 0.5 - middle));
    }
  }
  return { sources, weights };
}

export function planesOf(raster: Raster, scale: number, window: Window): Float32Array {
  if (scale < 0.5 && raster.width > 1 && raster.height > 1) return planesOf(halved(raster), 2 * scale, window);
  const { width, height } = window;
  const across = tapsAlong(window.left, width, scale, raster.width);
  const down = tapsAlong(window.top, height, scale, raster.height);
  const [first, end] = [4 * across.sources[0], 4 * across.sources[TAPS * width - 1] + 4];
  const { data } = raster;
  const row = new Float32Array(end - first);
  const planes = new Float32Array(3 * width * height);
  for (let y = 0; y < height; y++) {
    row.fill(0);
    for (let tap = TAPS * y; tap < TAPS * (y + 1); tap++) {
      const start = 4 * down.sources[tap] * raster.width;
      const weight = down.weights[tap] / 255;
      if (weight) for (let i = first; i < end; i++) row[i - first] += weight * data[start + i];
    }
    for (let channel = 0; channel < 3; channel++) {
      for (let x = 0, out = (channel * height + y) * width; x < width; x++) {
        let value = 0;
        for (let tap = TAPS * x; tap < TAPS * (x + 1); tap++) {
          value += across.weights[tap] * row[4 * across.sources[tap] + channel - first];
        }
        planes[out + x] = value < 0 ? 0 : value > 1 ? 1 : value;
      }
    }
  }
  return planes;
}
