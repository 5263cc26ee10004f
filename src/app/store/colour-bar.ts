import type { Raster } from '../../core/image/raster.ts';
import type { Figure } from '../../core/project/document.ts';
import { withColoursRead } from '../../core/project/edits/colours.ts';
import type { Edit } from '../../core/project/edits/edit.ts';
import { rasterOf, type Picture } from '../picture/picture.ts';

const rasters = new WeakMap<Picture, Raster>();

/** The pixels are only fetched once a colour bar needs them. */
const pixelsOf = (image: Picture) => () => {
  const raster = rasters.get(image) ?? rasterOf(image);
  rasters.set(image, raster);
  return raster;
};

/** Makes Z follow the points and the colour bar through any edit. */
export const keepingColours = (edit: Edit, figure: Figure, image: Picture) =>
  withColoursRead(edit, figure, pixelsOf(image));
