// Image decoding for Node. The app's counterpart is app/picture/decode.ts.
import type { Raster } from '../core/image/raster.ts';
import { LIMITS } from '../core/limits.ts';
import { flatten, type Pixels } from '../formats/images/flatten.ts';
import { readImageHeader, undecodable } from '../formats/images/header.ts';

/** `page` counts from 1. Throws a FileError that names the cause. */
export async function decodeRaster(bytes: Uint8Array, page = 1): Promise<Raster> {
  const { type } = readImageHeader(bytes, page);
  const tiff = type.name === 'TIFF' ? await import('../formats/images/tiff.ts') : undefined;
  const decode = type.name === 'BMP' ? await bmpDecoder() : await sharpDecoder();
  try {
    return tiff ? await tiff.decodeTiff(bytes, page, decode) : flatten(await decode(bytes));
  } catch (error) {
    throw undecodable(type, error);
  }
}

type Decoder = (bytes: Uint8Array) => Pixels | Promise<Pixels>;

async function sharpDecoder(): Promise<Decoder> {
  const { default: sharp } = await import('sharp');
  // No image is read twice, so a cache would only hold memory.
  sharp.cache(false);
  return async (bytes) => {
    const image = sharp(bytes, { autoOrient: true, failOn: 'error', limitInputPixels: LIMITS.imagePixels });
    const { space, hasProfile } = await image.metadata();
    const isPlainInk = space === 'cmyk' && !hasProfile;
    const wanted = isPlainInk
      ? image.pipelineColourspace('cmyk').toColourspace('cmyk')
      : image.toColourspace('srgb').ensureAlpha();
    const { data, info } = await wanted.raw().toBuffer({ resolveWithObject: true });
    if (isPlainInk) inksToLight(data);
    return { width: info.width, height: info.height, data: new Uint8Array(data.buffer, data.byteOffset, data.length) };
  };
}

/** As browsers do it. Left to itself, sharp would assume the profile of a printing press. */
function inksToLight(data: Uint8Array): void {
  for (let at = 0; at < data.length; at += 4) {
    for (let k = at; k < at + 3; k++) data[k] = ((255 - data[k]) * (255 - data[at + 3])) / 255;
    data[at + 3] = 255;
  }
}

async function bmpDecoder(): Promise<Decoder> {
  const { decode } = await import('bmp-ts');
  return (bytes) => {
    const options = { toRGBA: true, maxResolutionInMP: LIMITS.imagePixels / 1e6 };
    const { width, height, data, bitPP } = decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), options);
    // Most programs leave the fourth byte at zero, and mean opaque.
    const hasAlpha = bitPP === 32 && data.some((value, at) => at % 4 === 3 && value > 0);
    if (!hasAlpha) for (let at = 3; at < data.length; at += 4) data[at] = 255;
    return { width, height, data };
  };
}
