// The background of a figure, tile by tile, so that panels, shaded bands and uneven scans each have their own.
import type { Raster } from '../../../core/image/raster.ts';
import { clamp, quantile, type Point } from '../../image/plane.ts';

export type Colour = readonly [number, number, number];

export interface Paper {
  readonly raster: Raster;
  readonly tile: number;
  readonly columns: number;
  readonly tiles: readonly Colour[];
  /** The commonest background in the whole image. */
  readonly overall: Colour;
  /** How far a typical background pixel is from its tile's colour. */
  readonly grain: number;
}

const TILES_ACROSS = 32;
const SMALLEST_TILE = 24;
const SAMPLES_ACROSS = 3;
/** A tile takes the median of this many tiles either way, so that thick strokes and text do not count as paper. */
const NEIGHBOURHOOD = 2;

export const difference = (a: Colour, b: Colour): Colour => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const product = (a: Colour, b: Colour) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const contrast = (a: Colour, b: Colour) =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

export function meanColour(colours: readonly Colour[]): Colour {
  const mean = (channel: number) => colours.reduce((sum, colour) => sum + colour[channel], 0) / colours.length;
  return [mean(0), mean(1), mean(2)];
}

const lightness = (colour: Colour) => colour[0] + colour[1] + colour[2];
const medianColour = (colours: readonly Colour[]) =>
  colours.toSorted((a, b) => lightness(a) - lightness(b))[colours.length >> 1];

export function colourAt({ width, height, data }: Raster, { px, py }: Point): Colour {
  const i = 4 * (clamp(Math.floor(py), 0, height - 1) * width + clamp(Math.floor(px), 0, width - 1));
  return [data[i], data[i + 1], data[i + 2]];
}

export function paperAt({ raster, tile, columns, tiles }: Paper, { px, py }: Point): Colour {
  const row = Math.floor(clamp(py, 0, raster.height - 1) / tile);
  return tiles[row * columns + Math.floor(clamp(px, 0, raster.width - 1) / tile)];
}

export const contrastAt = (paper: Paper, at: Point) => contrast(colourAt(paper.raster, at), paperAt(paper, at));

/** No two samples share a row or a column, so that one grid line cannot hold several. */
function samplesOf(raster: Raster, left: number, top: number, tile: number): Colour[] {
  const count = SAMPLES_ACROSS ** 2;
  return Array.from({ length: count }, (_, i) => {
    const row = (i % SAMPLES_ACROSS) * SAMPLES_ACROSS + Math.floor(i / SAMPLES_ACROSS);
    return colourAt(raster, { px: left + ((i + 0.5) * tile) / count, py: top + ((row + 0.5) * tile) / count });
  });
}

export function findPaper(raster: Raster): Paper {
  const tile = Math.max(SMALLEST_TILE, Math.ceil(Math.max(raster.width, raster.height) / TILES_ACROSS));
  const [columns, rows] = [Math.ceil(raster.width / tile), Math.ceil(raster.height / tile)];
  const samples = Array.from({ length: columns * rows }, (_, i) =>
    samplesOf(raster, (i % columns) * tile, Math.floor(i / columns) * tile, tile),
  );
  const own = samples.map(medianColour);
  const tiles = own.map((_, i) => {
    const [column, row] = [i % columns, Math.floor(i / columns)];
    const around: Colour[] = [];
    for (let r = Math.max(0, row - NEIGHBOURHOOD); r <= Math.min(rows - 1, row + NEIGHBOURHOOD); r++) {
      for (let c = Math.max(0, column - NEIGHBOURHOOD); c <= Math.min(columns - 1, column + NEIGHBOURHOOD); c++) {
        around.push(own[r * columns + c]);
      }
    }
    return medianColour(around);
  });
  const strays = samples.map(([first], i) => contrast(first, tiles[i]));
  return { raster, tile, columns, tiles, overall: medianColour(tiles), grain: quantile(strays, 0.5) };
}
