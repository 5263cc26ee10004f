// How the time of one click on a marker grows with their number, on charts of the same size.
import { range } from 'd3-array';
import sharp from 'sharp';
import { decodeRaster } from '../src/node/decode-raster.ts';
import { analysable } from '../src/node/networks.ts';
import { seriesAt } from '../src/vision/digitize.ts';

const [WIDTH, HEIGHT] = [1400, 1000];

async function measure(count) {
  // Two irrational steps spread the markers evenly.
  const places = range(count).map((k) => ({
    px: 120 + 1200 * ((k * 0.7548776662) % 1),
    py: 80 + 800 * ((k * 0.569840291) % 1),
  }));
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" font-family="sans-serif" font-size="20">
    <rect width="100%" height="100%" fill="white"/><rect x="100" y="60" width="1240" height="840" fill="none" stroke="black" stroke-width="2"/>
    ${range(6)
      .map(
        (k) => `<text x="${90 + 248 * k}" y="930">${10 * k}</text><text x="60" y="${906 - 168 * k}">${10 * k}</text>`,
      )
      .join('')}
    ${places.map(({ px, py }) => `<circle cx="${px}" cy="${py}" r="4" fill="#246"/>`).join('')}</svg>`;
  const chart = analysable({ raster: await decodeRaster(await sharp(Buffer.from(svg)).png().toBuffer()) });
  await chart.analysis();
  const start = performance.now();
  const { points } = await seriesAt(chart, [places[7]]);
  if (Math.abs(points.length - count) > 0.02 * count)
    throw new Error(`${points.length} markers of ${count}, so the time means nothing.`);
  return performance.now() - start;
}

await measure(50);
const [few, many] = [await measure(200), await measure(2000)];
console.log(
  `2,000 markers take ${(many / few).toFixed(1)} times as long as 200 (${Math.round(many)} and ${Math.round(few)} ms).`,
);
