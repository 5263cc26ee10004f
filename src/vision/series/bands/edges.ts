// Where a tint ends above and below a place. Lines across it are passed, and so are the edges of other tints.
import { range, sum } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import type { Box } from '../../../core/image/region.ts';
import { thickestLine } from '../../image/background.ts';
import {
  angleOf,
  clamp,
  colourAt,
  difference,
  dot,
  medianColour,
  minus,
  shareOf,
  type Colour,
} from '../../image/colour.ts';

/** A lasting change of colour on the way up or down a column. */
export interface Change {
  readonly py: number;
  /** The colour before it, less that after it. */
  readonly tint: Colour;
  readonly before: Colour;
}

/** The faintest band that is told from noise. */
export const FAINTEST_TINT = 9;
/** In radians. */
export const SAME_TINT = 0.55;

/** In turn, as far as the plot goes. `way` is -1 for up. */
export function* changesFrom(raster: Raster, { px, py }: ImagePoint, way: number, plot: Box): Generator<Change> {
  const line = thickestLine(raster) + 2;
  // A plot without a frame may have been found to end at a grid line.
  const beyond = 0.15 * (plot.bottom - plot.top);
  const at = (row: number) => colourAt(raster, px, row);
  const settledAt = (row: number) => medianColour(range(3).map((k) => at(row + way * k)));
  let before = at(py + way);
  for (let row = Math.floor(py) + way; row > plot.top - beyond && row < plot.bottom + beyond; row += way) {
    if (difference(at(row), before) < FAINTEST_TINT) continue;
    const after = settledAt(row + way * line);
    // A steep line takes many rows to cross, and is darker than either side.
    if (
      difference(after, before) < FAINTEST_TINT ||
      difference(after, settledAt(row + 2 * way * line)) > difference(after, before) / 2
    )
      continue;
    const covered = sum(range(-1, line), (k) => clamp(shareOf(at(row + way * k), after, before)));
    yield { py: row + 0.5 + way * (covered - 1.5), tint: minus(before, after), before };
    [before, row] = [after, row + way * line];
  }
}

/** Under another tint, a tint shows more faintly. */
export const isEndOf = (tint: Colour) => (change: Change) =>
  angleOf(change.tint, tint) < SAME_TINT && Math.abs(Math.log(dot(change.tint, tint) / dot(tint, tint))) < 0.85;

export function firstOf(changes: Iterable<Change>, isWanted: (change: Change) => boolean): Change | undefined {
  for (const change of changes) if (isWanted(change)) return change;
  return undefined;
}
