import { least } from 'd3-array';
import { areaOf, encloses, grown } from '../../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround, type Box } from '../../../core/image/region.ts';
import type { AxisName } from '../../../core/project/document.ts';
import type { FoundAxes, FoundPoint } from '../../../core/project/finds/found.ts';
import type { CaptionKey } from '../legend/caption-keys.ts';
import type { Arrow } from './arrows.ts';

export type Plot = FoundAxes & {
  /** With the unlabelled ones: where a mark that is placed by hand may be drawn to. */
  readonly allTicks: Readonly<Record<AxisName, readonly ImagePoint[]>>;
  /** Those of its caption. */
  readonly keys?: readonly CaptionKey[];
  /** Where it has two Y axes. */
  readonly arrows?: readonly Arrow[];
  /** Where it is a forest plot: each row's estimate and interval, whether an end is not to be seen, and its marker's size. */
  readonly forest?: readonly (FoundPoint & { readonly isCut: boolean; readonly size: number })[];
};

export function distanceTo({ corners }: Pick<Plot, 'corners'>, { px, py }: ImagePoint): number {
  const { left, top, right, bottom } = boxAround(corners);
  return Math.hypot(Math.max(0, left - px, px - right), Math.max(0, top - py, py - bottom));
}

/** The smallest plot that holds the point, or else the nearest. */
export const plotAt = (plots: readonly Plot[], at: ImagePoint) =>
  least(
    plots,
    (a, b) => distanceTo(a, at) - distanceTo(b, at) || areaOf(boxAround(a.corners)) - areaOf(boxAround(b.corners)),
  );

/** The boxes of the plots that lie inside an area. */
export const insetsOf = ({ plots }: { readonly plots: readonly Plot[] }, area: Box, textSize: number) =>
  plots
    .map(({ corners }) => boxAround(corners))
    .filter((box) => encloses(grown(area, 2 * textSize), box) && areaOf(box) < 0.8 * areaOf(area));
