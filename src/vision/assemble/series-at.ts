// The series that a click means, from the file's paths where they have it and else from the pixels.
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { RoutedSeries } from '../../core/project/finds/found.ts';
import { assessed } from '../assess/confidence.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { plotAt } from '../layout/axes/plot.ts';
import { findForest } from '../series/forests/find-forest.ts';
import { asBins, withBins } from './histograms.ts';
import { pickedInPaths, within } from './in-paths.ts';
import { seriesInPixels, type SearchOptions } from './in-pixels.ts';
import { kindAt } from './kind-at.ts';
import { withWholeBars } from './over-breaks.ts';
import { onPaths, routed } from './on-paths.ts';

/** In pixels: how far beside a row of a forest plot a click may land. */
const ROW_SLACK = 2;

export async function seriesUnder(
  analysis: FigureAnalysis,
  at: readonly ImagePoint[],
  { kind, region }: SearchOptions,
): Promise<RoutedSeries | undefined> {
  const plot = plotAt(analysis.layout.plots, at[0]);
  const isOnRow = plot?.forest?.some(({ py, size }) => Math.abs(py - at[0].py) < size / 2 + ROW_SLACK);
  const forest =
    isOnRow && at.length === 1 && (kind ?? 'markers') === 'markers' ? findForest(analysis, plot) : undefined;
  const found = forest
    ? onPaths(within(forest, region), analysis.drawing)
    : await pickedAt(analysis, at, { kind, region });
  // The outline of a histogram is drawn as a curve is.
  const outline =
    kind === 'bars' && (!found || kindAt(analysis, at[0]) === 'curve')
      ? await pickedAt(analysis, at, { kind: 'curve', region })
      : undefined;
  const series = (outline && asBins(outline, plot)) ?? found;
  if (!series?.points.length) return undefined;
  const isAsFound = kind === 'curve' || at.length > 1;
  return assessed(isAsFound ? series : withBins(analysis, withWholeBars(analysis, series, plot), plot));
}

async function pickedAt(
  analysis: FigureAnalysis,
  at: readonly ImagePoint[],
  { kind, region }: SearchOptions,
): Promise<RoutedSeries | undefined> {
  const picked = pickedInPaths(analysis, at, kind);
  const isBox = picked && picked.kind !== 'boxes' && at.length === 1 && (kind ?? kindAt(analysis, at[0])) === 'boxes';
  const drawn = isBox ? undefined : picked;
  const exact = drawn && within(drawn, region);
  if (exact?.points.length) return { ...exact, route: 'vector' };
  if (analysis.recognition.isStated) return undefined;
  const found = await seriesInPixels(analysis, at, { kind, region });
  return found?.points.length ? routed(found, analysis) : undefined;
}
