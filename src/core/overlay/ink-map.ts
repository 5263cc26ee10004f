// How much there is to hide in each part of a figure.
import { median, range } from 'd3-array';
import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import { vertexOf } from '../geometry/sequences.ts';
import type { Raster } from '../image/raster.ts';
import type { Box } from '../image/region.ts';
import type { Figure, Series } from '../project/document.ts';
import { endsOf } from '../project/series/point-ends.ts';
import { remembered } from '../remembered.ts';
import { placesOn } from './clear-places.ts';

/** Along the figure's longer side. */
const CELLS = 200;
/** A cell that differs from the paper by so many levels is all ink. A thin line makes less of a difference than a thick. */
const FULL_INK = 64;
/** Hiding data is worse than hiding other ink. */
const DATA_WEIGHT = 6;
const MOST_ARMS = 500;

type Size = Pick<Figure, 'width' | 'height'>;

function gridOf({ width, height }: Size) {
  const cell = Math.max(width, height) / CELLS;
  return { cell, columns: Math.ceil(width / cell), rows: Math.ceil(height / cell) };
}

type InkMap = (box: Box) => number;

const printedIn = remembered((raster: Raster, figure: Size) => {
  const ink = printedInk(figure, raster);
  return { ink, map: summed(figure, ink) };
});

/** From 0 to 1 for each cell. */
function printedInk(figure: Size, raster: Raster): Float32Array {
  const { cell, columns, rows } = gridOf(figure);
  const { width, height, data } = raster;
  const some = range(0, width * height, Math.ceil((width * height) / 5000));
  const paper = [0, 1, 2].map((channel) => median(some, (at) => data[4 * at + channel]) ?? 255);
  const [sums, counts] = [new Float32Array(columns * rows), new Float32Array(columns * rows)];
  const [across, down] = [figure.width / width / cell, figure.height / height / cell];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      const index = Math.floor((y + 0.5) * down) * columns + Math.floor((x + 0.5) * across);
      sums[index] += Math.max(
        Math.abs(data[at] - paper[0]),
        Math.abs(data[at + 1] - paper[1]),
        Math.abs(data[at + 2] - paper[2]),
      );
      counts[index]++;
    }
  }
  return sums.map((sum, index) => Math.min(sum / (counts[index] || 1) / FULL_INK, 1));
}

/**
 * Gives the mean ink in a box: 0 on bare paper, 1 on solid ink, and more on the series. `raster` is the figure's
 * picture, of any size; without it only the series count.
 */
export function inkMap(figure: Size, all: readonly Series[], raster?: Raster): InkMap {
  const { cell, columns, rows } = gridOf(figure);
  const bare = raster && printedIn(raster, figure);
  if (bare && !all.length) return bare.map;
  const ink = bare?.ink.slice() ?? new Float32Array(columns * rows);
  function mark({ px, py }: ImagePoint): void {
    const [column, row] = [Math.floor(px / cell), Math.floor(py / cell)];
    if (column >= 0 && column < columns && row >= 0 && row < rows) ink[row * columns + column] = DATA_WEIGHT;
  }
  function markArm(from: ImagePoint, to: ImagePoint): void {
    const steps = Math.min(Math.ceil(pixelDistance(from, to) / cell), 2 * CELLS);
    for (const share of range(1, steps + 1).map((k) => k / steps))
      mark({ px: from.px + share * (to.px - from.px), py: from.py + share * (to.py - from.py) });
  }
  for (const series of all) {
    placesOn(series).forEach(mark);
    for (const [index, own] of series.details.size > MOST_ARMS ? [] : series.details)
      for (const end of endsOf(own)) markArm(vertexOf(series.points, index), end);
  }
  return summed(figure, ink);
}

/** By a summed-area table. */
function summed(figure: Size, ink: Float32Array): InkMap {
  const { cell, columns, rows } = gridOf(figure);
  const stride = columns + 1;
  const sums = new Float64Array(stride * (rows + 1));
  for (let row = 0; row < rows; row++) {
    for (let column = 0, inRow = 0; column < columns; column++) {
      inRow += ink[row * columns + column];
      sums[(row + 1) * stride + column + 1] = sums[row * stride + column + 1] + inRow;
    }
  }
  const within = (value: number, most: number) => Math.min(Math.max(value, 0), most);
  return (box) => {
    const [left, right] = [Math.floor(box.left / cell), Math.ceil(box.right / cell)].map((at) => within(at, columns));
    const [top, bottom] = [Math.floor(box.top / cell), Math.ceil(box.bottom / cell)].map((at) => within(at, rows));
    const upTo = (row: number) => sums[row * stride + right] - sums[row * stride + left];
    return (upTo(bottom) - upTo(top)) / Math.max((right - left) * (bottom - top), 1);
  };
}
