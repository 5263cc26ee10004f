// The series that a vector file's own paths give.
import { cornersOf } from '../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Raster } from '../../core/image/raster.ts';
import { boxAround, regionTest, type Region } from '../../core/image/region.ts';
import type { Series } from '../../core/project/document.ts';
import type { FoundSeries } from '../../core/project/found.ts';
import { recentResults } from '../image/recent.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { plotAt } from '../layout/axes/plot.ts';
import { isPicture, pickedAt, vectorSeries, type VectorSeries } from '../series/paths/series.ts';

export const wholeOf = ({ width, height }: Raster) => cornersOf({ left: 0, top: 0, right: width, bottom: height });

const recentPaths = recentResults<readonly VectorSeries[]>(8);

export function seriesInPaths(
  { raster, drawing, layout }: FigureAnalysis,
  corners: readonly ImagePoint[] = wholeOf(raster),
): readonly VectorSeries[] {
  const box = boxAround(corners);
  if (!drawing || isPicture(drawing, box)) return [];
  return recentPaths(raster, JSON.stringify(box), () => vectorSeries(layout, drawing, box));
}

export function within(series: FoundSeries, region?: Region): FoundSeries {
  if (!region) return series;
  const isInside = regionTest(region);
  const kept = [...series.points.keys()].filter((k) => isInside(series.points[k].px, series.points[k].py));
  const breaks = [...kept.keys()].filter(
    (k) => k > 0 && (kept[k] > kept[k - 1] + 1 || series.breaks?.includes(kept[k])),
  );
  return { ...series, points: kept.map((k) => series.points[k]), breaks: series.kind === 'curve' ? breaks : [] };
}

export const pickedInPaths = (analysis: FigureAnalysis, at: readonly ImagePoint[], kind?: Series['kind']) =>
  analysis.drawing && pickedAt(seriesInPaths(analysis, plotAt(analysis.layout.plots, at[0])?.corners), at, kind);
