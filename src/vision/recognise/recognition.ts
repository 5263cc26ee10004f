// What the recogniser says of a figure. Plain data, so that it can cross from a worker. docs/model.md has the channels.
import type { ImagePoint } from '../../core/geometry/points.ts';
import { type Box } from '../../core/image/region.ts';

export const MAP_NAMES = [
  'marker',
  'line',
  'text',
  'frame',
  'tick',
  'grid',
  'whisker',
  'whiskerEnd',
  'bar',
  'barEnd',
  'barSide',
  'fill',
  'fillEdge',
  'censorMark',
  'legendKey',
  'annotation',
  'picture',
] as const;

export type MapName = (typeof MAP_NAMES)[number];

/** How many directions the line map is split into, and how many features say what a mark looks like. */
export const [LAYER_COUNT, FEATURE_COUNT] = [6, 24];
export const TRAIT_COUNT = LAYER_COUNT + FEATURE_COUNT;

export interface SeenMarker extends ImagePoint {
  readonly likelihood: number;
  /** Across, in pixels. */
  readonly size: number;
  /** The likelihoods of a circle, a square, a diamond, triangles up and down, a plus, a cross, a star and any other. */
  readonly shapes: readonly number[];
}

/** Square cells, row by row, from the image's top left corner. */
export interface Grid {
  readonly columns: number;
  readonly rows: number;
  /** The side of a cell, in the image's pixels. */
  readonly cell: number;
}

export interface Recognition extends Grid {
  /** Likelihoods, from 0 to 255. */
  readonly maps: Readonly<Record<MapName, Uint8Array>>;
  /** Along lines: their direction, as a share of half a turn in 256ths, with y down. */
  readonly directions: Uint8Array;
  /** Along lines: the likelihood that they are dashed, from 0 to 255. */
  readonly dashes: Uint8Array;
  /** For each cell, where its layers and then its features start in `traits`. Cells without a mark share blank ones at 0. */
  readonly traitsAt: Uint32Array;
  readonly traits: Uint8Array;
  readonly markers: readonly SeenMarker[];
  /** The usual ones, in the image's pixels. */
  readonly textSize: number;
  readonly lineWidth: number;
  /** It comes from a vector file's paths, and knows only frames, grids and ticks. */
  readonly isStated?: boolean;
}

/** From 0 to 1, blended between cells. 0 outside the image. */
export const likelihoodAt = (recognition: Recognition, name: MapName, at: ImagePoint) =>
  blendedAt(recognition, recognition.maps[name], at);

/** The same for inner loops, where looking a map up by its name costs more than reading it. */
export function blendedAt({ columns, rows, cell }: Grid, map: Uint8Array, at: ImagePoint): number {
  if (!(at.px >= 0 && at.py >= 0 && at.px <= columns * cell && at.py <= rows * cell)) return 0;
  const x = Math.max(0, Math.min(columns - 1.001, at.px / cell - 0.5));
  const y = Math.max(0, Math.min(rows - 1.001, at.py / cell - 0.5));
  const i = (y | 0) * columns + (x | 0);
  const right = x - (x | 0);
  const upper = map[i] + (map[i + 1] - map[i]) * right;
  const lower = map[i + columns] + (map[i + columns + 1] - map[i + columns]) * right;
  return (upper + (lower - upper) * (y - (y | 0))) / 255;
}

export const centreOfCell = ({ columns, cell }: Grid, index: number): ImagePoint => ({
  px: ((index % columns) + 0.5) * cell,
  py: (Math.floor(index / columns) + 0.5) * cell,
});

/** From cells to pixels. */
export const boxOfCells = ({ cell }: Grid, { left, top, right, bottom }: Box): Box => ({
  left: left * cell,
  top: top * cell,
  right: right * cell,
  bottom: bottom * cell,
});

/** Of the cell that holds the point, or the nearest. */
export const cellAt = ({ columns, rows, cell }: Grid, { px, py }: ImagePoint) =>
  Math.max(0, Math.min(rows - 1, Math.floor(py / cell))) * columns +
  Math.max(0, Math.min(columns - 1, Math.floor(px / cell)));
