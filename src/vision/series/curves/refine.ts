// Moves a rough line onto the middle of its stroke. Where the stroke is alone, the middle is halfway between its edges.
// Elsewhere (crossings, markers, gaps, corners) the line is carried over from the clean stretches on both sides.
import { DASHED } from './look.ts';
import {
  angleBetween,
  between,
  densified,
  direction,
  distance,
  dot,
  itemNear,
  minus,
  moved,
  nearestOnLine,
  normalOf,
  quantile,
  tangentAt,
  type Point,
} from '../../image/plane.ts';
import { coverAt, WIDEST_STROKE, inkAhead, INKED, sectionAt, type Cover, type Section } from './cover.ts';
import { arcBetween, cornerBetween, headingOf, pathVia, tailLength, type Heading } from './heading.ts';

export interface Stroke {
  readonly width: number;
  readonly span: number;
}

/** In radians, over about a stroke's width either way. */
const SHARP_TURN = 0.55;
/** In widths: a longer stretch keeps the shape that the search gave it. */
const LONGEST_PATCH = 40;

/** Points `step` apart along the line. */
export function evenlySpaced(line: readonly Point[], step = 1): Point[] {
  const points = [line[0]];
  let ahead = step;
  for (let i = 1; i < line.length; i++) {
    const length = distance(line[i - 1], line[i]);
    for (; ahead < length; ahead += step) points.push(between(line[i - 1], line[i], ahead / length));
    ahead -= length;
  }
  return [...points, line[line.length - 1]];
}

function strokeAlong(cover: Cover, line: readonly Point[]): Stroke | undefined {
  const every = Math.ceil(line.length / 300);
  const sections = line.flatMap((point, i) =>
    i % every === 0 ? (sectionAt(cover, point, normalOf(tangentAt(line, i, 4)), WIDEST_STROKE) ?? []) : [],
  );
  if (sections.length === 0) return undefined;
  const widths = sections.map(({ width }) => width);
  const spans = sections.map(({ span }) => span);
  return { width: quantile(widths, 0.5), span: quantile(spans, 0.45) };
}

const turnAt = (line: readonly Point[], i: number, span: number) =>
  Math.abs(angleBetween(direction(itemNear(line, i - span), line[i]), direction(line[i], itemNear(line, i + span))));

/** The centre at each point where the stroke is alone, whole and not turning sharply. */
function cleanCentres(cover: Cover, line: readonly Point[], stroke: Stroke): (Point | undefined)[] {
  const reach = Math.ceil(stroke.span + 1);
  const isClean = (point: Point, { centre, span, width }: Section) =>
    span < 1.12 * stroke.span + 0.45 &&
    width > 0.8 * stroke.width - 0.2 &&
    distance(point, centre) < 1 + stroke.span / 2;
  return line.map((point, i) => {
    if (turnAt(line, i, reach) > SHARP_TURN) return undefined;
    const section = sectionAt(cover, point, normalOf(tangentAt(line, i, reach)), 2 * reach);
    return section && isClean(point, section) ? section.centre : undefined;
  });
}

/** Where a stroke has merged with another, one of the two edges is still its own. */
function besideEdge(cover: Cover, line: readonly Point[], { span }: Stroke): Point[] {
  const shifts = line.map((point, i) => {
    const across = normalOf(tangentAt(line, i, 3));
    const section = sectionAt(cover, point, across, 3 * span);
    if (!section || section.span < span || section.span > 2.3 * span) return 0;
    const offset = dot(minus(section.centre, point), across);
    const shift = offset - (Math.sign(offset) * (section.span - span)) / 2;
    return Math.abs(shift) < 0.4 * span + 0.3 ? shift : 0;
  });
  const reach = Math.ceil(span + 1);
  return line.map((point, i) => {
    const around = Array.from({ length: 2 * reach + 1 }, (_, k) => shifts[i + k - reach] ?? 0);
    return moved(point, normalOf(tangentAt(line, i, 3)), quantile(around, 0.5));
  });
}

/** Thinning wears a sharp tip down. Its true place is half a width inside the end of the ink. */
function withTips(cover: Cover, line: readonly Point[], { span }: Stroke): Point[] {
  const reach = Math.ceil(span + 1);
  const turns = line.map((_, i) => (i > 0 && i < line.length - 1 ? turnAt(line, i, reach) : 0));
  return line.map((point, i) => {
    if (turns[i] < 1.8 || turns.slice(Math.max(0, i - reach), i + reach).some((turn) => turn > turns[i])) return point;
    const out = direction(between(itemNear(line, i - 2 * reach), itemNear(line, i + 2 * reach), 0.5), point);
    const ahead = inkAhead(cover, point, out, 0.5, 3 * reach);
    return ahead > 0 && ahead < 3 * reach ? moved(point, out, ahead - span / 2) : point;
  });
}

