// Histograms: bars that touch get the edges of their bins, and an outline in steps becomes its bars.
import { binsUnder, treadsOf } from '../../core/curves/bins.ts';
import { heightOf } from '../../core/drawing/boxes.ts';
import { boxAround } from '../../core/image/region.ts';
import type { FoundSeries, RoutedSeries } from '../../core/project/finds/found.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import type { Plot } from '../layout/axes/plot.ts';
import { binsAmong } from '../series/histograms/find-bins.ts';
import { footingOf } from './in-paths.ts';

/** Of the plot's height: how far above the baseline the outline of a histogram may end. */
const ON_THE_BASELINE = 0.02;
/** In pixels: how far a traced riser strays. */
const RISER = 3;

/** Undefined for a curve that is not in steps. */
export function asBins<Found extends FoundSeries>(curve: Found, plot?: Plot): Found | undefined {
  const treads = curve.kind === 'curve' ? treadsOf(curve.points) : undefined;
  if (!treads) return undefined;
  const points = binsUnder(treads, footingOf(boxAround(plot?.corners ?? curve.points), plot).zero.py);
  const style = { width: Math.min(...treads.map(({ from, to }) => to - from)) };
  return points.length ? { ...curve, kind: 'bars', points, style, breaks: [], band: undefined } : undefined;
}

/** It rises and falls. And it is filled, or comes down to the baseline at both ends, as no other step curve does. */
function isOutline({ points, isEdge }: FoundSeries, plot: Plot): boolean {
  const box = boxAround(plot.corners);
  const [{ zero }, slack] = [footingOf(box, plot), ON_THE_BASELINE * heightOf(box)];
  const { left, top, right } = boxAround(points);
  const feet = [left, right].map((end) => boxAround(points.filter(({ px }) => Math.abs(px - end) < RISER)).bottom);
  return feet.every((foot) => foot > top + slack && (isEdge === true || Math.abs(foot - zero.py) < slack));
}

export function withBins(analysis: FigureAnalysis, series: RoutedSeries, plot?: Plot): RoutedSeries {
  if ([plot?.x.scale, plot?.y.scale].includes('category')) return series;
  if (series.kind === 'curve') return (plot && isOutline(series, plot) ? asBins(series, plot) : undefined) ?? series;
  return series.kind === 'bars' && series.route === 'image' ? binsAmong(analysis, series) : series;
}
