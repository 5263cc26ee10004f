import { drawPicture, type Picture } from '../../picture/picture.ts';
import type { Size, View } from '../../ui/view.ts';
import type { Pen } from './pen.ts';

/** From here on, pixels show as squares: blur would hide which one is meant. */
const CRISP_FROM_SCALE = 3;

/** `size` is the figure's. The picture is stretched over it, so it may have a resolution of its own. */
export function drawImage(pen: Pen, { left, top, scale }: View, picture: Picture, size: Size): void {
  const ratio = pen.getCanvas().getPixelRatio();
  const [across, down] = [(scale * size.width) / picture.width, (scale * size.height) / picture.height];
  pen.imageSmoothingEnabled = across < CRISP_FROM_SCALE;
  // The reduced levels already do what the dearer filter would do for a shrunken image.
  pen.setAttr('imageSmoothingQuality', across * ratio > 1 ? 'high' : 'low');
  drawPicture(pen._context, picture, [across * ratio, 0, 0, down * ratio, left * ratio, top * ratio]);
}
