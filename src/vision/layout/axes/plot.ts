import { least } from 'd3-array';
import { transformed } from '../../../core/geometry/matrix.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround } from '../../../core/image/region.ts';
import type { AxisName } from '../../../core/project/document.ts';
import type { FoundAxes } from '../../../core/project/found.ts';
import type { Page } from '../text/page.ts';
import type { LabelRow } from './label-row.ts';
import { middleOf, pointAt } from './side.ts';
import type { Axis } from './ticks.ts';

export interface LabelledAxis extends Axis {
  /** Its labels as upright text and, where that is possible too, as turned text. The likelier is first. */
  readonly rows: readonly LabelRow[];
}

/** All but `corners` is in the pixels of the figure's Page. */
export type Plot = Readonly<Record<AxisName, LabelledAxis>> & {
  readonly corners: FoundAxes['corners'];
  /** Other labels stand along the side opposite the Y axis. */
  readonly hasSecondY: boolean;
};

/** On the middle of the axis's line, in the image's pixels. */
export const pixelOn = (page: Page, axis: Axis, along: number): ImagePoint =>
  transformed(pointAt(axis, along, axis.drift * (along - middleOf(axis)) - axis.thickness / 2), page.toImage);

export function distanceTo({ corners }: Pick<Plot, 'corners'>, { px, py }: ImagePoint): number {
  const { left, top, right, bottom } = boxAround(corners);
  return Math.hypot(Math.max(0, left - px, px - right), Math.max(0, top - py, py - bottom));
}

/** The plot that holds the point, or else the nearest. */
export const plotAt = (plots: readonly Plot[], at: ImagePoint) => least(plots, (plot) => distanceTo(plot, at));

/** On the figure's Page. */
export const labelsOf = (plots: readonly Plot[]) =>
  plots.flatMap(({ x, y }) => [x, y].flatMap(({ rows }) => rows[0].labels.map(({ word }) => word)));
