import { range } from 'd3-array';
import type { Box } from '../../../core/image/region.ts';
import type { AxisName } from '../../../core/project/document.ts';
import { seenAt, type Page } from '../page.ts';
import { alongOf, lengthOf } from './side.ts';

/** The share of the axis that bars cover. With more they are a histogram, whose axis has a scale. */
const [LEAST_COVERED, MOST_COVERED] = [0.2, 0.88];

/** The middles of the bars or boxes along an axis, or of groups that touch. None unless this is a chart of them. */
export function barPlaces(page: Page, area: Box, name: AxisName): number[] {
  const [along, across] = [alongOf({ name }, area), alongOf({ name: name === 'x' ? 'y' : 'x' }, area)];
  const depths = range(across.from, across.to, page.cell);
  const isBar = (at: number, depth: number) =>
    seenAt(page, 'bar', name === 'x' ? { px: at, py: depth } : { px: depth, py: at }) > 0.6;
  const covered = range(along.from, along.to, page.cell).filter(
    (at) => depths.filter((depth) => isBar(at, depth)).length > 2,
  );
  const runs: number[][] = [];
  for (const [k, at] of covered.entries()) {
    if (k && at - covered[k - 1] < 1.5 * page.cell) runs[runs.length - 1][1] = at;
    else runs.push([at, at]);
  }
  const share = (covered.length * page.cell) / lengthOf(along);
  const isChart = runs.length > 1 && share > LEAST_COVERED && share < MOST_COVERED;
  return isChart ? runs.map(([from, to]) => (from + to) / 2) : [];
}
