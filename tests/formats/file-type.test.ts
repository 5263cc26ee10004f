import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decodeRaster } from '../../src/node/decode-raster.ts';
import { openVectorDocument } from '../../src/node/vector-runtime.ts';
import { IDENTITY } from '../../src/core/geometry/matrix.ts';
import { fileTypeOf } from '../../src/formats/file-type.ts';
import { gunzipped } from '../../src/formats/gzip.ts';
import { pdfOf, text } from '../pdf.ts';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="50"><text x="9" y="30">µg</text></svg>';
const latin1 = (source) => Buffer.from(source, 'latin1');

test.each([
  ['a packed SVG', gzipSync(SVG)],
  ['an SVG in UTF-16', Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${SVG}`, 'utf16le')],
  ['an SVG in Latin-1', latin1(`<?xml version="1.0" encoding="ISO-8859-1"?>${SVG}`)],
  ['an SVG after a long licence', Buffer.from(`<!-- ${'Some rights. '.repeat(900)} -->${SVG}`)],
  [
    'a PDF after the lines of a server',
    Buffer.concat([latin1('HTTP/1.1 200 OK\r\n\r\n'), pdfOf([text('µg', 9, 280)])]),
  ],
])('%s opens', async (_, bytes) => {
  expect(['SVG', 'PDF']).toContain(fileTypeOf(bytes)?.name);
  const { texts } = await (await openVectorDocument(bytes)).drawing(1, IDENTITY, { width: 90, height: 50 });
  expect(texts.flatMap(({ glyphs }) => glyphs.map((glyph) => glyph.text.normalize('NFKC')))).toEqual(['μ', 'g']);
});

test('a project or a table that speaks of an SVG is none, and nor is any other packed file', () => {
  expect([`{"name":"<svg >"}`, 'x,<svg >\n1,2'].map((source) => fileTypeOf(Buffer.from(source)))).toEqual([
    undefined,
    undefined,
  ]);
  expect(fileTypeOf(gzipSync('x,y'))).toBeUndefined();
});

test('unpacking stops soon after its limit', () => {
  expect(gunzipped(gzipSync(Buffer.alloc(5e7)), 1000).length).toBeLessThan(2e6);
});

test.each([
  ['%!PS-Adobe-3.0 EPSF-3.0', /EPS.*Convert it to PDF/],
  [`\x01\0\0\0${'\0'.repeat(36)} EMF`, /EMF.*as SVG or PDF/],
  ['\0\0\0\x0cjP  \r\n', /JPEG 2000.*as PNG/],
  ['\0\0\0\x18ftypheic', /HEIC.*as JPEG/],
])('what is not read is named, with what to do: %j', async (start, message) => {
  await expect(decodeRaster(latin1(start))).rejects.toThrow(message);
});
