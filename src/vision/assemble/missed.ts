// Tells a click on a marker or a bar that its series lacks from a click on a new series.
import { greatest, least, min } from 'd3-array';
import { pixelDistance, type ImagePoint } from '../../core/geometry/points.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { bodyOf } from '../../core/project/series/point-ends.ts';
import { ERROR_BAR_ENDS } from '../../core/project/document.ts';
import type { FoundPoint, KnownSeries, Missed, RoutedSeries } from '../../core/project/finds/found.ts';
import { gridOf, nearestOnSegment } from '../image/plane.ts';
import { errorBarsOf } from '../series/markers/error-bars.ts';
import { oneMoreAt } from '../series/markers/one-more.ts';
import { markerAt, seedOf } from '../series/markers/seed.ts';

/** In pixels. */
const SAME_PLACE = 2;
/** Fewer like markers are no sign of a series of their own. */
const FEWEST_MARKERS = 3;

/** The found points that a series does not have. */
function lacking({ points }: KnownSeries, found: RoutedSeries): FoundPoint[] {
  const near = gridOf(points, (point) => point, 8 * SAME_PLACE);
  return found.points.filter((point) => !near(point, SAME_PLACE).length);
}

/** The series that has most of what the click found, or that an earlier search found a part of. */
function ownerOf(known: readonly KnownSeries[], found: RoutedSeries): KnownSeries | undefined {
  const shares = known
    .filter(({ kind }) => kind === found.kind)
    .map((series) => ({ series, shared: found.points.length - lacking(series, found).length }))
    .filter(
      ({ series, shared }) =>
        2 * shared >= Math.min(found.points.length, series.route ? series.points.length : Infinity),
    );
  return greatest(shares, ({ shared }) => shared)?.series;
}

/** With those ends of error bars that the series' other markers have. */
function withErrorBars(
  analysis: FigureAnalysis,
  { points, ends }: KnownSeries,
  point: FoundPoint,
  reach: number,
): FoundPoint {
  const found = ends.length ? errorBarsOf(analysis, [...points, point], reach)[points.length].ends : {};
  const own = ERROR_BAR_ENDS.filter((end) => ends.includes(end) && found[end]);
  return own.length ? { ...point, details: Object.fromEntries(own.map((end) => [end, found[end]])) } : point;
}

/** To a marker's middle, or to the line along the middle of a bar or a box. */
const missOf = (at: ImagePoint) => (point: FoundPoint) =>
  pixelDistance(at, nearestOnSegment(at, ...(bodyOf(point, point.details) ?? [point, point])));

/** None where the series has it. */
function clickedPoint(
  owner: KnownSeries,
  found: RoutedSeries,
  at: ImagePoint,
  analysis?: FigureAnalysis,
): FoundPoint[] {
  const miss = missOf(at);
  const nearest = least(found.points, miss);
  const isLacking = nearest !== undefined && lacking(owner, found).includes(nearest);
  const marker = analysis && found.kind === 'markers' ? markerAt(analysis.recognition, at) : undefined;
  if (!analysis || !marker) return isLacking ? [nearest] : [];
  const seed = seedOf(analysis.raster, marker);
  const [reach, ownMiss] = [seed.reach * seed.scale, min(owner.points, miss) ?? Infinity];
  if (isLacking && miss(nearest) <= Math.min(ownMiss, reach + SAME_PLACE)) return [nearest];
  // The search drops a marker that it takes for a letter, or for a legend's sample.
  const centre = { px: seed.px * seed.scale, py: seed.py * seed.scale };
  const isFree = owner.points.every((point) => pixelDistance(point, centre) > reach);
  const point = oneMoreAt(analysis, owner.points, at)?.point ?? (isFree ? centre : undefined);
  return point && miss(point) < ownMiss ? [withErrorBars(analysis, owner, point, reach)] : [];
}

/** `found` is what the click gives by itself. Undefined where that is a new series, or nothing. */
export async function missedAt(
  analysed: () => Promise<FigureAnalysis>,
  at: ImagePoint,
  known: readonly KnownSeries[],
  found?: RoutedSeries,
): Promise<Missed | undefined> {
  if (!known.length) return undefined;
  const analysis = found?.route === 'vector' ? undefined : await analysed();
  const owner = found && ownerOf(known, found);
  if (owner) {
    const rest = lacking(owner, found);
    // Of a series that has most of its points, the others may have been deleted on purpose.
    const points = 2 * rest.length > found.points.length ? rest : clickedPoint(owner, found, at, analysis);
    return { seriesId: owner.id, points };
  }
  const isSeriesOfMarkers = found?.kind === 'markers' && found.points.length >= FEWEST_MARKERS;
  if (!analysis || isSeriesOfMarkers) return undefined;
  const fits = known
    .filter(({ kind, route }) => kind === 'markers' && route)
    .flatMap((series) => {
      const fit = oneMoreAt(analysis, series.points, at);
      const isTaken = (point: ImagePoint) => fit && pixelDistance(point, fit.point) <= SAME_PLACE;
      // A click on a curve means a marker only if that is right under it, and much wider than a dash.
      const width = found?.kind === 'curve' ? found.style?.width : undefined;
      const isMeant = fit && (!width || (fit.reach > 1.5 * width && pixelDistance(fit.point, at) < 0.75 * fit.reach));
      return isMeant && fit.isDistinct && !known.some(({ points }) => points.some(isTaken)) ? { ...fit, series } : [];
    });
  const best = greatest(fits, ({ gain }) => gain);
  return best && { seriesId: best.series.id, points: [withErrorBars(analysis, best.series, best.point, best.reach)] };
}
