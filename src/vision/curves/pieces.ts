// Measures branches into pieces: stretches of a single stroke, with a centre line, a width and a colour.
import { coverAt, inkAhead, sectionAt, type Cover } from './cover.ts';
import { headingOf, type Heading } from './heading.ts';
import { colourAt, meanColour, type Colour, type Paper } from './paper.ts';
import { distance, lastOf, lengthOf, moved, normalOf, opposite, quantile, tangentAt, type Point } from './plane.ts';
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
}

/** Ink no longer than this many widths has no direction of its own. */
const DOT_LENGTH = 2;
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
  if (first === last) return undefined;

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
  return branches.flatMap((branch) => measured(paper, cover, branch) ?? []);
}
