import { range, sort, sum } from 'd3-array';
import { vertexOf } from '../../geometry/sequences.ts';
import { bodyOf } from './point-ends.ts';
import type { Series } from '../document.ts';

/** Whether most of its bars, boxes or error bars run across the figure, so that its points stand in rows. */
export function liesFlat({ details, points }: Series): boolean {
  const votes = sum(details, ([index, own]) => {
    const body = bodyOf(vertexOf(points, index), own);
    if (body) return Math.sign(Math.abs(body[0].px - body[1].px) - Math.abs(body[0].py - body[1].py));
    return (own.yLow ?? own.yHigh) ? -1 : (own.xLow ?? own.xHigh) ? 1 : 0;
  });
  return votes > 0;
}

/** The indices of its points as a reader meets them: from left to right, or from the top down where they lie flat. */
export function placeOrder(series: Series): number[] {
  const [{ points }, field] = [series, liesFlat(series) ? 'py' : 'px'] as const;
  return sort(range(points.size()), (index) => vertexOf(points, index)[field]);
}
