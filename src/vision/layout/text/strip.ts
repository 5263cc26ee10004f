// A line of text as the reader takes it: level, of one height, with ink from 0 to 1 whatever its colour.
// model/reader/strips.py cuts the strips that it is trained on in the same way.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { darkAt, type Grey } from '../grey.ts';

/** The box of its ink, turned by `angle`: 0 for level text, and -π/2 for text that reads upwards. */
export interface TextLine {
  readonly centre: ImagePoint;
  readonly length: number;
  readonly height: number;
  readonly angle: number;
}

export const STRIP_HEIGHT = 24;
/** In the strip's pixels: the height of the ink, what is taken from beyond its ends, and the bare paper after that. */
const [INK_HEIGHT, OVERRUN, MARGIN] = [20, 3, 12];
const LONGEST = 2000;
const FAINTEST_INK = 20;

/** Row by row, and `stretch` times as long as it would be. */
export function stripOf(page: Grey, { centre, length, height, angle }: TextLine, stretch = 1): Float32Array {
  const step = Math.max(height / INK_HEIGHT, length / LONGEST);
  const width = 2 * Math.ceil((stretch * length) / step / 2 + OVERRUN);
  const [dx, dy, samples] = [step * Math.cos(angle), step * Math.sin(angle), Math.min(4, Math.ceil(step - 0.25))];
  const cut = new Float32Array(width * STRIP_HEIGHT);
  const parts = Math.max(1, samples);
  for (let i = 0; i < cut.length; i++) {
    for (let k = 0; k < parts ** 2; k++) {
      const u = ((i % width) + ((k % parts) + 0.5) / parts - width / 2) / stretch;
      const v = Math.floor(i / width) + (Math.floor(k / parts) + 0.5) / parts - STRIP_HEIGHT / 2;
      cut[i] += darkAt(page, centre.px + u * dx - v * dy, centre.py + u * dy + v * dx) / parts ** 2;
    }
  }
  const { paper, ink } = levelsOf(cut, width);
  const strip = new Float32Array((width + 2 * MARGIN) * STRIP_HEIGHT);
  for (let i = 0; i < cut.length; i++) {
    strip[i + MARGIN * (1 + 2 * Math.floor(i / width))] = Math.max(0, Math.min(1, (cut[i] - paper) / (ink - paper)));
  }
  return strip;
}

/** The ink may be the lighter, as on a dark panel. The top and bottom rows show the paper. */
function levelsOf(cut: Float32Array, width: number) {
  const sorted = cut.toSorted();
  const level = (share: number) => sorted[Math.floor(share * sorted.length)];
  const rim = Float32Array.from([...cut.subarray(0, width), ...cut.subarray(-width)]).sort()[width];
  return rim - level(0.015) > 2 * (level(0.985) - rim) + FAINTEST_INK
    ? { paper: level(0.75), ink: level(0.015) }
    : { paper: level(0.25), ink: Math.max(level(0.985), level(0.25) + FAINTEST_INK) };
}

/** Whether the last letter of a strip stays well under its tallest. */
export function endsLow(strip: Float32Array): boolean {
  const width = strip.length / STRIP_HEIGHT;
  const [end, rows] = [width - MARGIN - OVERRUN, (STRIP_HEIGHT - INK_HEIGHT) / 2 + 3];
  return strip.every((ink, i) => ink < 0.5 || i >= rows * width || i % width < end - INK_HEIGHT / 2);
}
