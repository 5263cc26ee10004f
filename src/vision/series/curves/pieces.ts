// Measures branches into pieces: stretches of a single stroke, with a centre line, a width and a colour.
import {
  between,
  direction,
  distance,
  dot,
  gridOf,
  lastOf,
  leastBy,
  lengthOf,
  moved,
  normalOf,
  opposite,
  quantile,
  tangentAt,
  type Point,
} from '../../image/plane.ts';
import { coverAt, inkAhead, sectionAt, type Cover } from './cover.ts';
import { headingOf, type Heading } from './heading.ts';
import { colourAt, contrast, meanColour, paperAt, type Colour, type Paper } from './paper.ts';
import { radiusAt, WIDEST_STROKE, type Branch, type BranchPoint, type Joint } from './skeleton.ts';

export interface End {
  readonly piece: Piece;
  heading: Heading;
  /** Where the stroke runs into others of its ink. Absent where it just stops. */
  readonly junction?: Joint;
  /** The end that plainly continues this one, and the bare paper between them. */
  mate?: { readonly end: End; readonly blank: number };
}

export interface Piece {
  /** A dot has one point. */
  readonly points: readonly Point[];
  /** Of its ink. */
  readonly length: number;
  readonly width: number;
  readonly colour: Colour;
  /** At the first and at the last point. */
  readonly ends: End[];
  /** The length of unbroken ink that it is part of, or of the longer dashes around it. */
  dash: number;
  /** Between its dashes; 0 where it is not part of a dashed line. */
  gap: number;
  /** The length of the chain of mates that it is part of. */
  chainLength: number;
  /** Whether it is part of a long, straight, level or upright line, as axes and grid lines are. */
  isRule: boolean;
  /** Whether it is a stub that stands square on a rule. */
  isTick: boolean;
}

/** Ink no longer than this many widths has no direction of its own. */
const DOT_LENGTH = 2;
const STUB_LENGTH = 3.5;
const COLOUR_SAMPLES = 24;

export const otherEnd = (end: End) => end.piece.ends[end.piece.ends[0] === end ? 1 : 0];

/** The piece's points, starting at this end. */
export const pointsFrom = (end: End) => (end.piece.ends[0] === end ? end.piece.points : end.piece.points.toReversed());

const junctionOf = (joint: Joint) => (joint.branches.length > 1 ? joint : undefined);

function pieceOf(paper: Paper, points: Point[], width: number, length: number, junctions: (Joint | undefined)[]) {
  const every = Math.ceil(points.length / COLOUR_SAMPLES);
  const colours = points.filter((_, i) => i % every === 0).map((point) => colourAt(paper.raster, point));
  const piece: Piece = {
    points,
    length,
    width,
    colour: meanColour(colours),
    ends: [],
    dash: length,
    gap: 0,
    chainLength: length,
    isRule: false,
    isTick: false,
  };
  for (const [i, tail] of [points, points.toReversed()].entries()) {
    piece.ends.push({ piece, heading: headingOf(tail, width), junction: junctions[i] });
  }
  return piece;
}

function dotAt(paper: Paper, cover: Cover, near: Point, radius: number): Piece {
  const reach = Math.ceil(1.3 * radius + 0.5);
  let [mass, px, py] = [0, 0, 0];
  for (let y = near.py - reach; y <= near.py + reach; y++) {
    for (let x = near.px - reach; x <= near.px + reach; x++) {
      const level = coverAt(cover, { px: x, py: y });
      if (level < 0.2) continue;
      mass += level;
      px += level * x;
      py += level * y;
    }
  }
  const size = Math.sqrt(mass) || 1;
  return pieceOf(paper, [mass > 0 ? { px: px / mass, py: py / mass } : near], size, size, []);
}

/** Cuts across the branch about once in each half width, and at the tip of every peak. */
function sectionsOf(cover: Cover, points: readonly BranchPoint[], radius: number) {
  const every = Math.max(1, Math.floor(radius));
  const span = Math.ceil(radius + 1.5);
  return points.flatMap((point, i) => {
    if (i % every !== 0 && i !== points.length - 1 && point.flank !== 0) return [];
    const across = point.flank === undefined ? normalOf(tangentAt(points, i, span)) : { px: 1, py: 0 };
    const section = sectionAt(cover, point, across, 4 * radius + 4);
    return section ? [{ point, section }] : [];
  });
}

