// Places the ends of a bar to a fraction of a pixel. An outlined bar ends in the middle of its outline.
import { thickestLine } from '../../image/background.ts';
import { clamp, difference, medianColour, middleOf, offMix, shareOf, type Colour } from '../../image/colour.ts';
import type { Fill } from './areas.ts';
import { breadth, colourIn, type Block, type View } from './block.ts';

export type End = 'v0' | 'v1';

const SAMPLES = 15;
/** An outline differs by this much from any mix of the colours on its two sides. */
const OUTLINE_CONTRAST = 28;

export const outwardOf = (end: End) => (end === 'v0' ? -1 : 1);

/** The colour of the row of pixels `step` beyond an end, where 0 is the first outside the block. */
export function colourBeyond(view: View, block: Block, end: End, step: number): Colour {
  const v = Math.round(block[end]) + outwardOf(end) * (step + 0.5);
  return medianColour(
    Array.from({ length: SAMPLES }, (_, i) => colourIn(view, block.u0 + ((i + 0.5) / SAMPLES) * breadth(block), v)),
  );
}

interface Edge {
  /** How far beyond the block's end the fill stops, and any outline after it. */
  readonly inner: number;
  readonly outer: number;
  readonly contrast: number;
}

function edgeAt(view: View, block: Block, end: End, fill: Colour): Edge {
  const [first, reach] = [-Math.min(2, Math.floor((block.v1 - block.v0) / 2)), thickestLine(view.raster) + 2];
  const profile = Array.from({ length: reach - first + 1 }, (_, i) => colourBeyond(view, block, end, first + i));
  const outside = profile[profile.length - 1];
  const offs = profile.map((colour) => offMix(colour, fill, outside));
  const peak = offs.indexOf(Math.max(...offs.slice(0, 3 - first)));
  const sum = (colours: Colour[], from: Colour, to: Colour) =>
    colours.reduce((total, colour) => total + clamp(shareOf(colour, from, to)), 0);
  if (offs[peak] < OUTLINE_CONTRAST) {
    const gone = profile.findIndex((colour) => shareOf(colour, outside, fill) < 0.5);
    const inner = first + sum(profile.slice(0, gone < 0 ? -first : gone + 1), outside, fill);
    return { inner, outer: inner, contrast: difference(fill, outside) };
  }
  const line = profile[peak];
  const inner = first + peak - sum(profile.slice(0, peak), fill, line);
  return {
    inner,
    outer: first + peak + 1 + sum(profile.slice(peak + 1), outside, line),
    contrast: difference(line, fill),
  };
}

export const turned = (view: View, { u0, u1, v0, v1 }: Block): [View, Block] => [
  { ...view, isFlat: !view.isFlat },
  { u0: v0, u1: v1, v0: u0, v1: u1 },
];

function sidesOf(view: View, block: Block, fill: Colour): Edge[] {
  return (['v0', 'v1'] as const).map((side) => edgeAt(...turned(view, block), side, fill));
}

/** The thickness of the outline that the bars share, or 0. */
export function outlineOf(view: View, blocks: readonly Block[], fill: Colour): number {
  return middleOf(
    blocks.slice(0, 9).map((block) => Math.min(...sidesOf(view, block, fill).map(({ inner, outer }) => outer - inner))),
  );
}

/** Whether both ends are steps in colour, and not places in a gradient. */
export const hasSharpEnds = (view: View, block: Block, fill: Fill) =>
  (['v0', 'v1'] as const).every((end) => edgeAt(view, block, end, fill.colour).contrast > 1.5 * fill.tolerance);

/** A line beyond a bar that has no outline is a grid line, or at its base the axis. */
export function placeEnd(view: View, block: Block, end: End, fill: Colour, outline: number, isBase: boolean): number {
  const { inner, outer } = edgeAt(view, block, end, fill);
  const beyond = isBase || (outline > 0 && outer - inner < outline + 1) ? (inner + outer) / 2 : inner + outline / 2;
  return Math.round(block[end]) + outwardOf(end) * beyond;
}

/** Halfway between the bar's sides. */
export function placeMiddle(view: View, block: Block, fill: Colour): number {
  const [before, after] = sidesOf(view, block, fill).map(({ inner }) => clamp(inner, -1, 1));
  return (block.u0 - before + block.u1 + after) / 2;
}
