// The lines across a box, to a fraction of a pixel: its two ends, and the stroke of its median.
import { greatest, quantile, range, sort, sum } from 'd3-array';
import { clamp, difference, medianColour, middleOf, type Colour } from '../../image/colour.ts';
import { breadth, colourIn, middleU, type Block, type View } from '../bars/block.ts';

/** Shares of the breadth from the middle. Caps seldom reach the first, and a notch leaves the median the second. */
const [BY_SIDES, BY_MIDDLE] = [
  [0.2, 0.26, 0.32, 0.37, 0.42],
  [0.07, 0.11, 0.15, 0.19, 0.23],
];
/** A difference in colour. */
const FAINTEST = 18;

function colourAcross(view: View, block: Block, v: number, shares: readonly number[]): Colour {
  const places = shares.flatMap((share) => [-share, share]).map((share) => middleU(block) + share * breadth(block));
  return medianColour(places.map((u) => colourIn(view, u, v)));
}

/** Where the ink at one end of a box stops. It is met from outside, as the median may lie close inside. */
function outerEdge(view: View, block: Block, outward: number, slack: number): number {
  const end = Math.floor(outward < 0 ? block.v0 : block.v1);
  const rows = range(Math.ceil(slack), -Math.ceil(slack) - 1, -1).map((step) => end + outward * step);
  const ground = medianColour([1, 3, 5].map((step) => colourAcross(view, block, rows[0] + outward * step, BY_SIDES)));
  const inks = rows.map((v) => {
    const colour = colourAcross(view, block, v, BY_SIDES);
    // A grid line goes on at both sides.
    const beside = [block.u0 - 1.5 * slack, block.u1 + 1.5 * slack].map((u) =>
      difference(colour, colourIn(view, u, v)),
    );
    return Math.max(...beside) < FAINTEST ? 0 : difference(colour, ground);
  });
  const least = Math.max(FAINTEST / 2, 0.3 * Math.max(...inks));
  const first = inks.findIndex((ink) => ink > least);
  if (first < 0) return end + 0.5;
  const full = Math.max(...inks.slice(first, first + 3));
  const covered = clamp(inks[first] / full) + clamp((inks[first - 1] ?? 0) / full);
  return rows[first] + 0.5 + outward * (covered - 0.5);
}

/** The block, with its ends on the outside of its ink. */
export const toOuterEdges = (view: View, block: Block, slack: number): Block => ({
  ...block,
  v0: outerEdge(view, block, -1, slack),
  v1: outerEdge(view, block, 1, slack),
});

/** The block, with its sides where its fill stops. */
export function toInnerSides(view: View, block: Block, fill: Colour, slack: number): Block {
  const rows = range(0.5, 12).map((k) => block.v0 + (k / 12) * (block.v1 - block.v0));
  const [u0, u1] = [block.u0, block.u1].map((side, k) => {
    const [outward, from] = [k ? 1 : -1, Math.floor(side) + 0.5];
    const places = range(-Math.floor(Math.min(slack, breadth(block) / 4)), slack + 1).map(
      (step) => from + outward * step,
    );
    const inks = places.map((u) => middleOf(rows.map((v) => difference(colourIn(view, u, v), fill))));
    const first = inks.findIndex((ink) => ink > FAINTEST);
    if (first < 0) return side;
    return places[first] + outward * (0.5 - inks[first] / Math.max(...inks.slice(first, first + 3)));
  });
  return u1 > u0 ? { ...block, u0, u1 } : block;
}

/** The commonest colour along the box, as lines take up most of a short one. */
export function fillOf(view: View, block: Block): Colour {
  const step = Math.ceil((block.v1 - block.v0) / 40);
  const colours = range(block.v0 + 0.5, block.v1, step).map((v) => colourAcross(view, block, v, BY_SIDES));
  const company = (colour: Colour) => colours.filter((other) => difference(colour, other) < FAINTEST / 2).length;
  return greatest(colours, company) ?? colourAcross(view, block, block.v0, BY_SIDES);
}

