import { least } from 'd3-array';
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import { bodyOf } from '../../../core/project/series/point-ends.ts';
import type { FoundSeries } from '../../../core/project/finds/found.ts';
import { leastBy, nearestOnLine } from '../../image/plane.ts';
import { depthIn } from '../bands/limits.ts';
import { partBetween } from './path-router.ts';
import type { DrawnSeries } from './drawn-series.ts';

/** In pixels. */
const CLICK_REACH = 7;

/** From a point to the series' ink. A marker outranks the line through it, and that the bar under it. */
function distanceTo({ kind, points, style, band }: FoundSeries, at: ImagePoint): number {
  const isInBand = band && Math.abs(depthIn(band, at) - 0.5) <= 0.5;
  if (kind === 'curve') return Math.min(nearestOnLine(at, points).away, isInBand ? CLICK_REACH : Infinity);
  const half = (style?.width ?? 0) / 2;
  if (kind === 'markers')
    return pixelDistance(leastBy(points, (point) => pixelDistance(point, at)) ?? at, at) - half - 1;
  const isOn = (point: FoundSeries['points'][number]) => {
    const [tip, base] = bodyOf(point, point.details) ?? [point, point];
    const [along, across] = tip.px === base.px ? (['py', 'px'] as const) : (['px', 'py'] as const);
    return Math.abs(at[across] - tip[across]) <= half && (at[along] - tip[along]) * (at[along] - base[along]) <= 0;
  };
  return points.some(isOn) ? CLICK_REACH / 2 : Infinity;
}

/** One point picks the series under it. Several pick the curve that passes them all, between the outermost two. */
export function pickedAt(
  all: readonly DrawnSeries[],
  at: readonly ImagePoint[],
  kind?: FoundSeries['kind'],
): FoundSeries | undefined {
  const wanted = at.length > 1 ? 'curve' : kind;
  const missOf = ({ series }: DrawnSeries) => Math.max(...at.map((point) => distanceTo(series, point)));
  const near = all.filter((each) => (!wanted || each.series.kind === wanted) && missOf(each) <= CLICK_REACH);
  const series = least(near.reverse(), missOf)?.series;
  if (!series || at.length === 1) return series;
  const places = at.map((waypoint) => nearestOnLine(waypoint, series.points));
  const past = ({ index, at }: (typeof places)[number]) => pixelDistance(series.points[index], at);
  const inOrder = places.toSorted((a, b) => a.index - b.index || past(a) - past(b));
  const [from, to] = [inOrder[0], inOrder[inOrder.length - 1]];
  const isBackwards = places.indexOf(from) > places.indexOf(to);
  const points = partBetween(series.points, from, to);
  return { ...series, breaks: [], points: isBackwards ? points.reverse() : points };
}
