// The series that a vector file's own paths give.
import { centreOf, cornersOf, grown } from '../../core/drawing/boxes.ts';
import { shapesOf, type Shape } from '../../core/drawing/shapes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Raster } from '../../core/image/raster.ts';
import { boxAround, regionTest, type Box, type Region } from '../../core/image/region.ts';
import { AXIS_NAMES, type Series } from '../../core/project/document.ts';
import type { FoundAxis, FoundSeries } from '../../core/project/finds/found.ts';
import { recentResults } from '../image/recent.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { insetsOf, plotAt, type Plot } from '../layout/axes/plot.ts';
import { likelihoodAt } from '../recognise/recognition.ts';
import type { Footing } from '../series/paths/bars.ts';
import { shapesIn } from '../series/paths/furniture.ts';
import { pickedAt } from '../series/paths/pick.ts';
import { drawnSeries } from '../series/paths/series.ts';
import type { DrawnSeries } from '../series/paths/drawn-series.ts';

const wholeOf = ({ width, height }: Raster) => cornersOf({ left: 0, top: 0, right: width, bottom: height });

const recentPaths = recentResults<readonly DrawnSeries[]>(8);

/** Where a linear axis has its zero, if that is in the plot. */
function zeroOn({ scale, ticks }: FoundAxis, field: keyof ImagePoint, [from, to]: readonly number[]): number {
  const [a, b] = [ticks.at(0), ticks.at(-1)];
  if (scale !== 'linear' || !a || !b || a.value === null || b.value === null) return from;
  const at = a[field] - (a.value * (b[field] - a[field])) / (b.value - a.value);
  return (at - from) * (at - to) < 0 ? at : from;
}

export function footingOf(box: Box, plot?: Plot): Footing {
  const zero = {
    px: plot ? zeroOn(plot.x, 'px', [box.left, box.right]) : box.left,
    py: plot ? zeroOn(plot.y, 'py', [box.bottom, box.top]) : box.bottom,
  };
  return { plot: box, zero, categories: AXIS_NAMES.find((name) => plot?.[name].scale === 'category') };
}

/** Without a plot, in the whole figure. */
export function seriesInPaths(
  { raster, drawing, layout, recognition }: FigureAnalysis,
  plot?: Plot,
): readonly DrawnSeries[] {
  if (!drawing) return [];
  const box = boxAround(plot?.corners ?? wholeOf(raster));
  const isText = (shape: Shape) =>
    likelihoodAt(recognition, 'text', centreOf(shape.box)) > 0.5 && !shape.path.fill?.pattern;
  return recentPaths(layout, JSON.stringify(box), () => {
    const insets = plot
      ? insetsOf(layout, box, recognition.textSize).map((inset) => grown(inset, recognition.textSize / 2))
      : [];
    return drawnSeries(shapesIn(shapesOf(drawing), box, layout, insets), footingOf(box, plot), {
      isText,
      notes: layout.notes.map((note) => note.box),
      names: layout.legend.map(({ name }) => name),
    });
  });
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
  analysis.drawing && pickedAt(seriesInPaths(analysis, plotAt(analysis.layout.plots, at[0])), at, kind);
