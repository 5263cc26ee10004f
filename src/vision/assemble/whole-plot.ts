// All that one plot holds: its series, their names, and the Y axis of each.
import { max } from 'd3-array';
import { areaOf, centreOf, overlapOf } from '../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { boxAround, isInBox, type Region } from '../../core/image/region.ts';
import { bodyOf } from '../../core/project/series/point-ends.ts';
import type { Axes } from '../../core/project/document.ts';
import { Y_AXIS_DOUBTS, type FoundSeries, type PlotFinds, type RoutedSeries } from '../../core/project/finds/found.ts';
import { placeOfY } from '../../core/project/panels/panels.ts';
import { assessed } from '../assess/confidence.ts';
import { withPlotSigns } from '../assess/plot-signs.ts';
import { nearestOnLine } from '../image/plane.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { plotAt, type Plot } from '../layout/axes/plot.ts';
import type { Entry } from '../layout/legend/entries.ts';
import { legendFor } from '../layout/legend/legend-for.ts';
import { usesEntry } from '../layout/legend/two-part-names.ts';
import { findForest } from '../series/forests/find-forest.ts';
import { allBoxes } from './all-boxes.ts';
import { allDrawn } from './all-drawn.ts';
import { findAll } from './find-all.ts';
import { seriesInPaths, within } from './in-paths.ts';
import { claimSeries, withLeftOver } from './left-over.ts';
import { withNames } from './names.ts';
import { withNoteNames } from './note-names.ts';
import { onPaths, routed } from './on-paths.ts';
import { keysOfLegend, withTitleName, withKeyNames } from './other-names.ts';
import { withWholeBars } from './over-breaks.ts';
import { withRoles } from './roles.ts';
import { searchIn, withDoubt, type Search } from './search.ts';
import { onItsY } from './y-axes.ts';

/** Of a plot: a picture this large may hold series. */
const PICTURE = 0.05;

/** Without a plot, the whole figure is searched. */
export async function wholePlot(analysis: FigureAnalysis, plot: Plot | undefined, region?: Region): Promise<PlotFinds> {
  const { raster, layout } = analysis;
  const forest = findForest(analysis, plot);
  if (forest)
    return {
      series: [onPaths(within(forest, region), analysis.drawing)].filter(({ points }) => points.length),
      onSecondY: [],
      unfound: [],
    };
  const search = searchIn(analysis, plot, region);
  const { entries, isOwnLegend } = legendFor(layout, plot);
  const drawn = drawnIn(search, plot, entries).map((series) => within(series, region));
  const hasPicture = analysis.drawing?.images.some(
    (image) => areaOf(overlapOf(image, search.area)) > PICTURE * areaOf(search.area),
  );
  const { seen, remarks } = drawn.length && !hasPicture ? { seen: [], remarks: [] } : await findAll(search);
  const legend = entries.filter((entry) => !seen.some((series) => isLabelOn(series, entry)));
  const unused = legend.filter(({ text }) => drawn.every(({ name }) => !name || !usesEntry(name, text)));
  const found = [
    ...(drawn.length && !hasPicture && !region ? withLeftOver(search, drawn) : drawn).map((series): RoutedSeries => ({
      ...series,
      route: 'vector',
    })),
    ...withNames(raster, seen, unused).map((series) => routed(series, analysis)),
  ];
  // A mask may reach into other panels.
  const isOwn = ({ points }: FoundSeries) =>
    points.length > 0 && (!region || !plot || plotAt(layout.plots, points[points.length >> 1]) === plot);
  const own = found.filter(isOwn);
  const keys = [...(plot?.keys ?? []), ...(seen.length ? keysOfLegend(analysis, legend, own) : [])];
  const notes = layout.notes.filter(
    ({ box, text }) => text.length > 1 && (!plot || plotAt(layout.plots, centreOf(box)) === plot),
  );
  const named = withNoteNames(withKeyNames(own, keys), notes).map((series) => withWholeBars(analysis, series, plot));
  const unfound = legend
    .filter(({ text }) => isOwnLegend && !region && text && named.every(({ name }) => !usesEntry(name, text)))
    .map(({ text }) => text);
  const weighed = withPlotSigns(seen.length ? withRoles(search, named) : named, isOwnLegend ? legend : []);
  const placed = weighed.map((series) => onItsY(series, plot, weighed));
  const [series, onSecondY] = [plot?.y, plot?.secondY].map((axis, side) => {
    const onSide = placed.filter((each) => each.side === side).map((each) => assessed(each.series));
    return axis && plot?.secondY && placed.every(({ isDecided }) => isDecided) ? withTitleName(onSide, axis) : onSide;
  });
  return { series, onSecondY, unfound, remarks, cutShort: search.cut.reason };
}

/** Claims what it gives. */
export function drawnIn(search: Search, plot: Plot | undefined, legend: readonly Entry[]): FoundSeries[] {
  const all = seriesInPaths(search.analysis, plot);
  const widestMarker =
    max(all, ({ series: { kind, points, style } }) => (kind === 'markers' && points.length > 2 ? style?.width : 0)) ??
    0;
  // Boxes that are drawn a side at a time only show on the page. There, a square marker with error bars looks like one.
  const boxes =
    all.length && !search.analysis.recognition.isStated && all.every(({ series }) => series.kind !== 'boxes')
      ? allBoxes({ ...search, claims: search.claims.copy() })
      : [];
  if (boxes.some(({ style }) => (style?.width ?? 0) > 1.3 * widestMarker)) return [];
  const drawn = allDrawn(search, all, legend, plot);
  for (const { series } of drawn.length ? all : []) claimSeries(search, series);
  return drawn;
}

/** A word beside a data point, a bar or a curve is its label, and no name for a series. */
function isLabelOn({ kind, points, style }: FoundSeries, { sample, isInColumn }: Entry): boolean {
  if (kind === 'markers') return !isInColumn && points.some((point) => isInBox(point, sample));
  const passesSample = (line: readonly ImagePoint[]) =>
    nearestOnLine(centreOf(sample), line).away < (style?.width ?? 0) / 2 + 1;
  if (kind === 'curve') return isInColumn && passesSample(points);
  return points.some((point) => passesSample(bodyOf(point, point.details) ?? [point, point]));
}

/** For a caller that has one set of axes for a plot with two. Those that belong to the other are in doubt. */
export function onOneY({ series, onSecondY, ...rest }: PlotFinds, axes: Axes, plot?: Plot): PlotFinds {
  const isRight = plot?.secondY && placeOfY(axes) > centreOf(boxAround(plot.corners)).px;
  const [own, others] = isRight ? [onSecondY, series] : [series, onSecondY];
  const doubted = others.map((each) => withDoubt(each, Y_AXIS_DOUBTS.other));
  return { ...rest, series: [...own, ...doubted], onSecondY: [] };
}
