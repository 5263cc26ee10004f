// Bars that are too short for the recogniser, or that a line cuts to pieces. An even row says where to look for them.
import { pairs, range, sort } from 'd3-array';
import type { Box } from '../../../core/image/region.ts';
import { pageColour, thickestLine } from '../../image/background.ts';
import { difference, middleOf, type Colour } from '../../image/colour.ts';
import { leastBy } from '../../image/plane.ts';
import { isStep, pitchOf } from './even-row.ts';
import { breadth, colourIn, middleU, type Block, type View } from './block.ts';
import { outwardOf } from './edges.ts';
import type { Standing } from './row.ts';

/** Differences in colour. */
const [SAME_FILL, OUTLINE] = [22, 60];
/** Shares of a row of pixels across a bar that have its fill: in its best row, and in any. */
const [WHOLE, CUT] = [0.75, 0.3];
const ACROSS = range(0.15, 0.86, 0.1);

/** How far the fill reaches from a baseline, in pixels. A blank bar must show its sides too. */
function reachOf(view: View, { u0, u1 }: Pick<Block, 'u0' | 'u1'>, level: number, way: number, fill: Colour): number {
  const line = thickestLine(view.raster);
  const isBlank = difference(fill, pageColour(view.raster)) < SAME_FILL;
  const shareAt = (step: number) => {
    const off = (u: number) => difference(colourIn(view, u, level + way * (step + 0.5)), fill);
    const hasSide = (u: number) => range(-line, line).some((by) => off(u + by) > OUTLINE);
    // A rule in the colour of the fill runs on at both sides.
    const isBounded = isBlank ? hasSide(u0) && hasSide(u1) : Math.max(off(u0 - line), off(u1 + line)) > SAME_FILL;
    return isBounded ? ACROSS.filter((share) => off(u0 + share * (u1 - u0)) < SAME_FILL).length / ACROSS.length : 0;
  };
  const longest = Math.max(u1 - u0, 4 * line);
  let [reach, best] = [0, 0];
  for (let step = 0; step - reach < (reach ? 1 : 2) * line && step < longest; step++) {
    const share = shareAt(step);
    if (share > CUT) [reach, best] = [step + 1, Math.max(best, share)];
  }
  return best >= WHOLE && reach > Number(isBlank) && reach < longest - 1 ? reach : 0;
}

/** Those in the gaps of the row and beyond its ends, as far as `area` reaches. `categories` are places along it. None is much longer than it is broad. */
export function shortBars(
  view: View,
  bars: readonly Standing[],
  fill: Colour,
  area: Box,
  categories: readonly number[],
): Standing[] {
  const row = sort(bars, ({ block }) => middleU(block));
  const places = row.map(({ block }) => middleU(block));
  const usual = (row.length > 2 ? pitchOf(places) : undefined) ?? (row.length > 1 ? pitchOf(categories) : undefined);
  const pitch = row.every(({ isOnBaseline }) => isOnBaseline) ? usual : undefined;
  const half = middleOf(row.map(({ block }) => breadth(block))) / 2;
  if (!pitch || pitch < half) return [];
  const [first, last] = view.isFlat ? [area.top, area.bottom] : [area.left, area.right];
  const gaps = pairs(places).flatMap(([a, b]) => {
    const count = Math.round((b - a) / pitch);
    return isStep((b - a) / count, pitch) ? range(1, count).map((k) => a + (k * (b - a)) / count) : [];
  });
  const before = range(places[0] - pitch, first + half / 2, -pitch);
  const after = range(places[places.length - 1] + pitch, last - half / 2, pitch);
  const bases = [...new Set(row.map(({ base }) => base))];
  return [...before, ...gaps, ...after].flatMap((u) => {
    const { block: near, base: nearBase } = leastBy(row, ({ block }) => Math.abs(middleU(block) - u)) ?? row[0];
    const [level, sides] = [Math.round(near[nearBase]), { u0: u - half, u1: u + half }];
    const found = bases.map((base) => ({ base, reach: reachOf(view, sides, level, -outwardOf(base), fill) }));
    const [{ base, reach }] = sort(found, (each) => -each.reach);
    const [v0, v1] = sort([level, level - outwardOf(base) * reach]);
    return reach ? [{ block: { ...sides, v0, v1 }, base, isOnBaseline: true }] : [];
  });
}
