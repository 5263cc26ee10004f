// A curve that may be in a plot: its cells, how like it every ridge is, and the ink that it would explain.
import { range } from 'd3-array';
import { heightOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { Explanation } from '../select.ts';
import { gainsOf, isFan, ownShareOf, profileThrough, roundBends, trackThrough } from './follow.ts';
import { likenessTo, type Sample } from './likeness.ts';
import { valueAt, type Ridges } from './ridges.ts';

export interface Proposal extends Explanation {
  readonly cells: readonly number[];
  /** For each ridge of the plot. */
  readonly likeness: Float32Array;
  /** The cell that it was followed from. */
  readonly start: number;
}

/** The summed heights across a ridge: what a cell's length of line is worth. */
export const RIDGE_BREADTH = 2;
/** How much of a line of another look a curve accounts for by lying there. */
export const BY_PLACE = 0.5;
/** In the plot's size: the length of line that a curve must explain, and a bend that turns back. */
const [SERIES_COST, BEND_COST] = [0.07, 0.03];
const JAGGED = 0.45;
/** Columns, rows and nearness. */
const BESIDE = range(-2, 3).flatMap((dy) =>
  range(-2, 3).flatMap((dx) => (Math.hypot(dx, dy) < 2.5 ? [[dx, dy, Math.hypot(dx, dy) < 1.5 ? 1 : 0.7]] : [])),
);

/** In cells. */
export const sizeOf = ({ window }: Ridges) => (widthOf(window) + heightOf(window)) / 2;

/** Without `likeness`, all that lies along the cells is their own. */
export function explanationOf(
  ridges: Ridges,
  cells: readonly number[],
  likeness?: Float32Array,
  bends = 0,
): Explanation {
  const { ridgeOf, heights, tolls } = ridges;
  const { columns } = ridges.analysis.recognition;
  const [pieces, amounts] = [[] as number[], new Float32Array(heights.length)];
  let cost = (SERIES_COST + BEND_COST * bends) * sizeOf(ridges);
  for (const cell of cells) {
    cost += Math.min(1, tolls[cell]);
    for (const beside of BESIDE) {
      const ridge = ridgeOf[cell + beside[1] * columns + beside[0]];
      if (!(ridge >= 0)) continue;
      if (!amounts[ridge]) pieces.push(ridge);
      const own = likeness ? ownShareOf(likeness[ridge]) : 1;
      amounts[ridge] = Math.max(amounts[ridge], heights[ridge] * beside[2] * (BY_PLACE + (1 - BY_PLACE) * own));
    }
    // A jagged line fills the column above and below its track.
    for (const by of likeness ? [-columns, columns] : []) {
      for (
        let at = cell + by, ridge;
        (ridge = ridgeOf[at]) >= 0 && heights[ridge] * (likeness?.[ridge] ?? 0) > JAGGED;
        at += by
      ) {
        if (!amounts[ridge]) pieces.push(ridge);
        amounts[ridge] = heights[ridge];
      }
    }
  }
  return { pieces, amounts: pieces.map((ridge) => amounts[ridge]), cost: RIDGE_BREADTH * cost };
}

export function sampleAround(ridges: Ridges, cell: number): Sample {
  const { columns } = ridges.analysis.recognition;
  const cells = BESIDE.map(([dx, dy]) => cell + dy * columns + dx).filter((at) => ridges.ridgeOf[at] >= 0);
  return { cells, weights: cells.map((at) => valueAt(ridges, ridges.heights, at) ** 3) };
}

function sampleAlong(ridges: Ridges, track: readonly number[], likeness: Float32Array): Sample {
  const cells = track.filter((cell) => ridges.ridgeOf[cell] >= 0);
  return {
    cells,
    weights: cells.map((at) => valueAt(ridges, ridges.heights, at) * valueAt(ridges, likeness, at) ** 4),
  };
}

/** The curve as a function of X and, where its line turns back, also the whole of that, or a function of Y. */
export function proposalsLike(
  ridges: Ridges,
  likeness: Float32Array,
  start: number,
  explained: Float32Array,
): Proposal[] {
  const gains = gainsBeside(ridges, likeness, explained);
  const plain = { cells: trackThrough(ridges, gains, start), bends: 0 };
  const bent = ridges.kind === 'line' ? roundBends(ridges, gains, likeness, plain.cells) : undefined;
  const profile = ridges.kind === 'line' ? profileThrough(ridges, gains, likeness, start, plain.cells) : undefined;
  return [plain, ...[bent, profile].flatMap((track) => (track && !isFan(ridges, track.cells) ? track : []))].map(
    ({ cells, bends }) => ({
      ...explanationOf(ridges, cells, likeness, bends),
      cells,
      likeness,
      start,
    }),
  );
}

const gainsBeside = (ridges: Ridges, likeness: Float32Array, explained: Float32Array) =>
  gainsOf(ridges, likeness, (k) => Math.max(0, (explained[k] / ridges.heights[k] - BY_PLACE) / (1 - BY_PLACE)));

/** One place says little about a look, so the question is asked again with all of the curve that `rough` leads to. */
export async function proposalsFrom(ridges: Ridges, rough: Float32Array, start: number, explained: Float32Array) {
  const track = trackThrough(ridges, gainsBeside(ridges, rough, explained), start);
  return proposalsLike(ridges, await likenessTo(ridges, sampleAlong(ridges, track, rough)), start, explained);
}
