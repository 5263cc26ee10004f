// The bars that the recogniser sees, whatever fills them. The clicked bar gives the breadth; any other is an end of that
// breadth with a side at each corner, which the cap of an error bar or a grid line does not have.
import { greatest, mean, range } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { difference, type Colour } from '../../image/colour.ts';
import { recentResults } from '../../image/recent.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import type { MapName, Recognition } from '../../recognise/recognition.ts';
import { breadth, lengthOf, middleU, type Block, type View } from './block.ts';
import { colourBeyond, outwardOf, turned, type End } from './edges.ts';
import type { Row } from './row.ts';
import { textureOf } from './texture.ts';

/** Likelihoods. */
const [CLEAR_SIDE, CLEAR_END, FAINTEST_END, IN_BAR] = [0.25, 0.4, 0.12, 0.2];
/** In cells: how much of the sides is looked at beside an end, and how far the true edge may be from a ridge. */
const [CORNER, EDGE_SLACK] = [3, 1.5];

const OTHER_COLOUR = 30;

/** Of the image. */
const BROADEST = 0.4;

/** The maps in a bar chart's own terms, and in cells. */
function mapsIn({ columns, rows, maps }: Recognition, isFlat: boolean) {
  const [across, along] = isFlat ? [rows, columns] : [columns, rows];
  const reader = (name: MapName) => (u: number, v: number) =>
    u < 0 || v < 0 || u >= across || v >= along ? 0 : maps[name][isFlat ? u * columns + v : v * columns + u] / 255;
  const [barSide, whisker] = [reader('barSide'), reader('whisker')];
  const side = (u: number, v: number) => barSide(u, v) * (1 - whisker(u, v));
  const sideBy = (u: number, v: number) => Math.max(side(u, v), 0.9 * side(u - 1, v), 0.9 * side(u + 1, v));
  const [grid, frame] = [reader('grid'), reader('frame')];
  // Far from both its ends, the side of an empty bar is just a long line.
  const lineBy = (u: number, v: number) => Math.max(sideBy(u, v), grid(u, v), frame(u, v));
  return { across, along, bar: reader('bar'), end: reader('barEnd'), side, sideBy, lineBy };
}

type Maps = ReturnType<typeof mapsIn>;

/** The cells of the two sides between which a cell lies. */
function sidesAround({ side, across }: Maps, u: number, v: number) {
  const strength = (at: number) => mean(range(-CORNER, CORNER + 1), (by) => side(at, v + by)) ?? 0;
  const [u0, u1] = [-1, 1].map((way) => {
    let at = u + (strength(u + way) >= strength(u - way) ? 0 : way);
    while (at >= 0 && at < across && (strength(at) < CLEAR_SIDE || strength(at + way) > strength(at))) at += way;
    return at;
  });
  return { u0, u1, strength: u1 > u0 ? Math.min(strength(u0), strength(u1)) : 0 };
}

interface Tip {
  readonly u: number;
  readonly v: number;
  /** The way along v in which its bar lies. */
  readonly way: number;
  readonly score: number;
}

function tipsOf({ across, along, end, sideBy }: Maps, width: number, usualWay: number): Tip[] {
  const inset = Math.min(1, width >> 2);
  const tips: Tip[] = [];
  for (let v = 0; v < along; v++) {
    for (let u = 0; u + width < across; u++) {
      if (end(u + (width >> 2), v) < FAINTEST_END && end(u + width - (width >> 2), v) < FAINTEST_END) continue;
      const over = (from: number, to: number, row: number) => mean(range(from, to + 1), (at) => end(at, row)) ?? 0;
      const middle = u + (width >> 1);
      const level = (row: number) => Math.sqrt(over(u + inset, middle, row) * over(middle, u + width - inset, row));
      const strength = level(v);
      if (strength < FAINTEST_END || level(v - 1) >= strength || level(v + 1) > strength) continue;
      const sideAt = (at: number, way: number) => mean(range(1, CORNER + 1), (by) => sideBy(at, v + way * by)) ?? 0;
      const [usual, other] = [usualWay, -usualWay].map((way) => Math.min(sideAt(u, way), sideAt(u + width, way)));
      const sides = Math.max(usual, other);
      if (sides > CLEAR_SIDE / 2 && strength * sides > CLEAR_END * CLEAR_SIDE)
        tips.push({ u, v, way: usual > 0.4 * other ? usualWay : -usualWay, score: strength + sides });
    }
  }
  const kept: Tip[] = [];
  for (const tip of tips.sort((a, b) => b.score - a.score)) {
    if (!kept.some(({ u, v }) => Math.abs(u - tip.u) < 0.75 * width && Math.abs(v - tip.v) <= 2)) kept.push(tip);
  }
  return kept;
}

