import type { Pixels } from './flatten.ts';
import { TAG, valueOf, type TiffPage } from './tiff-directory.ts';

export const PHOTOMETRIC = { whiteIsZero: 0, blackIsZero: 1, rgb: 2, palette: 3, cmyk: 5 } as const;

/** Decompressed: one plane with all of a pixel's samples together, or a plane for each. Rows are padded to bytes. */
export interface Samples {
  readonly planes: readonly Uint8Array[];
  /** To a pixel. */
  readonly count: number;
  /** In bits. Samples of 16 are little-endian. */
  readonly depth: number;
  readonly photometric: number;
}

const [PREMULTIPLIED_ALPHA, PLAIN_ALPHA] = [1, 2];

export function coloured(samples: Samples, page: TiffPage): Pixels {
  const [width, height] = [valueOf(page, TAG.width, 0), valueOf(page, TAG.height, 0)];
  const { channels, paint } = painter(samples, page);
  if (samples.count < channels) throw new RangeError('There are too few samples for the colour space.');
  const extra = samples.count > channels ? valueOf(page, TAG.extraSamples, 0) : 0;
  const hasAlpha = extra === PREMULTIPLIED_ALPHA || extra === PLAIN_ALPHA;
  const rows = Array.from({ length: channels + Number(hasAlpha) }, () => new Uint8Array(width));
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0; y < height; y++) {
    rows.forEach((row, channel) => readRow(samples, channel, y, row));
    for (let x = 0, at = y * width * 4; x < width; x++, at += 4) {
      paint(rows, x, data, at);
      const alpha = hasAlpha ? rows[channels][x] : 255;
      data[at + 3] = alpha;
      if (extra === PREMULTIPLIED_ALPHA && alpha) for (let i = at; i < at + 3; i++) data[i] *= 255 / alpha;
    }
  }
  return { width, height, data };
}

/** One channel of one row, scaled to 0–255. */
function readRow({ planes, count, depth }: Samples, channel: number, y: number, row: Uint8Array): void {
  const [plane, stride, first] = planes.length > 1 ? [planes[channel], 1, 0] : [planes[0], count, channel];
  const start = y * Math.ceil((row.length * stride * depth) / 8);
  const bits = Math.min(depth, 8);
  const most = 2 ** bits - 1;
  for (let x = 0, bit = first * depth + depth - bits; x < row.length; x++, bit += stride * depth) {
    row[x] = ((plane[start + (bit >> 3)] >> (8 - bits - (bit & 7))) & most) * (255 / most);
  }
}

type Paint = (rows: readonly Uint8Array[], x: number, data: Uint8ClampedArray, at: number) => void;

function painter({ photometric, depth }: Samples, page: TiffPage): { channels: number; paint: Paint } {
  if (photometric === PHOTOMETRIC.rgb) {
    const paint: Paint = (rows, x, data, at) => {
      for (let i = 0; i < 3; i++) data[at + i] = rows[i][x];
    };
    return { channels: 3, paint };
  }
  if (photometric === PHOTOMETRIC.cmyk) {
    const paint: Paint = (rows, x, data, at) => {
      for (let i = 0; i < 3; i++) data[at + i] = ((255 - rows[i][x]) * (255 - rows[3][x])) / 255;
    };
    return { channels: 4, paint };
  }
  const [map, entries] = [page.values(TAG.colourMap), 2 ** depth];
  const levelOf = (sample: number, channel: number) => {
    if (photometric !== PHOTOMETRIC.palette) return photometric === PHOTOMETRIC.whiteIsZero ? 255 - sample : sample;
    return map[channel * entries + Math.round((sample * (entries - 1)) / 255)] >> 8;
  };
  const table = Uint8Array.from({ length: 256 * 3 }, (_, index) => levelOf(Math.floor(index / 3), index % 3));
  const paint: Paint = (rows, x, data, at) => {
    for (let i = 0; i < 3; i++) data[at + i] = table[rows[0][x] * 3 + i];
  };
  return { channels: 1, paint };
}
