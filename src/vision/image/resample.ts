// Part of an image at another size, as a network takes it: a plane for each of red, green and blue, from 0 to 1.
import type { Raster } from '../../core/image/raster.ts';
import { halved } from './halved.ts';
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

function addRow(row: Float32Array, data: Raster['data'], start: number, weight: number): void {
  for (let i = 0; i < row.length; i += 4) {
    row[i] += weight * data[start + i];
    row[i + 1] += weight * data[start + i + 1];
    row[i + 2] += weight * data[start + i + 2];
  }
}

/** `row` holds the old pixels from the byte `first` on, and the new ones go to each plane from `start`. */
function resampleRow(
  row: Float32Array,
  { sources, weights }: ReturnType<typeof tapsAlong>,
  first: number,
  planes: Float32Array,
  start: number,
): void {
  const area = planes.length / 3;
  for (let tap = 0, out = start; tap < sources.length; out++) {
    let red = 0;
    let green = 0;
    let blue = 0;
    for (const end = tap + TAPS; tap < end; tap++) {
      const at = 4 * sources[tap] - first;
      red += weights[tap] * row[at];
      green += weights[tap] * row[at + 1];
      blue += weights[tap] * row[at + 2];
    }
    planes[out] = Math.max(0, Math.min(1, red));
    planes[out + area] = Math.max(0, Math.min(1, green));
    planes[out + 2 * area] = Math.max(0, Math.min(1, blue));
  }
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
      if (weight) addRow(row, data, start + first, weight);
    }
    resampleRow(row, across, first, planes, y * width);
  }
  return planes;
}
