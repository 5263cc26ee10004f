import {
  AnnotationMode,
  getDocument,
  VerbosityLevel,
  type PDFDocumentProxy,
  type PDFPageProxy,
} from 'pdfjs-dist/legacy/build/pdf.mjs';
import { citationOf } from '../../core/drawing/citation.ts';
import { Recorder } from '../../core/drawing/recorder.ts';
import type { Framing, Size, VectorDocument } from '../../core/drawing/vector-document.ts';
import { chained, type Matrix } from '../../core/geometry/matrix.ts';
import type { Raster } from '../../core/image/raster.ts';
import { once } from '../../core/once.ts';
import { FileError } from '../file-error.ts';
import type { Operators } from './operators.ts';
import { hasGraphics, readOperators } from './read-operators.ts';
import { loadFonts } from './fonts.ts';
import { frontMatterOf } from './front-matter.ts';

/** Gives a file of the pdfjs-dist package, by its path there. */
export type ReadAsset = (path: string) => Promise<Uint8Array>;

const ASSET_FOLDERS = { cMapUrl: 'cmaps', standardFontDataUrl: 'standard_fonts', wasmUrl: 'wasm' };

/** pdf.js makes canvases in the browser and in Node alike, but gives no type for that. */
interface CanvasFactory {
  create(width: number, height: number): { canvas: HTMLCanvasElement; context: CanvasRenderingContext2D };
  destroy(made: ReturnType<CanvasFactory['create']>): void;
}

export async function openPdf(bytes: Uint8Array, readAsset: ReadAsset): Promise<VectorDocument> {
  const task = getDocument({
    // A copy, because pdf.js takes the buffer away.
    data: new Uint8Array(bytes),
    BinaryDataFactory: class {
      fetch = ({ kind, filename }: { kind: keyof typeof ASSET_FOLDERS; filename: string }) =>
        readAsset(`${ASSET_FOLDERS[kind]}/${filename}`);
    },
    useWorkerFetch: false,
    isEvalSupported: false,
    // Glyphs then come as outlines, which stay at hand: a marker may be one.
    disableFontFace: true,
    fontExtraProperties: true,
    useSystemFonts: false,
    verbosity: VerbosityLevel.ERRORS,
  });
  try {
    return pagesOf(await task.promise);
  } catch (error) {
    await task.destroy();
    throw new FileError(
      error instanceof Error && error.name === 'PasswordException'
        ? 'This PDF is protected by a password. Save a copy without one, and open that.'
        : `This PDF is damaged or incomplete: ${reasonOf(error)}`,
    );
  }
}

const reasonOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

function pagesOf(pdf: PDFDocumentProxy): VectorDocument {
  const pageCount = pdf.numPages;
  if (!pageCount) throw new Error('It has no pages.');

  async function withPage<T>(number: number, use: (page: PDFPageProxy) => T | Promise<T>) {
    if (!Number.isInteger(number) || number < 1 || number > pageCount) {
      throw new FileError(`There is no page ${number}: this PDF has ${pageCount} ${pageCount > 1 ? 'pages' : 'page'}.`);
    }
    let page: PDFPageProxy | undefined;
    try {
      page = await pdf.getPage(number);
      return await use(page);
    } catch (error) {
      throw new FileError(`Page ${number} of this PDF cannot be read: ${reasonOf(error)}`);
    } finally {
      page?.cleanup();
    }
  }

  return {
    pageCount,
    pageSize: (number) =>
      withPage(number, (page) => {
        const { width, height } = page.getViewport({ scale: 1 });
        return { width, height };
      }),
    render: (number, placement, size) => withPage(number, (page) => render(pdf, page, placement, size)),
    drawing: (number, placement, size, { needsGraphics } = {}) =>
      withPage(number, async (page) => {
        const operators = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
        if (needsGraphics && !hasGraphics(operators)) return new Recorder(size).finish();
        return draw(pdf, page, operators, { placement, ...size });
      }),
    // A paper whose front matter cannot be read still has its charts.
    citation: once(() => frontMatterOf(pdf).then(citationOf, () => ({}))),
    close: () => pdf.destroy(),
  };
}

async function render(
  pdf: PDFDocumentProxy,
  page: PDFPageProxy,
  placement: Matrix,
  { width, height }: Size,
): Promise<Raster> {
  const factory = pdf.canvasFactory as CanvasFactory;
  const made = factory.create(width, height);
  try {
    await page.render({
      canvas: made.canvas,
      viewport: page.getViewport({ scale: 1 }),
      transform: [...placement],
      annotationMode: AnnotationMode.DISABLE,
    }).promise;
    return { width, height, data: made.context.getImageData(0, 0, width, height).data };
  } finally {
    factory.destroy(made);
  }
}

async function draw(pdf: PDFDocumentProxy, page: PDFPageProxy, operators: Operators, { placement, ...size }: Framing) {
  const layers = await pdf.getOptionalContentConfig();
  const [a, b, c, d, e, f] = page.getViewport({ scale: 1 }).transform;
  return readOperators(operators, {
    matrix: chained([a, b, c, d, e, f], placement),
    size,
    fonts: await loadFonts(page, operators),
    isLayerVisible: (layer) => Boolean(layers.isVisible(layer)),
  });
}
