import type { Raster } from '../../core/image/raster.ts';
import { rasterOf, type Picture } from '../picture/picture.ts';

const overviews = new WeakMap<Picture, Raster>();

/** The pixels of a picture, a few hundred across. None while it is still on its way. */
export function overviewOf(picture: Picture): Raster | undefined {
  if (!picture.levels[0].length) return undefined;
  const level = Math.max(picture.levels.length - 2, 0);
  const [width, height] = [picture.width, picture.height].map((side) => Math.ceil(side / 2 ** level));
  const overview = overviews.get(picture) ?? rasterOf({ width, height, levels: [picture.levels[level]] });
  overviews.set(picture, overview);
  return overview;
}
