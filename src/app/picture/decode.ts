// Image decoding for the browser. The command line's counterpart is node/decode-raster.ts.
import { groundFor, SAMPLED_ROWS } from '../../formats/images/flatten.ts';
import { fill, newContext, paintedPicture, pictureOf, type Picture } from './picture.ts';

interface Decoded {
  readonly picture: Picture;
  readonly mediaType: string;
  /** In the whole file. */
  readonly pages: number;
}

const WIDEST_SAMPLE = 8192;
const PNG_HEAD = 32_768;

/** `page` counts from 1. Throws a FileError that names the cause. */
export async function decodePicture(bytes: Uint8Array<ArrayBuffer>, page = 1): Promise<Decoded> {
  const { readImageHeader, undecodable } = await import('../../formats/images/header.ts');
  const { type, pages } = readImageHeader(bytes, page);
  const { mediaType } = type;
  const tiff = type.name === 'TIFF' ? await import('../../formats/images/tiff.ts') : undefined;
  try {
    const picture = tiff
      ? pictureOf(await tiff.decodeTiff(bytes, page, webpPixels))
      : await decodeNatively(bytes, mediaType);
    return { picture, mediaType, pages };
  } catch (error) {
    throw undecodable(type, error);
  }
}

async function decodeNatively(bytes: Uint8Array<ArrayBuffer>, type: string): Promise<Picture> {
  // Only browsers heed the gamma of a PNG that has no profile.
  const isPlainPng = type === 'image/png' && !String.fromCharCode(...bytes.subarray(0, PNG_HEAD)).includes('iCCP');
  const bitmap = await createImageBitmap(new Blob([bytes], { type }), {
    imageOrientation: 'from-image',
    colorSpaceConversion: isPlainPng ? 'none' : 'default',
  });
  try {
    const grey = groundFor(sampleOf(bitmap));
    return paintedPicture(bitmap, (context, left, top) => {
      const { width, height } = context.canvas;
      fill(context, `rgb(${grey} ${grey} ${grey})`);
      context.drawImage(bitmap, left, top, width, height, 0, 0, width, height);
    });
  } finally {
    bitmap.close();
  }
}

async function webpPixels(bytes: Uint8Array<ArrayBuffer>): Promise<ImageData> {
  const bitmap = await createImageBitmap(new Blob([bytes]));
  return pixelsOf(bitmap, bitmap.width, bitmap.height);
}

const sampleOf = (bitmap: ImageBitmap) =>
  pixelsOf(bitmap, Math.min(bitmap.width, WIDEST_SAMPLE), Math.min(bitmap.height, SAMPLED_ROWS));

function pixelsOf(bitmap: ImageBitmap, width: number, height: number): ImageData {
  const context = newContext({ width, height });
  context.imageSmoothingEnabled = false;
  context.drawImage(bitmap, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}
