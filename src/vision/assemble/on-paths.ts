// Boxes and forest plots are told from a page's pixels. What was measured there is then moved onto the file's own paths.
import { least } from 'd3-array';
import { centreOf, grown } from '../../core/drawing/boxes.ts';
import type { Drawing } from '../../core/drawing/drawing.ts';
import { shapesOf } from '../../core/drawing/shapes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { isInBox } from '../../core/image/region.ts';
import { withMovedEnds } from '../../core/project/series/point-ends.ts';
import type { FoundSeries, RoutedSeries } from '../../core/project/finds/found.ts';

/** In pixels: how far a measurement may be off, and the end of a line with a round or a square cap. */
const [REACH, CAP] = [1, 3];

/** It counts as read from the paths only if all of it lies on them. */
export function onPaths(series: FoundSeries, drawing?: Drawing): RoutedSeries {
  if (!drawing) return { ...series, route: 'image' };
  const field = series.points.some(({ details }) => details?.xLow) ? 'px' : 'py';
  const shapes = shapesOf(drawing);
  const missed: ImagePoint[] = [];
  function moved(at: ImagePoint, reach: number): ImagePoint {
    const near = shapes.filter(({ box }) => isInBox(at, grown(box, reach)));
    const places = near.flatMap(({ points, box, curved, closed, path }) => [
      ...(curved ? [] : points),
      ...(closed || path.fill ? [centreOf(box)] : []),
    ]);
    const nearest = least(places, (place) => Math.abs(place[field] - at[field]));
    if (nearest && Math.abs(nearest[field] - at[field]) < reach) return { ...at, [field]: nearest[field] };
    missed.push(at);
    return at;
  }
  const points = series.points.map((point) => ({
    ...moved(point, REACH),
    details: point.details && withMovedEnds(point.details, (end) => moved(end, CAP)),
  }));
  return { ...series, points, route: missed.length ? 'image' : 'vector' };
}

/** For what was found in the pixels. */
export const routed = (series: FoundSeries, { drawing }: { readonly drawing?: Drawing }) =>
  onPaths(series, series.kind === 'boxes' ? drawing : undefined);
