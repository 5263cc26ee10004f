import type { Figure } from '../../core/project/document.ts';
import { withColoursRead } from '../../core/project/edits/colours.ts';
import type { Edit } from '../../core/project/edits/edit.ts';
import { remembered } from '../../core/remembered.ts';
import { rasterOf, type Picture } from '../picture/picture.ts';

const pixelsOf = remembered((image: Picture) => rasterOf(image));

/** Makes Z follow the points and the colour bar through any edit. The pixels are fetched only once a colour bar needs them. */
export const keepingColours = (edit: Edit, figure: Figure, image: Picture) =>
  withColoursRead(edit, figure, () => pixelsOf(image));
