// Puts together lines that a program has drawn a piece at a time.
import { max, pairs } from 'd3-array';
import { coincide, unionOf } from '../../../core/drawing/boxes.ts';
import { styleOf, isLevel, SAME, withPoints, type Shape } from '../../../core/drawing/shapes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { difference, fromHex } from '../../image/colour.ts';
import { between, direction, distance, dot, lastOf, lengthOf } from '../../image/plane.ts';

export interface Line extends Shape {
  /** Where it was drawn dash by dash: the lengths of the dashes, and the widest gap. */
  readonly dashes?: { readonly lengths: readonly number[]; readonly gap: number };
}

/** Of the plot's width plus its height. */
const [LONGEST_DASH, WIDEST_GAP] = [0.05, 0.02];
/** The cosine between a gap and a dash beside it. */
const IN_LINE = 0.9;
const [FEWEST_DASHES, GAPS_COMPARED] = [3, 12];
/** From one piece of a line that changes its colour as it goes to the next. */
const NEXT_SHADE = 25;
/** In vertices. */
const LONG_PIECE = 40;

const isOpenStroke = ({ path, closed, points }: Shape) => path.stroke && !closed && (!path.fill || points.length === 2);

/** Each chain is in the order of painting. Other shapes stand alone. */
function chainsOf(
  shapes: readonly Shape[],
  follows: (last: Shape, next: Shape, chain: readonly Shape[]) => boolean,
): Shape[][] {
  const chains: Shape[][] = [];
  const lastInStyle = new Map<string, Shape[]>();
  for (const shape of shapes) {
    const isOpen = isOpenStroke(shape);
    const before = chains.at(-1);
    const candidates = isOpen
      ? [lastInStyle.get(shape.style), before && isNextShade(lastOf(before), shape) ? before : undefined]
      : [];
    const chain = candidates.find((each) => each && follows(lastOf(each), shape, each));
    // An array that starts empty reserves room for many, and most chains stay at one.
    if (chain) chain.push(shape);
    else chains.push([shape]);
    if (isOpen) lastInStyle.set(shape.style, chain ?? lastOf(chains));
  }
  return chains;
}

function isNextShade(a: Shape, b: Shape): boolean {
  const [first, second] = [a.path.stroke, b.path.stroke];
  if (!first || !second || !isOpenStroke(a) || a.points.length + b.points.length > 4) return false;
  return first.width === second.width && difference(fromHex(first.colour), fromHex(second.colour)) < NEXT_SHADE;
}

/** How many of a piece's first vertices are the last one's last. A long line is cut into pieces that may overlap. */
const sharedBy = (last: Shape, { points }: Shape) =>
  [1, 2, 3].find(
    (count) =>
      count < Math.min(points.length, last.points.length) &&
      last.points.slice(-count).every((vertex, k) => distance(vertex, points[k]) < (count > 1 ? SAME / 10 : SAME)),
  ) ?? 0;

/** MATLAB paints the pieces of a long line from the last to the first. */
function inDrawingOrder(shapes: readonly Shape[]): Shape[] {
  const leadsTo = (last: Shape, next: Shape) =>
    Math.max(last.points.length, next.points.length) > LONG_PIECE && sharedBy(next, last) > 0 && !sharedBy(last, next);
  return chainsOf(shapes, leadsTo).flatMap((chain) => chain.toReversed());
}

export function withPiecesJoined(shapes: readonly Shape[]): Shape[] {
  const isRing = ({ points }: Shape) =>
    points.length > 3 && distance(points[0], lastOf(points)) < SAME && lengthOf(points) > 4 * SAME;
  const touches = (last: Shape, next: Shape) => sharedBy(last, next) > 0 && lengthOf(next.points) > 0 && !isRing(last);
  return chainsOf(inDrawingOrder(shapes), touches).map((chain) => {
    if (chain.length === 1) return chain[0];
    const points = chain.flatMap((piece, k) => piece.points.slice(k && sharedBy(chain[k - 1], piece)));
    // Cairo clips each piece to its own extent.
    const clips = new Set(chain.map(({ path }) => path.clip));
    const path = clips.size > 1 ? { ...chain[0].path, clip: unionOf([...clips]) } : chain[0].path;
    return { ...withPoints(chain[0], points), path, curved: chain.some(({ curved }) => curved) };
  });
}

/** A marker's fill and the outline that follows it are one shape. Else the outlines would be taken with any open markers. */
export function withOutlines(figures: readonly Shape[], isSmall: (shape: Shape) => boolean): Shape[] {
  const isOutlineOf = (fill?: Shape, edge?: Shape) =>
    fill &&
    edge &&
    isSmall(fill) &&
    edge.points.length > 2 &&
    !fill.path.stroke &&
    !edge.path.fill &&
    coincide(fill.box, edge.box, SAME + (edge.path.stroke?.width ?? 0));
  return figures.flatMap((shape, k) => {
    const next = figures.at(k + 1);
    if (k && isOutlineOf(figures[k - 1], shape)) return [];
    if (!next || !isOutlineOf(shape, next)) return shape;
    const path = { ...shape.path, stroke: next.path.stroke };
    return { ...shape, style: styleOf(path), path };
  });
}

const gapsIn = (chain: readonly Shape[]) => pairs(chain, (a, b) => distance(lastOf(a.points), b.points[0]));

/** `size` is the plot's width plus its height. A gap that `isMarked` is left for a marker. */
export function withDashesJoined(
  shapes: readonly Shape[],
  size: number,
  isMarked: (at: ImagePoint, reach: number) => boolean,
): Line[] {
  function isNextDash(last: Shape, next: Shape, chain: readonly Shape[]): boolean {
    const [end, start] = [lastOf(last.points), next.points[0]];
    const [gap, lengths] = [distance(end, start), [last, next].map(({ points }) => lengthOf(points))];
    if (gap > WIDEST_GAP * size || Math.max(...lengths) > LONGEST_DASH * size) return false;
    // In a line that is known to be dashed, a gap like the others may hide any corner.
    const earlier = chain.length < FEWEST_DASHES ? [] : gapsIn(chain.slice(-GAPS_COMPARED));
    if (earlier.some((other) => gap < 2 * other)) return true;
    // The caps of error bars stand side by side, but not on one level.
    if (isLevel(last) && isLevel(next) && Math.abs(end.py - start.py) > 0.3 * gap) return false;
    const way = direction(end, start);
    const ways = [direction(last.points[last.points.length - 2], end), direction(start, next.points[1])];
    const isInLine = ways.some((own, k) => dot(own, way) > IN_LINE || lengths[k] < 1);
    return isInLine && (gap < 1.5 * Math.min(...lengths) || lengths[0] < gap) && !isGapForMarker(last, next, gap);
  }
  const isGapForMarker = (last: Shape, next: Shape, gap: number) =>
    Math.abs(lengthOf(last.points) - lengthOf(next.points)) > 1 &&
    isMarked(between(lastOf(last.points), next.points[0], 0.5), gap / 2);
  return chainsOf(shapes, isNextDash).flatMap((chain) => {
    if (chain.length < FEWEST_DASHES) return chain;
    const gap = max(gapsIn(chain)) ?? 0;
    const dashes = { lengths: chain.slice(0, -1).map(({ points }) => lengthOf(points)), gap };
    return {
      ...withPoints(
        chain[0],
        chain.flatMap(({ points }) => points),
      ),
      dashes,
    };
  });
}
