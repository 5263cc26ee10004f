// The short level arrows by which a curve points to its own Y axis.
import { range } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import type { Box } from '../../../core/image/region.ts';
import { inkAt } from '../../image/background.ts';
import { middleOf } from '../../image/colour.ts';
import { likelihoodAt, type Recognition } from '../../recognise/recognition.ts';

export interface Arrow {
  readonly tail: ImagePoint;
  readonly tip: ImagePoint;
  /** 1 where it points right. */
  readonly side: 0 | 1;
  /** In pixels: how near its curve must pass its tail. */
  readonly reach: number;
}

/** A difference in colour. */
const INK = 70;
/** In sizes of the text. */
const [SHORTEST, LONGEST, HEAD, REACH] = [1.2, 9, 0.9, 1.5];

/** The runs of ink in a row that are as long as an arrow might be. */
function strokesIn(raster: Raster, { left, right }: Box, py: number, textSize: number): [number, number][] {
  const strokes: [number, number][] = [];
  for (let px = left, from = left; px < right; px++) {
    if (inkAt(raster, px, py) > INK) continue;
    if (px - from > SHORTEST * textSize && px - from < LONGEST * textSize) strokes.push([from, px - 1]);
    from = px + 1;
  }
  return strokes;
}

/** From pixels, since the recogniser takes a level arrow for a rule. */
export function arrowsIn(raster: Raster, recognition: Recognition, area: Box): Arrow[] {
  const { textSize, lineWidth } = recognition;
  const offsets = range(1, textSize / 2);
  return range(area.top, area.bottom, Math.ceil(lineWidth / 4)).flatMap((py) => {
    // A head reaches out on both sides of its shaft, which a line across it does not.
    const spreadAt = (px: number) =>
      offsets.findLast((by) => [-by, by].every((dy) => inkAt(raster, px, py + dy) > INK)) ?? 0;
    return strokesIn(raster, area, py, textSize).flatMap((ends) => {
      const shaft = middleOf(range(...ends).map(spreadAt));
      const hasHead = (side: number) => {
        const spreads = range(HEAD * textSize).map((back) => spreadAt(ends[side] + (side ? -back : back)));
        const widest = spreads.indexOf(Math.max(...spreads));
        const isPointed = spreads[widest >> 1] < 0.8 * spreads[widest] && spreads[widest >> 1] > 0;
        // A marker at the end of a dash tapers both ways.
        const isBarbed = spreadAt(ends[side] + (side ? -1 : 1) * (widest + 0.5 * spreads[widest] + 2)) <= shaft + 1;
        return isBarbed && shaft <= lineWidth && spreads[widest] > shaft + 1 && widest >= spreads[widest] && isPointed;
      };
      // One that starts at a word is a label's leader.
      const startsAtWord = (side: number) =>
        [0.3, 0.6, 1].some(
          (by) => likelihoodAt(recognition, 'text', { px: ends[1 - side] + (side ? -by : by) * textSize, py }) > 0.5,
        );
      return ([0, 1] as const)
        .filter((side) => hasHead(side) && !hasHead(1 - side) && !startsAtWord(side))
        .map((side) => ({
          tail: { px: ends[1 - side], py },
          tip: { px: ends[side], py },
          side,
          reach: REACH * textSize,
        }));
    });
  });
}
