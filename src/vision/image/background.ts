// The colour behind the ink. It follows uneven light, panels and pale bands, but not anything as strong as data.
import type { Raster } from '../../core/image/raster.ts';
import { remembered } from '../../core/remembered.ts';
import { clamp, colourAt, difference, medianColour, nearness, toHex, type Colour } from './colour.ts';

const TILES_ALONG = 24;
const SAMPLES_ALONG_TILE = 5;
/** A tile further than this from the page's colour is covered by something drawn. */
const PAPER_RANGE = 42;
const BIN = 12;
/** On a page paler or darker than these, ink lies to one side only: white grid lines on a grey panel are paper. */
const [PALE_PAGE, DARK_PAGE] = [185, 60];
/** As a share of the image's longer side. */
const THICKEST_LINE = 1 / 260;

export const thickestLine = ({ width, height }: Raster) =>
  Math.max(3, Math.round(THICKEST_LINE * Math.max(width, height)));

function commonest(colours: readonly Colour[]): Colour {
  const bins = new Map<number, Colour[]>();
  for (const colour of colours) {
    const key = colour.reduce((sum, value) => sum * 64 + Math.round(value / BIN), 0);
    const bin = bins.get(key) ?? [];
    bins.set(key, bin);
    bin.push(colour);
  }
  return medianColour([...bins.values()].reduce((a, b) => (b.length > a.length ? b : a), []));
}

const tilesOf = remembered((raster: Raster) => {
  const size = Math.max(16, Math.ceil(Math.max(raster.width, raster.height) / TILES_ALONG));
  const [columns, rows] = [Math.ceil(raster.width / size), Math.ceil(raster.height / size)];
  const within = (step: number) => (Math.floor(step) + 0.5) / SAMPLES_ALONG_TILE;
  const medians = Array.from({ length: columns * rows }, (_, tile) => {
    const [column, row] = [tile % columns, Math.floor(tile / columns)];
    const samples = Array.from({ length: SAMPLES_ALONG_TILE ** 2 }, (_, i) =>
      colourAt(raster, (column + within(i % SAMPLES_ALONG_TILE)) * size, (row + within(i / SAMPLES_ALONG_TILE)) * size),
    );
    return samples.sort((a, b) => a[0] - b[0])[samples.length >> 1];
  });
  const page = commonest(medians);
  const own = medians.map((colour) => (difference(colour, page) < PAPER_RANGE ? colour : page));
  const blank: Colour | undefined = page[0] > PALE_PAGE ? [255, 0, 0] : page[0] < DARK_PAGE ? [0, 0, 0] : undefined;
  // A tile on the edge of a panel takes the panel's colour, since the margin then counts as paper too.
  const colours = own.map((colour, tile) => {
    if (!blank) return colour;
    const near = [-1, 0, 1].flatMap((dy) =>
      [-1, 0, 1].map(
        (dx) =>
          own[
            clamp(Math.floor(tile / columns) + dy, 0, rows - 1) * columns + clamp((tile % columns) + dx, 0, columns - 1)
          ],
      ),
    );
    return near.reduce((a, b) => (difference(b, blank) > difference(a, blank) + 4 ? b : a), colour);
  });
  return { size, columns, rows, page, colours, blank };
});

export const pageColour = (raster: Raster) => tilesOf(raster).page;

/** As #rrggbb, for a series of bars or boxes. Those that are left blank go by the page's ink. */
export function fillColour(raster: Raster, fill: Colour): string {
  if (difference(fill, pageColour(raster)) >= 12) return toHex(fill);
  return fill[0] > 128 ? '#000000' : '#ffffff';
}

export function paperAt(raster: Raster, px: number, py: number): Colour {
  const { size, columns, rows, colours } = tilesOf(raster);
  return colours[Math.floor(clamp(py / size, 0, rows - 1)) * columns + Math.floor(clamp(px / size, 0, columns - 1))];
}

/** The colour at a point, without any part of it that is blanker than the paper. */
export function colourOnPaper(raster: Raster, px: number, py: number): Colour {
  const [colour, paper, { blank }] = [colourAt(raster, px, py), paperAt(raster, px, py), tilesOf(raster)];
  if (!blank || Math.abs(blank[0] - colour[0]) >= Math.abs(blank[0] - paper[0])) return colour;
  const share = (colour[0] - paper[0]) / (blank[0] - paper[0]);
  return [paper[0], colour[1] + share * paper[1], colour[2] + share * paper[2]];
}

/** How far the pixel at a point is from the paper. */
export const inkAt = (raster: Raster, px: number, py: number) =>
  difference(colourOnPaper(raster, px, py), paperAt(raster, px, py));

/** 1 at each pixel that is further than `contrast` from the paper. */
export function inkMask(raster: Raster, contrast: number): Uint8Array {
  const { width, height } = raster;
  const { size, columns, colours, blank } = tilesOf(raster);
  const mask = new Uint8Array(width * height);
  colours.forEach((colour, tile) => {
    const isPaper = nearness(raster, colour, contrast, blank);
    const [left, top] = [(tile % columns) * size, Math.floor(tile / columns) * size];
    const [right, bottom] = [Math.min(width, left + size), Math.min(height, top + size)];
    for (let y = top; y < bottom; y++) {
      for (let pixel = y * width + left; pixel < y * width + right; pixel++) if (!isPaper(pixel)) mask[pixel] = 1;
    }
  });
  return mask;
}
