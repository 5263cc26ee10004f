// All that one plot holds: its series, their names, and the Y axis of each.
import { centreOf } from '../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { boxAround, isInBox, type Region } from '../../core/image/region.ts';
import { bodyOf } from '../../core/project/details.ts';
import type { Axes } from '../../core/project/document.ts';
import { Y_AXIS_DOUBTS, type FoundSeries, type PlotFinds, type RoutedSeries } from '../../core/project/found.ts';
import { placeOfY } from '../../core/project/panels.ts';
import { nearestOnLine } from '../image/plane.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { distanceTo, plotAt, type Plot } from '../layout/axes/plot.ts';
import type { Layout } from '../layout/layout.ts';
import type { Entry } from '../layout/legend/entries.ts';
import { allBoxes } from './all-boxes.ts';
import { findAll } from './find-all.ts';
import { seriesInPaths, within } from './in-paths.ts';
import { withNames } from './names.ts';
import { withNoteNames } from './note-names.ts';
import { searchIn, withDoubt } from './search.ts';
import { onItsY } from './y-axes.ts';

/** Without a plot, the whole figure is searched. */
export async function wholePlot(analysis: FigureAnalysis, plot: Plot | undefined, region?: Region): Promise<PlotFinds> {
  const { raster, layout } = analysis;
  const drawn = seriesInPaths(analysis, plot?.corners)
    .filter(({ isMinor }) => !isMinor)
    .map(({ series }) => within(series, region));
  const search = () => searchIn(analysis, plot?.corners, region);
  // In paths, a box is a bar and some lines.
  const route = drawn.length && !allBoxes(search()).length ? 'vector' : 'image';
  // A mask may reach into other panels.
  const isOwn = ({ points }: FoundSeries) =>
    !region || !plot || plotAt(layout.plots, points[points.length >> 1]) === plot;
  const found = (route === 'vector' ? drawn : await findAll(search())).filter(
    (series) => series.points.length && isOwn(series),
  );
  const { entries, isOwnLegend } = legendFor(layout, plot);
  const legend = entries.filter((entry) => !found.some((series) => isLabelOn(series, entry)));
  const named = withNoteNames(withNames(raster, found, legend), layout.notes).map((series): RoutedSeries => ({
    ...series,
    route,
  }));
  const unfound = legend
    .filter(({ text }) => isOwnLegend && !region && text && named.every(({ name }) => name !== text))
    .map(({ text }) => text);
  const placed = named.map((series) => onItsY(series, plot));
  const [series, onSecondY] = [0, 1].map((side) =>
    placed.filter((each) => each.side === side).map((each) => each.series),
  );
  return { series, onSecondY, unfound };
}

/** A word beside a data point, a bar or a curve is its label, and no name for a series. */
function isLabelOn({ kind, points, style }: FoundSeries, { sample, isInColumn }: Entry): boolean {
  if (kind === 'markers') return !isInColumn && points.some((point) => isInBox(point, sample));
  const passesSample = (line: readonly ImagePoint[]) =>
    nearestOnLine(centreOf(sample), line).away < (style?.width ?? 0) / 2 + 1;
  if (kind === 'curve') return isInColumn && passesSample(points);
  return points.some((point) => passesSample(bodyOf(point, point.details) ?? [point, point]));
}

/** The legend in the plot, or else one outside all plots, or else another panel's: one legend may serve them all. */
function legendFor({ legend, plots }: Layout, plot?: Plot) {
  const homeOf = ({ sample }: Entry) => plotAt(plots, centreOf(sample));
  const isOutside = ({ sample }: Entry) => plots.every((each) => distanceTo(each, centreOf(sample)));
  const [own, outside] = [legend.filter((entry) => homeOf(entry) === plot), legend.filter(isOutside)];
  const [inside, beside] = [own.filter((entry) => !isOutside(entry)), own.filter(isOutside)];
  if (inside.length > 1 || (inside.length && !outside.length)) return { entries: inside, isOwnLegend: true };
  const [homes, isOwnLegend] = [new Set(legend.map(homeOf)).size, plots.length < 2];
  if (beside.length > 1 && homes === plots.length) return { entries: beside, isOwnLegend };
  return { entries: outside.length || homes > 1 ? outside : legend, isOwnLegend };
}

/** For a caller that has one set of axes for a plot with two. Those that belong to the other are in doubt. */
export function onOneY({ series, onSecondY, unfound }: PlotFinds, axes: Axes, plot?: Plot): PlotFinds {
  const isRight = plot?.secondY && placeOfY(axes) > centreOf(boxAround(plot.corners)).px;
  const [own, others] = isRight ? [onSecondY, series] : [series, onSecondY];
  const doubted = others.map((each) => withDoubt(each, Y_AXIS_DOUBTS.other));
  return { series: [...own, ...doubted], onSecondY: [], unfound };
}
