// Opens PDF and SVG in the browser. Each reader is loaded when a file first needs it.
import type { VectorDocument } from '../../core/drawing/vector-document.ts';
import { fileTypeOf } from '../../formats/file-type.ts';
import type { RenderSvg } from '../../formats/svg/open-svg.ts';

/** An SVG shown as an image can neither run a script nor fetch anything. */
const renderSvg: RenderSvg = async (svg, { width, height }) => {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  try {
    await image.decode();
    const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    if (!context) throw new Error('The browser has no canvas to spare.');
    context.fillStyle = 'white';
    context.fillRect(0, 0, width, height);
    context.drawImage(image, 0, 0, width, height);
    return { width, height, data: context.getImageData(0, 0, width, height).data };
  } finally {
    URL.revokeObjectURL(image.src);
  }
};

/** Throws a FileError for a file that is damaged or needs a password. For the page, not for a worker. */
export async function openVectorDocument(bytes: Uint8Array): Promise<VectorDocument> {
  return fileTypeOf(bytes)?.name === 'PDF'
    ? (await import('./pdf-runtime.ts')).openPdfInBrowser(bytes)
    : (await import('../../formats/svg/open-svg.ts')).openSvg(bytes, renderSvg);
}
