// Finds the way between points along one ink. Mending and the order of waypoints ask nothing else of the figure.
import { least, range, sum } from 'd3-array';
import type { Region } from '../../../core/image/region.ts';
import type { FoundPoint } from '../../../core/project/finds/found.ts';
import { difference } from '../../image/colour.ts';
import { densified, distance, type Point } from '../../image/plane.ts';
import { recentResults } from '../../image/recent.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { likelihoodAt } from '../../recognise/recognition.ts';
import { centreLine } from './centre-line.ts';
import { coverAt, INKED, type Cover } from './cover.ts';
import { described, SIMPLIFY_WITHIN, withUncertainties, type CurveStyle } from './describe.ts';
import { lookAt, ridgeAt, ridgeNear, type Look } from './look.ts';
import { ON_RIDGE } from './moves.ts';
import { Routes, type Leg } from './route.ts';
import { tracerFor } from './tracer.ts';

export interface Router {
  /** In pixels: about the width of a stroke. */
  readonly unit: number;
  /** In pixels: how far dropping points may move a line. */
  readonly precision: number;
  /** Its cost is infinite where there is no way. Many legs `to` one point cost little more than one. */
  leg(from: Point, to: Point): Leg;
  /** How much of a line crosses bare paper. */
  bareLength(line: readonly Point[]): number;
  /** How much of a line runs where no curve is: across bare paper, or along an axis or a grid line. */
  strayLength(line: readonly Point[]): number;
  /** On the middle of the stroke, with points at most about a pixel apart. */
  centred(line: readonly Point[]): FoundPoint[];
}

interface InkRouter extends Router {
  readonly cover: Cover;
}

export interface Surroundings {
  /** The line that is being corrected. */
  readonly trace?: readonly Point[];
  readonly region?: Region;
}

const [MOST_LOOKS_TRIED, LOOK_SAMPLES] = [3, 7];
/** Looks that differ by less are two readings of one ink. */
const SAME_LOOK = 30;
/** For waypoints on bare paper. */
const PLAIN_BLACK: Look = { colour: [0, 0, 0], isEdge: false, scatter: 0.1, width: 1.5, dashed: 0, breaks: 0 };
/** In units: a shorter stretch without ink may be a flaw in the print, and one on a rule a crossing. */
const SHORTEST_STRAY = 6;

/** The summed length of the stretches where `isOff` holds, without those that are short. */
function lengthOff(unit: number, line: readonly Point[], isOff: (point: Point) => boolean): number {
  const points = densified(line, unit / 2);
  let [total, run] = [0, 0];
  for (let i = 1; i <= points.length; i++) {
    if (i < points.length && isOff(points[i])) {
      run += distance(points[i - 1], points[i]);
      continue;
    }
    if (run > SHORTEST_STRAY * unit) total += run;
    run = 0;
  }
  return total;
}

const recentRoutes = recentResults<Routes>(6);

function inkRouter(analysis: FigureAnalysis, look: Look, region?: Region): InkRouter {
  const { moves, cover } = tracerFor(analysis, look, region);
  const { recognition } = analysis;
  const unit = recognition.cell;
  const isStray = (at: Point) => ridgeAt(recognition, at) < ON_RIDGE / 2;
  const isBare = (at: Point) =>
    isStray(at) &&
    coverAt(cover, at) < INKED &&
    (['frame', 'grid', 'text', 'marker'] as const).every((name) => likelihoodAt(recognition, name, at) < ON_RIDGE);
  return {
    cover,
    unit,
    precision: SIMPLIFY_WITHIN,
    leg: (from, to) => recentRoutes(moves, `${to.px} ${to.py}`, () => new Routes(moves, to)).from(from),
    bareLength: (line) => lengthOff(unit, line, isBare),
    strayLength: (line) => lengthOff(unit, line, isStray),
    centred(rough) {
      const { line, stroke } = centreLine(cover, rough);
      return withUncertainties(cover, line, stroke?.width ?? 1);
    },
  };
}

const unlikeness = (a: Look, b: Look) =>
  difference(a.colour, b.colour) +
  2 * SAME_LOOK * (Math.abs(a.dashed - b.dashed) + Math.abs(Math.log((a.width + 1) / (b.width + 1))));

function looksAt(analysis: FigureAnalysis, places: readonly Point[]): Look[] {
  return places.flatMap((place) => {
    const start = ridgeNear(analysis.recognition, place);
    return start ? [lookAt(analysis, start)] : [];
  });
}

/** The look that most of a trace has. */
function lookAlong(analysis: FigureAnalysis, trace: readonly Point[]): Look | undefined {
  const points = trace.length ? densified(trace, 4) : [];
  const samples = range(0.5, points.length && LOOK_SAMPLES).map(
    (k) => points[Math.floor((k * points.length) / LOOK_SAMPLES)],
  );
  const looks = looksAt(analysis, samples);
  return least(looks, (look) => sum(looks, (other) => unlikeness(look, other)));
}

/** At least one. A waypoint often lies on an axis or on another curve, so each look at them is tried, and the trace's own. */
export function inkRouters(
  analysis: FigureAnalysis,
  waypoints: readonly Point[],
  { trace = [], region }: Surroundings,
) {
  const looks: Look[] = [];
  const add = (look?: Look) => {
    if (look && looks.every((other) => unlikeness(look, other) > SAME_LOOK)) looks.push(look);
  };
  // The middle ones first, since curves tend to meet at their ends.
  const ordered = [
    ...waypoints.slice(1, -1),
    ...waypoints.filter((_, i) => i === 0 || i === waypoints.length - 1).reverse(),
  ];
  for (const look of looksAt(analysis, ordered)) if (looks.length < MOST_LOOKS_TRIED) add(look);
  add(lookAlong(analysis, trace));
  return (looks.length ? looks : [PLAIN_BLACK]).map((look) => inkRouter(analysis, look, region));
}

/** The width and dashes of the ink that a trace lies on. */
export function styleAlong(analysis: FigureAnalysis, trace: readonly Point[], region?: Region): CurveStyle | undefined {
  const [{ cover }] = inkRouters(analysis, [], { trace, region });
  const { line, stroke } = centreLine(cover, trace);
  return stroke && described(cover, line, stroke.width).style;
}