/** How far two lines are apart at worst, judged at a few places. */
function parting(a: readonly Point[], b: readonly Point[]): number {
  const every = Math.ceil(a.length / 24);
  return Math.max(...a.filter((_, i) => i % every === 0).map((point) => nearestOnLine(point, b).away));
}

/** A corner or an arc between two clean stretches, as long as it agrees with the rough line between them. */
function patch(cover: Cover, from: Heading, to: Heading, rough: readonly Point[], stroke: Stroke): Point[] {
  const whole = [from.at, ...rough, to.at];
  const corner = cornerBetween(from, to);
  const turn = Math.PI - Math.abs(angleBetween(from.way, to.way));
  if (corner && turn > SHARP_TURN) {
    const beyond = moved(corner, direction(between(from.at, to.at, 0.5), corner), 0.3 * stroke.span);
    const path = pathVia(from.at, corner, to.at, 1);
    const isOnInk = coverAt(cover, beyond) > INKED || whole.some((point) => distance(point, corner) < 0.7);
    if (isOnInk && parting(whole, [from.at, ...path, to.at]) < 0.5 * stroke.span + 0.7) return path;
  }
  if (turn < 1.5 && rough.length < LONGEST_PATCH * stroke.span) {
    const arc = arcBetween(from, to, 1);
    // Where others cross, the rough line is drawn aside. A dashed line is too smooth to have a bump there.
    const isUnseen = rough.filter((point) => coverAt(cover, point) < INKED).length > 0.7 * rough.length && turn < 0.2;
    const aside = isUnseen || cover.look.dashed >= DASHED ? 2 * stroke.span + 1 : 0.6 * stroke.span + 0.7;
    const allowed = turn > SHARP_TURN ? 0.5 + 0.1 * stroke.span : aside;
    if (parting(whole, [from.at, ...arc, to.at]) < allowed) return besideEdge(cover, arc, stroke);
  }
  return withTips(cover, whole, stroke).slice(1, -1);
}

/** The clean centres from `start` on, in the direction `step`, up to the next sharp turn. */
function tailFrom(
  line: readonly Point[],
  centres: readonly (Point | undefined)[],
  start: number,
  step: number,
  span: number,
) {
  const tail: Point[] = [];
  for (let i = start; i >= 0 && i < line.length && Math.abs(i - start) < tailLength(span) / 2; i += step) {
    const centre = centres[i];
    if (centre) tail.push(centre);
    else if (turnAt(line, i, Math.ceil(span + 1)) > SHARP_TURN) break;
  }
  return tail;
}

/** Evens out the steps of the pixel grid, over as long a stretch as follows a parabola. Corners stay. */
function smoothed(line: readonly Point[], span: number): Point[] {
  const reach = Math.ceil(3 + span);
  const turns = line.map((_, i) => (i > 1 && i < line.length - 2 ? turnAt(line, i, 3) : Math.PI));
  return line.map((point, i) => {
    let half = 0;
    while (half < reach && turns[i - half] < SHARP_TURN && turns[i + half] < SHARP_TURN) half++;
    if (half < 2) return point;
    // Savitzky and Golay's weights for a parabola.
    let [px, py, total] = [0, 0, 0];
    for (let k = -half; k <= half; k++) {
      const weight = 3 * (3 * half * half + 3 * half - 1) - 15 * k * k;
      px += weight * line[i + k].px;
      py += weight * line[i + k].py;
      total += weight;
    }
    return { px: px / total, py: py / total };
  });
}

/** The result has points about a pixel apart. Without any ink along the line there is no stroke. */
export function refined(cover: Cover, rough: readonly Point[]): { line: Point[]; stroke?: Stroke } {
  const line = evenlySpaced(rough);
  const stroke = strokeAlong(cover, line);
  if (!stroke) return { line: densified(rough, 1) };
  const centres = cleanCentres(cover, line, stroke);
  const stretches: Point[][] = [];
  for (let i = 0; i < line.length;) {
    const centre = centres[i];
    let end = i + 1;
    if (centre) stretches.push([centre]);
    else {
      while (end < line.length && !centres[end]) end++;
      const tails = [tailFrom(line, centres, i - 1, -1, stroke.span), tailFrom(line, centres, end, 1, stroke.span)];
      const part = line.slice(i, end);
      if (tails.some((tail) => tail.length < 3)) stretches.push(withTips(cover, part, stroke));
      else
        stretches.push(patch(cover, headingOf(tails[0], stroke.span), headingOf(tails[1], stroke.span), part, stroke));
    }
    i = end;
  }
  return { line: smoothed(stretches.flat(), stroke.span), stroke };
}
