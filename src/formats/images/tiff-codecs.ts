// Unpacks one strip or tile of a TIFF. No library has every compression, so each comes from the one that does it well.
import { decompress as unzstd } from 'fzstd';
import { getDecoder } from 'geotiff';
import UTIF, { type IFD } from 'utif2';
import { FileError } from '../file-error.ts';
import type { Pixels } from './flatten.ts';
import { TAG, valueOf, type TiffPage } from './tiff-directory.ts';

export interface PieceShape {
  readonly width: number;
  readonly height: number;
  /** Samples to a pixel. */
  readonly count: number;
  /** Bits to a sample. */
  readonly depth: number;
}

export type DecodeWebp = (bytes: Uint8Array<ArrayBuffer>) => Pixels | Promise<Pixels>;

type Codec = (packed: Uint8Array<ArrayBuffer>) => Uint8Array | Promise<Uint8Array>;

export const COMPRESSION = { none: 1, lzw: 5, jpeg: 7, zstd: 50_000, webp: 50_001 } as const;
const FAX = [2, 3, 4];
/** Two numbers for Deflate, and PackBits. */
const GEOTIFF_CODECS = [COMPRESSION.jpeg, 8, 32_946, 32_773];
const [LOW_BIT_FIRST, FLOAT_PREDICTOR] = [2, 3];

export const unsupported = (what: string) =>
  new FileError(`Plotsnap does not read TIFF images with ${what}. Save the chart as PNG, or as an 8-bit LZW TIFF.`);

export const bytesPerRow = ({ width, count, depth }: PieceShape) => Math.ceil((width * count * depth) / 8);

const REVERSED = Uint8Array.from({ length: 256 }, (_, byte) =>
  [0, 1, 2, 3, 4, 5, 6, 7].reduce((reversed, bit) => (reversed << 1) | ((byte >> bit) & 1), 0),
);

/** Gives rows that are padded to bytes, with little-endian samples. */
export async function unpackerOf(page: TiffPage, shape: PieceShape, decodeWebp: DecodeWebp) {
  const compression = valueOf(page, TAG.compression, COMPRESSION.none);
  const codec = await codecOf(compression, page, shape, decodeWebp);
  const predictor = compression === COMPRESSION.jpeg ? 1 : valueOf(page, TAG.predictor, 1);
  const predicted = await getDecoder(COMPRESSION.none, parametersOf(shape, predictor));
  const isReversed = valueOf(page, TAG.fillOrder, 1) === LOW_BIT_FIRST && compression !== COMPRESSION.jpeg;
  const size = shape.depth / 8;
  const swaps = !page.isLittleEndian && Number.isInteger(size) && size > 1 && predictor !== FLOAT_PREDICTOR;
  return async (stored: Uint8Array): Promise<Uint8Array> => {
    const packed = new Uint8Array(stored);
    const bytes = await codec(isReversed ? packed.map((byte) => REVERSED[byte]) : packed);
    for (let at = 0; swaps && at < bytes.length; at += size) bytes.subarray(at, at + size).reverse();
    return predictor > 1 ? new Uint8Array(await predicted.decode(bytes.slice().buffer)) : bytes;
  };
}

const parametersOf = ({ width, height, count, depth }: PieceShape, predictor = 1) => ({
  tileWidth: width,
  tileHeight: height,
  bitsPerSample: Array<number>(count).fill(depth),
  planarConfiguration: 1,
  predictor,
});

async function codecOf(compression: number, page: TiffPage, shape: PieceShape, decodeWebp: DecodeWebp): Promise<Codec> {
  if (compression === COMPRESSION.none) return (packed) => packed;
  if (compression === COMPRESSION.zstd) return (packed) => unzstd(packed);
  if (compression === COMPRESSION.webp)
    return async (packed) => Uint8Array.from((await decodeWebp(packed)).data).filter((_, at) => at % 4 < shape.count);
  if (compression === COMPRESSION.lzw || FAX.includes(compression)) {
    const { width, height, count, depth } = shape;
    // As a plain strip of single bits, which UTIF leaves as they are.
    const fields = { t256: [width * count * depth], t257: [height], t259: [compression], t273: [0] };
    return (packed) => {
      const strip = { ...fields, t279: [packed.length], t292: page.values(TAG.faxOptions) } as unknown as IFD;
      UTIF.decodeImage(packed.buffer, strip);
      return strip.data;
    };
  }
  if (!GEOTIFF_CODECS.includes(compression)) throw unsupported(`compression ${compression}`);
  if (compression === COMPRESSION.jpeg && shape.depth !== 8) throw unsupported(`JPEG of ${shape.depth} bits`);
  const tables = page.values(TAG.jpegTables);
  const parameters = { ...parametersOf(shape), ...(tables.length && { JPEGTables: Uint8Array.from(tables) }) };
  const decoder = await getDecoder(compression, parameters);
  return async (packed) => new Uint8Array(await decoder.decode(packed.buffer));
}
