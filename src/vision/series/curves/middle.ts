// The middle of a line beside a click, where the line is alone and runs on without a corner or a marker.
import type { Raster } from '../../../core/image/raster.ts';
import { distance, moved, normalOf, tangentAt, type Point } from '../../image/plane.ts';
import { sectionAt } from './cover.ts';
import { graphOf, paperOf } from './graph-cache.ts';
import { clickReach, inkAt } from './ink.ts';
import { unitOf } from './joins.ts';
import { spotsNear } from './stroke-graph.ts';

/** In units: anything shorter may be a letter, a marker or the cap of an error bar. */
const SHORTEST_LINE = 10;
/** In pixels: how far the width, and the middle, may vary close by. */
const [WIDTH_SLACK, BEND_SLACK] = [0.6, 0.5];

/** Undefined by an axis or a grid line, which a value may well lie just beside. */
export function middleOfLineAt(raster: Raster, at: Point, slack: number): Point | undefined {
  const paper = paperOf(raster);
  const ink = inkAt(paper, at);
  if (!ink) return undefined;
  const { graph } = graphOf(raster, ink);
  const spots = spotsNear(graph, at, Math.min(slack, clickReach(paper)) + 1);
  if (spots.length !== 1) return undefined;
  const [{ piece, index, at: spot }] = spots;
  const { width, points } = piece;
  if (piece.isRule || piece.isTick || piece.chainLength < SHORTEST_LINE * unitOf(graph, width)) return undefined;

  const way = tangentAt(points, index, Math.ceil(width + 2));
  const aside = (spot.px - at.px) * way.px + (spot.py - at.py) * way.py;
  const foot = moved(spot, way, -aside);
  const step = width / 2 + 1;
  const [before, middle, after] = [-step, 0, step].map((by) => {
    const section = sectionAt(graph.cover, moved(foot, way, by), normalOf(way), 3 * width + 3);
    return section && Math.abs(section.width - width) <= WIDTH_SLACK + 0.15 * width ? section.centre : undefined;
  });
  if (!before || !middle || !after) return undefined;
  const isStraight = distance(middle, { px: (before.px + after.px) / 2, py: (before.py + after.py) / 2 }) <= BEND_SLACK;
  return isStraight && distance(middle, at) <= Math.max(slack, width / 2) ? middle : undefined;
}
