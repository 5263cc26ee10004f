// Charts as crowded and worn as those in papers: many series, a grid, a legend and notes, saved as JPEG.
import { range } from 'd3-array';
import sharp from 'sharp';

const [WIDTH, HEIGHT] = [1600, 1150];
const at = (u, v) => [170 + 1350 * u, 1000 - 920 * v];
const NAMES = ['Control', 'Low dose', 'High dose', 'Fasted', 'Model A', 'Model B'];
const COLOURS = ['#000', '#c0392b', '#1f5fa8', '#2e8b57', '#777', '#8e44ad'];
const DASHES = ['', '14 8', '3 6', '', '18 6 3 6', '8 8'];

const text = (words, [x, y], anchor = 'middle') => `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;
const line = (points, style = '') => `<polyline points="${points.join(' ')}" fill="none" ${style}/>`;
const penOf = (k) => `stroke="${COLOURS[k]}" stroke-width="3" stroke-dasharray="${DASHES[k] || 'none'}"`;
const heightOf = (k, u) => 0.12 + 0.07 * k + 0.3 * u * Math.exp(-k * u * 0.3) + 0.07 * Math.sin(u * (5 + k) + k);
/** From -1 to 1, and the same on every run. */
const scatter = (seed) => Math.sin(seed * 12.9898 + Math.sin(seed) * 78.233);

function marker(k, [x, y]) {
  const paint = `stroke="${COLOURS[k]}" stroke-width="2" fill="${k % 2 ? '#fff' : COLOURS[k]}"`;
  return k % 3 ? `<circle cx="${x}" cy="${y}" r="8" ${paint}/>` : `<path d="M${x - 7} ${y - 7}h14v14h-14z" ${paint}/>`;
}

function errorBar(k, [x, y], length) {
  const caps = [-length, length].map((by) => `M${x - 7} ${y + by}h14`).join('');
  return `<path d="M${x} ${y - length}v${2 * length}${caps}" stroke="${COLOURS[k]}" stroke-width="2"/>`;
}

/** Each draws series `k`, and its sample for the legend. */
export const CROWDS = {
  curves: (k, [x, y]) =>
    line(
      range(0, 1, 0.005).map((u) => at(u, heightOf(k, u))),
      penOf(k),
    ) +
    line(
      [
        [x - 30, y],
        [x + 30, y],
      ],
      penOf(k),
    ),
  'joined markers': (k, sample) => {
    const points = range(0.04, 1, 0.07).map((u) => at(u + 0.004 * k, heightOf(k, u)));
    const marks = points.map((point, i) => errorBar(k, point, 30 + 15 * scatter(i + 20 * k)) + marker(k, point));
    return line(points, penOf(k)) + marks.join('') + marker(k, sample);
  },
  'markers and fits': (k, sample) =>
    line(
      range(0, 1, 0.01).map((u) => at(u, heightOf(k, u))),
      penOf(k),
    ) +
    range(0.02, 1, 0.025)
      .map((u, i) => marker(k, at(u, heightOf(k, u) + 0.06 * scatter(i + 50 * k))))
      .join('') +
    marker(k, sample),
};

export function crowdedChart(name) {
  const shares = range(0, 1.01, 0.2);
  const parts = [
    ...shares.flatMap((share) => [
      line([at(share, -0.012), at(share, 1)], 'stroke="#bbb" stroke-width="1.5"'),
      line([at(-0.008, share), at(1, share)], 'stroke="#bbb" stroke-width="1.5"'),
      text(Math.round(50 * share), at(share, -0.05)),
      text(Math.round(100 * share), at(-0.015, share - 0.01), 'end'),
    ]),
    line([at(0, 0), at(0, 1), at(1, 1), at(1, 0), at(0, 0)], 'stroke="#000" stroke-width="3"'),
    text('Time after dose (h)', at(0.5, -0.12)),
    text('p = 0.003, n = 24 in each group', at(0.68, 0.93)),
    ...NAMES.flatMap((title, k) => [
      CROWDS[name](k, at(0.05, 0.95 - 0.045 * k)),
      text(title, at(0.085, 0.94 - 0.045 * k), 'start'),
    ]),
  ];
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" font-family="sans-serif" font-size="30">
    <rect width="100%" height="100%" fill="#fff"/>${parts.join('')}</svg>`;
  return sharp(Buffer.from(svg)).blur(0.6).jpeg({ quality: 70 }).toBuffer();
}
