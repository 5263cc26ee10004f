// Turns a finished line into a series: which stretches were seen, in what style, and with no more points than it needs.
import { DOUBTFUL_UNCERTAINTY } from '../../../core/project/document.ts';
import type { FoundPoint, FoundSeries } from '../../../core/project/finds/found.ts';
import { keyVertices, lengthOf, quantile, type Point } from '../../image/plane.ts';
import { coverAt, INKED, type Cover } from './cover.ts';
import { DASHED, ridgeAt } from './look.ts';
import { toHex } from '../../image/colour.ts';

export interface CurveStyle {
  /** As #rrggbb. */
  readonly colour: string;
  /** In pixels. */
  readonly width: number;
  /** The usual lengths of its dashes and of the gaps between them, in pixels. Absent for a solid line. */
  readonly dashes?: { readonly dash: number; readonly gap: number };
}

export interface TracedCurve extends FoundSeries {
  readonly style: CurveStyle;
  /** The share of its length that was seen, counting the regular gaps of a dashed line: from 0 to 1. */
  readonly support: number;
  readonly isEdge: boolean;
}

interface Run {
  readonly from: number;
  to: number;
  readonly isInked: boolean;
}

/** In pixels. */
export const SIMPLIFY_WITHIN = 0.04;
const SEEN_UNCERTAINTY = 0.2;
const FEWEST_GAPS = 4;
/** Between dashes, in widths. */
const USUAL_GAP = 4;

function runsAlong(cover: Cover, line: readonly Point[]): Run[] {
  const runs: Run[] = [];
  for (const [i, point] of line.entries()) {
    const isInked = cover.look.isEdge
      ? ridgeAt(cover.analysis.recognition, point) > INKED
      : coverAt(cover, point) >= 0.7 * INKED;
    const last = runs.at(-1);
    if (last?.isInked === isInked) last.to = i + 1;
    else runs.push({ from: i, to: i + 1, isInked });
  }
  return runs;
}

function dashesOf(runs: readonly Run[], length: number): CurveStyle['dashes'] {
  const sizes = (isInked: boolean) => runs.filter((run) => run.isInked === isInked).map(({ from, to }) => to - from);
  const gaps = sizes(false);
  if (gaps.length < FEWEST_GAPS) return undefined;
  const [dash, gap] = [quantile(sizes(true), 0.65), quantile(gaps, 0.5)];
  const regular = gaps.filter((size) => Math.abs(size - gap) <= 0.3 * gap + 1).length;
  const isPattern = regular >= 0.6 * gaps.length && regular * (dash + gap) > 0.3 * length && dash < 12 * gap + 10;
  return isPattern ? { dash, gap } : undefined;
}

function doubtsAlong(runs: readonly Run[], width: number, gap = 0): Run[] {
  // A line that only crosses another is hidden for too short a way to leave any doubt.
  const longestSure = Math.max(2 * width + 3, 1.5 * gap + 2);
  return runs.filter(({ isInked, from, to }) => !isInked && (to - from > longestSure || runs.length === 1));
}

function flagged(line: readonly Point[], doubts: readonly Run[]): FoundPoint[] {
  const uncertainties = line.map(() => SEEN_UNCERTAINTY);
  for (const { from, to } of doubts) uncertainties.fill(DOUBTFUL_UNCERTAINTY + (to - from) / 50, from, to);
  return line.map(({ px, py }, i) => ({ px, py, uncertainty: uncertainties[i] }));
}

/** `line` has its points about a pixel apart. */
export function withUncertainties(cover: Cover, line: readonly Point[], width: number): FoundPoint[] {
  const runs = runsAlong(cover, line);
  // The line may be too short to show its pattern.
  const gap = cover.look.dashed >= DASHED ? USUAL_GAP * width : 0;
  return flagged(line, doubtsAlong(runs, width, dashesOf(runs, line.length)?.gap ?? gap));
}

const areAlike = (a: FoundPoint, b: FoundPoint) => a.uncertainty === b.uncertainty && a.isWaypoint === b.isWaypoint;

/** Keeps the points on both sides of every change in uncertainty, and so the waypoints. */
export function simplified(points: readonly FoundPoint[], tolerance: number): FoundPoint[] {
  const starts = [...points.keys()].filter((i) => !i || !areAlike(points[i], points[i - 1]));
  return starts.flatMap((start, k) => {
    const part = points.slice(start, starts.at(k + 1));
    return keyVertices(part, tolerance).map((i) => part[i]);
  });
}

/** `line` has its points about a pixel apart. */
export function described(cover: Cover, line: readonly Point[], width: number): TracedCurve {
  const runs = runsAlong(cover, line);
  const dashes = dashesOf(runs, line.length);
  const doubts = doubtsAlong(runs, width, dashes?.gap);
  const points = simplified(flagged(line, doubts), SIMPLIFY_WITHIN);
  const unseen = doubts.reduce((sum, { from, to }) => sum + lengthOf(line.slice(from, to)), 0);
  const colour = toHex(cover.look.colour);
  return {
    kind: 'curve',
    colour,
    points,
    style: { colour, width, dashes },
    isEdge: cover.look.isEdge,
    support: 1 - (unseen / lengthOf(line) || 0),
  };
}
