// The short level arrows by which a curve points to its own Y axis.
import { max, range } from 'd3-array';
import { centreOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { isInBox, type Box } from '../../../core/image/region.ts';
import { inkAt } from '../../image/background.ts';
import { blobsOf } from '../../image/blobs.ts';
import { likelihoodAt, type Recognition } from '../../recognise/recognition.ts';

export interface Arrow {
  readonly tail: ImagePoint;
  /** 1 where it points right. */
  readonly side: 0 | 1;
  /** In pixels: how near its curve must pass its tail. */
  readonly reach: number;
}

/** Of 255. */
const FAINTEST = 50;
/** A difference in colour. */
const INK = 60;
/** In sizes of the text. */
const [SHORTEST, LONGEST, HEAD, REACH] = [1.2, 9, 0.9, 1.5];

export function arrowsIn(raster: Raster, recognition: Recognition, area: Box): Arrow[] {
  const { maps, columns, cell, textSize } = recognition;
  const mask = maps.annotation.map((likelihood) => Number(likelihood > FAINTEST));
  return blobsOf(mask, columns).flatMap((blob): Arrow[] => {
    const box = { left: blob.left * cell, top: blob.top * cell, right: blob.right * cell, bottom: blob.bottom * cell };
    const [middle, length] = [centreOf(box), widthOf(box) / textSize];
    if (!isInBox(middle, area) || length < SHORTEST || length > LONGEST || box.bottom - box.top > textSize) return [];
    const thicknessAt = (px: number) =>
      range(-textSize / 2, textSize / 2).filter((by) => inkAt(raster, px, middle.py + by) > INK).length;
    // A head is thick along its length, where a curve that crosses the tail is so in one place.
    const shaft = thicknessAt(middle.px);
    const [left, right] = [box.left, box.right - HEAD * textSize].map(
      (from) => range(from, from + HEAD * textSize).filter((px) => thicknessAt(px) > shaft + 1).length,
    );
    const side = right > left ? 1 : 0;
    const [tail, beyond] = [side ? box.left : box.right, side ? -textSize : textSize];
    // One that starts at a word is a label's leader.
    const word =
      max([0.3, 0.6, 1], (share) => likelihoodAt(recognition, 'text', { px: tail + share * beyond, py: middle.py })) ??
      0;
    if (!shaft || left === right || word > 0.5) return [];
    return [{ tail: { px: tail, py: middle.py }, side, reach: REACH * textSize }];
  });
}
