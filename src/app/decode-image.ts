import { FileError } from '../formats/file-error.ts';
import { fileTypeOf } from '../formats/file-type.ts';
import type { Source } from '../core/project/document.ts';

const DECODABLE = ['PNG', 'JPEG', 'GIF', 'WebP', 'BMP', 'AVIF'];

const THUMBNAIL = { width: 360, height: 240 };

/** The image upright, after any EXIF rotation. */
export async function decodeImage(bytes: Source['bytes']): Promise<{ image: ImageBitmap; mediaType: string }> {
  if (!bytes.length) throw new FileError('The file is empty.');
  const type = fileTypeOf(bytes);
  if (!type) throw new FileError(`It is neither a Plotsnap project nor an image (${DECODABLE.join(', ')}).`);
  if (!DECODABLE.includes(type.name)) {
    throw new FileError(
      `Plotsnap does not read ${type.name} files. Paste a screenshot of the chart, or save it as PNG.`,
    );
  }
  try {
    const blob = new Blob([bytes], { type: type.mediaType });
    return { image: await createImageBitmap(blob, { imageOrientation: 'from-image' }), mediaType: type.mediaType };
  } catch {
    throw new FileError(`The ${type.name} image is damaged, cut short or too large for this browser.`);
  }
}

export function thumbnailOf(image: ImageBitmap): string {
  const scale = Math.min(THUMBNAIL.width / image.width, THUMBNAIL.height / image.height);
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(image.width * scale);
  canvas.height = Math.ceil(image.height * scale);
  const context = canvas.getContext('2d');
  if (context) {
    context.imageSmoothingQuality = 'high';
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
  }
  return canvas.toDataURL();
}
