// A side of a plot, in terms that are the same for all four: places along it, and depths outwards from it.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Box } from '../../../core/image/region.ts';
import type { AxisName } from '../../../core/project/document.ts';
import { darkAt } from '../grey.ts';
import type { Page } from '../page.ts';

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Side extends Span {
  /** The axis that runs along it. */
  readonly name: AxisName;
  /** 1 where its labels lie below or to the right. */
  readonly outward: 1 | -1;
  /** The row or column where its ink, or its panel, ends. */
  readonly edge: number;
}

export const lengthOf = ({ from, to }: Span) => to - from;
export const middleOf = ({ from, to }: Span) => (from + to) / 2;

export const overlapAlong = (a: Span, b: Span) => Math.min(a.to, b.to) - Math.max(a.from, b.from);

export const alongOf = ({ name }: Pick<Side, 'name'>, { left, top, right, bottom }: Box): Span =>
  name === 'x' ? { from: left, to: right } : { from: top, to: bottom };

export function depthOf({ name, outward, edge }: Side, box: Box): Span {
  const { from, to } = alongOf({ name: name === 'x' ? 'y' : 'x' }, box);
  return outward > 0 ? { from: from - edge, to: to - edge } : { from: edge - to, to: edge - from };
}

export function pointAt({ name, outward, edge }: Side, along: number, depth: number): ImagePoint {
  const across = edge + outward * depth;
  return name === 'x' ? { px: along, py: across } : { px: across, py: along };
}

export function darkBeside(page: Page, { name, outward, edge }: Side, along: number, depth: number): number {
  return name === 'x' ? darkAt(page, along, edge + outward * depth) : darkAt(page, edge + outward * depth, along);
}