interface Stroke {
  readonly middle: number;
  readonly width: number;
  /** Its contrast with the fill, times its width. */
  readonly weight: number;
}

/** The strokes across a block, the darkest first. Those at its ends are its outline. */
function strokesAcross(view: View, block: Block, fill: Colour): Stroke[] {
  const rows = range(Math.round(block.v0), Math.round(block.v1));
  // A line runs right across, and points strewn over the box do not.
  const places = BY_MIDDLE.flatMap((share) => [-share, share]).map((share) => middleU(block) + share * breadth(block));
  const inks = rows.map((v) => quantile(places, 0.2, (u) => difference(colourIn(view, u, v), fill)) ?? 0);
  const strokes: Stroke[] = [];
  const taken = new Set<number>();
  for (const peak of sort(inks.keys(), (k) => -inks[k])) {
    if (taken.has(peak) || inks[peak] < FAINTEST) continue;
    const [first, last] = [-1, 1].map((way) => {
      let k = peak;
      const belongs = (next: number) =>
        inks[next] > inks[peak] / 2 || (inks[next] < inks[k] && inks[k] > inks[peak] / 5);
      while (!taken.has(k + way) && belongs(k + way)) k += way;
      return k;
    });
    const own = range(first, last + 1);
    for (const k of own) taken.add(k);
    const weight = sum(own, (k) => inks[k]);
    strokes.push({ middle: sum(own, (k) => inks[k] * (rows[k] + 0.5)) / weight, width: weight / inks[peak], weight });
  }
  return strokes;
}

export interface Lines {
  /** Along v, in ascending order. */
  readonly quartiles: readonly [number, number];
  readonly median?: number;
}

/** An end that is this much heavier than the other has the median in it. */
const HEAVIER = 1.3;

/** The boxes of a series are judged together, since they share an outline and the stroke of their medians. */
export function linesOf(view: View, boxes: readonly { block: Block; fill: Colour }[]): Lines[] {
  const parted = boxes.map(({ block, fill }) => {
    const strokes = strokesAcross(view, block, fill);
    const ends = [block.v0, block.v1].map((v) =>
      strokes.find(({ middle, width }) => Math.abs(middle - v) < width / 2 + 1.5),
    );
    const inner = greatest(
      strokes.filter((stroke) => !ends.includes(stroke)),
      ({ weight }) => weight,
    );
    return { block, ends, inner };
  });
  const outline = middleOf(parted.map(({ ends }) => Math.min(...ends.map((end) => end?.width ?? 0))));
  const usual = parted.flatMap(({ inner }) => inner ?? []);
  const [usualWidth, usualWeight] = [usual.map(({ width }) => width), usual.map(({ weight }) => weight)].map(middleOf);
  return parted.map(({ block: { v0, v1 }, ends, inner }): Lines => {
    const quartiles = [v0 + outline / 2, v1 - outline / 2] as const;
    const [first, second] = ends.map((end) => end?.weight ?? 0);
    const heavier = ends[first > second ? 0 : 1];
    const hasHeavyEnd = heavier && heavier.weight > HEAVIER * Math.min(first, second) + FAINTEST;
    if (inner && !(hasHeavyEnd && inner.weight < usualWeight / 2)) return { quartiles, median: inner.middle };
    if (ends[0] && ends[0] === ends[1]) return { quartiles, median: ends[0].middle };
    if (!hasHeavyEnd) return { quartiles };
    const inset = Math.max(0, heavier.width - (usualWidth || heavier.width)) / 2;
    const median = heavier.middle + (first > second ? inset : -inset);
    const isOnEnd = inset < 0.5;
    if (!isOnEnd) return { quartiles, median };
    return { quartiles: first > second ? [median, quartiles[1]] : [quartiles[0], median], median };
  });
}