function measured(paper: Paper, cover: Cover, { points, from, to }: Branch): Piece | undefined {
  const junctions = [from, to].map(junctionOf);
  const middle = points[points.length >> 1];
  const radii = [0.2, 0.5, 0.8].map((share) => radiusAt(cover, points[Math.floor(share * points.length)]));
  const radius = quantile(radii, 0.5);
  if (radius >= WIDEST_STROKE / 2) return undefined;
  const isAlone = !junctions[0] && !junctions[1];
  if (isAlone && points.length - 1 <= Math.max(1, (DOT_LENGTH - 1.3) * 2 * radius)) {
    return dotAt(paper, cover, middle, radius);
  }

  const cuts = sectionsOf(cover, points, radius);
  if (cuts.length < 2) return undefined;
  const widths = cuts.map(({ section }) => section.width);
  const spans = cuts.map(({ section }) => section.span);
  const [width, span] = [quantile(widths, 0.4), quantile(spans, 0.3)];
  const isDisturbed = (i: number, junction?: Joint) =>
    junction &&
    (distance(cuts[i].point, junction.at) < junction.radius + span / 2 + 0.5 ||
      (widths[i] > 1.3 * width + 0.3 && distance(cuts[i].point, junction.at) < 4 * (junction.radius + span)));
  let [first, last] = [0, cuts.length - 1];
  while (first < last && isDisturbed(first, junctions[0])) first++;
  while (first < last && isDisturbed(last, junctions[1])) last--;
  // Where another ink slides over a stroke, what still shows of it tapers to one side.
  const tapered = (end: number, step: number) => {
    let i = end;
    while (i > first - 1 && i < last + 1 && widths[i] < 0.8 * width) i += step;
    return i >= first && i <= last && distance(cuts[i].point, cuts[end].point) > span + 1 ? i : end;
  };
  if (last - first > 8)
    [first, last] = [junctions[0] ? first : tapered(first, 1), junctions[1] ? last : tapered(last, -1)];
  if (first >= last) return undefined;

  const centres = cuts.slice(first, last + 1).map(({ point, section }) => {
    if (point.flank) return moved(section.centre, { px: point.flank, py: 0 }, Math.max(0, section.span - span) / 2);
    return distance(point, section.centre) < 1 + span / 4 ? section.centre : point;
  });
  const way = tangentAt(centres, 0, 3);
  const lastWay = tangentAt(centres, centres.length - 1, 3);
  const caps =
    (junctions[0] ? 0 : inkAhead(cover, centres[0], opposite(way), 0.4, span)) +
    (junctions[1] ? 0 : inkAhead(cover, lastOf(centres), lastWay, 0.4, span));
  return pieceOf(paper, centres, width, lengthOf(centres) + caps, junctions);
}

export function findPieces(paper: Paper, cover: Cover, branches: readonly Branch[]): Piece[] {
  const pieces = branches
    .flatMap((branch) => measured(paper, cover, branch) ?? [])
    .flatMap((piece) => partedAtCusp(paper, piece));
  const stubs = pieces.filter(
    ({ ends, length, width }) => !ends.some(({ junction }) => junction) && length < STUB_LENGTH * width + 2,
  );
  const stubsNear = gridOf(stubs, middleOf, 32);
  const crosswise = new Set(stubs.filter((stub) => stub.points.length > 1 && liesCrosswise(stub, stubsNear)));
  return pieces.map((piece) =>
    crosswise.has(piece) ? dotAt(paper, cover, centreNear(middleOf(piece)), 0.4 * piece.length) : piece,
  );
}

const middleOf = ({ points }: Piece) => between(points[0], lastOf(points), 0.5);
const centreNear = ({ px, py }: Point): Point => ({ px: Math.floor(px) + 0.5, py: Math.floor(py) + 0.5 });

/** The dashes of a thick dotted line may be shorter than they are wide, and then point across their row. */
function liesCrosswise(stub: Piece, stubsNear: (at: Point, reach: number) => Piece[]): boolean {
  const at = middleOf(stub);
  const nearest = leastBy(
    stubsNear(at, 4 * stub.length).filter((other) => other !== stub && other.length > 0.4 * stub.length),
    (other) => distance(at, middleOf(other)),
  );
  return (
    nearest !== undefined &&
    Math.abs(dot(direction(at, middleOf(nearest)), direction(stub.points[0], lastOf(stub.points)))) < 0.75
  );
}

/** Two curves that start together thin to one bent branch. Where its arms differ in colour, it is cut at the bend. */
function partedAtCusp(paper: Paper, piece: Piece): Piece[] {
  const { points, width, ends } = piece;
  const arm = 10;
  if (points.length < 6 * arm) return [piece];
  const opening = (i: number) => dot(direction(points[i], points[i - arm]), direction(points[i], points[i + arm]));
  let cusp = arm;
  for (let i = arm; i < points.length - arm; i += 2) if (opening(i) > opening(cusp)) cusp = i;
  if (opening(cusp) < 0) return [piece];
  const parts = [points.slice(0, cusp), points.slice(cusp + 1)].map((part, k) =>
    pieceOf(paper, part, width, lengthOf(part), k ? [undefined, ends[1].junction] : [ends[0].junction]),
  );
  const strength = contrast(piece.colour, paperAt(paper, points[0]));
  return contrast(parts[0].colour, parts[1].colour) > 0.22 * strength ? parts : [piece];
}
