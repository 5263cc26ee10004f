// The parts of which the looks of series are drawn.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { vertexOf } from '../../../core/geometry/sequences.ts';
import { isDotted, ringRadius } from '../../../core/overlay/rings.ts';
import { END_NAMES, ERROR_BAR_ENDS, type Series } from '../../../core/project/document.ts';
import type { Reading, SeriesTable } from '../../../core/project/table/table.ts';
import { isDoubtful } from '../../../core/curves/doubts.ts';
import { overlayColourOf } from '../../store/overlay-colours.ts';
import { screenDistance, toScreen, type ScreenPoint, type View } from '../../ui/view.ts';
import { circle, INK, isInSight, line, stroke, type Pen } from './pen.ts';
import { distinctSpots, drawDots } from './spots.ts';

const ERROR_CAP = 4;
const BASE_CAP = 7;
/** A thin line alone would be lost on the printed one. */
const ARM_GLOW = 7;

/** With more points than this in sight, outlines would only blot the image, and take long: they become dots. */
const MOST_MARKERS = 2000;
const MOST_RINGS = 200;

type Placed = Pick<Reading, 'pixel' | 'landing'>;

/** Markers where the rows land, which is at `spots`. With `ringsDoubts`, those in doubt stand out. */
export function drawRows(
  pen: Pen,
  view: View,
  { series, rows }: SeriesTable,
  spots: Float64Array,
  ringsDoubts: boolean,
): void {
  const shown = distinctSpots(view, spots);
  if (shown.length > MOST_MARKERS) {
    drawDots(pen, view, spots, shown, overlayColourOf(series));
    return;
  }
  const readings = shown.map((index) => rows[index]);
  const [doubtful, doubled] = [readings.filter((row) => row.doubtful), readings.filter((row) => row.doubled)];
  if (ringsDoubts) drawDoubts(pen, view, series, doubtful, 1);
  drawReadings(pen, view, series, readings);
  stroke(pen, { colour: INK.guide, width: 2, dash: [3, 2], halo: true }, () => {
    for (const { landing } of doubled) circle(pen, toScreen(view, landing), ringRadius(series, view.scale) + 8);
  });
}

/** Markers at the stored points of a series that has no table. */
export function drawPoints(pen: Pen, view: View, series: Series, opacity: number): void {
  const { points } = series;
  const shown = distinctSpots(view, points.xy);
  const placed = (index: number): Placed => ({ pixel: vertexOf(points, index), landing: vertexOf(points, index) });
  if (shown.length > MOST_MARKERS) drawDots(pen, view, points.xy, shown, overlayColourOf(series));
  else {
    drawDoubts(pen, view, series, shown.filter((index) => isDoubtful(points, index)).map(placed), opacity);
    drawReadings(pen, view, series, shown.map(placed), opacity);
  }
}

/** Rings where the points land, each tied to its click where snapping moved it. A halo would hide the symbols nearby. */
export function drawReadings(pen: Pen, view: View, series: Series, readings: readonly Placed[], opacity = 1): void {
  const [colour, radius] = [overlayColourOf(series), ringRadius(series, view.scale)];
  stroke(pen, { colour, opacity, halo: true }, () => {
    for (const { pixel, landing } of readings) {
      const [click, marker] = [toScreen(view, pixel), toScreen(view, landing)];
      if (screenDistance(click, marker) > radius) line(pen, click, marker);
    }
  });
  stroke(pen, { colour, opacity, width: 1.75 }, () => {
    for (const { landing } of readings) circle(pen, toScreen(view, landing), radius);
  });
  stroke(pen, { colour, opacity, width: 1.5 }, () => {
    for (const { pixel, landing } of readings) {
      const [click, marker] = [toScreen(view, pixel), toScreen(view, landing)];
      if (isDotted(series, view.scale) || screenDistance(click, marker) > radius) circle(pen, click, 0.75);
    }
  });
}

