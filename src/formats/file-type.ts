import { decodeText } from './decode-text.ts';
import { gunzipped, isGzip } from './gzip.ts';

export interface FileType {
  readonly name: string;
  readonly mediaType: string;
  readonly extension: string;
  /** Of a kind that Plotsnap does not read: what to do instead. */
  readonly advice?: string;
}

const unread = (name: string, advice: string): FileType => ({ name, mediaType: '', extension: '', advice });

const SVG = { name: 'SVG', mediaType: 'image/svg+xml', extension: 'svg' };
const PDF = { name: 'PDF', mediaType: 'application/pdf', extension: 'pdf' };

// Matched against the first bytes, read as Latin-1.
/* eslint-disable no-control-regex */
const SIGNATURES: readonly (readonly [RegExp, FileType])[] = [
  [/^\x89PNG/, { name: 'PNG', mediaType: 'image/png', extension: 'png' }],
  [/^\xff\xd8\xff/, { name: 'JPEG', mediaType: 'image/jpeg', extension: 'jpg' }],
  [/^GIF8[79]a/, { name: 'GIF', mediaType: 'image/gif', extension: 'gif' }],
  [/^RIFF.{4}WEBP/s, { name: 'WebP', mediaType: 'image/webp', extension: 'webp' }],
  [/^BM.{12}\x0c\x00{3}/s, unread('OS/2 bitmap', 'Save the chart as PNG.')],
  [/^BM.{10}\x00\x00/s, { name: 'BMP', mediaType: 'image/bmp', extension: 'bmp' }],
  [/^.{4}ftypavi[fs]/s, { name: 'AVIF', mediaType: 'image/avif', extension: 'avif' }],
  [/^.{4}ftyp(hei[cx]|mif1)/s, unread('HEIC', 'Save the photo as JPEG or PNG.')],
  [/^(\x00\x00\x00\x0cjP {2}|\xff\x4f\xff\x51)/, unread('JPEG 2000', 'Save the chart as PNG or TIFF.')],
  [/^(%!PS|\xc5\xd0\xd3\xc6)/, unread('EPS or PostScript', 'Convert it to PDF, as with epstopdf, to keep its paths.')],
  [
    /^(\x01\x00\x00\x00.{36} EMF|\xd7\xcd\xc6\x9a)/s,
    unread('EMF or WMF', 'Save it as SVG or PDF, as from Inkscape or PowerPoint.'),
  ],
  [/^(II[*+]\x00|MM\x00[*+])/, { name: 'TIFF', mediaType: 'image/tiff', extension: 'tif' }],
  [/^%PDF-/, PDF],
  [/^PK\x03\x04/, { name: 'ZIP', mediaType: 'application/zip', extension: 'zip' }],
  // Mail programs and servers put lines before a PDF. In an archive, it would come after a header with zero bytes.
  [/^[^\x00]*%PDF-\d/, PDF],
];
/* eslint-enable no-control-regex */

const SIGNATURE_BYTES = 1024;
/** An SVG may start with a licence, or with pages of entities. */
export const PREAMBLE_BYTES = 262_144;

/** Tells a file by its bytes, because names often lie. */
export function fileTypeOf(bytes: Uint8Array): FileType | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES));
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1] ?? (isSvg(bytes) ? SVG : undefined);
}

function isSvg(bytes: Uint8Array): boolean {
  const start = isGzip(bytes) ? gunzipped(bytes, PREAMBLE_BYTES) : bytes.subarray(0, PREAMBLE_BYTES);
  const { text } = decodeText(start);
  return /^[^\w{]{0,8}</.test(text.trimStart()) && /<(svg:)?svg[\s>]/.test(text);
}

export const isVector = (bytes: Uint8Array) => ['PDF', 'SVG'].includes(fileTypeOf(bytes)?.name ?? '');
