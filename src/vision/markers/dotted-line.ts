// The dots and dashes of a broken line look like markers, one at a time. What gives them away is their even chain.
import type { ImagePoint } from '../../core/geometry/points.ts';
import { blobsOf, centreOf, heightOf, widthOf } from '../pixels/blobs.ts';
import { colourAt, shareOf } from '../pixels/colour.ts';
import { paperAt } from '../pixels/paper.ts';
import type { Seed } from './seed.ts';

/** From one dot to the next, in the dots' reaches. */
const WIDEST_PITCH = 9;
/** How far the next dot may be from where the last two point, in pitches. */
const WANDER = 0.3;
const LEAST_CHAIN = 5;

const distance = (a: ImagePoint, b: ImagePoint) => Math.hypot(a.px - b.px, a.py - b.py);

/** How many more dots carry on the step from `a` to `b`, up to `most`. */
function chainLength(dots: readonly ImagePoint[], a: ImagePoint, b: ImagePoint, most: number): number {
  const expected = { px: 2 * b.px - a.px, py: 2 * b.py - a.py };
  const next = most > 0 && dots.find((dot) => distance(dot, expected) <= 0.5 + WANDER * distance(a, b));
  return next ? 1 + chainLength(dots, b, next, most - 1) : 0;
}

export function isDotOfLine({ raster, px, py, reach, ink }: Seed): boolean {
  const half = Math.ceil(3.5 * WIDEST_PITCH * reach);
  const paper = paperAt(raster, px, py);
  const mask = Uint8Array.from({ length: 4 * half * half }, (_, i) =>
    Number(
      shareOf(
        colourAt(raster, px - half + (i % (2 * half)), py - half + Math.floor(i / (2 * half))),
        paper,
        ink.colour,
      ) > 0.5,
    ),
  );
  const dots = blobsOf(mask, 2 * half)
    .filter((blob) => Math.max(widthOf(blob), heightOf(blob)) <= 4 * reach + 2)
    .map(centreOf);
  const own = dots.find((dot) => distance(dot, { px: half + 0.5, py: half + 0.5 }) <= reach);
  if (!own) return false;
  return dots
    .filter((dot) => dot !== own && distance(dot, own) <= WIDEST_PITCH * reach)
    .some((dot) => 2 + chainLength(dots, own, dot, 3) + chainLength(dots, dot, own, 3) >= LEAST_CHAIN);
}
