// A band's limits as functions of X, and what they give the series in it.
import { bisector, sort } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Band } from '../../../core/project/document.ts';
import type { FoundPoint, FoundSeries } from '../../../core/project/finds/found.ts';
import { between, itemNear } from '../../image/plane.ts';

export const SHADED_REGION = 'This shaded region has no line of its own, and may be no series.';

const byX = bisector(({ px }: ImagePoint) => px);
/** In pixels. */
const OVERHANG = 3;

/** On a line that runs from left to right. Undefined beyond its ends. */
export function levelAt(line: readonly ImagePoint[], px: number): number | undefined {
  const index = byX.right(line, px);
  const [a, b] = [itemNear(line, index - 1), itemNear(line, index)];
  if (a === b) return line.length && Math.abs(a.px - px) < OVERHANG ? a.py : undefined;
  return between(a, b, (px - a.px) / (b.px - a.px)).py;
}

const cornersOf = ({ upper, lower }: Band) => sort(new Set([...upper, ...lower].map(({ px }) => px)));

export const middleOf = (band: Band): ImagePoint[] =>
  cornersOf(band).flatMap((px) => {
    const [top, bottom] = [levelAt(band.upper, px), levelAt(band.lower, px)];
    return top === undefined || bottom === undefined ? [] : { px, py: (top + bottom) / 2 };
  });

/** From 0 on the upper limit to 1 on the lower. */
export function depthIn({ upper, lower }: Band, { px, py }: ImagePoint): number {
  const [top = NaN, bottom = NaN] = [levelAt(upper, px), levelAt(lower, px)];
  return (py - top + 0.5) / (bottom - top + 1);
}

/** With fewer vertices than this, a line gets those of its band, or its rows would not show the band's shape. */
const FEW_VERTICES = 3;

/** Markers take the limits as their error bars. */
export function inBand(series: FoundSeries, band: Band): FoundSeries {
  const { kind, points } = series;
  if (kind === 'curve') {
    const [first, last] = [points[0], points[points.length - 1]];
    const added = cornersOf(band).flatMap((px) =>
      px > first.px && px < last.px ? between(first, last, (px - first.px) / (last.px - first.px)) : [],
    );
    return { ...series, band, points: points.length < FEW_VERTICES ? [first, ...added, last] : points };
  }
  function barred(point: FoundPoint): FoundPoint {
    const [yHigh, yLow] = [band.upper, band.lower].map((limit) => levelAt(limit, point.px));
    if (yHigh === undefined || yLow === undefined) return point;
    return {
      ...point,
      details: { yLow: { px: point.px, py: yLow }, yHigh: { px: point.px, py: yHigh }, ...point.details },
    };
  }
  return { ...series, points: points.map(barred) };
}
