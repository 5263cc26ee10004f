// Draws a chart's failures over its image: what was wanted in green, and what was given in red.
import sharp from 'sharp';
import { strokesOf } from './judge.js';

const lines = (strokes, style) => strokes.map((stroke) => `<polyline points="${stroke.join(' ')}" ${style}/>`);
const rings = (points, style) => points.map(([x, y]) => `<circle cx="${x}" cy="${y}" ${style}/>`);

/** `pixelsPerUnit` is that of the results, which for a vector file is not the image's. */
export async function drawFailures({ image, truth, verdicts, pixelsPerUnit }, output) {
  const { width, height } = await sharp(image).metadata();
  const marks = verdicts
    .filter(({ isGood }) => !isGood)
    .flatMap(({ wanted, given }) => {
      const green = 'stroke="#00b030" stroke-width="3" stroke-opacity="0.5" r="4"';
      const red = 'stroke="#f00000" stroke-width="0.8" r="1.5"';
      const strokes = given ? strokesOf(given, pixelsPerUnit) : [];
      return [
        ...(wanted?.strokes ? lines(wanted.strokes, green) : rings(wanted?.points ?? [], green)),
        ...(given?.kind === 'curve' ? lines(strokes, red) : rings(strokes.flat(), red)),
      ];
    });
  const overlay = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">
    <rect width="100%" height="100%" fill="white" opacity="0.45"/>
    <g fill="none" transform="scale(${truth.pixels_per_unit})">${marks.join('')}</g></svg>`;
  await sharp(image)
    .composite([{ input: Buffer.from(overlay) }])
    .toFile(output);
}
