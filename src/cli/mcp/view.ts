// Pictures for an assistant: a figure or a part of it, with rulers that give the figure's own pixels.
import { ticks } from 'd3-array';
import { heightOf, longSideOf, overlapOf, widthOf } from '../../core/drawing/boxes.ts';
import type { Raster } from '../../core/image/raster.ts';
import type { Box } from '../../core/image/region.ts';
import type { Figure } from '../../core/project/document.ts';
import { transformedFigure } from '../../core/project/edits/figures.ts';
import { markup } from '../../formats/export/html.ts';
import { usageFailure } from '../../node/failure.ts';
import { rasterOf, withOverlay } from '../../node/overlay-picture.ts';
import { imageOf } from '../../node/picture.ts';

/** In pixels of the picture. Assistants shrink larger ones, and would then misjudge every place. */
const [LONGEST_SIDE, CROP_SIDE, MOST_ZOOM] = [1200, 900, 16];
/** They stand to the right and below, so that the picture's own corner is that of the part shown. */
const RULER = { width: 48, height: 24, tick: 6, spacing: 80 };
/** A larger PNG is a photograph or a scan, and goes as JPEG. */
const MOST_BYTES = 600_000;

export async function viewOf(raster: Raster, figure: Figure, asked?: Box, hasOverlay = true) {
  const box = partOf(figure, asked);
  const zoom = asked ? Math.min(MOST_ZOOM, CROP_SIDE / longSideOf(box)) : Math.min(1, LONGEST_SIDE / longSideOf(box));
  const [width, height] = [widthOf(box), heightOf(box)].map((side) => Math.max(1, Math.round(side * zoom)));
  const cut = imageOf(raster).extract({ left: box.left, top: box.top, width: widthOf(box), height: heightOf(box) });
  const part = await rasterOf(cut.resize(width, height, { fit: 'fill' }));
  const [sx, sy] = [width / widthOf(box), height / heightOf(box)];
  const zoomed = transformedFigure(figure, { matrix: [sx, 0, 0, sy, -box.left * sx, -box.top * sy], width, height });
  // Rings go by the width of the ink. In a crop they stay small, and show where each centre was measured.
  const series = zoomed.series.map((each) => ({
    ...each,
    pen: each.pen && { ...each.pen, width: each.pen.width * Math.min(1, zoom) },
  }));
  const drawn = hasOverlay ? await rasterOf(await withOverlay(part, { ...zoomed, series })) : part;
  const image = imageOf(drawn)
    .extend({ right: RULER.width, bottom: RULER.height, background: '#eef1f5' })
    .composite([{ input: Buffer.from(rulersOf(box, width, height)) }]);
  const png = await image.clone().png().toBuffer();
  const isSmall = png.length <= MOST_BYTES;
  const scale = Number(zoom.toPrecision(4));
  return {
    image: { mimeType: isSmall ? 'image/png' : 'image/jpeg', bytes: isSmall ? png : await image.jpeg().toBuffer() },
    shown: {
      ...box,
      zoom: scale,
      pixels: `A place (u, v) in the picture is px = ${box.left} + u / ${scale}, py = ${box.top} + v / ${scale}. The rulers give px and py.`,
    },
  };
}

function partOf({ width, height }: Figure, asked?: Box): Box {
  const whole = { left: 0, top: 0, right: width, bottom: height };
  const { left, top, right, bottom } = overlapOf(asked ?? whole, whole);
  if (right > left && bottom > top)
    return { left: Math.floor(left), top: Math.floor(top), right: Math.ceil(right), bottom: Math.ceil(bottom) };
  throw usageFailure(
    `The box holds nothing of the figure, which has ${width} × ${height} pixels. It needs left < right and top < bottom.`,
  );
}

function rulersOf({ left, top, right, bottom }: Box, width: number, height: number): string {
  const marks = (from: number, to: number, length: number) =>
    ticks(from, to, Math.max(2, length / RULER.spacing)).map((value) => ({
      value,
      at: ((value - from) / (to - from)) * length,
    }));
  const below = marks(left, right, width).map(
    ({ value, at }) => markup`<path d="M${at} ${height}v${RULER.tick}" stroke="#111"/>
<text x="${at}" y="${height + RULER.height - 4}" text-anchor="${at < 16 ? 'start' : 'middle'}">${value}</text>`,
  );
  const beside = marks(top, bottom, height).map(
    ({ value, at }) => markup`<path d="M${width} ${at}h${RULER.tick}" stroke="#111"/>
<text x="${width + RULER.tick + 3}" y="${Math.max(12, at + 4)}">${value}</text>`,
  );
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width + RULER.width}" height="${height + RULER.height}" font-family="sans-serif" font-size="13" fill="#111">${below}${beside}</svg>`
    .source;
}
