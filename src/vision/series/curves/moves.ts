// The moves of a search along ridges: about three cells long, in 24 headings, and what each costs for one look.
// A cost is minus the logarithm of a likelihood: under 2 is plain, over 8 is far-fetched.
import { range } from 'd3-array';
import { ramp } from '../../image/plane.ts';
import { DASHED, likenessOf, type Look } from './look.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';

const QUARTER = [
  [3, 0],
  [3, 1],
  [3, 2],
  [2, 2],
  [2, 3],
  [1, 3],
];

export const HEADINGS = range(24).map((heading) => {
  let [dx, dy] = QUARTER[heading % 6];
  for (let turn = 0; turn < Math.floor(heading / 6); turn++) [dx, dy] = [-dy, dx];
  return { dx, dy, length: Math.hypot(dx, dy), angle: Math.atan2(dy, dx) };
});
export const COUNT = HEADINGS.length;

/** In radians, for each pair of headings. */
export const TURNS = Float32Array.from({ length: COUNT * COUNT }, (_, pair) => {
  const turn = Math.abs(HEADINGS[pair % COUNT].angle - HEADINGS[Math.floor(pair / COUNT)].angle);
  return Math.min(turn, 2 * Math.PI - turn);
});
export const TURN_COSTS = TURNS.map((turn) => 2.6 * Math.log(1 + (turn / 0.85) ** 2));

/** Costs of a cell's length. */
const [OFF_RIDGE, UNDER_OTHER_THINGS, ACROSS_RIDGE, OFF_MIDDLE] = [0.55, 0.12, 0.25, 0.02];
/** A ridge counts fully from this likelihood on. */
const CLEAR_RIDGE = 0.55;
const FAINTEST_RIDGE = 0.12;

export interface Move {
  readonly heading: number;
  readonly to: number;
  /** From 0 to 1: how much of it is on a ridge, has the look, and has another look. */
  readonly ridge: number;
  readonly own: number;
  readonly other: number;
  readonly cost: number;
}

/** From this share on, a move runs on a ridge. Others only leap gaps. */
export const ON_RIDGE = 0.3;

/** The cells that each heading passes, as columns and rows. */
const PASSED = HEADINGS.map(({ dx, dy }) => {
  const count = Math.max(Math.abs(dx), Math.abs(dy));
  const rounded = (value: number) => Math.sign(value) * Math.round(Math.abs(value));
  return range(1, count + 1).map((k) => [rounded((k * dx) / count), rounded((k * dy) / count)]);
});

/** The cost of running across the direction of a line, by heading and by direction. */
const ACROSS = HEADINGS.map(({ angle }) =>
  Float32Array.from(
    range(256),
    (way) => ACROSS_RIDGE * ramp(Math.abs(Math.sin(angle - (way * Math.PI) / 256)), 0.25, 0.8),
  ),
);

/** For each cell, from 0 to 255. A look is measured only where a search comes. */
const [UNKNOWN, GAP] = [0, 255];

export class Moves {
  readonly analysis: FigureAnalysis;
  readonly #look: Look;
  readonly #isInside: (px: number, py: number) => boolean;
  readonly #isDashed: boolean;
  readonly #isLikeFrame: boolean;
  readonly #likenesses: Uint8Array;
  readonly #onRidge = new Map<number, Move[]>();

  constructor(analysis: FigureAnalysis, look: Look, isInside: (px: number, py: number) => boolean) {
    [this.analysis, this.#look, this.#isInside] = [analysis, look, isInside];
    this.#isDashed = look.dashed >= DASHED;
    this.#isLikeFrame = Math.hypot(look.colour[1], look.colour[2]) < 12;
    this.#likenesses = new Uint8Array(analysis.recognition.columns * analysis.recognition.rows);
  }

  #likelihoodAt(index: number): number {
    const { line, fillEdge, legendKey } = this.analysis.recognition.maps;
    return (
      (Math.max(line[index], (this.#look.isEdge ? 1 : 0.6) * fillEdge[index]) / 255) * (1 - legendKey[index] / 255)
    );
  }

  #likenessAt(index: number): number {
    if (this.#likenesses[index] === UNKNOWN) {
      const likeness = likenessOf(this.analysis, this.#look, index);
      this.#likenesses[index] = likeness === undefined ? GAP : 1 + 253 * likeness;
    }
    return this.#likenesses[index];
  }

  /** The moves from a cell that stay on a ridge. */
  from(index: number): readonly Move[] {
    let moves = this.#onRidge.get(index);
    if (!moves) {
      const { columns } = this.analysis.recognition;
      moves = [];
      for (let heading = 0; heading < COUNT; heading++) {
        const { dx, dy } = HEADINGS[heading];
        const move = this.#likelihoodAt(index + dy * columns + dx) > FAINTEST_RIDGE && this.move(index, heading);
        if (move && move.ridge >= ON_RIDGE) moves.push(move);
      }
      this.#onRidge.set(index, moves);
    }
    return moves;
  }

  /** Undefined where it would leave the image or the region. */
  move(index: number, heading: number): Move | undefined {
    const { columns, rows, cell, directions, maps } = this.analysis.recognition;
    const { dx, dy, length } = HEADINGS[heading];
    const x = (index % columns) + dx;
    const y = Math.floor(index / columns) + dy;
    if (x < 0 || x >= columns || y < 0 || y >= rows || !this.#isInside((x + 0.5) * cell, (y + 0.5) * cell))
      return undefined;
    const passed = PASSED[heading];
    let ridges = 0;
    let owns = 0;
    let others = 0;
    let cost = 0;
    for (const by of passed) {
      const at = index + by[1] * columns + by[0];
      const likelihood = this.#likelihoodAt(at);
      const ridge = ramp(likelihood, 0.03, CLEAR_RIDGE);
      const likeness = ridge ? this.#likenessAt(at) : GAP;
      const own =
        likeness === GAP ? 0 : ((likeness - 1) / 253) * (this.#isLikeFrame ? ramp(maps.frame[at], 160, 60) : 1);
      const cover = Math.max(maps.frame[at], maps.grid[at], maps.text[at], maps.marker[at], maps.annotation[at]);
      const offRidge = OFF_RIDGE + (UNDER_OTHER_THINGS - OFF_RIDGE) * ramp(cover, 25, 128);
      const missing = (1 - ridge) * (1 - ridge) * (1 - own * ridge);
      ridges += ridge;
      owns += own * Math.sqrt(ridge);
      others += likeness === GAP && this.#isDashed ? 0 : 1 - own;
      cost +=
        offRidge * missing + OFF_MIDDLE * (1 - likelihood) + (ACROSS[heading][directions[at]] * maps.line[at]) / 255;
    }
    const count = passed.length;
    return {
      heading,
      to: y * columns + x,
      ridge: ridges / count,
      own: owns / count,
      other: others / count,
      cost: (cost * length) / count,
    };
  }
}
