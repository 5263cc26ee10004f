// Where a line joins the markers of a series, it tells them from look-alikes on other lines, and leads to those that
// others hide. The series is then the best chain of candidates from left to right (dynamic programming).
import { mean, median, min, range } from 'd3-array';
import { colourOnPaper, paperAt } from '../../image/background.ts';
import { difference, dot, medianColour, minus, type Colour } from '../../image/colour.ts';
import {
  angleBetween,
  between,
  direction,
  distance,
  leastBy,
  moved,
  normalOf,
  ramp,
  type Point,
} from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { cellAt, likelihoodAt } from '../../recognise/recognition.ts';
import type { Candidate } from './candidates.ts';

/** What is drawn between two markers. */
interface Link {
  /** From 0 to 1. */
  readonly strength: number;
  /** Unknown where the markers touch. */
  readonly look?: { readonly tint: Colour; readonly dashed: number };
}

export interface Chain {
  readonly members: readonly Candidate[];
  /** Whether a line leads from a candidate to any other. */
  readonly isLinked: (candidate: Candidate) => boolean;
}

/** Odds, as logarithms: of a link like the example's, one unlike it, none, and a bend by one radian. */
const [OWN_LINK, OTHER_LINK, NO_LINK, BEND] = [1, -0.6, -2, -0.5];
/** The lowest odds of a clear marker of another look: where series share their X values, it may hide one of ours. */
const [HIDING, NOT_HIDING] = [-0.8, -1.5];
/** More candidates make a cloud. */
const MOST_CANDIDATES = 500;
/** A link reaches over no more than so many candidates in X. */
const LONGEST_LINK = 40;
const MOST_HIDDEN_AT_END = 2;
const SAMPLES = 9;
/** Of the steps in X beside it. */
const ROOM = 0.7;
const LEAST_LINKED = 0.7;

function linkBetween({ raster, recognition }: FigureAnalysis, a: Point, b: Point, size: number): Link {
  const length = distance(a, b);
  if (length < 1.3 * size) return { strength: 0.7 };
  const margin = (0.6 * size) / length;
  const across = normalOf(direction(a, b));
  // A smoothed line bows away from the chord.
  const slack = Math.max(0.7 * recognition.cell, 0.015 * length);
  const places: Point[] = [];
  let missing = 0;
  for (const k of [4, 1, 7, 2, 6, 0, 8, 3, 5]) {
    const middle = between(a, b, margin + ((1 - 2 * margin) * (k + 0.5)) / SAMPLES);
    const lineAt = (at: Point) =>
      Math.max(likelihoodAt(recognition, 'line', at), 0.5 * likelihoodAt(recognition, 'frame', at));
    const at =
      leastBy(
        [0, -slack, slack].map((by) => moved(middle, across, by)),
        (place) => -lineAt(place),
      ) ?? middle;
    missing += ramp(lineAt(at), 0.35, 0.08);
    if (missing > 3) return { strength: 0 };
    places.push(at);
  }
  const paper = paperAt(raster, a.px, a.py);
  const inks = places
    .flatMap((at) => range(-1, 1.1, 0.5).map((by) => moved(at, across, by * 0.6 * recognition.cell)))
    .map(({ px, py }) => colourOnPaper(raster, px, py))
    .sort((p, q) => difference(q, paper) - difference(p, paper));
  const dashed = (mean(places, (at) => recognition.dashes[cellAt(recognition, at)]) ?? 0) / 255;
  return { strength: 1 - missing / 3, look: { tint: minus(medianColour(inks.slice(0, SAMPLES)), paper), dashed } };
}

const isClear = ({ look, strength }: Link) => look !== undefined && strength > 0.6;

/** From 0 to 1. */
function likeness(a: Link['look'], b: Link['look']): number {
  if (!a || !b) return 0.7;
  const cosine = dot(a.tint, b.tint) / Math.sqrt(dot(a.tint, a.tint) * dot(b.tint, b.tint) + 1);
  return ramp(cosine, 0.95, 0.99) * ramp(Math.abs(a.dashed - b.dashed), 0.75, 0.35);
}

interface Step {
  readonly at: Candidate;
  readonly odds: number;
  readonly before?: Step;
  readonly link?: Link;
}

const stepsTo = (step?: Step): Step[] => (step ? [...stepsTo(step.before), step] : []);

