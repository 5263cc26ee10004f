// Tells curves of data from what else is drawn like one: fits, reference lines, the edges of bands, and annotations.
import { mean, median, pairs, sum } from 'd3-array';
import { encloses, grown, heightOf, unionOf, widthOf } from '../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { boxAround, isInBox, type Box } from '../../core/image/region.ts';
import { endsOf } from '../../core/project/series/point-ends.ts';
import { ERROR_BAR_ENDS } from '../../core/project/document.ts';
import type { FoundPoint, FoundSeries } from '../../core/project/finds/found.ts';
import { paperAt } from '../image/background.ts';
import { colourAt, difference, fromHex, offMix } from '../image/colour.ts';
import {
  cross,
  densified,
  direction,
  distance,
  dot,
  keyVertices,
  minus,
  moved,
  nearestOnLine,
  normalOf,
  quantile,
  tangentAt,
} from '../image/plane.ts';
import { likelihoodAt, type MapName, type Recognition } from '../recognise/recognition.ts';
import type { TracedCurve } from '../series/curves/describe.ts';
import { withDoubt, type Search } from './search.ts';

/** Of the plot's height: how near a fit passes most of its markers. */
const FIT_REACH = 0.12;
const MOST_WEIGHED = 200;
/** In cells: an error bar with its marker and its caps. */
const BROADEST_BAR = 8;

/** Of a trace: with more of it on one level, it has probably turned onto a reference line. */
const MOSTLY_LEVEL = 0.7;

/** The contrast of the darkest usual grid, and that of the palest line. */
const [PALE, OWN_INK] = [115, 15];

/** The frame, the grid, or a legend's box. On a tilted scan the recogniser takes them for data. */
export function isFurniture({ analysis, corners }: Search, { points, colour }: TracedCurve): boolean {
  const { raster, recognition, layout } = analysis;
  const [way, { cell, textSize }] = [direction(corners[0], corners[1]), recognition];
  const places = densified(points, 2 * cell);
  const shareOf = (test: (at: ImagePoint) => boolean) => places.filter(test).length / places.length;
  const legend = layout.legend
    .filter(({ isInColumn }) => isInColumn)
    .map(({ name, sample }) => grown(unionOf([name, sample]), 2 * textSize));
  if (shareOf((at) => nearestOnLine(at, [...corners, corners[0]]).away < 1.5 * cell) > 0.85) return true;
  if (shareOf((at) => legend.some((box) => isInBox(at, box))) > 0.85) return true;
  const legs = pairs(keyVertices(points, Math.max(1.3, cell / 2)).map((index) => points[index])).map(([a, b]) => {
    const [along, across] = [dot(minus(b, a), way), cross(way, minus(b, a))].map(Math.abs);
    const isSquare =
      Math.min(along, across) < 1.5 + 0.01 * Math.max(along, across) && Math.max(along, across) > 4 * cell;
    return { length: distance(a, b), run: isSquare ? (along > across ? 'level' : 'upright') : undefined };
  });
  const square = legs.filter(({ run }) => run);
  const squareShare = sum(square, ({ length }) => length) / sum(legs, ({ length }) => length);
  // Stairs have many corners.
  const turns = pairs(square).filter(([a, b]) => a.run !== b.run).length;
  const ink = fromHex(colour);
  const isPale = difference(ink, paperAt(raster, points[0].px, points[0].py)) < PALE;
  return (
    Math.hypot(ink[1], ink[2]) < 12 &&
    (isPale ? squareShare > 0.55 && turns < 12 : squareShare > 0.85 && turns > 0 && turns < 5)
  );
}

const likelihoodAlong = (recognition: Recognition, name: MapName, { points }: FoundSeries) =>
  mean(densified(points, 2 * recognition.cell), (at) => likelihoodAt(recognition, name, at)) ?? 0;

export const isEdgeOfFill = (recognition: Recognition, curve: FoundSeries) =>
  curve.kind === 'curve' &&
  (curve.isEdge === true ||
    likelihoodAlong(recognition, 'fillEdge', curve) > 1.5 * likelihoodAlong(recognition, 'line', curve));

