// Runs the recogniser over a figure at one size, a tile at a time, so that its memory does not grow with the figure.
import { cross, median, range } from 'd3-array';
import type { Raster } from '../../core/image/raster.ts';
import { inputFrom } from './input.ts';
import type { Network } from './network.ts';
import {
  FEATURE_COUNT,
  LAYER_COUNT,
  MAP_NAMES,
  TRAIT_COUNT,
  type MapName,
  type Recognition,
  type SeenMarker,
} from './recognition.ts';

/** In the network's pixels. */
export const STRIDE = 2;
const [SIZE_MULTIPLE, LONGEST_TILE, OVERLAP] = [16, 1152, 64];
/** The first channel of each attribute. */
const [OFFSET, SIZE, SHAPE, OPEN, DIRECTION, WIDTH, DASHED, TEXT_SIZE] = [0, 2, 3, 12, 13, 15, 16, 17];
const FAINTEST_MARKER = 0.12;
const FAINTEST_LINE = 0.05;
/** Sizes are read where a map is as sure as this, if it is so in enough cells. */
const [SURE, FEWEST_CELLS] = [0.6, 20];
/** The sizes that the network reads best, in its own pixels. */
export const [BEST_TEXT_SIZE, BEST_LINE_WIDTH] = [18, 2];

/** A tile along one axis, in cells: it gives those from `from` up to `to`, and sees `size` of them from `start`. */
interface Span {
  readonly start: number;
  readonly size: number;
  readonly from: number;
  readonly to: number;
}

function spansAlong(cells: number, longest: number): Span[] {
  const [multiple, overlap] = [SIZE_MULTIPLE / STRIDE, OVERLAP / STRIDE];
  const roundedUp = (value: number) => multiple * Math.ceil(value / multiple);
  const count = Math.max(1, Math.ceil((cells - 2 * overlap) / (longest / STRIDE - 2 * overlap)));
  const step = roundedUp(cells / count);
  return range(0, cells, step).map((from) => {
    const [start, to] = [Math.max(0, from - overlap), Math.min(cells, from + step)];
    return { start, size: roundedUp(Math.min(cells, to + overlap)) - start, from, to };
  });
}

function toBytes(likelihoods: Float32Array, map: Uint8Array, start: number): void {
  for (let i = 0; i < likelihoods.length; i++) map[start + i] = 255 * likelihoods[i] + 0.5;
}

const logistic = (value: number) => 1 / (1 + Math.exp(-value));

function markerFrom(attribute: (channel: number) => number, x: number, y: number, cell: number) {
  const odds = range(SHAPE, OPEN).map((channel) => Math.exp(attribute(channel)));
  const total = odds.reduce((a, b) => a + b);
  return {
    px: (x + 0.5 + attribute(OFFSET)) * cell,
    py: (y + 0.5 + attribute(OFFSET + 1)) * cell,
    size: (8 * Math.exp(attribute(SIZE)) * cell) / STRIDE,
    shapes: odds.map((value) => value / total),
  };
}

export function isPeak(map: Float32Array, at: number, columns: number): boolean {
  const here = map[at];
  // Of two equal neighbours, the first counts.
  return [1, columns - 1, columns, columns + 1].every((by) => !(map[at - by] >= here || map[at + by] > here));
}

/** `scale` is from the image's pixels to the network's. */
export async function recognitionAt(
  raster: Raster,
  scale: number,
  network: Network,
  longestTile = LONGEST_TILE,
): Promise<Recognition> {
  const cell = STRIDE / scale;
  const [columns, rows] = [raster.width, raster.height].map((side) => Math.max(2, Math.ceil(side / cell)));
  const plane = () => new Uint8Array(columns * rows);
  const maps = Object.fromEntries(MAP_NAMES.map((name) => [name, plane()])) as Record<MapName, Uint8Array>;
  const [directions, dashes] = [plane(), plane()];
  const [traitsAt, traits] = [new Uint32Array(columns * rows), new Array<number>(TRAIT_COUNT).fill(0)];
  const markers: SeenMarker[] = [];
  const [textSizes, lineWidths]: number[][] = [[], []];

  for (const [down, across] of cross(spansAlong(rows, longestTile), spansAlong(columns, longestTile))) {
    const [left, top, width, height] = [across.start, down.start, across.size, down.size].map((n) => STRIDE * n);
    const input = inputFrom(raster, scale, { left, top, width, height });
    const [likelihoods, attributes, layers, features] = await network(input, [1, 3, height, width]);
    const area = across.size * down.size;
    const planes = MAP_NAMES.map((_, channel) => likelihoods.subarray(channel * area, (channel + 1) * area));
    const [marker, line, text] = planes;
    for (let y = down.from; y < down.to; y++) {
      const [inTile, inMap] = [(y - down.start) * across.size - across.start, y * columns];
      for (const [channel, layer] of planes.entries())
        toBytes(
          layer.subarray(inTile + across.from, inTile + across.to),
          maps[MAP_NAMES[channel]],
          inMap + across.from,
        );
      for (let x = across.from, at = inTile + x; x < across.to; x++, at++) {
        if (line[at] > FAINTEST_LINE) {
          const doubled = Math.atan2(attributes[(DIRECTION + 1) * area + at], attributes[DIRECTION * area + at]);
          directions[inMap + x] = Math.round((128 * doubled) / Math.PI) & 255;
          dashes[inMap + x] = 255 * logistic(attributes[DASHED * area + at]);
        }
        if (Math.max(line[at], marker[at]) > FAINTEST_LINE) {
          traitsAt[inMap + x] = traits.length;
          for (let k = 0; k < LAYER_COUNT; k++) traits.push(255 * layers[k * area + at] + 0.5);
          for (let k = 0; k < FEATURE_COUNT; k++) traits.push(255 * features[k * area + at] + 0.5);
        }
        if (line[at] > SURE) lineWidths.push(2 * Math.exp(attributes[WIDTH * area + at]));
        if (text[at] > SURE) textSizes.push(16 * Math.exp(attributes[TEXT_SIZE * area + at]));
        if (marker[at] > FAINTEST_MARKER && isPeak(marker, at, across.size)) {
          const seen = markerFrom((channel) => attributes[channel * area + at], x, y, cell);
          markers.push({ ...seen, likelihood: marker[at] });
        }
      }
    }
  }
  const usual = (sizes: number[], best: number) =>
    (sizes.length > FEWEST_CELLS ? (median(sizes) ?? best) : best) / scale;
  const [textSize, lineWidth] = [usual(textSizes, BEST_TEXT_SIZE), usual(lineWidths, BEST_LINE_WIDTH)];
  return {
    columns,
    rows,
    cell,
    maps,
    directions,
    dashes,
    traitsAt,
    traits: Uint8Array.from(traits),
    markers,
    textSize,
    lineWidth,
  };
}
