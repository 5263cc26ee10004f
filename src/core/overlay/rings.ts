// A point is marked by a ring, whatever its series: a shape of its own could pass for another series' symbol.
import type { Series } from '../project/document.ts';
import { kindOf } from '../project/series/kinds.ts';

/** In screen pixels. `gap` is the paper between a symbol and its ring. */
const RING = { least: 5, gap: 2 };
/** A ring of this many half-widths clears the corners of a square. */
const TO_CORNER = 1.3;
/** In screen pixels. A dot in a smaller symbol would make a filled one look open, and an open one filled. */
const LEAST_DOTTED = 14;

/** In screen pixels, of which there are `scale` to each of the figure's. */
function symbolWidth(series: Series, scale: number): number | undefined {
  const { isLine, hasBody } = kindOf(series);
  return isLine || hasBody || !series.pen ? undefined : series.pen.width * scale;
}

/** In screen pixels. It goes round the printed symbol. */
export const ringRadius = (series: Series, scale: number) =>
  Math.max(RING.least, (TO_CORNER * (symbolWidth(series, scale) ?? 0)) / 2 + RING.gap);

/** Whether a dot shows the exact place. */
export const isDotted = (series: Series, scale: number) => (symbolWidth(series, scale) ?? Infinity) >= LEAST_DOTTED;