/** The cell in which a bar stops: where its inside does, or at the next tip in its stack. */
function footOf({ bar, lineBy }: Maps, tip: Tip, width: number, tips: readonly Tip[]): number {
  const stops = new Set(
    tips.filter(({ u, way }) => way === tip.way && Math.abs(u - tip.u) < width / 3).map(({ v }) => v),
  );
  const isInside = (v: number) =>
    Math.max(
      mean([0.25, 0.5, 0.75], (share) => bar(tip.u + Math.round(share * width), v)) ?? 0,
      Math.min(lineBy(tip.u, v), lineBy(tip.u + width, v)),
    ) > IN_BAR;
  let v = tip.v + tip.way;
  while (!stops.has(v) && (isInside(v + tip.way) || isInside(v + 2 * tip.way))) v += tip.way;
  return v;
}

/** One end moved to where the colour inside it stops. */
function onEdge(view: View, block: Block, end: End, fill: Colour, slack: number): number {
  const steps = range(-Math.ceil(Math.min(slack, lengthOf(block) / 2)), Math.ceil(slack) + 1);
  const offs = steps.map((step) => difference(colourBeyond(view, block, end, step), fill));
  // The recogniser may overshoot where a longer bar stands close beside this one.
  const isOnPaper = Math.min(...offs) > OTHER_COLOUR && Math.max(...offs) - Math.min(...offs) < OTHER_COLOUR / 4;
  if (isOnPaper && 2 * slack < lengthOf(block) / 2) return onEdge(view, block, end, fill, 2 * slack);
  const level = (Math.max(...offs) + Math.min(...offs)) / 2;
  const first = offs.findIndex((off, k) => off > level && offs.slice(0, k).some((inner) => inner <= level));
  return Math.round(block[end]) + (first < 0 ? 0 : outwardOf(end) * steps[first]);
}

function onEdges(view: View, block: Block, slack: number): Block {
  const { colour } = textureOf(view, block);
  const [v0, v1] = (['v0', 'v1'] as const).map((end) => onEdge(view, block, end, colour, slack));
  const [u0, u1] = (['v0', 'v1'] as const).map((end) => onEdge(...turned(view, block), end, colour, slack));
  return v1 > v0 && u1 > u0 ? { u0, u1, v0, v1 } : block;
}

function blocksOf(view: View, maps: Maps, width: number, cell: number) {
  const tips = tipsOf(maps, width, view.isFlat ? -1 : 1);
  const blocks = tips.map((tip) => {
    const [v0, v1] = [tip.v, footOf(maps, tip, width, tips)].sort((a, b) => a - b).map((row) => (row + 0.5) * cell);
    return onEdges(view, { u0: (tip.u + 0.5) * cell, u1: (tip.u + width + 0.5) * cell, v0, v1 }, EDGE_SLACK * cell);
  });
  return { tips, blocks };
}

const recentBlocks = recentResults<ReturnType<typeof blocksOf>>(12);

function rowIn(view: View, recognition: Recognition, at: ImagePoint): (Row & { strength: number }) | undefined {
  const { cell } = recognition;
  const maps = mapsIn(recognition, view.isFlat);
  const [u, v] = view.isFlat ? [at.py, at.px] : [at.px, at.py];
  const sides = sidesAround(maps, Math.floor(u / cell), Math.floor(v / cell));
  const width = sides.u1 - sides.u0;
  if (!sides.strength || width > BROADEST * maps.across) return undefined;
  const { tips, blocks } = recentBlocks(recognition, `${view.isFlat} ${width}`, () =>
    blocksOf(view, maps, width, cell),
  );
  const miss = (block: Block) =>
    Math.max(Math.abs(middleU(block) - u) - breadth(block) / 2, block.v0 - v, v - block.v1);
  const seed = greatest(blocks, (block) => -miss(block));
  return seed && miss(seed) < 2 * cell
    ? { view, seed, blocks, strength: sides.strength * tips[blocks.indexOf(seed)].score }
    : undefined;
}

/** Every bar as broad as the one at a click, of any series, the clearest first. */
export const seenRow = ({ raster, recognition }: FigureAnalysis, at: ImagePoint): Row | undefined =>
  greatest(
    [false, true].flatMap((isFlat) => rowIn({ raster, isFlat }, recognition, at) ?? []),
    ({ strength }) => strength,
  );
