// Reads a plot's series from the file's own paths. docs/extracting.md describes the method and its limits.
import { least } from 'd3-array';
import { areaOf, centreOf, heightOf, longSideOf, overlapOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { Drawing } from '../../../core/drawing/drawing.ts';
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import { isInBox, type Box } from '../../../core/image/region.ts';
import type { FoundSeries } from '../../../core/project/found.ts';
import { gridOf, nearestOnLine } from '../../image/plane.ts';
import type { Layout } from '../../layout/layout.ts';
import { barSets } from './bars.ts';
import { curvesIn } from './curves.ts';
import { dataItems, type Item } from './items.ts';
import { markerSets, type MarkerSet } from './markers.ts';
import { partBetween } from './path-router.ts';
import { withWhiskers } from './whiskers.ts';

export interface VectorSeries {
  readonly series: FoundSeries;
  /** From a point to its ink. */
  readonly distanceTo: (at: ImagePoint) => number;
  /** A line that only joins markers, or a marker that has no like: there to be clicked, but no series by itself. */
  readonly isMinor: boolean;
}

/** Of the plot's shorter side. */
const LARGEST_MARKER = 0.1;
/** In pixels. */
const CLICK_REACH = 7;

/** Whether the plot is a picture inside the page, which only the image route can read. */
export const isPicture = ({ images }: Drawing, plot: Box) =>
  images.some((image) => areaOf(overlapOf(image, plot)) > 0.6 * areaOf(plot));

export function vectorSeries({ legend, writing }: Layout, drawing: Drawing, plot: Box): VectorSeries[] {
  let items = dataItems(drawing, plot, legend);
  function use(used: readonly Item[]): void {
    const gone = new Set(used);
    items = items.filter((item) => !gone.has(item));
  }

  const bars = barSets(items, plot).map(({ points, boxes, breadth, colour, items: own }): VectorSeries => {
    const whiskered = withWhiskers(points, items, 0);
    use([...own, ...whiskered.used]);
    const distanceTo = (at: ImagePoint) => (boxes.some((box) => isInBox(at, box)) ? CLICK_REACH / 2 : Infinity);
    return {
      series: { kind: 'bars', colour, points: whiskered.points, style: { width: breadth } },
      distanceTo,
      isMinor: false,
    };
  });
  const largest = LARGEST_MARKER * Math.min(widthOf(plot), heightOf(plot));
  const sets = markerSets(
    items.filter(({ box }) => longSideOf(box) < largest),
    ({ box }) => writing.some((word) => isInBox(centreOf(box), word) && heightOf(box) <= heightOf(word) + 2),
  );
  use(sets.flatMap((set) => set.items));
  const whiskered = sets.map(({ centres, reach }) => withWhiskers(centres, items, reach));
  use(whiskered.flatMap(({ used }) => used));
  const curves = curvesIn(items, plot);

  const markers = sets.map(({ colour, reach }, k): VectorSeries => {
    const joining = curves.find((curve) => joins(curve, sets[k]));
    const vertexNear = (at: ImagePoint) =>
      least(joining?.points.filter((vertex) => pixelDistance(vertex, at) < 0.5 * reach) ?? [], (vertex) =>
        pixelDistance(vertex, at),
      );
    const points = whiskered[k].points.map((point) => ({ ...point, ...vertexNear(point) })).sort((a, b) => a.px - b.px);
    const distanceTo = (at: ImagePoint) =>
      (least(points.map((point) => pixelDistance(point, at))) ?? Infinity) - reach - 1;
    return {
      series: { kind: 'markers', colour, points, style: { width: 2 * reach } },
      distanceTo,
      isMinor: points.length < 2,
    };
  });
  const lines = curves.map((series) => ({
    series,
    distanceTo: (at: ImagePoint) => nearestOnLine(at, series.points).away,
    isMinor: sets.some((set) => joins(series, set)),
  }));
  return [...bars, ...markers, ...lines];
}

function joins({ points }: FoundSeries, { centres, reach }: MarkerSet): boolean {
  const near = gridOf(centres, (centre) => centre, 4 * reach + 8);
  const met = points.filter((vertex) => near(vertex, 1.8 * reach).length).length;
  return (
    centres.length > 2 &&
    met >= 0.85 * points.length &&
    points.length >= 0.7 * centres.length &&
    points.length <= 2.1 * centres.length
  );
}

/** One point picks the series under it. Several pick the curve that passes them all, between the outermost two. */
export function pickedAt(
  all: readonly VectorSeries[],
  at: readonly ImagePoint[],
  kind?: FoundSeries['kind'],
): FoundSeries | undefined {
  const wanted = at.length > 1 ? 'curve' : kind;
  const missOf = ({ distanceTo }: VectorSeries) => Math.max(...at.map(distanceTo));
  const near = all.filter((each) => (!wanted || each.series.kind === wanted) && missOf(each) <= CLICK_REACH);
  const series = least(near.reverse(), missOf)?.series;
  if (!series || at.length === 1) return series;
  const places = at.map((waypoint) => nearestOnLine(waypoint, series.points));
  const past = ({ index, at }: (typeof places)[number]) => pixelDistance(series.points[index], at);
  const inOrder = places.toSorted((a, b) => a.index - b.index || past(a) - past(b));
  const [from, to] = [inOrder[0], inOrder[inOrder.length - 1]];
  const isBackwards = places.indexOf(from) > places.indexOf(to);
  const points = partBetween(series.points, from, to);
  return { ...series, breaks: [], points: isBackwards ? points.reverse() : points };
}
