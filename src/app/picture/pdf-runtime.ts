// The worker, fonts, character maps and image decoders of pdf.js are files of the app, fetched when a page needs them.
import { GlobalWorkerOptions } from 'pdfjs-dist/legacy/build/pdf.mjs';
// As a worker of ours it ends in .js. Many hosts serve .mjs without a type, and browsers then refuse to run it.
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?worker&url';
import { openPdf } from '../../formats/pdf/open-pdf.ts';

const ASSET_URLS = import.meta.glob<string>(
  '/node_modules/pdfjs-dist/{cmaps/*.bcmap,standard_fonts/*.{pfb,ttf},wasm/*.wasm}',
  {
    query: '?url&no-inline',
    import: 'default',
    eager: true,
    exhaustive: true,
  },
);

async function readAsset(path: string) {
  const url = Object.entries(ASSET_URLS).find(([key]) => key.endsWith(`/${path}`))?.[1];
  const response = url === undefined ? undefined : await fetch(url);
  if (!response?.ok) throw new Error(`${path} could not be loaded.`);
  return new Uint8Array(await response.arrayBuffer());
}

GlobalWorkerOptions.workerSrc = workerUrl;

/** The last thing that pdf.js tries when its worker does not load. It tries no more until the page is reloaded. */
const NO_WORKER = 'Setting up fake worker failed';

export const openPdfInBrowser = (bytes: Uint8Array) =>
  openPdf(bytes, readAsset).catch((error: unknown) => {
    throw String(error).includes(NO_WORKER)
      ? new Error('The PDF reader could not be loaded. Check the connection, and reload the page.')
      : error;
  });
