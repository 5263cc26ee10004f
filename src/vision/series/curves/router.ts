// Finds the way between points along one ink. Mending and the order of waypoints ask nothing else of the figure.
import { greatest, group, max, range } from 'd3-array';
import type { Raster } from '../../../core/image/raster.ts';
import type { Region } from '../../../core/image/region.ts';
import type { FoundPoint } from '../../../core/project/found.ts';
import { densified, distance, gridOf, lastOf, type Point } from '../../image/plane.ts';
import { described, SIMPLIFY_WITHIN, withUncertainties, type CurveStyle } from './describe.ts';
import { graphOf, paperOf, remembered } from './graph-cache.ts';
import { inkAt, type Ink } from './ink.ts';
import { groundAt, unitOf } from './joins.ts';
import { contrast } from './paper.ts';
import { refined } from './refine.ts';
import { route, type Leg } from './route.ts';
import { spotsNear, type StrokeGraph } from './stroke-graph.ts';

export interface Router {
  /** In pixels: about the width of a stroke. */
  readonly unit: number;
  /** In pixels: how far dropping points may move a line. */
  readonly precision: number;
  /** Its cost is infinite where there is no way. */
  leg(from: Point, to: Point): Leg;
  /** How much of a line crosses bare paper. */
  bareLength(line: readonly Point[]): number;
  /** How much of a line runs where no curve is: across bare paper, or along an axis or a grid line. */
  strayLength(line: readonly Point[]): number;
  /** On the middle of the stroke, with points at most about a pixel apart. */
  centred(line: readonly Point[]): FoundPoint[];
}

interface InkRouter extends Router {
  readonly graph: StrokeGraph;
}

export interface Surroundings {
  /** The line that is being corrected. */
  readonly trace?: readonly Point[];
  readonly region?: Region;
}

const MOST_INKS_TRIED = 3;
/** Colours nearer than this are two readings of one ink. */
const SAME_INK = 80;
const INK_SAMPLES = 7;
const BLACK: Ink = { colour: [0, 0, 0], tolerance: 0, isHairline: false };
/** In units: a shorter stretch without ink may be a flaw in the print, and one on a rule a crossing. */
const SHORTEST_STRAY = 6;
/** In units of X beyond a leg's two ends, and the cost of each. */
const [FREE_OVERSHOOT, OVERSHOOT_COST] = [6, 0.6];

/** 0 where no dashed line is. */
const dashGapNear = (graph: StrokeGraph, at: Point, unit: number) =>
  max(spotsNear(graph, at, 3 * unit), ({ piece }) => piece.gap) ?? 0;

/** The summed length of the stretches where `isOff` holds, without those that are short or the gaps of a dashed line. */
function lengthOff(graph: StrokeGraph, unit: number, line: readonly Point[], isOff: (point: Point) => boolean): number {
  const points = densified(line, 1);
  let [total, run] = [0, 0];
  for (let i = 1; i <= points.length; i++) {
    if (i < points.length && isOff(points[i])) {
      run += distance(points[i - 1], points[i]);
      continue;
    }
    if (run > SHORTEST_STRAY * unit && run > 2 * dashGapNear(graph, points[i - 1], unit)) total += run;
    run = 0;
  }
  return total;
}

function ruleTest({ pieces }: StrokeGraph, unit: number): (point: Point) => boolean {
  const points = pieces.filter(({ isRule }) => isRule).flatMap((piece) => densified(piece.points, 1));
  const near = gridOf(points, (point) => point, 4 * unit);
  return (point) => near(point, unit / 2).length > 0;
}

function inkRouter(raster: Raster, ink: Ink, region?: Region): InkRouter {
  const { graph, legs } = graphOf(raster, ink, region);
  const unit = unitOf(graph, 0);
  const isBare = (point: Point) => groundAt(graph, point, Infinity) === 'paper';
  let isOnRule: ((point: Point) => boolean) | undefined;
  const bareLength = (line: readonly Point[]) => lengthOff(graph, unit, line, isBare);

  /** A curve may turn back in X. But a way that does, and still has to leap, has likely borrowed another curve. */
  function legBetween(from: Point, to: Point): Leg {
    const free = route(graph, from, to);
    const beyond = ({ px }: Point) => Math.max(Math.min(from.px, to.px) - px, px - Math.max(from.px, to.px)) / unit;
    const overshoot = max(free.line, beyond) ?? 0;
    if (overshoot <= FREE_OVERSHOOT || !bareLength(free.line)) return free;
    const direct = route(graph, from, to, (point) => beyond(point) <= FREE_OVERSHOOT);
    return direct.cost < free.cost + OVERSHOOT_COST * overshoot ? direct : free;
  }

  return {
    graph,
    unit,
    precision: SIMPLIFY_WITHIN,
    leg: (from, to) => remembered(legs, [from.px, from.py, to.px, to.py].join(), () => legBetween(from, to)),
    bareLength,
    strayLength: (line) =>
      lengthOff(graph, unit, line, (point) => isBare(point) || (isOnRule ??= ruleTest(graph, unit))(point)),
    centred(rough) {
      const { line, stroke } = refined(graph.cover, rough);
      const gap = Math.max(dashGapNear(graph, line[0], unit), dashGapNear(graph, lastOf(line), unit));
      return withUncertainties(graph, line, stroke?.width ?? 1, gap);
    },
  };
}

/** The ink that most of a trace lies on. */
function inkAlong(raster: Raster, trace: readonly Point[]): Ink | undefined {
  const points = trace.length ? densified(trace, 4) : [];
  const inks = range(0.5, points.length && INK_SAMPLES).flatMap(
    (k) => inkAt(paperOf(raster), points[Math.floor((k * points.length) / INK_SAMPLES)]) ?? [],
  );
  return greatest(group(inks, (ink) => JSON.stringify(ink)).values(), (same) => same.length)?.[0];
}

/** At least one. A waypoint often lies on an axis or on another curve, so each ink at them is tried, and the trace's own. */
export function inkRouters(raster: Raster, waypoints: readonly Point[], { trace = [], region }: Surroundings) {
  const seen = waypoints.flatMap((at) => inkAt(paperOf(raster), at) ?? []);
  const inks = [...new Map(seen.map((ink) => [JSON.stringify(ink), ink])).values()].slice(0, MOST_INKS_TRIED);
  const own = inkAlong(raster, trace);
  if (own && inks.every(({ colour }) => contrast(colour, own.colour) > SAME_INK)) inks.push(own);
  return (inks.length ? inks : [BLACK]).map((ink) => inkRouter(raster, ink, region));
}

/** The width and dashes of the ink that a trace lies on. */
export function styleAlong(raster: Raster, trace: readonly Point[], region?: Region): CurveStyle | undefined {
  const [{ graph }] = inkRouters(raster, [], { trace, region });
  const { line, stroke } = refined(graph.cover, trace);
  return stroke && described(graph, line, stroke.width).style;
}
