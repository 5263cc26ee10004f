import { thickestLine } from '../../image/background.ts';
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
/** Of the breadth, and the changes there that mean nothing. */
const [SIDE, SPECKS] = [0.22, 6];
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
  const outline = Math.max(2.5, Math.min(thickestLine(view.raster), 0.2 * breadth(block)));
  const [insetU, insetV] = [Math.min(outline, breadth(block) / 2), Math.min(outline, lengthOf(block) / 2)];
  const colours: Colour[] = [];
  const changes = DIRECTIONS.map(() => 0);
  let changesBySides = 0;
  for (let i = 0; i < SAMPLES; i++) {
    const across = (i * STEP_U) % 1;
    const u = block.u0 + insetU + across * (breadth(block) - 2 * insetU);
    const v = block.v0 + insetV + ((i * STEP_V) % 1) * (lengthOf(block) - 2 * insetV);
    const colour = colourIn(view, u, v);
    if (i < SAMPLES / 6) colours.push(colour);
    DIRECTIONS.forEach(([du, dv], k) => {
      if (difference(colour, colourIn(view, u + du, v + dv)) <= CHANGE) return;
      changes[k] += 1 / SAMPLES;
      if (Math.min(across, 1 - across) < SIDE) changesBySides++;
    });
  }
  // A pattern reaches the sides. A letter or an error bar in the middle is none.
  return { colour: medianColour(colours), changes: changesBySides > SPECKS ? changes : changes.fill(0) };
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
