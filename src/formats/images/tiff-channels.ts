// The channels of a TIFF page, put together from its strips or tiles.
import { max } from 'd3-array';
import { checkImageSize } from '../check-limits.ts';
import { bytesPerRow, COMPRESSION, unpackerOf, unsupported, type DecodeWebp, type PieceShape } from './tiff-codecs.ts';
import { PHOTOMETRIC } from './tiff-colour.ts';
import { TAG, valueOf, type TiffPage } from './tiff-directory.ts';

const MOST_CHANNELS = 8;
const PLANAR = 2;
const FORMAT = { unsigned: 1, signed: 2, float: 3 } as const;
/** Signed and floating-point samples do not say what is white. A little may overshoot it, as after sharpening. */
const [USUAL_WHITES, OVERSHOOT] = [[1, 255, 32_767, 65_535], 1.5];

/** Each from 0 to 255, row by row. */
export async function channelsOf(bytes: Uint8Array, page: TiffPage, decodeWebp: DecodeWebp) {
  const [width, height] = [valueOf(page, TAG.width, 0), valueOf(page, TAG.height, 0)];
  const count = valueOf(page, TAG.samplesPerPixel, 1);
  if (count < 1 || count > MOST_CHANNELS) throw unsupported(`${count} channels`);
  const { shape, pieces } = piecesOf(bytes, page, count);
  const format = valueOf(page, TAG.sampleFormat, FORMAT.unsigned);
  const sampleAt = sampleReader(format, shape.depth);
  const unpack = await unpackerOf(page, shape, decodeWebp);
  const Channel = format === FORMAT.unsigned ? Uint8ClampedArray : Float32Array;
  const channels = Array.from({ length: count }, () => new Channel(width * height));
  const [rowBits, pixelBits] = [8 * bytesPerRow(shape), shape.count * shape.depth];
  for (const { stored, left, top, plane } of pieces) {
    const [rows, columns] = [Math.min(shape.height, height - top), Math.min(shape.width, width - left)];
    const data = withWholeChroma(await unpack(stored), page, shape);
    if (8 * data.length < rows * rowBits) throw new RangeError('A strip is shorter than its rows.');
    const view = new DataView(data.buffer, data.byteOffset, data.length);
    for (const [k, channel] of channels.slice(plane, plane + shape.count).entries()) {
      for (let y = 0; y < rows; y++) {
        const start = (top + y) * width + left;
        for (let x = 0, bit = y * rowBits + k * shape.depth; x < columns; x++, bit += pixelBits)
          channel[start + x] = sampleAt(view, bit);
      }
    }
  }
  if (format === FORMAT.unsigned) return channels;
  const brightest = max(channels, (channel) => max(channel, (level) => (Number.isFinite(level) ? level : 0))) ?? 0;
  const white = USUAL_WHITES.find((usual) => brightest <= OVERSHOOT * usual) ?? brightest;
  return channels.map((channel) => new Uint8ClampedArray(channel.map((level) => (255 * level) / white)));
}

function piecesOf(bytes: Uint8Array, page: TiffPage, channels: number) {
  const [width, height] = [valueOf(page, TAG.width, 0), valueOf(page, TAG.height, 0)];
  const planes = valueOf(page, TAG.planarConfiguration, 1) === PLANAR ? channels : 1;
  const isTiled = page.values(TAG.tileWidth).length > 0;
  const size = isTiled
    ? { width: valueOf(page, TAG.tileWidth, 0), height: valueOf(page, TAG.tileHeight, 0) }
    : { width, height: Math.min(valueOf(page, TAG.rowsPerStrip, 0) || height, height) };
  checkImageSize(size);
  const [across, down] = [Math.ceil(width / size.width), Math.ceil(height / size.height)];
  const [offsets, lengths] = (
    isTiled && page.values(TAG.tileOffsets).length
      ? [TAG.tileOffsets, TAG.tileByteCounts]
      : [TAG.stripOffsets, TAG.stripByteCounts]
  ).map(page.values);
  if (offsets.length < across * down * planes) throw new RangeError('Strips are missing.');
  const pieces = offsets.slice(0, across * down * planes).map((offset, k) => {
    // Some writers leave out the length of an only strip.
    const end = offsets.length === 1 && !lengths[0] ? bytes.length : offset + lengths[k];
    if (!(end <= bytes.length)) throw new RangeError('A strip runs past the end of the file.');
    const [left, top] = [(k % across) * size.width, (Math.floor(k / across) % down) * size.height];
    return { stored: bytes.subarray(offset, end), left, top, plane: Math.floor(k / (across * down)) };
  });
  return { pieces, shape: { ...size, count: channels / planes, depth: valueOf(page, TAG.bitsPerSample, 1) } };
}

/** Unsigned samples come scaled to 0–255, and others as they are. */
function sampleReader(format: number, depth: number): (view: DataView, bit: number) => number {
  if (format === FORMAT.unsigned && depth > 0 && depth % 8 === 0)
    return (view, bit) => view.getUint8((bit + depth) / 8 - 1);
  if (format === FORMAT.unsigned && depth > 0 && depth < 32) {
    const kept = Math.min(depth, 8);
    const most = 2 ** kept - 1;
    return (view, bit) => {
      const [at, skipped] = [Math.floor(bit / 8), bit % 8];
      const pair = skipped + kept > 8 ? view.getUint16(at) : view.getUint8(at) << 8;
      return (((pair >> (16 - skipped - kept)) & most) * 255) / most;
    };
  }
  if (format === FORMAT.signed && depth === 8) return (view, bit) => 2 * view.getInt8(bit / 8);
  if (format === FORMAT.signed && depth === 16) return (view, bit) => view.getInt16(bit / 8, true);
  if (format === FORMAT.signed && depth === 32) return (view, bit) => view.getInt32(bit / 8, true);
  if (format === FORMAT.float && depth === 16) return (view, bit) => fromHalf(view.getUint16(bit / 8, true));
  if (format === FORMAT.float && depth === 32) return (view, bit) => view.getFloat32(bit / 8, true);
  if (format === FORMAT.float && depth === 64) return (view, bit) => view.getFloat64(bit / 8, true);
  throw unsupported(`${depth}-bit samples of format ${format}`);
}

/** What is negative or too small to see comes out as about 0. */
const fromHalf = (bits: number) => (bits >> 15 ? 0 : 2 ** ((bits >> 10) - 15) * (1 + (bits & 1023) / 1024));

/** Outside JPEG, YCbCr comes in blocks: the lumas of a few pixels, then the two chromas that they share. */
function withWholeChroma(data: Uint8Array, page: TiffPage, { width, height, count }: PieceShape): Uint8Array {
  const isYCbCr = valueOf(page, TAG.photometric, 0) === PHOTOMETRIC.yCbCr && count === 3;
  if (!isYCbCr || valueOf(page, TAG.compression, 1) === COMPRESSION.jpeg) return data;
  const [across = 2, down = 2] = page.values(TAG.chromaSubsampling);
  return new Uint8Array(3 * width * height).map((_, at) => {
    const [channel, x, y] = [at % 3, Math.floor(at / 3) % width, Math.floor(at / 3 / width)];
    const block = (Math.floor(y / down) * Math.ceil(width / across) + Math.floor(x / across)) * (across * down + 2);
    return data[block + (channel ? across * down + channel - 1 : (y % down) * across + (x % across))];
  });
}
