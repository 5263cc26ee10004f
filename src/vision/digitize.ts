// The one way into vision, for the app's worker and the command line alike.
import type { Drawing } from '../core/drawing/drawing.ts';
import type { ImagePoint } from '../core/geometry/points.ts';
import type { Raster } from '../core/image/raster.ts';
import type { Region } from '../core/image/region.ts';
import type { Series } from '../core/project/document.ts';
import type { FoundSeries, RoutedSeries } from '../core/project/found.ts';
import { findBars } from './bars/find-bars.ts';
import { traceCurve } from './curves/trace.ts';
import { kindAt } from './kind-at.ts';
import { findMarkers } from './markers/find-markers.ts';

/** A figure's pixels and, where it comes from a PDF or an SVG, its paths. */
export interface Chart {
  readonly raster: Raster;
  readonly drawing?: Drawing;
}

export interface SearchOptions {
  /** Without it the kind is told from the figure. */
  readonly kind?: Series['kind'];
  readonly region?: Region;
}

/** One point is a click on the series. Several are a curve's waypoints, the first and last being its ends. */
export function seriesAt(
  { raster }: Chart,
  at: readonly ImagePoint[],
  options: SearchOptions = {},
): RoutedSeries | undefined {
  const found = seriesInPixels(raster, at, options);
  return found?.points.length ? { ...found, route: 'image' } : undefined;
}

function seriesInPixels(
  raster: Raster,
  at: readonly ImagePoint[],
  { kind, region }: SearchOptions,
): FoundSeries | undefined {
  switch (kind ?? (at.length > 1 ? 'curve' : kindAt(raster, at[0]))) {
    case 'curve':
      return traceCurve(raster, at, { region });
    case 'markers':
      return findMarkers(raster, at[0], { region });
    case 'bars':
      return findBars(raster, at[0], { region });
    case undefined:
      return undefined;
  }
}
