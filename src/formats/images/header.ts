import { imageSize } from 'image-size';
import { checkFileSize, checkImageSize, checkPage } from '../check-limits.ts';
import { FileError } from '../file-error.ts';
import { fileTypeOf, type FileType } from '../file-type.ts';
import { swapsSides } from './orientation.ts';
import { TAG, tiffPages, valueOf } from './tiff-directory.ts';

export interface ImageHeader {
  readonly type: FileType;
  /** Of the page asked for, upright. */
  readonly width: number;
  readonly height: number;
  /** Only a TIFF has more than one. An animation counts as its first frame. */
  readonly pages: number;
}

const IMAGE_TYPES = ['PNG', 'JPEG', 'TIFF', 'GIF', 'WebP', 'BMP', 'AVIF'];

/** Reads no pixels. Throws a FileError for whatever is not an image within the limits. */
export function readImageHeader(bytes: Uint8Array, page = 1): ImageHeader {
  checkFileSize(bytes.length);
  const type = fileTypeOf(bytes);
  if (!type) throw new FileError(`It is neither a project, a PDF, an SVG nor an image (${IMAGE_TYPES.join(', ')}).`);
  if (!IMAGE_TYPES.includes(type.name)) {
    throw new FileError(
      `Plotsnap does not read ${type.name} files as images. ${type.advice ?? 'Save the chart as PNG or PDF.'}`,
    );
  }
  const { width, height, orientation, pages } = storedSize(bytes, type, page);
  checkPage(page, pages);
  checkImageSize({ width, height });
  return swapsSides(orientation) ? { type, width: height, height: width, pages } : { type, width, height, pages };
}

/** What to throw when a decoder fails. Its own words would mean nothing to the user. */
export const undecodable = ({ name }: FileType, cause: unknown) =>
  cause instanceof FileError ? cause : new FileError(`The ${name} image is damaged or cut short.`, { cause });

function storedSize(bytes: Uint8Array, type: FileType, page: number) {
  try {
    if (type.name !== 'TIFF') return { orientation: 1, ...imageSize(bytes), pages: 1 };
    const pages = tiffPages(bytes);
    checkPage(page, pages.length);
    const [width, height, orientation] = [TAG.width, TAG.height, TAG.orientation].map((tag) =>
      valueOf(pages[page - 1], tag, 0),
    );
    return { width, height, orientation, pages: pages.length };
  } catch (error) {
    throw undecodable(type, error);
  }
}
