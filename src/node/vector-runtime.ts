// Opens PDF and SVG in Node.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import type { VectorDocument } from '../core/drawing/vector-document.ts';
import { fileTypeOf } from '../formats/file-type.ts';
import type { ReadAsset } from '../formats/pdf/open-pdf.ts';
import type { RenderSvg } from '../formats/svg/open-svg.ts';

const LARGE_FILE = 1e6;

const readAsset: ReadAsset = async (path) =>
  new Uint8Array(await readFile(createRequire(import.meta.url).resolve(`pdfjs-dist/${path}`)));

const renderSvg: RenderSvg = async (svg) => {
  const { default: sharp } = await import('sharp');
  const image = sharp(Buffer.from(svg), { unlimited: true }).flatten({ background: 'white' }).ensureAlpha();
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
};

/** Throws a FileError for a file that is damaged or needs a password. */
export async function openVectorDocument(bytes: Uint8Array): Promise<VectorDocument> {
  // Left to itself, V8 lets the garbage from a page of many paths grow to four times what is in use.
  if (bytes.length > LARGE_FILE) setFlagsFromString('--heap-growing-percent=15');
  return fileTypeOf(bytes)?.name === 'PDF'
    ? (await import('../formats/pdf/open-pdf.ts')).openPdf(bytes, readAsset)
    : (await import('../formats/svg/open-svg.ts')).openSvg(bytes, renderSvg);
}