/** A marker of another look, or ink that only the drawing takes for one, counts only where the spacing leaves room. */
function withoutBystanders(members: readonly Candidate[], example: Candidate): Candidate[] {
  const stepTo = (i: number) => (i > 0 && i < members.length ? members[i].px - members[i - 1].px : []);
  return members.filter((member, i) => {
    const [own, beside] = [
      [i, i + 1],
      [i - 1, i + 2],
    ].map((indices) => indices.flatMap(stepTo));
    const isSeen = member.odds > NOT_HIDING && member.any > 0;
    return member === example || isSeen || (mean(own) ?? 0) >= ROOM * (min(beside) ?? 0);
  });
}

/** Undefined where no line joins the example to its likes. */
export function chainThrough(
  analysis: FigureAnalysis,
  all: readonly Candidate[],
  example: Candidate,
  size: number,
): Chain | undefined {
  if (all.length > MOST_CANDIDATES) return undefined;
  const sorted = all.toSorted((a, b) => a.px - b.px);
  const links = new Map<number, Link>();
  const linkOf = (i: number, j: number) => {
    const key = Math.min(i, j) * sorted.length + Math.max(i, j);
    const link = links.get(key) ?? linkBetween(analysis, sorted[i], sorted[j], size);
    links.set(key, link);
    return link;
  };
  const likes = sorted.filter(({ odds }) => odds > 0);
  const sharing = likes.filter((like) =>
    sorted.some((other) => other.odds < 0 && other.any > 0.4 && Math.abs(other.px - like.px) < size / 4),
  );
  const lowest = sharing.length > 0.4 * likes.length ? HIDING : NOT_HIDING;
  const oddsOf = ({ odds, oddsIfLinked, any }: Candidate, link: Link) =>
    Math.max(isClear(link) ? oddsIfLinked : odds, lowest - 1.5 * ramp(any, 0.5, 0.1));
  const start = sorted.indexOf(example);

  function best(way: 1 | -1, look?: Link['look']): Step[] {
    const steps = new Map<number, Step>([[start, { at: example, odds: 0 }]]);
    for (let i = start + way; i >= 0 && i < sorted.length; i += way) {
      analysis.checkTime?.();
      const at = sorted[i];
      for (const [j, before] of steps) {
        const [advance, length] = [way * (at.px - before.at.px), distance(at, before.at)];
        const isOneX = advance < 0.15 * size || (advance < 0.3 * size && length < 1.3 * size);
        if (isOneX || Math.abs(i - j) > LONGEST_LINK) continue;
        const link = linkOf(i, j);
        const drawn = OTHER_LINK + (OWN_LINK - OTHER_LINK) * (look ? likeness(look, link.look) : 0.8);
        const bend = before.before
          ? Math.abs(angleBetween(direction(before.before.at, before.at), direction(before.at, at)))
          : 0;
        const odds =
          before.odds + oddsOf(at, link) + NO_LINK + (drawn - NO_LINK) * Math.sqrt(link.strength) + BEND * bend;
        if (odds > (steps.get(i)?.odds ?? -Infinity)) steps.set(i, { at, odds, before, link });
      }
    }
    const last = leastBy(steps.values(), ({ odds }) => -odds);
    // A line ends at a marker, so where it runs on to one more, that one hides the series' last.
    const onward = [...steps.values()].filter(
      ({ at, before, link }) =>
        last && before === last && at.any > 0.5 && link && isClear(link) && likeness(look, link.look) > 0.7,
    );
    const chain = stepsTo(leastBy(onward, ({ at }) => way * at.px) ?? last).slice(1);
    // A longer run of other markers at an end is another series' line.
    return chain.slice(0, chain.findLastIndex(({ at }) => at.odds > NOT_HIDING) + 1 + MOST_HIDDEN_AT_END);
  }

  // The links nearest the example show what the line looks like.
  const looks = ([-1, 1] as const).flatMap((way) =>
    best(way)
      .flatMap(({ link }) => link?.look ?? [])
      .slice(0, 2),
  );
  if (!looks.length) return undefined;
  const look = {
    tint: medianColour(looks.map(({ tint }) => tint)),
    dashed: median(looks, ({ dashed }) => dashed) ?? 0,
  };
  const steps = [...best(-1, look).reverse(), ...best(1, look)];
  const linked = steps.filter(({ link }) => (link?.strength ?? 0) > 0.4);
  if (steps.length < 2 || linked.length < LEAST_LINKED * steps.length) return undefined;
  const members = withoutBystanders(
    [example, ...steps.map(({ at }) => at)].sort((a, b) => a.px - b.px),
    example,
  );
  const isLinked = (candidate: Candidate) => {
    const i = sorted.indexOf(candidate);
    const others = range(Math.max(0, i - LONGEST_LINK), Math.min(sorted.length, i + LONGEST_LINK + 1));
    return others.some((j) => !members.includes(sorted[j]) && isClear(linkOf(i, j)));
  };
  return { members, isLinked };
}
