// A line that joins markers says which of them are its series', and where those lie that others hide.
import { greatest, least, median, pairs, sort } from 'd3-array';
import { grown } from '../../../core/drawing/boxes.ts';
import { isInBox } from '../../../core/image/region.ts';
import { DOUBTFUL_UNCERTAINTY } from '../../../core/project/document.ts';
import { between, distance, lastOf, nearestOnLine, type Point } from '../../image/plane.ts';
import type { SeenMarker } from '../../recognise/recognition.ts';
import type { PlotCurve, PlotCurves } from '../curves/plot-curves.ts';
import { placeOf } from '../curves/ridges.ts';
import type { Candidate } from './candidates.ts';
import { type Choice } from './choose.ts';

/** In sizes: how far from its line a marker is on it, and how near in X two markers share their X. */
const [ON_THE_LINE, SAME_X] = [0.35, 0.15];
/** Of a series' markers. */
const [MOSTLY_ON, MOSTLY_SHARED] = [0.7, 0.5];
const LEAST_SPAN = 0.4;
/** The odds of a marker that only the line speaks for. */
const HIDDEN = -0.5;
const SURELY_OWN = 0.5;
/** The recogniser's likelihoods. */
const [CLEAR, FAINT] = [0.35, 0.1];
/** Of the usual step in X; and in sizes, how near a marker is to hide another. */
const [ROOM, COVERING] = [0.7, 0.85];

/** The curve that passes through the markers, and ends at markers. A fitted one passes by them, or runs on. */
export function lineThrough(
  { ridges, curves }: PlotCurves,
  members: readonly Point[],
  size: number,
): PlotCurve | undefined {
  const { cell, markers } = ridges.analysis.recognition;
  const shareOn = (line: readonly Point[], slack: number) => {
    const on = members.filter((member) => nearestOnLine(member, line).away < slack);
    // One that stands over or under a marker on the line is another series'.
    const off = members.filter((member) => on.every(({ px }) => Math.abs(px - member.px) > size / 2));
    return on.length / (on.length + off.length + 0.25 * (members.length - on.length - off.length));
  };
  const roughOf = ({ cells }: PlotCurve) => cells.map((at) => placeOf(ridges, at));
  const near = curves.filter((curve) => shareOn(roughOf(curve), ON_THE_LINE * size + cell) >= MOSTLY_ON / 2);
  const best = greatest(
    near,
    (curve) => shareOn(roughOf(curve), ON_THE_LINE * size + cell) + shareOn(curve.traced().points, ON_THE_LINE * size),
  );
  const line = best?.traced().points;
  if (!line || members.length < 2 || shareOn(line, Math.max(ON_THE_LINE * size, 1.5)) < MOSTLY_ON) return undefined;
  // Censor marks, or the dots of another line, stand on a part of a curve.
  if (lastOf(members).px - members[0].px < LEAST_SPAN * (lastOf(line).px - line[0].px)) return undefined;
  const isMarked = (end: Point) => [...members, ...markers].some((marker) => distance(marker, end) < 1.5 * size + cell);
  const isWithin = ({ px }: Point) => px > members[0].px && px < lastOf(members).px;
  const inner = grown(ridges.window, -4);
  const leavesPlot = ({ px, py }: Point) =>
    !isInBox({ px: px / cell, py: py / cell }, { ...inner, left: 0, right: Infinity });
  return [line[0], lastOf(line)].every((end) => isMarked(end) || isWithin(end) || leavesPlot(end)) ? best : undefined;
}

/** Undefined beyond its ends. */
function lineAt(line: readonly Point[], px: number, slack: number): Point | undefined {
  const leg = pairs(line).find(([a, b]) => a.px <= px && px <= b.px && a.px < b.px);
  const end = [line[0], lastOf(line)].find((at) => Math.abs(at.px - px) < slack);
  return leg ? between(leg[0], leg[1], (px - leg[0].px) / (leg[1].px - leg[0].px)) : end && { px, py: end.py };
}

/** Whether most of a series' markers stand over or under others, and more often than any X does among so many. */
function sharesItsX(members: readonly Point[], sharesX: (at: Point) => boolean): boolean {
  const byChance = pairs(members, (a, b) => between(a, b, 0.5)).filter(sharesX).length;
  return members.filter(sharesX).length - byChance >= MOSTLY_SHARED * members.length;
}

/** One marker to each X at which the series was measured. Both lists and the result run from left to right. */
export function membersOn(
  line: readonly Point[],
  { chosen, leftOut }: Choice,
  seen: readonly SeenMarker[],
  size: number,
): Candidate[] {
  const isSeen = ({ odds, any }: Candidate) => odds > SURELY_OWN && any > CLEAR;
  const stepOf = (members: readonly Point[]) => median(pairs(members), ([a, b]) => b.px - a.px);
  if ((stepOf(chosen) ?? 0) < size) return [...chosen];
  const step = stepOf(chosen.filter(isSeen).length > chosen.length / 2 ? chosen.filter(isSeen) : chosen) ?? 0;
  const offOf = (at: Point) => nearestOnLine(at, line).away / size;
  const hasX = (at: Point, among: readonly Point[], slack: number) =>
    among.some(({ px }) => Math.abs(px - at.px) < slack);
  const others = seen.filter((at) => at.likelihood > 0.5 && offOf(at) > ON_THE_LINE);
  const sharesX = (at: Point) =>
    hasX(
      at,
      others.filter((other) => distance(other, at) > size / 2),
      SAME_X * size + 0.5,
    );
  const isShared = sharesItsX(chosen, sharesX);
  const members: Candidate[] = [];
  // A doubtful marker may be a crossing, a dash or a neighbour's. It counts at a shared X, or where the row has room.
  const fits = (at: Point, likelihood: number) =>
    (isShared && sharesX(at)) || (likelihood > FAINT && !hasX(at, members, ROOM * step));
  // Of two at one X, the line goes through its own.
  for (const at of sort(chosen, (member) => offOf(member) - member.odds / 20 - Number(isSeen(member)) / 5)) {
    if (!hasX(at, members, size / 2) && (isSeen(at) || fits(at, at.any))) members.push(at);
  }
  const ends: Omit<SeenMarker, 'shapes'>[] = [line[0], lastOf(line)].map(({ px, py }) => ({
    px: least(others, (at) => Math.abs(at.px - px))?.px ?? px,
    py,
    likelihood: 0,
    size,
  }));
  for (const cover of [...sort(seen, ({ likelihood }) => -likelihood), ...ends]) {
    const at = lineAt(line, cover.px, size);
    const isCovered =
      at &&
      distance(at, cover) < COVERING * Math.max(size, cover.size) &&
      (cover.likelihood > CLEAR || ends.includes(cover));
    if (!at || !isCovered || hasX(at, members, ROOM * size) || !fits(at, cover.likelihood - CLEAR + FAINT)) continue;
    const own = least(
      leftOut.filter((each) => distance(each, at) < ON_THE_LINE * size),
      (each) => distance(each, at),
    );
    const unseen = {
      ...at,
      alike: 0,
      any: cover.likelihood,
      isDrawn: false,
      uncertainty: DOUBTFUL_UNCERTAINTY,
      oddsIfLinked: HIDDEN,
    };
    members.push({ ...(own ?? unseen), odds: HIDDEN });
  }
  return sort(members, ({ px }) => px);
}
