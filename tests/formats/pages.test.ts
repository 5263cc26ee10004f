// What the readers of PDF and SVG make of a page, and the figures that are found on it.
import { range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { openVectorDocument } from '../../src/node/vector-runtime.ts';
import { viewsOn } from '../../src/core/drawing/page-views.ts';
import { phrasesOf, textOfSorts } from '../../src/core/drawing/phrases.ts';
import { shapesOf } from '../../src/core/drawing/shapes.ts';
import { IDENTITY, transformed } from '../../src/core/geometry/matrix.ts';
import { A4, CAPTIONS, paper, prose } from '../paper.ts';
import { DISC, frame, PAGE, pdfOf, text } from '../pdf.ts';

const drawingOf = async (bytes) => (await openVectorDocument(bytes)).drawing(1, IDENTITY, PAGE);
const inPdf = (content, options) => drawingOf(pdfOf([content], options));
const inSvg = (body) =>
  drawingOf(Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="400" height="300">${body}</svg>`));
const boxOf = (left, top, right, bottom) =>
  Object.fromEntries(Object.entries({ left, top, right, bottom }).map(([side, at]) => [side, expect.closeTo(at, 1)]));
const wordsIn = (drawing) => phrasesOf(drawing).map(({ sorts }) => textOfSorts(sorts, (run, level) => level + run));

describe.each([
  [
    'PDF',
    inPdf,
    {
      dashed: 'q 10 10 100 100 re W n 2 0 0 2 0 0 cm 1 0 0 RG [3 1] 0 d 0 50 m 80 50 l S Q',
      ring: '10 10 8 8 re 12 12 4 4 re f*',
      symbols: `${[50, 50, 52, 90].map((x) => `BT /Z 10 Tf ${x} 100 Td (l) Tj ET`).join(' ')} ${text('all', 20, 20)}`,
      words: `${text('m^2', 57, 100)} ${text('Area in', 20, 100)} ${text('Next', 120, 100)}`,
    },
  ],
  [
    'SVG',
    inSvg,
    {
      dashed:
        '<clipPath id="c"><rect x="10" y="190" width="100" height="100"/></clipPath><g clip-path="url(#c)"><path transform="scale(2)" stroke="red" stroke-dasharray="3 1" d="M0 100H80"/></g>',
      ring: '<path fill-rule="evenodd" d="M10 282h8v8h-8zM12 284h4v4h-4z"/>',
      symbols: `${[50, 50, 52, 90].map((x) => `<text x="${x}" y="200">●</text>`).join('')}<text x="20" y="280">all</text>`,
      words:
        '<text x="20" y="200" font-size="10">Area in m<tspan baseline-shift="super" font-size="7">2</tspan></text><text x="120" y="200" font-size="10">Next</text>',
    },
  ],
])('%s', (_, read, pages) => {
  test('gives a stroke its width, its dashes and its clip in pixels', async () => {
    expect((await read(pages.dashed)).paths).toMatchObject([
      { stroke: { colour: '#ff0000', width: 2, dash: [6, 2] }, clip: boxOf(10, 190, 110, 290) },
    ]);
  });

  test('gives a ring as one shape', async () => {
    expect(shapesOf(await read(pages.ring)).map(({ box }) => box)).toEqual([boxOf(10, 282, 18, 290)]);
  });

  test('gives symbols that are set as text as paths, and leaves a double letter in its word', async () => {
    const drawing = await read(pages.symbols);
    expect([drawing.paths.length, wordsIn(drawing)]).toEqual([4, ['all']]);
  });

  test('gives phrases with their spaces and scripts, in whatever order they were set', async () => {
    expect(wordsIn(await read(pages.words))).toEqual(['Area in m^2', 'Next']);
  });
});

test('a font of bitmaps has the size and the ink that it shows', async () => {
  const glyph = `50 0 0 0 40 60 d1 q 40 0 0 60 0 0 cm BI /IM true /W 8 /H 8 /BPC 1 /F /AHx ID ${'0f'.repeat(8)}> EI Q`;
  const font =
    '/Type /Font /Subtype /Type3 /FontMatrix [1 0 0 1 0 0] /FontBBox [0 0 40 60] /FirstChar 97 /LastChar 97 /Widths [50] /Encoding << /Differences [97 /a] >> /CharProcs << /a 4 0 R >>';
  const { texts } = await inPdf('BT /T 0.1 Tf 20 100 Td (aa) Tj ET', { form: glyph, fonts: `/T << ${font} >>` });
  expect(texts).toMatchObject([
    { size: expect.closeTo(9.4, 0), glyphs: [{ box: boxOf(20, 194, 24, 200) }, { box: boxOf(25, 194, 29, 200) }] },
  ]);
});

test('markers by the thousand keep their boxes, with few points each', async () => {
  const shapes = shapesOf(
    await inPdf(
      range(5100)
        .map((k) => `q 1 0 0 1 ${10 + k / 20} 100 cm ${DISC} Q`)
        .join(' '),
    ),
  );
  expect(shapes).toHaveLength(5100);
  expect(shapes[5080]).toMatchObject({ box: boxOf(261, 197, 267, 203), points: { length: 8 } });
});

describe('the figures of a paper', () => {
  const viewsIn = async (bytes) => {
    const file = await openVectorDocument(bytes);
    const views = [];
    for (let page = 1; page <= file.pageCount; page++) views.push(...(await viewsOn(file, page)));
    return views;
  };

  test('have their numbers, pages and captions, and a table is none', async () => {
    expect(await viewsIn(await paper())).toMatchObject(
      CAPTIONS.map((caption, k) => ({ name: `Figure ${k + 1}`, caption, view: { page: k < 2 ? 2 : 3 } })),
    );
  });

  test('hold their labels but no prose, and a picture keeps its own pixels', async () => {
    const [{ view: drawn }, , { view: picture }] = await viewsIn(await paper());
    const holds = ({ placement, width, height }, x, y) => {
      const { px, py } = transformed({ px: x, py: A4.height - y }, placement);
      return px > 0 && py > 0 && px < width && py < height;
    };
    expect([holds(drawn, 146, 690), holds(drawn, 300, 580), holds(drawn, 300, 558)]).toEqual([true, true, false]);
    const corner = transformed({ px: 130, py: A4.height - 610 }, picture.placement);
    expect(picture.placement[0]).toBeCloseTo(2.5, 6);
    expect([corner.px, corner.py].map((at) => Math.abs(at - Math.round(at)) < 1e-3)).toEqual([true, true]);
  });

  test('are apart where each is a picture with a letter', async () => {
    const picture = (left, letter) =>
      `q 180 0 0 140 ${left} 300 cm BI /W 1 /H 1 /CS /G /BPC 8 /F /AHx ID 80> EI Q ${text(`(${letter})`, left, 445)}`;
    const page = `${prose(700, 15)} ${picture(70, 'a')} ${picture(300, 'b')} ${text('Fig. 3: Two samples.', 70, 280)}`;
    expect((await viewsIn(pdfOf([page], { size: A4 }))).map(({ name }) => name)).toEqual(['Figure 3A', 'Figure 3B']);
  });

  test('are not named by a sentence that opens with their number', async () => {
    const page = `${prose(700, 20)} ${frame()} ${text('Figure 7 shows that the samples were kept at one temperature.', 70, 6)}`;
    expect(await viewsIn(pdfOf([page], { size: A4 }))).toMatchObject([{ name: undefined }]);
  });
});
