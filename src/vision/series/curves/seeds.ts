// Where to start following a curve: in the longest stretch of line that nothing explains, or where a legend's key is seen.
import { greatest, range } from 'd3-array';
import { heightOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { Box } from '../../../core/image/region.ts';
import { remembered } from '../../../core/remembered.ts';
import { indicesOf, blobsOf } from '../../image/blobs.ts';
import { cellAt, LAYER_COUNT } from '../../recognise/recognition.ts';
import type { Sample } from './likeness.ts';
import { BY_PLACE, RIDGE_BREADTH, sizeOf } from './proposal.ts';
import { presenceOf, type Ridges } from './ridges.ts';

const FAINTEST_SEED = 0.35;
/** Of the plot's size. */
const SHORTEST_STRETCH = 0.03;
/** In cells: how far round a place is looked at, and is not tried again. */
const REACH = 4;

const windowOf = ({ analysis }: Ridges) =>
  range(-REACH, REACH + 1).flatMap((dy) =>
    range(-REACH, REACH + 1).map((dx) => dy * analysis.recognition.columns + dx),
  );

/** For each ridge: up to 1, where one line runs clear of all else. */
const clearnessOf = remembered((ridges: Ridges) => {
  const { cells, heights, ridgeOf } = ridges;
  const { maps, traits, traitsAt } = ridges.analysis.recognition;
  const around = windowOf(ridges);
  return heights.map((height, k) => {
    if (height < FAINTEST_SEED) return -9;
    let [lines, others, directions] = [0, 0, 0];
    for (const by of around) {
      const at = cells[k] + by;
      if (at < 0 || at >= ridgeOf.length) continue;
      if (ridgeOf[at] >= 0) lines += heights[ridgeOf[at]];
      others += (3 * maps.marker[at] + maps.text[at] + maps.whisker[at] + maps.frame[at] / 2) / 255;
    }
    for (let layer = 0; layer < LAYER_COUNT; layer++) directions += traits[traitsAt[cells[k]] + layer] / 255 / height;
    return (
      height - (Math.abs(lines - (2 * REACH + 1) * RIDGE_BREADTH) + others) / 20 - Math.max(0, directions - 1.6) / 2
    );
  });
});

/** The stretches of line that are left, longest first, as lists of cells. `share` of a ridge explains it. */
export function stretchesLeft(ridges: Ridges, explained: Float32Array, share: number, tried?: Uint8Array): number[][] {
  const { cells, heights, analysis } = ridges;
  const { columns, rows } = analysis.recognition;
  const mask = new Uint8Array(columns * rows);
  for (let k = 0; k < cells.length; k++) {
    if (heights[k] > FAINTEST_SEED && explained[k] < share * heights[k] && !tried?.[cells[k]]) mask[cells[k]] = 1;
  }
  const shortest = Math.max(1.5 * REACH, SHORTEST_STRETCH * sizeOf(ridges));
  return blobsOf(mask, columns)
    .filter((blob) => Math.hypot(widthOf(blob), heightOf(blob)) > shortest)
    .sort((a, b) => b.area - a.area)
    .map((blob) => indicesOf(blob, columns));
}

/** Each seed in turn, by what is `explained` when its turn comes. A line that a curve only lies on is still open. */
export function* seedsIn(ridges: Ridges, explained: Float32Array): Generator<number> {
  const [tried, around] = [new Uint8Array(ridges.ridgeOf.length), windowOf(ridges)];
  for (;;) {
    const [longest = []] = stretchesLeft(ridges, explained, 0.45 * (1 + BY_PLACE), tried);
    const seed = greatest(longest, (cell) => clearnessOf(ridges)[ridges.ridgeOf[cell]]);
    if (seed === undefined) return;
    for (const by of around) tried[seed + by] = 1;
    yield seed;
  }
}

/** Undefined for a key without a line. */
export function sampleOfKey({ analysis: { recognition } }: Ridges, key: Box): Sample | undefined {
  const { cell, maps } = recognition;
  const cells = range(key.top, key.bottom, cell)
    .flatMap((py) => range(key.left, key.right, cell).map((px) => cellAt(recognition, { px, py })))
    .filter((at) => maps.line[at] > 255 * FAINTEST_SEED);
  return cells.length > REACH ? { cells, weights: cells.map((at) => maps.line[at] ** 2) } : undefined;
}

/** The clearest cell with a look, if any has it. */
export function seedLike(ridges: Ridges, likeness: Float32Array): number | undefined {
  const { cells, heights } = ridges;
  const clearness = clearnessOf(ridges);
  const best = greatest(cells.keys(), (k) => 4 * likeness[k] * presenceOf(heights[k]) + clearness[k]);
  return best !== undefined && likeness[best] > 0.5 ? cells[best] : undefined;
}
