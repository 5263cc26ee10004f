// TIFF for the browser, which has no decoder of its own. UTIF only decompresses: left to itself it garbles
// planar files and gives blank pages for the kinds it lacks.
import UTIF, { type IFD } from 'utif2';
import type { Raster } from '../../core/image/raster.ts';
import { checkImageSize } from '../check-limits.ts';
import { FileError } from '../file-error.ts';
import { flatten } from './flatten.ts';
import { upright } from './orientation.ts';
import { coloured, PHOTOMETRIC, type Samples } from './tiff-colour.ts';
import { TAG, tiffPages, valueOf, type TiffPage } from './tiff-directory.ts';

const JPEG = 7;
/** None, three kinds of fax, LZW, JPEG, two numbers for Deflate, and PackBits. */
const COMPRESSIONS = [1, 2, 3, 4, 5, JPEG, 8, 32946, 32773];
const DEPTHS = [1, 2, 4, 8, 16];
const MOST_SAMPLES = 8;
const PLANAR = 2;

/** `page` counts from 1. The header has been checked. */
export function decodeTiff(bytes: Uint8Array, page: number): Raster {
  const directory = tiffPages(bytes)[page - 1];
  return upright(flatten(coloured(samplesOf(bytes, directory), directory)), valueOf(directory, TAG.orientation, 1));
}

function samplesOf(bytes: Uint8Array, page: TiffPage): Samples {
  const [compression, depth] = [valueOf(page, TAG.compression, 1), valueOf(page, TAG.bitsPerSample, 1)];
  const stated = valueOf(page, TAG.photometric, PHOTOMETRIC.whiteIsZero);
  const statedCount = valueOf(page, TAG.samplesPerPixel, 1);
  // UTIF's JPEG decoder gives RGB, whatever went in.
  const [photometric, count] = compression === JPEG ? [PHOTOMETRIC.rgb, 3] : [stated, statedCount];
  if (!COMPRESSIONS.includes(compression)) throw unsupported(`compression ${compression}`);
  if (!DEPTHS.includes(depth)) throw unsupported(`${depth}-bit samples`);
  if (valueOf(page, TAG.sampleFormat, 1) !== 1) throw unsupported('signed or floating-point samples');
  if (!Object.values<number>(PHOTOMETRIC).includes(photometric)) throw unsupported(`colour space ${photometric}`);
  if (count < 1 || count > MOST_SAMPLES) throw unsupported(`${count} channels`);

  const planeCount = valueOf(page, TAG.planarConfiguration, 1) === PLANAR ? statedCount : 1;
  if (compression === JPEG && planeCount > 1) throw unsupported('JPEG in separate planes');
  const buffer = new Uint8Array(bytes).buffer;
  const planes = Array.from({ length: planeCount }, (_, plane) => {
    const fields = { ...commonFields(page), ...pieceFields(page, plane, planeCount, bytes.length) };
    const image = { ...fields, t258: [depth], t262: [stated], t277: [count / planeCount] } as unknown as IFD;
    UTIF.decodeImage(buffer, image);
    return image.data;
  });
  return { planes, count, depth, photometric };
}

/** In UTIF's form, where the width is `t256`. */
function commonFields(page: TiffPage): Record<string, number[]> {
  const { width, height, compression, fillOrder, rowsPerStrip, faxOptions, predictor, jpegTables } = TAG;
  const tags = [width, height, compression, fillOrder, rowsPerStrip, faxOptions, predictor, jpegTables];
  return Object.fromEntries(tags.filter((tag) => page.values(tag).length).map((tag) => [`t${tag}`, page.values(tag)]));
}

/** Where the strips or tiles of one plane lie. */
function pieceFields(page: TiffPage, plane: number, planeCount: number, fileSize: number): Record<string, number[]> {
  const [width, height] = [valueOf(page, TAG.width, 0), valueOf(page, TAG.height, 0)];
  const isTiled = page.values(TAG.tileWidth).length > 0;
  const piece = isTiled
    ? { width: valueOf(page, TAG.tileWidth, 0), height: valueOf(page, TAG.tileHeight, 0) }
    : { width, height: Math.min(valueOf(page, TAG.rowsPerStrip, height), height) };
  checkImageSize(piece);
  const count = Math.ceil(width / piece.width) * Math.ceil(height / piece.height);
  const ofPlane = (tag: number) => page.values(tag).slice(plane * count, (plane + 1) * count);
  const offsets = ofPlane(isTiled ? TAG.tileOffsets : TAG.stripOffsets);
  const sizes = ofPlane(isTiled ? TAG.tileByteCounts : TAG.stripByteCounts);
  if (offsets.length < count || !offsets.every((offset, index) => offset + sizes[index] <= fileSize)) {
    throw new RangeError(`Plane ${plane + 1} of ${planeCount} is incomplete.`);
  }
  return isTiled
    ? { t322: [piece.width], t323: [piece.height], t324: offsets, t325: sizes }
    : { t273: offsets, t279: sizes };
}

const unsupported = (what: string) =>
  new FileError(`The app does not read TIFF images with ${what}. Save the chart as PNG, or as an 8-bit LZW TIFF.`);
