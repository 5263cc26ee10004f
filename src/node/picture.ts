// A figure as a PNG, cropped and turned as it is in its project.
import sharp from 'sharp';
import { IDENTITY } from '../core/geometry/matrix.ts';
import type { Raster } from '../core/image/raster.ts';
import type { Figure, Source } from '../core/project/document.ts';
import { isVector } from '../formats/file-type.ts';
import { decodeRaster } from './decode-raster.ts';
import { openVectorDocument } from './vector-runtime.ts';

export const imageOf = ({ width, height, data }: Raster) => sharp(data, { raw: { width, height, channels: 4 } });

const pngOf = (raster: Raster) => imageOf(raster).png().toBuffer();

export const clearPicture = () => pngOf({ width: 1, height: 1, data: new Uint8Array(4) });

export async function pictureOf(
  { bytes }: Source,
  { page = 1, placement, width, height }: Figure,
): Promise<Uint8Array> {
  if (!bytes.length) return clearPicture();
  if (isVector(bytes)) {
    const file = await openVectorDocument(bytes);
    return file
      .render(page, placement ?? IDENTITY, { width, height })
      .finally(() => file.close())
      .then(pngOf);
  }
  const whole = await decodeRaster(bytes, page);
  const png = await pngOf(whole);
  if (!placement) return png;
  const image = `<image width="${whole.width}" height="${whole.height}" transform="matrix(${placement.join()})" href="data:image/png;base64,${png.toString('base64')}"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${image}</svg>`;
  return sharp(Buffer.from(svg), { unlimited: true }).png().toBuffer();
}
