// A TIFF's channels as RGBA. A colour profile is not applied: it would change hues, and no position.
import { colord, extend } from 'colord';
import lab from 'colord/plugins/lab';
import { unsupported } from './tiff-codecs.ts';
import { TAG, valueOf, type TiffPage } from './tiff-directory.ts';

export const PHOTOMETRIC = { whiteIsZero: 0, blackIsZero: 1, rgb: 2, palette: 3, cmyk: 5, yCbCr: 6, lab: 8 } as const;

const [PREMULTIPLIED_ALPHA, PLAIN_ALPHA] = [1, 2];

/** From 0 to 255. */
type Channel = ArrayLike<number>;

interface ColourSpace {
  readonly channels: number;
  /** Red, green or blue, from 0. */
  readonly primary: (channels: readonly Channel[], which: number) => (pixel: number) => number;
}

export function coloured(channels: readonly Channel[], page: TiffPage): Uint8ClampedArray {
  const space = colourSpaceOf(page);
  if (channels.length < space.channels) throw new RangeError('There are too few samples for the colour space.');
  const extra = channels.length > space.channels ? valueOf(page, TAG.extraSamples, 0) : 0;
  const alpha = extra === PREMULTIPLIED_ALPHA || extra === PLAIN_ALPHA ? channels[space.channels] : undefined;
  const size = channels[0].length;
  const data = new Uint8ClampedArray(4 * size).fill(255);
  for (const which of [0, 1, 2]) {
    const levelAt = space.primary(channels, which);
    for (let pixel = 0; pixel < size; pixel++) data[4 * pixel + which] = levelAt(pixel);
  }
  for (let pixel = 0; alpha && pixel < size; pixel++) {
    data[4 * pixel + 3] = alpha[pixel];
    if (extra !== PREMULTIPLIED_ALPHA || !alpha[pixel]) continue;
    for (let at = 4 * pixel; at < 4 * pixel + 3; at++) data[at] *= 255 / alpha[pixel];
  }
  return data;
}

/** What the two chromas add to red, green and blue, by ITU-R BT.601. */
const CHROMA_WEIGHTS = [
  [0, 1.402],
  [-0.344136, -0.714136],
  [1.772, 0],
];

extend([lab]);

/** Of three bytes, the last two signed. */
function fromLab(l: number, a: number, b: number): number[] {
  const colour = colord({ l: l / 2.55, a: (a << 24) >> 24, b: (b << 24) >> 24 }).toRgb();
  return [colour.r, colour.g, colour.b];
}

function colourSpaceOf(page: TiffPage): ColourSpace {
  const photometric = valueOf(page, TAG.photometric, PHOTOMETRIC.whiteIsZero);
  switch (photometric) {
    case PHOTOMETRIC.whiteIsZero:
      return { channels: 1, primary: (channels) => (pixel) => 255 - channels[0][pixel] };
    case PHOTOMETRIC.blackIsZero:
      return { channels: 1, primary: (channels) => (pixel) => channels[0][pixel] };
    case PHOTOMETRIC.rgb:
      return { channels: 3, primary: (channels, which) => (pixel) => channels[which][pixel] };
    case PHOTOMETRIC.cmyk:
      return {
        channels: 4,
        primary: (inks, which) => (pixel) => ((255 - inks[which][pixel]) * (255 - inks[3][pixel])) / 255,
      };
    case PHOTOMETRIC.yCbCr:
      return {
        channels: 3,
        primary([luma, blue, red], which) {
          const [ofBlue, ofRed] = CHROMA_WEIGHTS[which];
          return (pixel) => luma[pixel] + ofBlue * (blue[pixel] - 128) + ofRed * (red[pixel] - 128);
        },
      };
    case PHOTOMETRIC.lab:
      return {
        channels: 3,
        primary([l, a, b], which) {
          const known = new Map<number, number>();
          return (pixel) => {
            const key = (l[pixel] << 16) | (a[pixel] << 8) | b[pixel];
            if (!known.has(key)) known.set(key, fromLab(l[pixel], a[pixel], b[pixel])[which]);
            return known.get(key) ?? 0;
          };
        },
      };
    case PHOTOMETRIC.palette: {
      const map = page.values(TAG.colourMap);
      const entries = map.length / 3;
      // Some writers give levels up to 255, where they should reach 65,535.
      const shift = map.some((level) => level > 255) ? 8 : 0;
      const last = 2 ** valueOf(page, TAG.bitsPerSample, 1) - 1;
      return {
        channels: 1,
        primary: (channels, which) => (pixel) =>
          map[which * entries + Math.round((channels[0][pixel] * last) / 255)] >> shift,
      };
    }
    default:
      throw unsupported(`colour space ${photometric}`);
  }
}
