// Groups glyphs into words, without reading them.
import { max, quantile, sum } from 'd3-array';
import Flatbush from 'flatbush';
import { heightOf, unionOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { Box } from '../../../core/image/region.ts';
import { SMALLEST_GLYPH, type Glyph } from './glyphs.ts';

export interface Word extends Box {
  /** It runs up or down the page. */
  readonly isTurned: boolean;
  /** Of its tallest glyph, across the way it runs. */
  readonly size: number;
  readonly glyphs: readonly Glyph[];
}

/** In glyph sizes: a space in a number or a name, but less than there mostly is between two labels. */
const WORD_SPACE = 0.72;
export const PHRASE_SPACE = 1.25;

const transposed = ({ left, top, right, bottom, isSolid }: Glyph): Glyph => ({
  isSolid,
  left: top,
  top: left,
  right: bottom,
  bottom: right,
});

/** `space` is the widest gap within a word, in glyph sizes. Dots and dashes join a word, but make none. */
export function wordsOf(glyphs: readonly Glyph[], isTurned: boolean, space = WORD_SPACE): Word[] {
  if (!glyphs.length) return [];
  const boxes = isTurned ? glyphs.map(transposed) : glyphs;
  const index = new Flatbush(boxes.length);
  for (const { left, top, right, bottom } of boxes) index.add(left, top, right, bottom);
  index.finish();

  const taken = new Uint8Array(boxes.length);
  const words: Word[] = [];
  // Anything much taller than the page's letters is a piece of a curve or a grid.
  const tallest =
    2.8 *
    (quantile(
      boxes.filter((box) => !box.isSolid && heightOf(box) >= SMALLEST_GLYPH),
      0.6,
      heightOf,
    ) ?? Infinity);
  const tallestFirst = [...boxes.keys()].sort((a, b) => heightOf(boxes[b]) - heightOf(boxes[a]));
  for (const first of tallestFirst) {
    const seed = boxes[first];
    const size = heightOf(seed);
    if (
      taken[first] ||
      size < SMALLEST_GLYPH ||
      size > tallest ||
      widthOf(seed) > 12 * size ||
      size > 12 * widthOf(seed) + 12
    )
      continue;
    taken[first] = 1;
    const members = [first];
    for (const member of members) {
      const { left, right, top, bottom } = boxes[member];
      const isSmall = bottom - top < 0.4 * size;
      const gap = space * size * (isSmall ? 0.8 : 1);
      for (const other of index.search(left - gap, seed.top - 0.35 * size, right + gap, seed.bottom + 0.2 * size)) {
        if (taken[other] || !standsInLine(boxes[other], seed, boxes[member])) continue;
        taken[other] = 1;
        members.push(other);
      }
    }
    const own = withoutTrailingDash(
      members.map((member) => boxes[member]),
      size,
      isTurned,
    );
    const placed = isTurned ? own.map(transposed) : own;
    words.push({ ...unionOf(placed), isTurned, size: max(own, heightOf) ?? size, glyphs: placed });
  }
  return words;
}

/** Without the glyphs of long turned words: an axis's title would else run into the labels beside it. */
export function uprightWords(all: readonly Glyph[], turned: readonly Word[]): Word[] {
  const isText = ({ glyphs, size, top, bottom }: Word) =>
    bottom - top > 3 * size &&
    glyphs.length > 3 &&
    sum(glyphs, heightOf) > 0.72 * (bottom - top) &&
    2 * glyphs.filter((glyph) => widthOf(glyph) > heightOf(glyph)).length > glyphs.length;
  const taken = new Set(turned.filter(isText).flatMap(({ glyphs }) => glyphs.map(({ left, top }) => `${left} ${top}`)));
  return wordsOf(
    all.filter(({ left, top }) => !taken.has(`${left} ${top}`)),
    false,
  );
}

/** On the seed's line, or raised from it as an exponent is. */
function standsInLine(box: Glyph, seed: Box, neighbour: Box): boolean {
  const size = heightOf(seed);
  const middle = (box.top + box.bottom) / 2;
  if (heightOf(box) > size || widthOf(box) > (heightOf(box) < 0.4 * size ? 1.6 : 12) * size) return false;
  // Beside a piece of a curve, whole letters would be small enough to pass for its dots.
  if (heightOf(box) < 0.45 * size && !box.isSolid && Math.min(widthOf(box), heightOf(box)) > 3 + size / 12)
    return false;
  if (middle >= seed.top && middle <= seed.bottom + 0.12 * size) return true;
  const isBeside = box.left >= neighbour.right - 1 || box.right <= neighbour.left + 1;
  const isRaised = box.bottom > seed.top - (heightOf(box) < 0.3 * size ? 0.3 : -0.1) * size && middle < seed.top;
  const isLowered = box.top < seed.bottom - 0.2 * size && middle > seed.bottom;
  return isBeside && (isRaised || isLowered);
}

/** No word ends in a dash, but a tick may stand there. */
function withoutTrailingDash(boxes: Glyph[], size: number, isTurned: boolean): Glyph[] {
  const last = boxes.sort((a, b) => a.right - b.right)[boxes.length - 1];
  const isDash = heightOf(last) < 0.3 * size && widthOf(last) > 1.4 * heightOf(last);
  return isDash && !isTurned && last.left >= boxes[boxes.length - 2].right ? boxes.slice(0, -1) : boxes;
}