export function landingsOf(rows: readonly Placed[]): Float64Array {
  const xy = new Float64Array(2 * rows.length);
  rows.forEach(({ landing }, index) => {
    xy[2 * index] = landing.px;
    xy[2 * index + 1] = landing.py;
  });
  return xy;
}

function drawDoubts(pen: Pen, view: View, series: Series, doubtful: readonly Placed[], opacity: number): void {
  stroke(pen, { colour: INK.doubt, width: 5, opacity: 0.55 * opacity }, () => {
    for (const { landing } of doubtful) circle(pen, toScreen(view, landing), ringRadius(series, view.scale) + 4);
  });
}

export function drawSelection(
  pen: Pen,
  view: View,
  series: Series,
  xy: Float64Array,
  selected: ReadonlySet<number>,
): void {
  const shown = distinctSpots(view, xy, selected);
  if (shown.length > MOST_RINGS) drawDots(pen, view, xy, shown, INK.selection);
  else {
    const radius = ringRadius(series, view.scale) + 5;
    stroke(pen, { colour: INK.selection, width: 1.5, halo: true }, () => {
      for (const index of shown) circle(pen, toScreen(view, { px: xy[2 * index], py: xy[2 * index + 1] }), radius);
    });
  }
}

/** Error bars, the stems of bars and the parts of boxes, which go along with a point that snapping moved. */
export function drawDetails(pen: Pen, view: View, series: Series, opacity: number, rows?: readonly Placed[]) {
  const { details, points } = series;
  if (!details.size) return;
  const arms: { from: ScreenPoint; to: ScreenPoint; cap: number }[] = [];
  const outliers: ScreenPoint[] = [];
  for (const [index, own] of details) {
    const [pixel, from] = [
      toScreen(view, vertexOf(points, index)),
      toScreen(view, rows?.[index].landing ?? vertexOf(points, index)),
    ];
    const placeOf = (end: ImagePoint) => {
      const { sx, sy } = toScreen(view, end);
      return { sx: sx + from.sx - pixel.sx, sy: sy + from.sy - pixel.sy };
    };
    for (const name of END_NAMES) {
      const to = own[name] && placeOf(own[name]);
      const cap = ERROR_BAR_ENDS.some((end) => end === name) ? ERROR_CAP : BASE_CAP;
      if (to && mayShow(from, to, view)) arms.push({ from, to, cap });
    }
    outliers.push(...(own.outliers ?? []).map(placeOf));
    if (arms.length > MOST_MARKERS * END_NAMES.length) return;
  }
  const radius = ringRadius(series, view.scale);
  stroke(pen, { colour: overlayColourOf(series), opacity, width: 1.5, glow: ARM_GLOW }, () => {
    for (const { from, to, cap } of arms) traceArm(pen, from, to, radius, cap);
    for (const outlier of outliers) circle(pen, outlier, ERROR_CAP);
  });
}

/** Judged by the point of its box that is nearest the canvas's centre. */
function mayShow(a: ScreenPoint, b: ScreenPoint, view: View): boolean {
  const nearest = (p: number, q: number, size: number) => Math.min(Math.max(size / 2, Math.min(p, q)), Math.max(p, q));
  return isInSight({ sx: nearest(a.sx, b.sx, view.width), sy: nearest(a.sy, b.sy, view.height) }, view);
}

/** From the ring to a cap across its end. */
function traceArm(pen: Pen, from: ScreenPoint, to: ScreenPoint, radius: number, cap: number): void {
  const length = screenDistance(from, to);
  if (!length) return;
  const [u, v] = [(to.sx - from.sx) / length, (to.sy - from.sy) / length];
  if (length > radius) line(pen, { sx: from.sx + u * radius, sy: from.sy + v * radius }, to);
  line(pen, { sx: to.sx - v * cap, sy: to.sy + u * cap }, { sx: to.sx + v * cap, sy: to.sy - u * cap });
}
