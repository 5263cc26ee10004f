// Cutting and rejoining strokes. No vertex moves, and a new one lies on the line.
import { concatenated, reversed, subLine, withoutRepeats, type Line } from '../geometry/sequences.ts';
import { between, lengthOf, nearestOn } from './along.ts';
import type { CurvePlace, Piece } from './junctions.ts';

type Strokes = readonly Line[];

/** In pixels. A shorter rest is what rounding leaves of a cut at the very end. */
const MIN_REST = 1e-3;

const joined = (...parts: readonly Line[]) => withoutRepeats(concatenated(parts));
const head = (strokes: Strokes, { stroke, along }: Spot) => between(strokes[stroke], 0, along);
const tail = (strokes: Strokes, { stroke, along }: Spot) => between(strokes[stroke], along, Infinity);
const hasLength = (line: Line) => lengthOf(line) > MIN_REST;

type Spot = Pick<CurvePlace, 'stroke' | 'along'>;

export const lineOf = (strokes: Strokes, { stroke, from, to }: Piece) => between(strokes[stroke], from, to);

export function withoutPiece(strokes: Strokes, { stroke, from, to }: Omit<Piece, 'seriesId'>): Line[] {
  const rests = [head(strokes, { stroke, along: from }), tail(strokes, { stroke, along: to })];
  return strokes.toSpliced(stroke, 1, ...rests.filter(hasLength));
}

export const cutAt = (strokes: Strokes, { stroke, along }: Spot) =>
  withoutPiece(strokes, { stroke, from: along, to: along });

export const withVertexAt = (strokes: Strokes, spot: Spot) =>
  strokes.with(spot.stroke, joined(head(strokes, spot), tail(strokes, spot)));

/**
 * Each of two curves goes on from their junction as the other did, later strokes included. Where they were drawn in
 * opposite directions, the tail is the part on the same side. `otherWay` pairs the four arms the remaining way.
 */
export function withTailsSwapped(a: Strokes, onA: Spot, b: Strokes, onB: Spot, otherWay: boolean): [Line[], Line[]] {
  if (runAlike(a, b) !== otherWay) return [spliced(a, onA, b, onB), spliced(b, onB, a, onA)];
  const turned = backwards(b);
  const onTurned = { stroke: b.length - 1 - onB.stroke, along: lengthOf(b[onB.stroke]) - onB.along };
  return [spliced(a, onA, turned, onTurned), backwards(spliced(turned, onTurned, a, onA))];
}

/** Likewise within one curve. A stroke that crosses itself goes round its loop the other way. */
export function withOwnTailsSwapped(strokes: Strokes, a: Spot, b: Spot, otherWay: boolean): Line[] {
  if (a.stroke === b.stroke) {
    const loop = reversed(between(strokes[a.stroke], a.along, b.along));
    return strokes.with(a.stroke, joined(head(strokes, a), loop, tail(strokes, b)));
  }
  const alone = ({ stroke, along }: Spot) => [[strokes[stroke]], { stroke: 0, along }] as const;
  const [first, second] = withTailsSwapped(...alone(a), ...alone(b), otherWay);
  return strokes.flatMap((stroke, k) => (k === a.stroke ? first : k === b.stroke ? second : [stroke]));
}

const backwards = (strokes: Strokes) => strokes.map(reversed).reverse();

const spliced = (a: Strokes, onA: Spot, b: Strokes, onB: Spot) => [
  ...a.slice(0, onA.stroke),
  ...[joined(head(a, onA), tail(b, onB))].filter(hasLength),
  ...b.slice(onB.stroke + 1),
];

/** How much more steadily two curves must run up or down than sideways to be compared that way. */
const UPRIGHT_MARGIN = 1.5;

function runAlike(a: Strokes, b: Strokes): boolean {
  const [sideways, upright] = [0, 1].map((ordinate) => steadiness(a, ordinate) * steadiness(b, ordinate));
  return (Math.abs(upright) > UPRIGHT_MARGIN * Math.abs(sideways) ? upright : sideways) >= 0;
}

/** From -1, where the ordinate only falls, to 1, where it only rises. */
function steadiness(strokes: Strokes, ordinate: number): number {
  let [net, travel] = [0, 0];
  for (const { xy } of strokes) {
    for (let i = ordinate + 2; i < xy.length; i += 2) {
      net += xy[i] - xy[i - 2];
      travel += Math.abs(xy[i] - xy[i - 2]);
    }
  }
  return travel && net / travel;
}

/** A stroke replaces at most so many times its own length: more is a short cut across a loop. */
const MAX_REPLACED = 4;

/** Where a new stroke starts and ends on the inside of an old one, it replaces the stretch between. */
export function redrawn(strokes: Strokes, stroke: Line, tolerance: number): Line[] | undefined {
  const { first, last } = stroke;
  if (!first || !last) return undefined;
  for (const [index, old] of strokes.entries()) {
    const [start, end] = [first, last].map(({ x, y }) => nearestOn(old, { px: x, py: y }, tolerance)?.along);
    if (start === undefined || end === undefined) continue;
    const [from, to] = [Math.min(start, end), Math.max(start, end)];
    const isInside = from > tolerance && to < lengthOf(old) - tolerance;
    if (!isInside || to - from <= tolerance || to - from > MAX_REPLACED * lengthOf(stroke)) continue;
    const middle = start < end ? stroke : reversed(stroke);
    // The stroke's own ends stand in for the cuts, which lie beside them.
    const [before, after] = [between(old, 0, from), between(old, to, Infinity)];
    return strokes.with(index, joined(subLine(before, 0, before.size() - 1), middle, subLine(after, 1, after.size())));
  }
  return undefined;
}
