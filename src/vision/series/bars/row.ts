// Picks, from all the areas that look like the clicked one, the row of bars that it belongs to, and which way they point.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { boxAround, isInBox } from '../../../core/image/region.ts';
import { pageColour, thickestLine } from '../../image/background.ts';
import type { Blob } from '../../image/blobs.ts';
import { difference, middleOf } from '../../image/colour.ts';
import { blocksOf, boxIn, breadth, colourIn, lengthOf, middleU, type Block, type View } from './block.ts';
import { colourBeyond, outwardOf, type End } from './edges.ts';

export interface Row {
  readonly view: View;
  /** The clicked block. It is among `blocks`. */
  readonly seed: Block;
  readonly blocks: readonly Block[];
}

const ENDS = ['v0', 'v1'] as const;
/** A scan may be tilted by this much. */
const TILT = 0.025;

const isAsBroad = (block: Block, usual: number) => Math.abs(breadth(block) - usual) <= 2 + 0.1 * usual;

/** Touching bars of one height are one block, a whole number of times as broad as the rest. */
function divided(block: Block, usual: number): Block[] {
  const count = Math.round(breadth(block) / usual);
  if (count < 2 || Math.abs(breadth(block) / count - usual) > 1.5 + 0.06 * usual) return [block];
  const step = breadth(block) / count;
  return Array.from({ length: count }, (_, i) => ({
    ...block,
    u0: block.u0 + i * step,
    u1: block.u0 + (i + 1) * step,
  }));
}

function rowIn(view: View, areas: readonly Blob[], at: ImagePoint): Row | undefined {
  const slack = thickestLine(view.raster);
  const all = areas.flatMap((area) => blocksOf(area, view)).filter((block) => breadth(block) >= 2);
  const under = (blocks: Block[]) =>
    blocks.find((block) => isInBox(at, boxIn(view, block))) ??
    blocks.find((block) => {
      const { left, top, right, bottom } = boxIn(view, block);
      return isInBox(
        at,
        boxAround(
          [
            { px: left, py: top },
            { px: right, py: bottom },
          ],
          slack,
        ),
      );
    });
  const clicked = under(all);
  if (!clicked) return undefined;
  const inLine = all.filter(
    (block) => ENDS.some((end) => Math.abs(block[end] - clicked[end]) <= 2) && breadth(block) > breadth(clicked) / 5,
  );
  const usual = inLine.length > 2 ? Math.min(breadth(clicked), middleOf(inLine.map(breadth))) : breadth(clicked);
  const blocks = all.flatMap((block) => divided(block, usual));
  const seed = under(blocks) ?? clicked;
  const isBroadEnough = (block: Block) => inLine.includes(block) && breadth(block) > 0.4 * breadth(seed);
  const isBeside = (block: Block) => block === seed || Math.abs(middleU(block) - middleU(seed)) > breadth(seed) / 2;
  return {
    view,
    seed,
    blocks: blocks.filter((block) => isBeside(block) && (isAsBroad(block, breadth(seed)) || isBroadEnough(block))),
  };
}

/** The end of `block` that is level with `level` at `u`, if either is. */
function endAt(view: View, block: Block, level: number, u: number, tilt: number): End | undefined {
  const [near, far] = ENDS.toSorted((a, b) => Math.abs(block[a] - level) - Math.abs(block[b] - level));
  const isOn = (end: End) =>
    Math.abs(block[end] - level) <= thickestLine(view.raster) + 1 + tilt * Math.abs(middleU(block) - u);
  const usual = usualBase(view);
  return isOn(near) && isOn(far) && lengthOf(block) < thickestLine(view.raster) ? usual : isOn(near) ? near : undefined;
}

export const usualBase = ({ isFlat }: View): End => (isFlat ? 'v0' : 'v1');
export const opposite = (end: End): End => (end === 'v0' ? 'v1' : 'v0');

function standingOn({ view, seed, blocks }: Row, end: End, tilt = 0): Block[] {
  return blocks.filter((block) => endAt(view, block, seed[end], middleU(seed), tilt));
}

/** Bars are equally broad, stand on one line and differ in length; seen the wrong way round they do not. */
function plausibility(row: Row): number {
  const even = { ...row, blocks: row.blocks.filter((block) => isAsBroad(block, breadth(row.seed))) };
  const standing = Math.max(...ENDS.map((end) => standingOn(even, end).length));
  const lengths = new Set(even.blocks.map((block) => Math.round(lengthOf(block) / 4))).size;
  return (
    Math.min(1, (1.5 * lengths) / even.blocks.length) * (even.blocks.length + 2 * standing) +
    (lengthOf(row.seed) > breadth(row.seed) ? 0.5 : 0)
  );
}

export function rowAt(raster: Raster, areas: readonly Blob[], at: ImagePoint): Row | undefined {
  const rows = [false, true].flatMap((isFlat) => rowIn({ raster, isFlat }, areas, at) ?? []);
  return rows.sort((a, b) => plausibility(b) - plausibility(a)).at(0);
}

/** Whether another bar carries on from this end, as in a stack: filled, or with its sides drawn. */
function isStackedAt(view: View, block: Block, end: End): boolean {
  const line = thickestLine(view.raster);
  const isInk = (colour: ReturnType<typeof colourIn>) => difference(colour, pageColour(view.raster)) > 25;
  if (isInk(colourBeyond(view, block, end, line + 1))) return true;
  const hasSide = (u: number, sign: number) =>
    [2, 4].every((step) =>
      Array.from({ length: line }, (_, i) =>
        colourIn(view, u + sign * (i + 0.5), block[end] + outwardOf(end) * (line + step)),
      ).some(isInk),
    );
  return hasSide(block.u0, -1) && hasSide(block.u1, 1);
}

export interface Standing {
  readonly block: Block;
  readonly base: End;
  readonly isOnBaseline: boolean;
}

/** Each block that is a bar of the row, with the end that it stands on. */
export function standing(row: Row): Standing[] {
  const { view, seed, blocks } = row;
  const usual = usualBase(view);
  const [onUsual, onOpposite] = [usual, opposite(usual)].map((end) => standingOn(row, end).length);
  const isCarried = blocks.filter((block) => isStackedAt(view, block, usual)).length > 0.6 * blocks.length;
  const seedBase = onOpposite > Math.max(onUsual, 0.6 * blocks.length) && !isCarried ? opposite(usual) : usual;
  const hasBaseline =
    standingOn(row, seedBase, TILT).length > Math.max(1, 0.6 * blocks.length) &&
    !(isCarried && seedBase === usual && onUsual < blocks.length - 1);
  return blocks.flatMap((block): Standing[] => {
    const base = hasBaseline ? endAt(view, block, seed[seedBase], middleU(seed), TILT) : undefined;
    if (base) return [{ block, base, isOnBaseline: true }];
    const carriedAt = [usual, opposite(usual)].find((end) => isStackedAt(view, block, end));
    const belongs = isAsBroad(block, breadth(seed)) && (!hasBaseline || carriedAt !== undefined);
    return belongs || block === seed ? [{ block, base: carriedAt ?? usual, isOnBaseline: false }] : [];
  });
}
