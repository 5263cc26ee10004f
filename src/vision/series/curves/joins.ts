// What it costs to go from the end of one piece to the end of another. A cost is minus the logarithm of a likelihood:
// under 2 is plain, over 8 is far-fetched.
import {
  angleBetween,
  cross,
  direction,
  distance,
  dot,
  lengthOf,
  minus,
  opposite,
  type Point,
} from '../../image/plane.ts';
import { coverAt, INKED, type Cover } from './cover.ts';
import { arcBetween, cornerBetween, pathVia, type Heading } from './heading.ts';
import { faintestInk } from './ink.ts';
import { contrast, contrastAt, paperAt, type Paper } from './paper.ts';
import type { End, Piece } from './pieces.ts';

/** One ink on one image. */
export interface Canvas {
  readonly paper: Paper;
  readonly cover: Cover;
}

export interface Join {
  readonly to: End;
  readonly cost: number;
  readonly length: number;
  /** How much of it is bare paper. */
  readonly blank: number;
  /** Where it turns sharply. Absent for a smooth arc. */
  readonly corner?: Point;
}

/** Costs of a stretch one unit long. */
const OVER_INK = 0.06;
const OVER_PAPER = 0.4;
/** Of any gap in a line that is not dashed. */
const BREAK = 1;
const CORNER = 2.5;
/** Of a sharp turn back along X, which a function never makes but two curves with a common start do. */
const TURNING_BACK = 8;

/** The length by which gaps are judged: the stroke's width, or more for a thin stroke in a large image. */
export const unitOf = ({ paper: { raster } }: Canvas, width: number) =>
  Math.max(2, width, Math.max(raster.width, raster.height) / 400);

/** Grows as a square at first, then slowly: real curves do break the rules. */
const surprise = (error: number, expected: number) => Math.log(1 + (error / expected) ** 2 / 2);

/** Of the smooth arc between two headings, which should carry their curvature on and not step sideways. */
export function bendCost(a: Heading, b: Heading, width: number): number {
  const chord = minus(b.at, a.at);
  const length = distance(a.at, b.at);
  const turn = angleBetween(a.way, opposite(b.way));
  const way = direction(b.way, a.way);
  if (dot(chord, way) < -0.5 || Math.abs(turn) > 2.2) return Infinity;
  const carried = ((a.curvature - b.curvature) / 2) * length;
  const slack = Math.sqrt(a.slack ** 2 + b.slack ** 2 + 0.03 ** 2);
  const turnError = Math.min(Math.abs(turn - carried), Math.abs(turn) + 0.05);
  const sidestep = Math.abs(cross(way, chord));
  return (
    surprise(turnError, slack + 0.2 * Math.abs(carried)) +
    1.5 * surprise(sidestep, 0.4 + 0.1 * width + 0.5 * slack * length) +
    turn ** 2 +
    4 * (sidestep / (length + width)) ** 2
  );
}

/** Of a corner where two headings meet, which is likelier the closer they are. */
function cornerCost(a: Heading, b: Heading, corner: Point, unit: number): number {
  const turn = Math.abs(angleBetween(a.way, opposite(b.way)));
  const turnsBack = a.way.px * b.way.px > 0.03 && turn > 1.7;
  const legs = distance(a.at, corner) + distance(corner, b.at);
  return CORNER + turn + (turnsBack ? TURNING_BACK : 0) + (legs / unit) * (0.04 + (a.slack + b.slack) / 2);
}

/** Of two pieces being the same stroke, by width and colour. Short pieces say less. */
export function strokeCost({ paper }: Canvas, a: Piece, b: Piece): number {
  const trust = Math.min(1, 0.3 + Math.min(a.length / a.width, b.length / b.width) / 10);
  const widths = Math.log((a.width + 0.7) / (b.width + 0.7));
  const strength = contrast(a.colour, paperAt(paper, a.points[0])) + 1;
  // The colour at the middle of a hairline depends on how pixels cut it.
  const expected = strength * (Math.min(a.width, b.width) < 2.5 ? 0.16 : 0.06);
  return 1.5 * trust * (surprise(widths, 0.14) + surprise(contrast(a.colour, b.colour), expected));
}

/** From 0 where two pieces have the same dash pattern, or might have, to 1 where they plainly do not. */
export function patternMismatch(a: Piece, b: Piece): number {
  if (a.gap === 0 && b.gap === 0) return 0;
  if (a.gap > 0 && b.gap > 0) {
    const ratio = Math.log((a.dash + a.gap + 2) / (b.dash + b.gap + 2));
    return Math.min(1, (ratio / 0.45) ** 2);
  }
  const [dashed, plain] = a.gap > 0 ? [a, b] : [b, a];
  return Math.max(0, Math.min(1, (plain.dash / (dashed.dash + dashed.width) - 1.2) / 1.5));
}

export function groundAt({ paper, cover }: Canvas, at: Point, strength: number): 'own' | 'other' | 'paper' {
  if (coverAt(cover, at) >= 0.7 * INKED) return 'own';
  return contrastAt(paper, at) > Math.max(faintestInk(paper), Math.min(110, 0.45 * strength)) ? 'other' : 'paper';
}

const strengthOf = ({ paper }: Canvas, piece: Piece) => contrast(piece.colour, paperAt(paper, piece.points[0]));

export const pathOf = (a: Heading, b: Heading, corner: Point | undefined, step: number) =>
  corner ? pathVia(a.at, corner, b.at, step) : arcBetween(a, b, step);

/** Adds to the cost of a join's shape that of the ground it crosses. Gaps as long as a dash pattern's are free. */
export function joinOver(canvas: Canvas, from: End, to: End, shapeCost: number, corner?: Point): Join {
  const unit = unitOf(canvas, Math.min(from.piece.width, to.piece.width));
  const path = pathOf(from.heading, to.heading, corner, unit / 3);
  const length = lengthOf([from.heading.at, ...path, to.heading.at]);
  const step = length / (path.length + 1);
  const gap = Math.max(from.piece.gap, to.piece.gap);
  const strength = strengthOf(canvas, from.piece);
  let [blank, run, excess] = [0, 0, 0];
  for (const point of path) {
    run = groundAt(canvas, point, strength) === 'paper' ? run + step : 0;
    if (run > 0) blank += step;
    if (run > 1.3 * gap) excess += step;
  }
  const groundCost = (OVER_INK * length + OVER_PAPER * excess) / unit + BREAK * Math.min(1, excess / unit);
  return { to, cost: shapeCost + groundCost, length, blank, corner };
}

/** The ways of joining two ends that their headings allow, costed by shape alone. */
export function shapesBetween(canvas: Canvas, from: End, to: End): { cost: number; corner?: Point }[] {
  const width = Math.min(from.piece.width, to.piece.width);
  const arc = { cost: bendCost(from.heading, to.heading, width) };
  const corner = arc.cost > CORNER ? cornerBetween(from.heading, to.heading) : undefined;
  return corner ? [arc, { cost: cornerCost(from.heading, to.heading, corner, unitOf(canvas, width)), corner }] : [arc];
}
