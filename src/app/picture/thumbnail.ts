import { drawPicture, type Picture } from './picture.ts';

const THUMBNAIL = { width: 360, height: 240 };

/** A data URL. */
export function thumbnailOf(picture: Picture): string {
  const scale = Math.min(THUMBNAIL.width / picture.width, THUMBNAIL.height / picture.height);
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(picture.width * scale);
  canvas.height = Math.ceil(picture.height * scale);
  const context = canvas.getContext('2d');
  if (context) {
    context.imageSmoothingQuality = 'high';
    drawPicture(context, picture, [scale, 0, 0, scale, 0, 0]);
  }
  return canvas.toDataURL();
}
