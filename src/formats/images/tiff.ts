// The one TIFF decoder of the app and the command line, so that both see the same pixels.
import type { Raster } from '../../core/image/raster.ts';
import { flatten } from './flatten.ts';
import { upright } from './orientation.ts';
import { channelsOf } from './tiff-channels.ts';
import type { DecodeWebp } from './tiff-codecs.ts';
import { coloured } from './tiff-colour.ts';
import { TAG, tiffPages, valueOf } from './tiff-directory.ts';

/** `number` counts from 1. The header has been checked. */
export async function decodeTiff(bytes: Uint8Array, number: number, decodeWebp: DecodeWebp): Promise<Raster> {
  const page = tiffPages(bytes)[number - 1];
  const [width, height] = [valueOf(page, TAG.width, 0), valueOf(page, TAG.height, 0)];
  const data = coloured(await channelsOf(bytes, page, decodeWebp), page);
  return upright(flatten({ width, height, data }), valueOf(page, TAG.orientation, 1));
}
