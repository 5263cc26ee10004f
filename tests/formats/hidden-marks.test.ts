// A mark is read where the file shows it, and not at all where the file hides it.
import { describe, expect, test } from 'vitest';
import { blankAxes } from '../../src/core/axes/create-axes.ts';
import { centreOf } from '../../src/core/drawing/boxes.ts';
import { shapesOf } from '../../src/core/drawing/shapes.ts';
import { IDENTITY } from '../../src/core/geometry/matrix.ts';
import { openVectorDocument } from '../../src/node/vector-runtime.ts';
import { allSeries } from '../../src/vision/digitize.ts';
import { disc, square } from '../marks.ts';
import { chartOf, frame, PAGE, pixelAt, spot } from '../pdf.ts';

const XS = [50, 150, 250, 350];

const middlesIn = (drawing) => shapesOf(drawing).map(({ box }) => Object.values(centreOf(box)).map(Math.round));

/** The middles of the marks that are read. Each must be red in the rendered page, and no other of `XS` may. */
async function marksIn(bytes) {
  const file = await openVectorDocument(bytes);
  const [drawing, { data }] = [await file.drawing(1, IDENTITY, PAGE), await file.render(1, IDENTITY, PAGE)];
  const marks = middlesIn(drawing);
  const isRed = ([x, y]) => data[4 * (y * PAGE.width + x) + 1] < 240;
  expect(marks.filter((mark) => !isRed(mark))).toEqual([]);
  expect(XS.filter((x) => isRed([x, 150]) && !marks.some((mark) => mark.join() === `${x},150`))).toEqual([]);
  return marks;
}
const inRow = (xs) => xs.map((x) => [x, 150]);

