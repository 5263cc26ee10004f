// Noise and narrow spikes are finer than the recogniser's cells, and a trace cuts through them. Their tips are the
// extremes of the curve's own ink, read a column of pixels at a time.
import { group, mean, median, range, sort, sum } from 'd3-array';
import { densified, gridOf, leastBy, type Point } from '../../image/plane.ts';
import { likelihoodAt, type MapName } from '../../recognise/recognition.ts';
import { coverAt, INKED, inkAhead, type Cover } from './cover.ts';
import { extremesOf } from './peaks.ts';

/** The recogniser's likelihood of a line along a spike. The stem of an error bar and a censor mark have less. */
const SEEN = 0.3;
/** In cells. */
const ROOT = 7;
/** Of a stroke's ink: the least across a spike. */
const STROKE = 0.5;

const isInked = (cover: Cover, at: Point) => coverAt(cover, at) > INKED / 2;

/** Where a trace cuts from one flank of a spike to the other: the place further out at which the two meet. */
function roofOver(cover: Cover, { px, py }: Point, up: number, reach: number): Point | undefined {
  const hasFlanks = (row: number) =>
    [-1, 1].every((side) => range(1, reach).some((by) => isInked(cover, { px: px + side * by, py: row })));
  for (let row = py; hasFlanks(row); row += up) if (isInked(cover, { px, py: row })) return { px, py: row };
  return undefined;
}

/** `up` is -1 for the tips above the line, and 1 for those below. */
function tipsOf(cover: Cover, columns: Map<number, Point[]>, up: number, span: number): Point[] {
  const { raster, recognition } = cover.analysis;
  const reach = Math.ceil(2 * span + 2);
  const feet = sort(columns, ([px]) => px).flatMap(([px, points]) => {
    const places = sort(points, ({ py }) => -up * py).map(({ py }) => ({ px: px + 0.5, py }));
    return places.find((at) => isInked(cover, at)) ?? roofOver(cover, places[0], up, reach) ?? [];
  });
  const edge = feet.map((foot) => ({
    ...foot,
    py: foot.py + up * inkAhead(cover, foot, { px: 0, py: up }, INKED / 2, raster.height),
  }));
  return extremesOf(edge, span).flatMap((k) => {
    const tip = { px: edge[k].px, py: edge[k].py - (up * span) / 2 };
    const goesOn = range(-span - 1, span + 1.1).some(
      (by) => coverAt(cover, { px: tip.px + by, py: edge[k].py + up * 1.5 }) > INKED,
    );
    if (goesOn || up * (edge[k].py - edge[k - 1].py) <= 0) return [];
    // A spike is at least one stroke wide, and so as dark as the line. A grid line is paler.
    const inkAcross = ({ px, py }: Point) => sum([-1, 0, 1], (by) => coverAt(cover, { px: px + by, py }));
    if ((median(densified([feet[k], tip], 1), inkAcross) ?? 0) < STROKE * Math.min(span, 3)) return [];
    // Further out, the recogniser takes a tall spike for a frame. The trace may have climbed it that far.
    const flanks = [-1, 1].map((side) =>
      feet.slice(Math.max(0, k + Math.min(0, side * reach)), k + Math.max(0, side * reach) + 1),
    );
    if (flanks.every((flank) => flank.some(({ py }) => up * (feet[k].py - py) > ROOT * recognition.cell))) return tip;
    const root = densified([feet[k], tip], recognition.cell / 2).slice(1, 2 * ROOT);
    const seenAs = (name: MapName) => mean(root, (at) => likelihoodAt(recognition, name, at)) ?? 0;
    return seenAs('line') >
      Math.max(SEEN, seenAs('whisker'), 3 * seenAs('grid'), 3 * seenAs('marker'), 3 * seenAs('censorMark'))
      ? tip
      : [];
  });
}

/** `line` runs from left to right, with its points about a pixel apart. `span` is that of its stroke. */
export function withSpikes(
  cover: Cover,
  line: readonly Point[],
  span: number,
  isRivals: (at: Point) => boolean,
): Point[] {
  const columns = group(densified(line, 0.5), ({ px }) => Math.floor(px));
  const near = gridOf(line, (at) => at, 4 * span + 4);
  const missed = [-1, 1]
    .flatMap((up) => tipsOf(cover, columns, up, span))
    .filter((tip) => !near(tip, span / 2 + 1).length && !isRivals(tip));
  if (!missed.length) return [...line];
  const tipsAt = group(missed, (tip) =>
    leastBy(line.keys(), (k) => 20 * Math.abs(line[k].px - tip.px) + Math.abs(line[k].py - tip.py)),
  );
  // The points that cut across the spike give way to it.
  const roots = [...tipsAt.keys()].map((k = 0) => line[k]);
  const isShortCut = (at: Point) =>
    roots.some((root) => Math.abs(at.py - root.py) < 1 && Math.abs(at.px - root.px) < span / 2 + 1);
  const spiked = line.flatMap((at, k) => tipsAt.get(k) ?? (isShortCut(at) && k > 0 && k < line.length - 1 ? [] : at));
  return densified(spiked, 1.2);
}
