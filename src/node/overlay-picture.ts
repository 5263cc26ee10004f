// A figure with what was taken from it, as pixels.
import sharp, { type Sharp } from 'sharp';
import type { Raster } from '../core/image/raster.ts';
import type { Figure, Source } from '../core/project/document.ts';
import { tableOf } from '../core/project/table/table.ts';
import { overlayOf } from '../formats/export/overlay.ts';
import { OVERLAY_MARK } from './overlay-mark.ts';
import { clearPicture, imageOf, pictureOf } from './picture.ts';

export async function rasterOf(image: Sharp): Promise<Raster> {
  const { data, info } = await image.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data: new Uint8Array(data.buffer, data.byteOffset, data.length) };
}

/** `raster` is the figure's picture, at the figure's own size. */
export async function withOverlay(raster: Raster, figure: Figure): Promise<Sharp> {
  const tables = figure.axes.map((axes) => tableOf(figure, axes));
  // XML cannot hold control characters, which a name may have.
  const svg = overlayOf({ figure, tables }, await clearPicture(), raster).source.replace(/\p{Cc}/gu, ' ');
  const layer = sharp(Buffer.from(svg), { unlimited: true }).resize(raster.width, raster.height, { fit: 'fill' });
  const { data, width, height } = await rasterOf(layer);
  return imageOf(raster).composite([
    { input: Buffer.from(data.buffer, data.byteOffset, data.length), raw: { width, height, channels: 4 } },
  ]);
}

export async function overlayPng(source: Source, figure: Figure): Promise<Uint8Array> {
  const picture = sharp(await pictureOf(source, figure)).flatten({ background: '#fff' });
  // A project of another program may have no picture.
  const raster = await rasterOf(picture.resize(Math.round(figure.width), Math.round(figure.height), { fit: 'fill' }));
  return (await withOverlay(raster, figure))
    .withExif({ IFD0: { Software: OVERLAY_MARK } })
    .png()
    .toBuffer();
}
