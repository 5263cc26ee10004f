// The bars of the clicked series. The recogniser sees bars through hatching, letters and lines; areas of one flat colour
// give those that are too thin, short or uneven for it.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { difference } from '../../image/colour.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { fillAt, filledAreas } from './areas.ts';
import { breadth, lengthOf, middleU, type Block, type View } from './block.ts';
import { hasSharpEnds } from './edges.ts';
import { rowAt, type Row } from './row.ts';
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
    rests.every((rest) => difference(textureOf(view, rest).colour, colour) > 20)
  );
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

export function alikeRow(analysis: FigureAnalysis, at: ImagePoint): AlikeRow | undefined {
  const [seen, filled] = [seenRow(analysis, at), filledRow(analysis, at)];
  if (!seen) return filled && { ...filled, nearMisses: [], isSeen: false };
  const { view } = seen;
  // Bars that are too thin for the recogniser run together.
  if (filled && filled.blocks.length > 3 * seen.blocks.length && !isHatched(textureOf(filled.view, filled.seed)))
    return { ...filled, nearMisses: [], isSeen: true };
  const slack = 1.5 * analysis.recognition.cell;
  const seenTexture = textureOf(view, seen.seed);
  const isUsable =
    filled?.view.isFlat === view.isFlat &&
    breadth(filled.seed) > 0.7 * breadth(seen.seed) - slack &&
    !isHatched(seenTexture);
  const texture = isUsable ? textureOf(view, filled.seed) : seenTexture;
  const areas = isUsable
    ? filled.blocks.filter((area) =>
        seen.blocks.every((block) => !shared(area, block) || isWhole(view, area, block, texture, slack)),
      )
    : [];
  const others = seen.blocks
    .filter((block) => !areas.some((area) => shared(area, block)))
    .map((block) => ({ block, off: block === seen.seed ? 0 : unlikeness(texture, textureOf(view, block)) }));
  const blocks = oneToAPlace(
    view,
    areas,
    others.filter(({ off }) => off < 1).map(({ block }) => block),
    slack,
  );
  const seed =
    blocks.find((block) => block === filled?.seed) ?? blocks.find((block) => shared(block, seen.seed)) ?? blocks[0];
  return {
    view,
    seed,
    blocks,
    nearMisses: others.filter(({ off }) => off >= 1 && off < NEAR_MISS).map(({ block }) => block),
    isSeen: true,
  };
}
