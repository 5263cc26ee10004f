// A small paper: text, a table, and three figures, of which the last is a picture.
import { deflateSync } from 'node:zlib';
import { range } from 'd3-array';
import { disc, line } from './marks.ts';
import { chartOf, frame, pdfOf, spot, text } from './pdf.ts';

export const A4 = { width: 595, height: 842 };
export const RISE = [
  [0.1, 0.2],
  [0.4, 0.5],
  [0.9, 0.8],
];
export const DOSES = [
  [0.1, 0.15],
  [0.3, 0.62],
  [0.5, 0.4],
  [0.7, 0.85],
  [0.9, 0.3],
];
export const HEIGHTS = [0.3, 0.75, 0.5];
export const CAPTIONS = [
  'Yield rises with time in every vessel that was kept warm.',
  '=Yield of each organ.',
  'Five samples, from an earlier report.',
];

const SENTENCE = 'The samples were kept at one temperature, and weighed every hour until they stopped changing.';
export const prose = (top, lines) =>
  range(lines)
    .map((k) => text(SENTENCE, 70, top - 12 * k))
    .join(' ');
const placed = (bottom, content) => `q 0.8 0 0 0.8 130 ${bottom} cm ${content} Q`;
const caption = (number, level) => text(`Figure ${number}. ${CAPTIONS[number - 1]}`, 70, level, { size: 9 });

export const table = (top) =>
  [
    text('Table 1. Weights of the samples.', 70, top + 8, { size: 9 }),
    ...range(6).map((row) => `70 ${top - 16 * row} m 400 ${top - 16 * row} l S`),
    ...range(4).map((column) => `${70 + 110 * column} ${top} m ${70 + 110 * column} ${top - 80} l S`),
    ...range(15).map((cell) => text(String(10 * cell), 80 + 110 * (cell % 3), top - 12 - 16 * Math.floor(cell / 3))),
  ].join(' ');

async function picture(content) {
  const { width, height, data } = (await chartOf(content)).raster;
  const packed = deflateSync(Uint8Array.from(data.filter((_, k) => k % 4 < 3))).toString('hex');
  return `q 400 0 0 300 0 0 cm BI /W ${width} /H ${height} /CS /RGB /BPC 8 /F [/AHx /Fl] ID ${packed}> EI Q`;
}

export async function paper() {
  const at = [0.2, 0.5, 0.8];
  const bars = HEIGHTS.map(
    (height, k) => `0.2 0.4 0.8 rg ${spot(at[k] - 0.08, 0).join(' ')} 44.8 ${200 * height} re f`,
  );
  const pages = [
    [prose(770, 30), table(370), prose(260, 15)],
    [
      placed(560, `${frame()} ${line(RISE, '0.8 0 0 RG 1.5 w')}`),
      caption(1, 555),
      prose(530, 10),
      placed(
        160,
        `${frame({ x: ['Liver', 'Lung', 'Skin'], at: { x: at } }).replace('Time (h)', 'Organ')} ${bars.join(' ')}`,
      ),
      caption(2, 155),
      prose(130, 6),
    ],
    [
      prose(770, 12),
      placed(370, await picture(`${frame()} ${DOSES.map((share) => disc(share, '0 0.4 0')).join(' ')}`)),
      caption(3, 355),
      prose(330, 20),
    ],
  ];
  return pdfOf(
    pages.map((parts) => parts.join('\n')),
    { size: A4 },
  );
}
