// The middle of a line beside a click, where the line is alone and runs on without a corner or a marker.
import { distance, lastOf, moved, nearestOnLine, normalOf, tangentAt, type Point } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { centreLine } from './centre-line.ts';
import { sectionAt } from './cover.ts';
import { lookAt, ridgeNear, stretchAt } from './look.ts';
import { tracerFor } from './tracer.ts';

/** In cells: anything shorter may be a letter, a marker or the cap of an error bar. */
const SHORTEST_LINE = 8;
/** In pixels: how far the width, and the middle, may vary close by. */
const [WIDTH_SLACK, BEND_SLACK] = [0.6, 0.5];

/** Undefined by an axis or a grid line, which a value may well lie just beside. */
export function middleOfLineAt(analysis: FigureAnalysis, at: Point, slack: number): Point | undefined {
  const { recognition } = analysis;
  const start = ridgeNear(recognition, at);
  const stretch = start ? stretchAt(recognition, start) : [];
  if (!start || distance(stretch[0], lastOf(stretch)) < SHORTEST_LINE * recognition.cell) return undefined;
  const { cover } = tracerFor(analysis, lookAt(analysis, start));
  const { line, stroke } = centreLine(cover, stretch);
  if (!stroke) return undefined;

  const { width } = stroke;
  const { at: foot, index } = nearestOnLine(at, line);
  const way = tangentAt(line, index, Math.ceil(width + 2));
  const step = width / 2 + 1;
  const [before, middle, after] = [-step, 0, step].map((by) => {
    const section = sectionAt(cover, moved(foot, way, by), normalOf(way), 3 * width + 3);
    return section && Math.abs(section.width - width) <= WIDTH_SLACK + 0.15 * width ? section.centre : undefined;
  });
  if (!before || !middle || !after) return undefined;
  const isStraight = distance(middle, { px: (before.px + after.px) / 2, py: (before.py + after.py) / 2 }) <= BEND_SLACK;
  return isStraight && distance(middle, at) <= Math.max(slack, width / 2) ? middle : undefined;
}
