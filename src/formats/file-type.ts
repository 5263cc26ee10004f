export interface FileType {
  readonly name: string;
  readonly mediaType: string;
  readonly extension: string;
}

// Matched against the first bytes, read as Latin-1.
/* eslint-disable no-control-regex */
const SIGNATURES: readonly (readonly [RegExp, FileType])[] = [
  [/^\x89PNG/, { name: 'PNG', mediaType: 'image/png', extension: 'png' }],
  [/^\xff\xd8\xff/, { name: 'JPEG', mediaType: 'image/jpeg', extension: 'jpg' }],
  [/^GIF8[79]a/, { name: 'GIF', mediaType: 'image/gif', extension: 'gif' }],
  [/^RIFF.{4}WEBP/s, { name: 'WebP', mediaType: 'image/webp', extension: 'webp' }],
  [/^BM.{10}\x00\x00/s, { name: 'BMP', mediaType: 'image/bmp', extension: 'bmp' }],
  [/^.{4}ftypavi[fs]/s, { name: 'AVIF', mediaType: 'image/avif', extension: 'avif' }],
  [/^.{4}ftyp(hei[cx]|mif1)/s, { name: 'HEIC', mediaType: 'image/heic', extension: 'heic' }],
  [/^(II[*+]\x00|MM\x00[*+])/, { name: 'TIFF', mediaType: 'image/tiff', extension: 'tif' }],
  [/^%PDF-/, { name: 'PDF', mediaType: 'application/pdf', extension: 'pdf' }],
  [/^PK\x03\x04/, { name: 'ZIP', mediaType: 'application/zip', extension: 'zip' }],
  [/<svg[\s>]/, { name: 'SVG', mediaType: 'image/svg+xml', extension: 'svg' }],
];
/* eslint-enable no-control-regex */

/** Tells a file by its bytes, because names often lie. */
export function fileTypeOf(bytes: Uint8Array): FileType | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}

export const isVector = (bytes: Uint8Array) => ['PDF', 'SVG'].includes(fileTypeOf(bytes)?.name ?? '');
