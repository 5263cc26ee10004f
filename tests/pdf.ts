// Small PDFs, written by hand. Their font comes with pdf.js, so they look the same on every machine.
import { pairs } from 'd3-array';
import { analysable } from '../src/node/networks.ts';
import { openVectorDocument } from '../src/node/vector-runtime.ts';

export const PAGE = { width: 400, height: 300 };
/** In points, from the bottom left. */
export const FRAME = { left: 80, bottom: 60, right: 360, top: 260 };

export function pdfOf(pages, { trailer = '', form = '', size = PAGE, fonts = '' } = {}) {
  const stream = (content, entries = '') => `<< ${entries} /Length ${content.length} >>\nstream\n${content}\nendstream`;
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, k) => `${5 + 2 * k} 0 R`).join(' ')}] >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>',
    stream(form, '/Subtype /Form /BBox [-9 -9 9 9]'),
    ...pages.flatMap((content, k) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${size.width} ${size.height}] /Contents ${6 + 2 * k} 0 R /Resources << /Font << /F 3 0 R /Z << /Type /Font /Subtype /Type1 /BaseFont /ZapfDingbats >> ${fonts} >> /XObject << /M 4 0 R >> >> >>`,
      stream(content),
    ]),
  ];
  let file = '%PDF-1.4\n';
  const offsets = objects.map((object, k) => [file.length, (file += `${k + 1} 0 obj\n${object}\nendobj\n`)][0]);
  const table = offsets.map((offset) => `${String(offset).padStart(10, '0')} 00000 n \n`).join('');
  file += `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n${table}trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${trailer} >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file, 'latin1');
}

export const lockedPdf = () =>
  pdfOf([''], {
    trailer: `/ID [<00> <00>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <${'ab'.repeat(32)}> /U <${'cd'.repeat(32)}> >>`,
  });

const widthOf = (text, size) =>
  size * [...text].reduce((sum, letter) => sum + (/[.,: il]/.test(letter) ? 0.278 : 0.556), 0);

/** "10^-3" has a raised exponent. `anchor` is the share of the text that lies before its place. */
export function text(words, x, y, { anchor = 0, size = 10, isTurned = false, slant = 0 } = {}) {
  const [base, exponent = ''] = words.replaceAll('-', '\x96').split('^');
  const shift = anchor * (widthOf(base, size) + widthOf(exponent, 0.7 * size));
  const [cos, sin] = isTurned ? [0, 1] : [Math.cos(slant), Math.sin(slant)];
  const place = [cos, sin, -sin, cos, x - cos * shift, y - sin * shift].join(' ');
  return `BT /F ${size} Tf ${place} Tm (${base}) Tj /F ${0.7 * size} Tf ${0.4 * size} Ts (${exponent}) Tj 0 Ts ET`;
}

/** Round the origin. */
export const DISC = '3 0 m 3 1.66 1.66 3 0 3 c -1.66 3 -3 1.66 -3 0 c -3 -1.66 -1.66 -3 0 -3 c 1.66 -3 3 -1.66 3 0 c f';

/** From shares of the frame. */
export const spot = (u, v) => [
  FRAME.left + u * (FRAME.right - FRAME.left),
  FRAME.bottom + v * (FRAME.top - FRAME.bottom),
];
export const path = (shares) => shares.map((share, k) => `${spot(...share).join(' ')} ${k ? 'l' : 'm'}`).join(' ');
export const dashes = (shares) =>
  pairs(shares)
    .map(([a, b]) => `${path([a, a.map((from, k) => from + 0.7 * (b[k] - from))])} S`)
    .join(' ');

/** A frame with evenly spaced labels, unless `at` gives their shares. */
export function frame({
  x = ['0', '2', '4', '6', '8', '10'],
  y = ['0', '20', '40', '60', '80', '100'],
  at = {},
  tick = 4,
  isTurned = false,
} = {}) {
  const shares = (labels, given) => given ?? labels.map((_, k) => k / (labels.length - 1));
  const { left, bottom, right, top } = FRAME;
  return [
    `0 G 0 g 0.8 w ${left} ${bottom} ${right - left} ${top - bottom} re S`,
    ...shares(x, at.x).map(
      (u, k) =>
        `${spot(u, 0).join(' ')} m ${spot(u, 0)[0]} ${bottom - tick} l S ${text(x[k], spot(u, 0)[0], bottom - 17, { anchor: 0.5 })}`,
    ),
    ...shares(y, at.y).map((v, k) => {
      const level = spot(0, v)[1];
      const label = isTurned
        ? text(y[k], left - 9, level, { anchor: 0.5, isTurned })
        : text(y[k], left - 8, level - 3.5, { anchor: 1 });
      return `${left} ${level} m ${left - tick} ${level} l S ${label}`;
    }),
    text('Time (h)', (left + right) / 2, bottom - 36, { anchor: 0.5 }),
    text('Yield', 26, (bottom + top) / 2, { anchor: 0.5, isTurned: true }),
  ].join('\n');
}

export const Y_AXIS_ALONE = frame({ x: [] }).replace(
  / \d+ \d+ \d+ \d+ re S/,
  ` ${path([
    [0, 0],
    [0, 1],
  ])} S`,
);

const SCALE = 2;
export const pixelAt = (u, v) => ({ px: SCALE * spot(u, v)[0], py: SCALE * (PAGE.height - spot(u, v)[1]) });

/** The page's pixels and its paths. */
export const chartOf = (content, options) => chartIn(pdfOf([content], options), options?.size);

export async function chartIn(bytes, size = PAGE) {
  const file = await openVectorDocument(bytes);
  const where = [1, [SCALE, 0, 0, SCALE, 0, 0], { width: SCALE * size.width, height: SCALE * size.height }];
  const chart = { raster: await file.render(...where), drawing: await file.drawing(...where) };
  await file.close();
  return analysable(chart);
}

/** Only the pixels of a page that has a frame, and strokes 1.4 points wide unless they say otherwise. */
export const imageOf = async (...parts) =>
  analysable({ raster: (await chartOf(`${frame()} 1.4 w ${parts.join(' ')}`)).raster });
