// The bars of the clicked series. The recogniser sees bars through hatching, letters and lines; areas of one flat colour
// give those that are too thin, short or uneven for it.
import { pairs, sort } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { isInBox } from '../../../core/image/region.ts';
import { difference, middleOf } from '../../image/colour.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { fillAt, filledAreas } from './areas.ts';
import { boxIn, breadth, lengthOf, middleU, type Block, type View } from './block.ts';
import { hasSharpEnds } from './edges.ts';
import { rowAt, usualBase, type Row } from './row.ts';
import { seenRow } from './seen.ts';
import { isHatched, textureOf, unlikeness, type Texture } from './texture.ts';

export interface AlikeRow extends Row {
  /** Left out, though they look nearly the same. */
  readonly nearMisses: readonly Block[];
  /** Whether the recogniser sees the clicked bar. */
  readonly isSeen: boolean;
}

/** In pixels: a smaller block shows too little of a pattern to tell. */
const SMALLEST_PATTERN = 6;
const NEAR_MISS = 1.4;
/** Differences in colour. */
const [OTHER_SHADE, OTHER_FILL] = [10, 20];

function filledRow({ raster }: FigureAnalysis, at: ImagePoint): Row | undefined {
  const fill = fillAt(raster, at);
  const row = fill && rowAt(raster, filledAreas(raster, fill), at);
  if (!row || !hasSharpEnds(row.view, row.seed, fill)) return undefined;
  const texture = textureOf(row.view, row.seed);
  const isAlike = (block: Block) =>
    Math.min(lengthOf(block), breadth(block)) < SMALLEST_PATTERN || unlikeness(texture, textureOf(row.view, block)) < 1;
  return { ...row, blocks: row.blocks.filter(isAlike) };
}

const shared = (a: Block, b: Block) =>
  Math.abs(middleU(a) - middleU(b)) < Math.max(breadth(a), breadth(b)) / 2 &&
  Math.min(a.v1, b.v1) > Math.max(a.v0, b.v0);

/** Whether an area is all of a seen bar that has its colour. It is not where something drawn over the bar cuts it. */
function isWhole(view: View, area: Block, seen: Block, { colour }: Texture, slack: number): boolean {
  const rests = [
    { ...seen, v1: area.v0 },
    { ...seen, v0: area.v1 },
  ].filter((rest) => lengthOf(rest) > slack);
  return (
    breadth(area) > 0.8 * breadth(seen) - slack &&
    rests.every((rest) => difference(textureOf(view, rest).colour, colour) > OTHER_FILL)
  );
}

/** An area stops inside a blurred outline, and a seen bar beyond it. Together they need one baseline. */
function levelWith(view: View, areas: readonly Block[], block: Block, slack: number): Block {
  const end = usualBase(view);
  const levelled = { ...block, [end]: middleOf(areas.map((area) => area[end])) };
  return Math.abs(levelled[end] - block[end]) < 2 * slack && lengthOf(levelled) > 0 ? levelled : block;
}

/** A series has one bar in each place. A fainter end inside it is a cap or a grid line, and one beyond it a cap. */
function oneToAPlace({ isFlat }: View, areas: readonly Block[], seen: readonly Block[], slack: number): Block[] {
  const kept = [...areas];
  for (const block of seen) {
    const index = kept.findIndex((other) => Math.abs(middleU(other) - middleU(block)) < breadth(block) / 2);
    const other = kept.at(index);
    if (index < 0 || !other) kept.push(block);
    else if (index < areas.length) continue;
    else if (isFlat && Math.abs(block.v1 - other.v0) < 3 * slack) kept[index] = { ...other, v0: block.v0 };
    else if (!isFlat && Math.abs(block.v0 - other.v1) < 3 * slack) kept[index] = { ...other, v1: block.v1 };
  }
  return kept;
}

/** Whether the recogniser takes several bars for one: they are too thin for it, or two that touch are equally long. */
function runsTogether(seen: Row, { view, seed, blocks }: Row): boolean {
  const texture = textureOf(view, seed);
  if (isHatched(texture)) return false;
  const rests = [
    { ...seed, u0: seen.seed.u0, u1: seed.u0 },
    { ...seed, u0: seed.u1, u1: seen.seed.u1 },
  ].filter((rest) => view.isFlat === seen.view.isFlat && breadth(rest) > 0.7 * breadth(seed));
  const hasNeighbour = rests.some((rest) => difference(textureOf(view, rest).colour, texture.colour) > OTHER_FILL);
  // The stripes of one bar are equally long.
  const unequal = pairs(sort(blocks, middleU)).filter(([a, b]) => Math.abs(lengthOf(a) - lengthOf(b)) > 1);
  return blocks.length > 3 * seen.blocks.length || (hasNeighbour && unequal.length > 0.55 * blocks.length);
}

/** Parts of a stack in close shades make one area. It ends where the recogniser sees an end between two shades. */
function ownPartOf(view: View, area: Block, seen: readonly Block[], { colour }: Texture): Block {
  return seen.reduce((part, block) => {
    const halves = [
      { ...part, v1: block.v0 },
      { ...part, v0: block.v0 },
    ];
    if (!shared(part, block) || halves.some((half) => lengthOf(half) < SMALLEST_PATTERN)) return part;
    const [before, after] = halves.map((half) => difference(textureOf(view, half).colour, colour));
    return Math.abs(before - after) > OTHER_SHADE ? halves[before < after ? 0 : 1] : part;
  }, area);
}

export function alikeRow(analysis: FigureAnalysis, at: ImagePoint): AlikeRow | undefined {
  const [seen, filled] = [seenRow(analysis, at), filledRow(analysis, at)];
  if (!seen) return filled && { ...filled, nearMisses: [], isSeen: false };
  const { view } = seen;
  if (filled && runsTogether(seen, filled)) return { ...filled, nearMisses: [], isSeen: true };
  const slack = 1.5 * analysis.recognition.cell;
  const seenTexture = textureOf(view, seen.seed);
  const isUsable =
    filled?.view.isFlat === view.isFlat &&
    breadth(filled.seed) > 0.7 * breadth(seen.seed) - slack &&
    !isHatched(seenTexture);
  const texture = isUsable ? textureOf(view, filled.seed) : seenTexture;
  const areas = isUsable
    ? filled.blocks
        .map((area) => ownPartOf(view, area, seen.blocks, texture))
        .filter((area) =>
          seen.blocks.every((block) => !shared(area, block) || isWhole(view, area, block, texture, slack)),
        )
    : [];
  const others = seen.blocks
    .filter((block) => breadth(block) < 1.4 * breadth(seen.seed) + 1 && !areas.some((area) => shared(area, block)))
    .map((block) => ({ block, off: block === seen.seed ? 0 : unlikeness(texture, textureOf(view, block)) }));
  const blocks = oneToAPlace(
    view,
    areas,
    others
      .filter(({ off }) => off < 1)
      .map(({ block }) => (areas.length ? levelWith(view, areas, block, slack) : block)),
    slack,
  );
  const seed =
    blocks.find((block) => isInBox(at, boxIn(view, block))) ??
    blocks.find((block) => shared(block, seen.seed)) ??
    blocks[0];
  return {
    view,
    seed,
    blocks,
    nearMisses: others.filter(({ off }) => off >= 1 && off < NEAR_MISS).map(({ block }) => block),
    isSeen: true,
  };
}
