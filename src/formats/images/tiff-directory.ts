// The directories of a TIFF or BigTIFF file. Decoders trust the counts and links in them; this reader does not.
import { LIMITS } from '../../core/limits.ts';
import { FileError } from '../file-error.ts';

export const TAG = {
  subfileType: 254,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  planarConfiguration: 284,
  faxOptions: 292,
  predictor: 317,
  colourMap: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
  chromaSubsampling: 530,
} as const;

export interface TiffPage {
  readonly isLittleEndian: boolean;
  /** Empty where the page lacks the tag. */
  readonly values: (tag: number) => number[];
}

export const valueOf = (page: TiffPage, tag: number, otherwise: number) => page.values(tag).at(0) ?? otherwise;

/** By field type, for those that hold whole numbers. */
const BYTES_PER_VALUE: Partial<Record<number, number>> = { 1: 1, 3: 2, 4: 4, 7: 1, 16: 8 };
const THUMBNAIL_OR_MASK = 0b101;

/** Throws where a directory lies outside the file. */
export function tiffPages(bytes: Uint8Array): TiffPage[] {
  const read = numberReader(bytes);
  const isBig = read(2, 2) === 43;
  const [countSize, word] = isBig ? [8, 8] : [2, 4];
  const entrySize = 4 + 2 * word;

  function valuesAt(entry: number): number[] {
    const [size, length] = [BYTES_PER_VALUE[read(entry + 2, 2)], read(entry + 4, word)];
    if (!size) return [];
    const start = size * length <= word ? entry + 4 + word : read(entry + 4 + word, word);
    if (start + size * length > bytes.length) throw new RangeError('A field runs past the end of the file.');
    return Array.from({ length }, (_, index) => read(start + index * size, size));
  }

  const all: TiffPage[] = [];
  const seen = new Set([0]);
  for (let offset = read(word, word); !seen.has(offset);) {
    if (seen.add(offset).size > LIMITS.pages + 1) {
      throw new FileError(`It has more than ${LIMITS.pages.toLocaleString('en')} pages, which is the limit.`);
    }
    const first = offset + countSize;
    const end = first + read(offset, countSize) * entrySize;
    const values = (tag: number) => {
      for (let entry = first; entry < end; entry += entrySize) if (read(entry, 2) === tag) return valuesAt(entry);
      return [];
    };
    all.push({ isLittleEndian: isLittleEndian(bytes), values });
    offset = read(end, word);
  }
  if (!all.length) throw new RangeError('There is no directory.');
  const pages = all.filter((page) => !(valueOf(page, TAG.subfileType, 0) & THUMBNAIL_OR_MASK));
  return pages.length ? pages : all;
}

const isLittleEndian = (bytes: Uint8Array) => bytes[0] === 0x49;

function numberReader(bytes: Uint8Array): (at: number, size: number) => number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLittle = isLittleEndian(bytes);
  return (at, size) => {
    if (size === 1) return view.getUint8(at);
    if (size === 2) return view.getUint16(at, isLittle);
    return size === 4 ? view.getUint32(at, isLittle) : Number(view.getBigUint64(at, isLittle));
  };
}
