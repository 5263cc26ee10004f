import type { Size, View } from '../view.ts';
import type { Pen } from './pen.ts';

/** From here on, pixels show as squares: blur would hide which one is meant. */
const CRISP_FROM_SCALE = 3;

export function drawImage(pen: Pen, { left, top, scale }: View, image: ImageBitmap, { width, height }: Size): void {
  // Transparent charts are nearly always dark ink meant for paper.
  pen.fillStyle = '#fff';
  pen.fillRect(left, top, width * scale, height * scale);
  pen.imageSmoothingEnabled = scale < CRISP_FROM_SCALE;
  pen.setAttr('imageSmoothingQuality', 'high');
  pen.drawImage(image, left, top, width * scale, height * scale);
}
