// A figure as darkness on light paper, stood upright and of bounded size, with the recogniser's maps laid over it.
import type { Drawing } from '../../core/drawing/drawing.ts';
import { partsOf, phrasesOf } from '../../core/drawing/phrases.ts';
import { chained, type Matrix } from '../../core/geometry/matrix.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Raster } from '../../core/image/raster.ts';
import type { Box } from '../../core/image/region.ts';
import { pageColour } from '../image/background.ts';
import { halved } from '../image/halved.ts';
import type { Recognition } from '../recognise/recognition.ts';
import { darkAt, type Grey } from './grey.ts';
import { tiltOf } from './tilt.ts';

const MAPS = ['text', 'frame', 'tick', 'grid', 'bar', 'marker', 'legendKey'] as const;

type MapName = (typeof MAPS)[number];

export interface Page extends Grey {
  readonly toImage: Matrix;
  readonly isTurned: boolean;
  readonly isOnItsSide?: boolean;
  /** The usual difference between two pixels of bare paper. */
  readonly grain: number;
  readonly maps: Readonly<Record<MapName, Grey>>;
  /** In the page's pixels: the side of a map's cell, and the usual size of its fonts. */
  readonly cell: number;
  readonly fontSize: number;
}

const MOST_PIXELS = 10e6;
const DARK_THEME = 110;

export function pageOf(raster: Raster, recognition: Recognition, drawing?: Drawing): Page {
  const { columns, rows, cell, textSize } = recognition;
  const maps = drawing ? withPrintedText(recognition, drawing) : recognition.maps;
  let [small, scale] = [raster, 1];
  while (small.width * small.height > MOST_PIXELS && Math.min(small.width, small.height) > 1000) {
    [small, scale] = [halved(small), 2 * scale];
  }
  const grey = greyOf(small, pageColour(small)[0] < DARK_THEME);
  const page: Page = {
    ...grey,
    toImage: [scale, 0, 0, scale, 0, 0],
    isTurned: false,
    grain: grainOf(grey),
    maps: eachMap((name) => ({ width: columns, height: rows, dark: maps[name] })),
    cell: cell / scale,
    fontSize: textSize / scale,
  };
  const tilt = recognition.isStated ? 0 : tiltOf(grey, page.grain);
  return tilt ? turned(page, tilt, page) : page;
}

/** The file knows where its text is. */
function withPrintedText({ maps, columns, rows, cell }: Recognition, drawing: Drawing): Recognition['maps'] {
  const [text, marker, legendKey] = [maps.text, maps.marker, maps.legendKey].map((map) => map.slice());
  function fill(map: Uint8Array, { left, top, right, bottom }: Box, value: number): void {
    const [from, to] = [Math.max(0, Math.floor(left / cell)), Math.min(columns, Math.ceil(right / cell))];
    for (let row = Math.max(0, Math.floor(top / cell)); row < Math.min(rows, bottom / cell); row++)
      map.fill(value, row * columns + from, row * columns + to);
  }
  for (const phrase of phrasesOf(drawing).filter(({ angle }) => Math.abs(Math.sin(2 * angle)) < 0.05)) {
    for (const map of [text, marker, legendKey]) fill(map, phrase.box, 0);
    for (const part of partsOf(phrase)) fill(text, part, 255);
  }
  return { ...maps, text, marker, legendKey };
}

/** The page as it is when its reader's head leans a quarter turn clockwise (1) or the other way (-1). */
export const onItsSide = (page: Page, way: 1 | -1): Page => ({
  ...turned(page, (way * Math.PI) / 2, { width: page.height, height: page.width }),
  isOnItsSide: true,
});

/** From 0 to 1. */
export const seenAt = ({ maps, cell }: Page, name: MapName, { px, py }: ImagePoint) =>
  darkAt(maps[name], px / cell, py / cell) / 255;

const eachMap = (make: (name: MapName) => Grey) =>
  Object.fromEntries(MAPS.map((name) => [name, make(name)])) as Page['maps'];

function turned(page: Page, angle: number, { width, height }: Pick<Grey, 'width' | 'height'>): Page {
  const [a, b, x, y] = [Math.cos(angle), Math.sin(angle), width / 2, height / 2];
  const [e, f] = [page.width / 2 - a * x + b * y, page.height / 2 - b * x - a * y];
  const { cell } = page;
  const inCells: Matrix = [a, b, -b, a, e / cell, f / cell];
  return {
    ...page,
    ...resampled(page, [a, b, -b, a, e, f], width, height),
    maps: eachMap((name) => resampled(page.maps[name], inCells, Math.ceil(width / cell), Math.ceil(height / cell))),
    toImage: chained([a, b, -b, a, e, f], page.toImage),
    isTurned: true,
  };
}

function greyOf({ width, height, data }: Raster, isDarkTheme: boolean): Grey {
  const dark = new Uint8Array(width * height);
  const flip = isDarkTheme ? 0 : 255;
  for (let i = 0; i < dark.length; i++) {
    dark[i] = ((77 * data[4 * i] + 150 * data[4 * i + 1] + 29 * data[4 * i + 2]) >> 8) ^ flip;
  }
  return { width, height, dark };
}

function grainOf({ width, dark }: Grey): number {
  const steps: number[] = [];
  const every = Math.ceil(dark.length / 5000) | 1;
  for (let i = 2 * width; i < dark.length; i += every) steps.push(Math.abs(dark[i] - dark[i - 2 * width]));
  return Uint8Array.from(steps).sort()[Math.floor(0.6 * steps.length)] ?? 0;
}

function resampled(grey: Grey, [a, b, c, d, e, f]: Matrix, width: number, height: number): Grey {
  const dark = new Uint8Array(width * height);
  for (let y = 0.5, i = 0; y < height; y++) {
    for (let x = 0.5; x < width; x++) dark[i++] = darkAt(grey, a * x + c * y + e, b * x + d * y + f) + 0.5;
  }
  return { width, height, dark };
}
