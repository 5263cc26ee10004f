// Where the series of one plot may be.
import { cornersOf, grown, unionOf } from '../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { boxAround, isBounded, type Box, type Region } from '../../core/image/region.ts';
import { thickestLine } from '../image/background.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { distanceTo, insetsOf, plotAt, type Plot } from '../layout/axes/plot.ts';
import { legendFor } from '../layout/legend/legend-for.ts';
import { picturesIn } from '../layout/pictures.ts';

export interface Ground {
  /** Round the plot, or the whole figure where there is none. */
  readonly area: Box;
  readonly region: Region;
  /** Legends, labels, insets and pictures. What is drawn there is no data, but a curve may pass under it. */
  readonly covers: readonly Box[];
  /** The samples of the legend that speaks for the plot. */
  readonly keys: readonly Box[];
}

export function groundOf(analysis: FigureAnalysis, plot?: Plot, limit?: Region): Ground {
  const { raster, recognition, layout } = analysis;
  const area = boxAround(plot?.corners ?? cornersOf({ left: 0, top: 0, right: raster.width, bottom: raster.height }));
  const legend = layout.legend
    .filter(({ isInColumn }) => isInColumn)
    .map(({ name, sample }) => unionOf([name, sample]));
  return {
    area,
    region: limit && isBounded(limit) ? limit : { ...limit, box: grown(area, thickestLine(raster)) },
    covers: [
      ...layout.labels,
      ...legend,
      ...picturesIn(analysis).flatMap(({ box, isCloud }) => (isCloud ? [] : grown(box, 2 * recognition.cell))),
      ...(plot ? insetsOf(layout, area, recognition.textSize) : []),
    ],
    keys: legendFor(layout, plot).entries.map(({ sample }) => sample),
  };
}

/** The plot that a click is in, if any. */
export function plotUnder({ layout, raster }: FigureAnalysis, at: ImagePoint): Plot | undefined {
  const plot = plotAt(layout.plots, at);
  return plot && distanceTo(plot, at) <= thickestLine(raster) ? plot : undefined;
}

export const groundAt = (analysis: FigureAnalysis, at: ImagePoint, limit?: Region) =>
  groundOf(analysis, plotUnder(analysis, at), limit);
