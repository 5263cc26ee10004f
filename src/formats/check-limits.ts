// Refusals that need only a size, so that they come before the memory is taken.
import { LIMITS } from '../core/limits.ts';
import { FileError } from './file-error.ts';

const grouped = (count: number) => count.toLocaleString('en');
const millions = (count: number) => grouped(Math.ceil(count / 1e6));

export function checkFileSize(bytes: number): void {
  if (!bytes) throw new FileError('The file is empty.');
  if (bytes > LIMITS.fileBytes) {
    throw new FileError(`The file has ${millions(bytes)} MB, and the limit is ${millions(LIMITS.fileBytes)} MB.`);
  }
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > LIMITS.unpackedBytes) {
    throw new FileError(`It unpacks to ${millions(bytes)} MB, and the limit is ${millions(LIMITS.unpackedBytes)} MB.`);
  }
}

export function checkImageSize({ width, height }: { width: number; height: number }): void {
  if (!(width >= 1 && height >= 1)) throw new FileError('The image has no pixels.');
  const tooLarge = (limit: string) =>
    new FileError(
      `The image is ${grouped(width)} × ${grouped(height)} pixels, and the limit is ${limit}. Crop it or scale it down.`,
    );
  if (width * height > LIMITS.imagePixels) throw tooLarge(`${millions(LIMITS.imagePixels)} megapixels`);
  if (Math.max(width, height) > LIMITS.imageSide) throw tooLarge(`${grouped(LIMITS.imageSide)} on a side`);
}

export function checkPointCount(points: number): void {
  if (points > LIMITS.points) {
    throw new FileError(`It has ${grouped(points)} points, and the limit is ${grouped(LIMITS.points)}.`);
  }
}

export function checkPage(page: number, pages: number): void {
  if (!Number.isInteger(page) || page < 1 || page > pages) {
    throw new FileError(`There is no page ${page}: the file has ${pages === 1 ? 'only one' : grouped(pages)}.`);
  }
}
