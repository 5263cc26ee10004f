// A word cut out of its page and stood upright, with ink from 0 to 255 whatever its colour.
import { isInBox, type Box } from '../../../core/image/region.ts';
import type { Grey } from './grey.ts';
import { darkAt } from './page.ts';

/** The way in which text reads. */
export type Direction = 'right' | 'up' | 'down';

/** With `glyphs`, all other ink in the box is left out. */
export function cutOut(
  page: Grey,
  box: Box & { readonly glyphs?: readonly Box[] },
  direction: Direction = 'right',
): Grey {
  const [left, top] = [box.left - 1, box.top - 1];
  const [across, down] = [box.right + 1 - left, box.bottom + 1 - top];
  const [width, height] = direction === 'right' ? [across, down] : [down, across];
  const places = Array.from({ length: width * height }, (_, i) => {
    const [u, v] = [(i % width) + 0.5, Math.floor(i / width) + 0.5];
    if (direction === 'right') return { px: left + u, py: top + v };
    return direction === 'up' ? { px: left + v, py: top + down - u } : { px: left + across - v, py: top + u };
  });
  const values = Uint8Array.from(places, ({ px, py }) => darkAt(page, px, py));
  // Along the line the margin is wide, to keep a point or a minus that is too faint to count as a glyph.
  const [wide, narrow] = [height / 2, 1];
  const [dx, dy] = direction === 'right' ? [wide, narrow] : [narrow, wide];
  const own = (box.glyphs ?? [box]).map((glyph) => ({
    left: glyph.left - dx,
    top: glyph.top - dy,
    right: glyph.right + dx,
    bottom: glyph.bottom + dy,
  }));
  const isRim = (i: number) => i < width || i >= width * (height - 1) || i % width === 0 || i % width === width - 1;
  const sorted = values.toSorted();
  const [paper, ink] = [sorted[Math.floor(0.25 * sorted.length)], sorted[Math.floor(0.985 * sorted.length)]];
  const dark = values.map((value, i) => {
    const level = Math.max(0, Math.min(255, (255 * (value - paper)) / Math.max(1, ink - paper)));
    const isForeign = (isRim(i) && level > 90) || !own.some((glyph) => isInBox(places[i], glyph));
    return isForeign ? 0 : level;
  });
  return { width, height, dark };
}

/** The part inside a box, and a pixel round it, without stretching its contrast again. */
export function partOf(cutout: Grey, { left, top, right, bottom }: Box): Grey {
  const [width, height] = [right - left + 2, bottom - top + 2];
  const dark = Uint8Array.from({ length: width * height }, (_, i) => {
    const [x, y] = [left - 1 + (i % width), top - 1 + Math.floor(i / width)];
    return x < 0 || y < 0 || x >= cutout.width || y >= cutout.height ? 0 : cutout.dark[y * cutout.width + x];
  });
  return { width, height, dark };
}
