import type { ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround, isBounded, isInBox, type Box, type Region } from '../../../core/image/region.ts';
import { thickestLine } from '../../image/background.ts';
import type { FigureAnalysis } from '../analysis.ts';
import { distanceTo, insetsOf, plotAt } from './plot.ts';

/** Whether a point is in the panel that was clicked, and not among its labels. A mask may reach beyond it, but into no inset. */
export function ownPlotTest(
  { raster, layout, recognition }: FigureAnalysis,
  click: ImagePoint,
  region?: Region,
): (point: ImagePoint) => boolean {
  const { plots } = layout;
  const plot = plotAt(plots, click);
  const margin = 2 * thickestLine(raster);
  if (!plot || distanceTo(plot, click) > margin) return () => true;
  const insets = insetsOf(layout, boxAround(plot.corners), recognition.textSize);
  if (isBounded(region)) return (point) => !insets.some((inset) => isInBox(point, inset));
  // Data may overshoot the end of an axis.
  const { left, bottom } = boxAround(plot.corners, margin);
  return (point) => plotAt(plots, point) === plot && point.px >= left && point.py <= bottom;
}

/** Round the plot at a point, or the whole figure where none was found. */
export function plotBoxAt({ layout, raster }: FigureAnalysis, at: ImagePoint): Box {
  const plot = plotAt(layout.plots, at);
  return plot ? boxAround(plot.corners) : { left: 0, top: 0, right: raster.width, bottom: raster.height };
}
