// The curves among a plot's unexplained ink: many traces are tried, and the best that add something are kept.
import { greatest, pairs, sum } from 'd3-array';
import { heightOf, widthOf } from '../../core/drawing/boxes.ts';
import { pixelDistance, type ImagePoint } from '../../core/geometry/points.ts';
import { boxAround } from '../../core/image/region.ts';
import { inkAt, paperAt, thickestLine } from '../image/background.ts';
import { difference, fromHex } from '../image/colour.ts';
import { cross, densified, direction, dot, keyVertices, minus } from '../image/plane.ts';
import { likelihoodAt } from '../recognise/recognition.ts';
import type { TracedCurve } from '../series/curves/describe.ts';
import { traceCurve } from '../series/curves/trace.ts';
import type { Search } from './search.ts';

const MOST_TRACES = 30;
/** A place is tried until so many traces have passed over it, since a first one may have taken a wrong turn. */
const VISITS = 2;
/** Of the plot's size, and of a curve's own ink. */
const [SHORTEST_CURVE, LEAST_NEW] = [0.22, 0.5];
/** The contrast of the darkest usual grid. */
const PALE = 115;

interface Candidate {
  readonly curve: TracedCurve;
  /** Points a pixel apart, where the curve has ink. */
  readonly inked: readonly ImagePoint[];
  votes: number;
}

export function allCurves(search: Search): TracedCurve[] {
  const { ink } = search;
  let left = candidatesOf(search);
  const kept: TracedCurve[] = [];
  const freshOf = ({ inked }: Candidate) => inked.filter(ink.has).length / inked.length;
  const worth = (candidate: Candidate) =>
    candidate.inked.length *
    (2 * freshOf(candidate) - 1) *
    candidate.curve.support ** 2 *
    (1 + Math.min(candidate.votes, 4) / 8);
  for (let best; (best = greatest((left = left.filter((each) => freshOf(each) > LEAST_NEW)), worth));) {
    kept.push(best.curve);
    ink.explainLine(best.curve.points, best.curve.style.width / 2 + 1.5);
    left.splice(left.indexOf(best), 1);
  }
  return kept.sort((a, b) => a.points[0].py - b.points[0].py);
}

function candidatesOf(search: Search): Candidate[] {
  const { analysis, region, ink } = search;
  const { raster, recognition } = analysis;
  const line = thickestLine(raster);
  const cellOf = ({ px, py }: ImagePoint) => Math.floor(py / line) * 65_536 + Math.floor(px / line);
  const visits = new Map<number, number>();
  const candidates: Candidate[] = [];
  const spots = ink
    .spots(region, 3 * line)
    .map((at) => strongestNear(search, at))
    .filter((at) => likelihoodAt(recognition, 'line', at) > 0.5);
  let traces = 0;
  for (let round = 1; round <= VISITS; round++) {
    for (const [k, at] of spots.entries()) {
      if (k % VISITS >= round || (visits.get(cellOf(at)) ?? 0) >= round || traces > MOST_TRACES) continue;
      const curve = traceCurve(analysis, at, region);
      const points = curve ? densified(curve.points, 1) : [at];
      const isData = curve !== undefined && isCurveOfData(search, curve);
      const around = [at, ...points].flatMap(({ px, py }) =>
        [-1, 1].flatMap((dx) => [-1, 1].map((dy) => cellOf({ px: px + dx, py: py + dy }))),
      );
      for (const cell of new Set(around)) visits.set(cell, (visits.get(cell) ?? 0) + (isData ? 1 : VISITS / 2));
      traces += isData ? 1 : 0.25;
      if (!curve || !isData) continue;
      const inked = points.filter(ink.isInk);
      const twin = candidates.find((other) => isSameWay(other, curve, inked));
      if (twin) twin.votes++;
      else candidates.push({ curve, inked, votes: 1 });
    }
  }
  return candidates;
}

function strongestNear({ analysis: { raster }, ink }: Search, { px, py }: ImagePoint): ImagePoint {
  const near = [0, -1, 1].flatMap((dx) => [0, -1, 1].map((dy) => ({ px: px + dx, py: py + dy })));
  return greatest(near.filter(ink.has), (at) => inkAt(raster, at.px, at.py)) ?? { px, py };
}

const isSameWay = ({ curve: { points }, inked }: Candidate, other: TracedCurve, otherInked: readonly ImagePoint[]) =>
  Math.abs(inked.length - otherInked.length) < 0.02 * inked.length &&
  [0, -1].every((end) => pixelDistance(points.at(end) ?? points[0], other.points.at(end) ?? points[0]) < 4);

/** Long enough, mostly seen, and neither a grid line nor the frame of a legend. */
function isCurveOfData(
  { analysis: { raster }, corners }: Search,
  { points, support, colour, style }: TracedCurve,
): boolean {
  const [plot, own] = [boxAround(corners), boxAround(points)];
  if (support < 0.6 || Math.max(widthOf(own) / widthOf(plot), heightOf(own) / heightOf(plot)) < SHORTEST_CURVE)
    return false;
  const way = direction(corners[0], corners[1]);
  const legs = pairs(keyVertices(points, 1.3).map((index) => points[index])).map(([a, b]) => {
    const [along, across] = [dot(minus(b, a), way), cross(way, minus(b, a))].map(Math.abs);
    const isSquare = Math.min(along, across) < 1.5 + 0.01 * Math.max(along, across) && Math.max(along, across) > 8;
    return { length: pixelDistance(a, b), run: isSquare ? (along > across ? 'level' : 'upright') : undefined };
  });
  const square = legs.filter(({ run }) => run);
  const squareShare = sum(square, ({ length }) => length) / sum(legs, ({ length }) => length);
  const turns = pairs(square).filter(([a, b]) => a.run !== b.run).length;
  const ink = fromHex(colour);
  const contrast = difference(ink, paperAt(raster, points[0].px, points[0].py));
  const isGrey = Math.hypot(ink[1], ink[2]) < 12;
  const isBand = contrast < PALE && style.width > 2 * thickestLine(raster);
  if (contrast < 35 || isBand || (isGrey && contrast < PALE && squareShare > 0.55 && turns < 12)) return false;
  // Stairs have many corners.
  return squareShare < 0.85 || turns >= 6 || (!isGrey && widthOf(own) > 0.5 * widthOf(plot));
}
