// Mates the ends that plainly continue each other, and reads from the resulting chains what no single piece shows:
// steadier headings, the dash pattern, and whether it is part of an axis or a grid line.
import { direction, distance, dot, keyVertices, leastBy, opposite, quantile, type Point } from '../../image/plane.ts';
import { headingOf, tailLength } from './heading.ts';
import { bendCost, joinOver, strokeCost, unitOf, type Canvas } from './joins.ts';
import { otherEnd, pointsFrom, type End, type Piece } from './pieces.ts';

export type EndsNear = (at: Point, reach: number) => End[];

/** In units. */
const MATE_REACH = 8;
const MATE_COST = 4.5;
const LONGEST_TICK = 7;
const DOT_SLACK = 0.2;
/** A dash pattern is read from this many dashes either way. */
const PATTERN_SPAN = 4;
/** A rule is at least this share of the image's shorter side, and tilts by no more than this sine. */
const RULE_LENGTH = 0.2;
const RULE_TILT = 0.05;

/** A dot points along the row that it is in. */
function aimDot(canvas: Canvas, piece: Piece, endsNear: EndsNear) {
  const [at] = piece.points;
  const unit = unitOf(canvas, piece.width);
  const others = endsNear(at, MATE_REACH * unit)
    .filter((end) => end.piece !== piece && (end.piece.points.length > 1 || end.piece.ends[0] === end))
    .map((end) => ({
      way: direction(at, end.heading.at),
      cost: distance(at, end.heading.at) / unit / 4 + strokeCost(canvas, piece, end.piece),
    }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, 6);
  const rows = others.flatMap((a, i) => [
    { way: a.way, cost: 2 * a.cost + 2 },
    ...others.slice(0, i).map((b) => ({
      way: direction(b.way, a.way),
      cost: a.cost + b.cost + 12 * (1 + dot(a.way, b.way)),
    })),
  ]);
  const way = leastBy(rows, (row) => row.cost)?.way ?? { px: 1, py: 0 };
  piece.ends[0].heading = { at, way: opposite(way), curvature: 0, slack: DOT_SLACK };
  piece.ends[1].heading = { at, way, curvature: 0, slack: DOT_SLACK };
}

/** Across a junction the ink is unbroken; across a gap both ends are free. Anything else is left to the searches. */
function mateEnds(canvas: Canvas, ends: readonly End[], endsNear: EndsNear) {
  const pairs: { from: End; to: End; cost: number; blank: number }[] = [];
  for (const from of ends) {
    const unit = unitOf(canvas, from.piece.width);
    for (const to of endsNear(from.heading.at, MATE_REACH * unit)) {
      const ahead = to.heading.at.px - from.heading.at.px || to.heading.at.py - from.heading.at.py;
      if (ahead <= 0 || to.piece === from.piece || dot(from.heading.way, to.heading.way) > -0.6) continue;
      const bend = bendCost(from.heading, to.heading, from.piece.width);
      const shape = bend > MATE_COST ? bend : bend + strokeCost(canvas, from.piece, to.piece);
      if (shape > MATE_COST) continue;
      const { blank, length } = joinOver(canvas, from, to, shape);
      const cost = shape + (0.35 * length) / unit + (blank > 1 && (from.junction ?? to.junction) ? MATE_COST : 0);
      if (cost <= MATE_COST) pairs.push({ from, to, cost, blank });
    }
  }
  for (const { from, to, blank } of pairs.sort((a, b) => a.cost - b.cost)) {
    if (from.mate || to.mate) continue;
    from.mate = { end: to, blank };
    to.mate = { end: from, blank };
  }
}

/** Each chain as the ends by which its pieces are entered, in order. */
function chainsOf(ends: readonly End[]): End[][] {
  const seen = new Set<Piece>();
  const chains: End[][] = [];
  // Open chains first: what is left after them are rings.
  for (const first of [...ends.filter((end) => !end.mate), ...ends]) {
    const chain: End[] = [];
    for (let end: End | undefined = first; end && !seen.has(end.piece); end = otherEnd(end).mate?.end) {
      seen.add(end.piece);
      chain.push(end);
    }
    if (chain.length > 0) chains.push(chain);
  }
  return chains;
}

function steadyHeading(end: End) {
  const { width } = end.piece;
  if (!otherEnd(end).mate || end.piece.length >= tailLength(width)) return;
  let tail: Point[] = [];
  let next: End | undefined = end;
  do {
    tail = tail.concat(pointsFrom(next));
    next = otherEnd(next).mate?.end;
  } while (next && next !== end && distance(tail[0], next.heading.at) < tailLength(width));
  const heading = headingOf(tail, width);
  if (heading.slack < end.heading.slack) end.heading = heading;
}

function readPattern(chain: readonly End[]) {
  const dashes: { pieces: Piece[]; length: number; gapBefore: number }[] = [];
  let chainLength = 0;
  for (const [i, { piece, mate, heading }] of chain.entries()) {
    const apart = i > 0 && mate ? distance(heading.at, mate.end.heading.at) : 0;
    const blank = i > 0 && mate ? mate.blank : 0;
    if (i === 0 || blank > 0) dashes.push({ pieces: [], length: 0, gapBefore: blank });
    const dash = dashes[dashes.length - 1];
    dash.pieces.push(piece);
    dash.length += piece.length + (blank > 0 ? 0 : apart);
    chainLength += piece.length + apart;
  }
  for (const [i, { pieces, length }] of dashes.entries()) {
    const around = dashes.slice(Math.max(0, i - PATTERN_SPAN), i + PATTERN_SPAN + 1);
    const lengths = around.map((dash) => dash.length);
    const gaps = around.slice(1).map((dash) => dash.gapBefore);
    const usual = quantile(lengths, 0.65);
    const isDashed = gaps.length >= 2 && length < 2.5 * usual && usual < 12 * quantile(gaps, 0.5) + 10;
    const pattern = isDashed ? { dash: usual, gap: quantile(gaps, 0.5) + 0.5 } : { dash: length, gap: 0 };
    for (const piece of pieces) Object.assign(piece, pattern, { chainLength });
  }
}

function markRules({ paper: { raster } }: Canvas, chain: readonly End[]) {
  const shortest = RULE_LENGTH * Math.min(raster.width, raster.height);
  if (chain[0].piece.chainLength < shortest) return;
  const line = chain.flatMap(pointsFrom);
  const corners = keyVertices(line, 1 + shortest / 200);
  const isOnRule = new Uint8Array(line.length);
  for (let i = 1; i < corners.length; i++) {
    const [from, to] = [line[corners[i - 1]], line[corners[i]]];
    const { px, py } = direction(from, to);
    const isRule = distance(from, to) >= shortest && Math.min(Math.abs(px), Math.abs(py)) < RULE_TILT;
    if (isRule) isOnRule.fill(1, corners[i - 1], corners[i] + 1);
  }
  let start = 0;
  for (const { piece } of chain) {
    const own = isOnRule.subarray(start, (start += piece.points.length));
    piece.isRule = own.reduce((sum, flag) => sum + flag, 0) > 0.8 * own.length;
  }
}

export function chainPieces(canvas: Canvas, pieces: readonly Piece[], endsNear: EndsNear) {
  const ends = pieces.flatMap((piece) => piece.ends);
  for (const piece of pieces) if (piece.points.length === 1) aimDot(canvas, piece, endsNear);
  mateEnds(canvas, ends, endsNear);
  ends.forEach(steadyHeading);
  for (const chain of chainsOf(ends)) {
    readPattern(chain);
    markRules(canvas, chain);
  }
  const ruleAt = new Map(
    ends.filter(({ piece, junction }) => piece.isRule && junction).map((end) => [end.junction, end]),
  );
  for (const end of ends) {
    const { piece, junction, heading } = end;
    const rule = ruleAt.get(junction);
    const isStub = rule && !piece.gap && !otherEnd(end).junction && piece.length < LONGEST_TICK * unitOf(canvas, 0);
    if (isStub && Math.abs(dot(heading.way, rule.heading.way)) < 0.2) piece.isTick = true;
  }
}
