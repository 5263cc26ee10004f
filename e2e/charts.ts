// Charts for the browser tests, made from the time-course sample: its axes, with other ink between them.
import sharp from 'sharp';
import { IMAGE, PLOT } from '../scripts/sample-charts.js';
import { pixelOf, samplePath } from './app.ts';

export const at = (x, y) => pixelOf('time-course', x, y);

const png = async (name, image) => ({ name, mimeType: 'image/png', buffer: await image.png().toBuffer() });

/** The sample under some SVG. */
export function painted(svg, sample = 'time-course') {
  const input = Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${IMAGE.width}" height="${IMAGE.height}">${svg}</svg>`,
  );
  return png('drawn.png', sharp(samplePath(sample)).composite([{ input }]));
}

export const blank = (left, top, width, height) =>
  `<rect x="${left}" y="${top}" width="${width}" height="${height}" fill="#fff"/>`;

export const chartOf = (...parts) =>
  painted(blank(PLOT.left + 2, PLOT.top - 10, PLOT.width + 20, PLOT.height + 8) + parts.join(''));

export function curve(y, style = 'stroke="#000"') {
  const points = Array.from({ length: 231 }, (_, step) => 1 + step / 10).map((x) => at(x, y(x)));
  return `<polyline points="${points.join(' ')}" fill="none" stroke-width="3" ${style}/>`;
}

export function bar(x, y) {
  const [[left, top], [right, bottom]] = [at(x - 1.5, y), at(x + 1.5, 0)];
  return `<rect x="${left}" y="${top}" width="${right - left}" height="${bottom - top}" fill="#4682b4"/>`;
}

export function sideBySide(...names) {
  const create = { width: IMAGE.width * names.length, height: IMAGE.height, channels: 3, background: '#fff' };
  const parts = names.map((name, index) => ({ input: samplePath(name), left: index * IMAGE.width, top: 0 }));
  return png('panels.png', sharp({ create }).composite(parts));
}