/** Those that are surely no data are left out, and those that may be none are in doubt. */
export function withRoles(
  search: Search,
  curves: readonly TracedCurve[],
  marks: readonly FoundSeries[],
): FoundSeries[] {
  const { area, analysis } = search;
  const { recognition } = analysis;
  const seenAs = (name: MapName, curve: TracedCurve) => likelihoodAlong(recognition, name, curve);
  const isEdge = (curve: TracedCurve) => isEdgeOfFill(recognition, curve);
  const hasLines = curves.some((curve) => !isEdge(curve) && hasOwnInk(analysis, curve));
  return curves.flatMap((curve) => {
    const [box, data] = [boxAround(curve.points), Math.max(seenAs('line', curve), seenAs('fillEdge', curve))];
    const isStraight = keyVertices(curve.points, recognition.cell).length === 2;
    const isSquare = Math.min(widthOf(box), heightOf(box)) < 2.5 * recognition.cell;
    const other = Math.max(
      ...(['annotation', 'frame', 'barSide', 'barEnd', 'whisker'] as const).map((name) => seenAs(name, curve)),
    );
    if (other > data || (isSquare && (isEdge(curve) || heightOf(box) > widthOf(box)))) return [];
    if (followsErrorBar(curve, marks, recognition.cell)) return [];
    const cutOff = [0, -1].find((end) => runsOn(search, curve, end));
    if (cutOff !== undefined)
      return withDoubt(curve, 'The line goes on beyond the plot that was searched.', curve.points.at(cutOff));
    if (isSquare || levelShareOf(curve, recognition.cell) > MOSTLY_LEVEL)
      return withDoubt(curve, 'This may be a reference line.');
    const fit = fitDoubt(curve, marks, area);
    if (fit) return withDoubt(curve, fit);
    if (isEdge(curve) && (hasLines || marks.some(({ points }) => points.length > 1)))
      return withDoubt(curve, 'This is the edge of a shaded area, which may be no series.');
    const isShort = widthOf(box) < 0.4 * widthOf(area) && heightOf(box) < 0.4 * heightOf(area);
    return isShort && (isStraight || other > data / 3)
      ? withDoubt(curve, 'This may be an arrow or a leader line.')
      : curve;
  });
}

/** The middle of a long stem looks like any line. */
function followsErrorBar({ points }: TracedCurve, marks: readonly FoundSeries[], cell: number): boolean {
  const box = boxAround(points);
  const holdsIt = (point: FoundPoint, reach: number) =>
    ERROR_BAR_ENDS.some((end) => point.details?.[end]) &&
    encloses(boxAround([point, ...endsOf(point.details)], reach), box);
  return (
    Math.min(widthOf(box), heightOf(box)) < BROADEST_BAR * cell &&
    marks.some((series) => series.points.some((point) => holdsIt(point, (BROADEST_BAR * cell) / 2)))
  );
}

/** Where two fills meet, their seam can pass for a line. A line is no mix of the colours beside it, nor paler than both. */
function hasOwnInk({ raster, recognition }: Search['analysis'], { points, style }: TracedCurve): boolean {
  const places = densified(points, 2 * recognition.cell);
  const paper = paperAt(raster, 0, 0);
  const offMixes = places.map((at, k) => {
    const across = normalOf(tangentAt(places, k, 1));
    const [on, left, right] = [0, -1, 1]
      .map((side) => moved(at, across, side * (style.width / 2 + recognition.cell)))
      .map(({ px, py }) => colourAt(raster, px, py));
    const [own, ...beside] = [on, left, right].map((colour) => difference(colour, paper));
    return own < Math.min(...beside) ? 0 : offMix(on, left, right);
  });
  return quantile(offMixes, 0.75) > OWN_INK;
}

function levelShareOf({ points }: TracedCurve, cell: number): number {
  const places = densified(points, cell);
  const level = median(places, ({ py }) => py) ?? 0;
  return places.filter(({ py }) => Math.abs(py - level) < cell / 2).length / places.length;
}

/** `end` is 0 or -1. A mask may cut a curve on purpose, and a plot that was found too small does so by mistake. */
function runsOn({ area, analysis: { recognition } }: Search, { points }: TracedCurve, end: number): boolean {
  const places = densified(points, recognition.cell);
  const [tip, before] = (end ? places.slice(-6).reverse() : places.slice(0, 6)).filter(
    (_, k, all) => !k || k === all.length - 1,
  );
  const beyond = [6, 9, 12].map((cells) => moved(tip, direction(before, tip), cells * recognition.cell));
  return beyond.every((at) => !isInBox(at, area) && likelihoodAt(recognition, 'line', at) > 0.3);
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
