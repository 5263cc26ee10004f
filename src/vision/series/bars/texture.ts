import { difference, medianColour, type Colour } from '../../image/colour.ts';
import { breadth, colourIn, lengthOf, type Block, type View } from './block.ts';

/** What the inside of a bar looks like. */
export interface Texture {
  readonly colour: Colour;
  /** The share of places at which the colour changes: across, along, and on the two diagonals. */
  readonly changes: readonly number[];
}

const SAMPLES = 600;
const CHANGE = 30;
const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
];
/** Two irrational steps spread the samples evenly, and never in step with a hatching. */
const [STEP_U, STEP_V] = [0.7548776662, 0.569840291];

const known = new WeakMap<Block, Texture>();

export function textureOf(view: View, block: Block): Texture {
  const texture = known.get(block) ?? sampled(view, block);
  known.set(block, texture);
  return texture;
}

function sampled(view: View, block: Block): Texture {
  const [insetU, insetV] = [Math.min(2.5, breadth(block) / 2), Math.min(2.5, lengthOf(block) / 2)];
  const colours: Colour[] = [];
  const changes = DIRECTIONS.map(() => 0);
  for (let i = 0; i < SAMPLES; i++) {
    const u = block.u0 + insetU + ((i * STEP_U) % 1) * (breadth(block) - 2 * insetU);
    const v = block.v0 + insetV + ((i * STEP_V) % 1) * (lengthOf(block) - 2 * insetV);
    const colour = colourIn(view, u, v);
    if (i < SAMPLES / 6) colours.push(colour);
    DIRECTIONS.forEach(([du, dv], k) => {
      if (difference(colour, colourIn(view, u + du, v + dv)) > CHANGE) changes[k] += 1 / SAMPLES;
    });
  }
  return { colour: medianColour(colours), changes };
}

const busyness = ({ changes }: Texture) => Math.max(...changes);
const HATCHED = 0.13;

export const isHatched = (texture: Texture) => busyness(texture) > HATCHED;

/** Under 1 for two bars of one series. */
export function unlikeness(a: Texture, b: Texture): number {
  const busier = Math.max(busyness(a), busyness(b));
  const pattern = Math.max(...a.changes.map((change, k) => Math.abs(change - b.changes[k])));
  return Math.max(
    difference(a.colour, b.colour) / (14 + 150 * Math.min(busyness(a), busyness(b))),
    pattern / (0.08 + 0.25 * busier),
  );
}
