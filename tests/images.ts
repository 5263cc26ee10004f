// One picture in each of the encodings that people bring.
import { readdirSync } from 'node:fs';
import sharp from 'sharp';

export const SIZE = { width: 240, height: 160 };
/** The middle of a dark square, off centre so that any flip or turn shows. */
export const DARK_SPOT = [50, 40];

const svg = (ground) =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="240" height="160">${ground}<rect x="30" y="20" width="40" height="40" fill="#111"/></svg>`,
  );
const plain = () => sharp(svg('<rect width="240" height="160" fill="#fff"/>')).removeAlpha();

async function bmp() {
  const rows = await plain().flip().raw().toBuffer();
  const header = Buffer.alloc(54);
  header.write('BM');
  for (const [at, value] of [
    [2, 54 + rows.length],
    [10, 54],
    [14, 40],
    [18, SIZE.width],
    [22, SIZE.height],
    [26, 1 + (24 << 16)],
  ])
    header.writeUInt32LE(value, at);
  return Buffer.concat([header, rows]);
}

const bytes = (make) => async () => (await make()).toBuffer();

export const ENCODINGS = {
  PNG: bytes(() => plain().png()),
  'PNG, 16 bits': bytes(() => plain().toColourspace('rgb16').png()),
  'PNG, palette': bytes(() => plain().png({ palette: true })),
  'PNG, grey': bytes(() => plain().toColourspace('b-w').png()),
  'PNG, interlaced': bytes(() => plain().png({ progressive: true })),
  'PNG, transparent': bytes(() => sharp(svg('')).png()),
  'JPEG, progressive': bytes(() => plain().jpeg({ progressive: true })),
  'JPEG, CMYK': bytes(() => plain().toColourspace('cmyk').jpeg()),
  'JPEG, turned by its tag': bytes(async () =>
    sharp(await plain().rotate(270).png().toBuffer())
      .withMetadata({ orientation: 6 })
      .jpeg(),
  ),
  GIF: bytes(() => plain().gif()),
  WebP: bytes(() => plain().webp()),
  AVIF: bytes(() => plain().avif()),
  BMP: bmp,
  'TIFF, LZW': bytes(() => plain().tiff({ compression: 'lzw' })),
  'TIFF, deflated tiles': bytes(() =>
    plain().tiff({ compression: 'deflate', tile: true, tileWidth: 64, tileHeight: 64 }),
  ),
  'TIFF, JPEG': bytes(() => plain().tiff({ compression: 'jpeg' })),
  'TIFF, 16 bits': bytes(() => plain().toColourspace('rgb16').tiff({ compression: 'none' })),
  'TIFF, CMYK': bytes(() => plain().toColourspace('cmyk').tiff({ compression: 'packbits' })),
  'TIFF, fax': bytes(() =>
    plain().toColourspace('b-w').tiff({ compression: 'ccittfax4', bitdepth: 1, miniswhite: true }),
  ),
};

/** A blank page, then the picture. */
export async function twoPageTiff() {
  const page = await plain().raw().toBuffer();
  const raw = { ...SIZE, height: 2 * SIZE.height, pageHeight: SIZE.height, channels: 3 };
  return sharp(Buffer.concat([Buffer.alloc(page.length, 255), page]), { raw })
    .tiff({ compression: 'lzw' })
    .toBuffer();
}

/** Only the header of a PNG. */
export async function pngClaiming(width, height) {
  const png = await ENCODINGS.PNG();
  png.writeUInt32BE(width, 16);
  png.writeUInt32BE(height, 20);
  return png;
}

export const TIFF_FOLDER = 'tests/fixtures/tiff';
/** One picture, as other programs save it. */
export const TIFFS = readdirSync(TIFF_FOLDER).filter((name) => /^(?!refused).*\.tif$/.test(name));
