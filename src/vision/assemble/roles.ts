// Tells curves of data from what else is drawn like one: fits, reference lines and the edges of bands.
import { mean, median } from 'd3-array';
import { heightOf } from '../../core/drawing/boxes.ts';
import { boxAround, type Box } from '../../core/image/region.ts';
import type { FoundSeries } from '../../core/project/finds/found.ts';
import { endsOf } from '../../core/project/series/point-ends.ts';
import { densified, nearestOnLine } from '../image/plane.ts';
import { likelihoodAt, type MapName, type Recognition } from '../recognise/recognition.ts';
import { withDoubt, type Search } from './search.ts';

/** Of the plot's height: how near a fit passes most of its markers. */
const FIT_REACH = 0.12;
const MOST_WEIGHED = 200;
/** Of a trace: with more of it on one level, it may be a reference line. */
const MOSTLY_LEVEL = 0.9;

const likelihoodAlong = (recognition: Recognition, name: MapName, { points }: FoundSeries) =>
  mean(densified(points, 2 * recognition.cell), (at) => likelihoodAt(recognition, name, at)) ?? 0;

export const isEdgeOfFill = (recognition: Recognition, curve: FoundSeries) =>
  curve.kind === 'curve' &&
  (curve.isEdge === true ||
    likelihoodAlong(recognition, 'fillEdge', curve) > 0.5 * likelihoodAlong(recognition, 'line', curve));

function levelShareOf({ points }: FoundSeries, cell: number): number {
  const places = densified(points, cell);
  const level = median(places, ({ py }) => py) ?? 0;
  return places.filter(({ py }) => Math.abs(py - level) < cell / 2).length / places.length;
}

/** A curve that may be no data is in doubt, unless the figure gives it a name. */
export function withRoles<Found extends FoundSeries>({ area, analysis }: Search, all: readonly Found[]): Found[] {
  const { recognition } = analysis;
  const hasOthers = all.some((series) => series.points.length > 1 && !isEdgeOfFill(recognition, series));
  function doubtAbout(curve: Found): string | undefined {
    if (levelShareOf(curve, recognition.cell) > MOSTLY_LEVEL) return 'This may be a reference line.';
    const isStrayEdge = hasOthers && isEdgeOfFill(recognition, curve);
    return isStrayEdge ? 'This is the edge of a shaded area, which may be no series.' : fitDoubt(curve, all, area);
  }
  return all.map((series) => {
    const doubt = series.kind === 'curve' && !series.name && !series.band?.isAlone ? doubtAbout(series) : undefined;
    return doubt ? withDoubt(series, doubt) : series;
  });
}

export const fitDoubt = (curve: FoundSeries, marks: readonly FoundSeries[], area: Box) =>
  curve.kind === 'curve' &&
  marks.some((series) => series.kind === 'markers' && isFitTo(curve, series, FIT_REACH * heightOf(area)))
    ? 'This may be a line fitted to the markers, and no data of its own.'
    : undefined;

function isFitTo({ points: line }: FoundSeries, { points }: FoundSeries, reach: number): boolean {
  const { left, right } = boxAround(line, reach / 4);
  const every = Math.ceil(points.length / MOST_WEIGHED);
  const beside = points.filter(({ px }, k) => k % every === 0 && px > left && px < right);
  const near = beside.filter((point) => nearestOnLine(point, line).away < reach);
  return near.length >= Math.max(3, 0.6 * beside.length);
}

/** A few solid triangles beside the data, each with a like stem behind it and no line between them. */
export function areArrows(
  { symbol, points, isJoined }: FoundSeries & { isJoined?: boolean },
  all: readonly FoundSeries[],
): boolean {
  if (isJoined === true || all.every((other) => other.points.length < 2 * points.length)) return false;
  const tail = symbol === '▼' ? 'yHigh' : symbol === '▲' ? 'yLow' : undefined;
  const shafts = points.flatMap(({ py, details }) => {
    const end = tail && endsOf(details).length === 1 ? details?.[tail] : undefined;
    return end ? Math.abs(end.py - py) : [];
  });
  return shafts.length === points.length && Math.max(...shafts) < 2 * Math.min(...shafts);
}