describe('in an SVG', () => {
  const svgOf = (body) => Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="400" height="300">${body}</svg>`);
  const marks = XS.map((x) => `<circle cx="${x}" cy="150" r="4" fill="red"/>`).join('');
  const WHITE = '<rect width="400" height="300" fill="white"/>';

  test.each([
    ['a mask', '<mask id="m"><rect width="200" height="300" fill="#fff"/></mask>', [50, 150]],
    ['a hole in a mask', `<mask id="m">${WHITE}<circle cx="150" cy="150" r="30"/></mask>`, [50, 250, 350]],
    ['the region of a mask', `<mask id="m" x="0.5">${WHITE}</mask>`, [250, 350]],
    ['a black mask', '<mask id="m"><rect width="400" height="300"/></mask>', []],
    ['a grey mask', '<mask id="m"><rect width="400" height="300" fill="#888"/></mask>', XS],
    [
      'a mask in shares of the box',
      '<mask id="m" maskContentUnits="objectBoundingBox"><rect width="0.5" height="1" fill="white"/></mask>',
      [50, 150],
    ],
    ['a mask that masks itself', `<mask id="m"><g mask="url(#m)">${WHITE}</g></mask>`, XS],
    ['a triangular clip', '<clipPath id="c"><path d="M0 0L400 0L0 300z"/></clipPath>', [50, 150]],
    [
      'a clip of two parts',
      '<clipPath id="c"><rect width="99" height="300"/><rect x="300" width="99" height="300"/></clipPath>',
      [50, 350],
    ],
    [
      'a clip with a hole',
      '<clipPath id="c"><path clip-rule="evenodd" d="M0 0h400v300H0zM100 100h200v100H100z"/></clipPath>',
      [50, 350],
    ],
    [
      'a clip in shares of the box',
      '<clipPath id="c" clipPathUnits="objectBoundingBox"><rect x="0.5" width="0.5" height="1"/></clipPath>',
      [250, 350],
    ],
  ])('%s leaves what shows', async (_, definition, xs) => {
    const reference = definition.startsWith('<mask') ? 'mask="url(#m)"' : 'clip-path="url(#c)"';
    expect(await marksIn(svgOf(`${definition}<g ${reference}>${marks}</g>`))).toEqual(inRow(xs));
  });

  test.each([
    ['style="transform:scale(0.5);transform-origin:60px 260px"', [80, 180]],
    ['transform="scale(0.5)" transform-origin="center"', [150, 125]],
    ['style="transform:scale(0.5);transform-origin:bottom right"', [250, 200]],
    ['style="transform:scale(2);transform-origin:center;transform-box:fill-box"', [100, 100]],
    ['style="transform:translate(10%, 1in) scaleY(0.5)"', [140, 146]],
    ['style="transform:rotate(0.5turn);transform-origin:50% 50%"', [300, 200]],
    ['style="translate:20px 10px;scale:2"', [220, 210]],
    ['class="moved"', [130, 100]],
    ['style="cx:70px"', [70, 100]],
  ])('%s moves a mark', async (attributes, place) => {
    const sheet = '<style>.moved { transform: translate3d(30px, 0, 0) }</style>';
    expect(await marksIn(svgOf(`${sheet}<circle cx="100" cy="100" r="4" fill="red" ${attributes}/>`))).toEqual([place]);
  });

  test('a line is cut where a mask hides it', async () => {
    const mask = `<mask id="m">${WHITE}<rect x="101" width="100" height="300"/></mask>`;
    const file = await openVectorDocument(
      svgOf(`${mask}<path mask="url(#m)" fill="none" stroke="red" d="M0 0L300 300"/>`),
    );
    const [{ subpaths }] = (await file.drawing(1, IDENTITY, PAGE)).paths;
    expect(subpaths.map(({ points }) => points.map(({ px }) => Number(px.toFixed(2))))).toEqual([
      [0, 101],
      [201, 300],
    ]);
  });
});

describe('in a PDF', () => {
  const stream = (content, entries = '') => `<< ${entries} /Length ${content.length} >>\nstream\n${content}\nendstream`;
  /** One page and one form. The reader finds the objects without a table of them. */
  function pdfOf(content, { form = '', formEntries = '', resources = '' } = {}) {
    const objects = [
      '<< /Type /Catalog /Pages 2 0 R >>',
      '<< /Type /Pages /Count 1 /Kids [3 0 R] >>',
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 400 300] /Contents 5 0 R /Resources << /XObject << /M 4 0 R >> ${resources} >> >>`,
      stream(form, `/Subtype /Form ${formEntries}`),
      stream(content),
    ].map((object, k) => `${k + 1} 0 obj\n${object}\nendobj\n`);
    return Buffer.from(`%PDF-1.4\n${objects.join('')}trailer\n<< /Root 1 0 R >>\n%%EOF\n`);
  }
  const marks = `1 0 0 rg ${XS.map((x) => `${x - 4} 146 8 8 re f`).join(' ')}`;
  const group = (box) => `/BBox [${box}] /Group << /S /Transparency /CS /DeviceGray >>`;
  const masked = (entries, form, content = `/K gs ${marks}`) => [
    content,
    {
      form,
      formEntries: group('0 0 400 300'),
      resources: `/ExtGState << /K << /SMask << /G 4 0 R ${entries} >> >> /Off << /SMask /None >> >>`,
    },
  ];
  const LEFT = '1 g 0 0 200 300 re f';

  test.each([
    [
      'the box of a group',
      ['/M Do', { form: marks, formEntries: '/BBox [0 0 200 300] /Group << /S /Transparency >>' }],
      [50, 150],
    ],
    ['a soft mask', masked('/S /Luminosity', LEFT), [50, 150]],
    ['a soft mask by opacity', masked('/S /Alpha', '0 g 200 0 200 300 re f'), [250, 350]],
    ['a soft mask that is taken off', masked('/S /Luminosity', LEFT, `/K gs /Off gs ${marks}`), XS],
    ['a soft mask that has ended', masked('/S /Luminosity', LEFT, `q /K gs Q ${marks}`), XS],
    ['a triangular clip', [`0 0 m 400 0 l 0 300 l W n ${marks}`], [50, 150]],
    ['a clip with a hole', [`0 0 400 300 re 100 100 200 100 re W* n ${marks}`], [50, 350]],
  ])('%s leaves what shows', async (_, [content, options], xs) => {
    expect(await marksIn(pdfOf(content, options))).toEqual(inRow(xs));
  });

  // In Node, pdf.js renders every soft mask by its opacity, so the picture cannot bear this out.
  test('black in a soft mask hides a mark', async () => {
    const file = await openVectorDocument(pdfOf(...masked('/S /Luminosity /BC [1]', '0 g 100 0 100 300 re f')));
    expect(middlesIn(await file.drawing(1, IDENTITY, PAGE))).toEqual(inRow([50, 250, 350]));
  });
});

test('a marker that white paint covers is left out, and one under another marker is not', async () => {
  const places = [0.2, 0.6, 0.3, 0.7, 0.4, 0.5].map((v, k) => [0.1 + 0.15 * k, v]);
  const cover = `1 g ${spot(0.62, 0.1).join(' ')} 90 150 re f`;
  const chart = await chartOf([frame(), ...places.map((at) => disc(at, '1 0 0')), square(places[0]), cover].join(' '));
  const { series } = await allSeries(chart, { axes: blankAxes('') });
  expect(series.find(({ colour }) => colour === '#ff0000').points.map(({ px }) => px)).toEqual(
    places.slice(0, 4).map((at) => expect.closeTo(pixelAt(...at).px)),
  );
});
