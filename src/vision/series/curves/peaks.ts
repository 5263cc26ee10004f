// Near the tip of a narrow peak its flanks run together, and a search cuts across them. This climbs both flanks row by
// row instead, each half a stroke inside the outer edge of the ink.
import { densified, distance, lastOf, type Point } from '../../image/plane.ts';
import { coverAt, INKED, inkAhead, type Cover } from './cover.ts';
import { ridgeAt } from './look.ts';
import type { Stroke } from './refine.ts';

/** How many times higher than wide a peak must be. */
const STEEP = 2;
const MOST_TRIES = 3;

/** The indices at which a line turns in Y, by at least `prominence` on both sides. */
export function extremesOf(line: readonly Point[], prominence: number): number[] {
  const extremes: number[] = [];
  let [best, way] = [0, 0];
  for (const [i, { py }] of line.entries()) {
    const rise = py - line[best].py;
    if (way * rise > 0) best = i;
    else if (Math.abs(rise) >= prominence) {
      if (way) extremes.push(best);
      [best, way] = [i, Math.sign(rise)];
    }
  }
  return extremes;
}

interface Flank {
  readonly points: Point[];
  /** Those on one stroke that is no line to the network. */
  readonly unseen: Point[];
}

/** From a point on a flank to the tip. `side` is -1 on the left flank, and `up` is the way to the tip in Y. */
function climbed(cover: Cover, from: Point, side: number, up: number, span: number): Flank {
  const flank: Flank = { points: [], unseen: [] };
  const limit = 2.2 * span + 3;
  for (let { px, py } = from; ;) {
    py += up;
    const inside = [0, -0.5, -1, 0.5].map((by) => ({ px: px + side * by * Math.max(1, span / 2), py }));
    const core = inside.find((at) => coverAt(cover, at) > INKED);
    if (!core) return flank;
    const level = Math.min(1, Math.max(...inside.map((at) => coverAt(cover, at)))) / 2;
    const [outer, inner] = [side, -side].map((way) =>
      inkAhead(cover, core, { px: way, py: 0 }, Math.min(level, INKED), limit),
    );
    // Something else crosses or ends the flank here, such as a grid line or the cap of an error bar.
    const isClear = outer < limit && (outer < span + 1 || !flank.points.length);
    if (isClear) px = core.px + side * Math.max(outer - span / 2, (outer - inner) / 2);
    if (outer + inner < span + 0.3 && ridgeAt(cover.analysis.recognition, { px, py }) < 0.1)
      flank.unseen.push({ px, py });
    flank.points.push({ px, py });
  }
}

/** One stroke that goes on alone is the stem of an error bar. A peak has two. */
const isStem = ([rising, falling]: readonly Flank[], span: number) =>
  rising.unseen.filter((at) => falling.unseen.some((other) => distance(at, other) < 1)).length > 3 * span + 2;

/** The way from `a` over the tip of their peak to `b`. `way` is that of the line in X. */
function overTip(cover: Cover, [a, b]: readonly Point[], tip: Point, way: number, span: number): Point[] | undefined {
  const up = Math.sign(tip.py - a.py);
  const flanks = [climbed(cover, a, -way, up, span), climbed(cover, b, way, up, span)];
  const [rising, falling] = flanks.map(({ points }) =>
    points.slice(0, Math.max(1, points.length - Math.round(span / 2 - 0.5))),
  );
  if (!rising.length || !falling.length || isStem(flanks, span)) return undefined;
  const [top, otherTop] = [lastOf(rising), lastOf(falling)];
  const isOneTip = Math.abs(top.py - otherTop.py) < 2 && Math.abs(top.px - otherTop.px) < span + 2;
  const isNarrow = Math.abs(top.py - a.py) > STEEP * way * (b.px - a.px);
  if (!isOneTip || up * (top.py - tip.py) < (isNarrow ? -1 - span / 2 : 1 + span / 2)) return undefined;
  return densified([a, ...rising, ...falling.reverse(), b], 1.2);
}

/** Pairs of indices within `from` and `to`, one on each side of `tip` and about level, from the tip downwards. */
function* feetOf(line: readonly Point[], from: number, tip: number, to: number): Generator<[number, number]> {
  const below = (i: number) => Math.abs(line[i].py - line[tip].py);
  for (
    let [first, last] = [tip - 1, tip + 1];
    first >= from && last <= to;
    below(first) <= below(last) ? first-- : last++
  )
    yield [first, last];
}

/** `line` has its points about a pixel apart. */
export function withPeaks(cover: Cover, line: readonly Point[], { span }: Stroke): Point[] {
  const way = Math.sign(lastOf(line).px - line[0].px) || 1;
  const [depth, { cell }] = [2 * span + 2, cover.analysis.recognition];
  const parts: Point[][] = [];
  let done = 0;
  const extremes = extremesOf(line, depth);
  for (const [k, tip] of extremes.entries()) {
    const tries: [number, number][] = [];
    for (const feet of feetOf(line, Math.max(done, extremes[k - 1] ?? 0), tip, extremes.at(k + 1) ?? line.length - 1)) {
      const [a, b] = feet.map((i) => line[i]);
      if ([a, b].some((at) => Math.abs(at.py - line[tip].py) < depth || coverAt(cover, at) < INKED)) continue;
      tries.unshift(feet);
      // A search may have changed flanks anywhere that they are close.
      if (way * (b.px - a.px) >= span + 3 * cell + 1) break;
    }
    // The lowest feet may stand in a valley, from which the next peak is climbed.
    for (const [first, last] of tries.filter((_, n) => n % Math.ceil(2 * depth) === 0).slice(0, MOST_TRIES)) {
      const peak = overTip(cover, [line[first], line[last]], line[tip], way, span);
      if (!peak) continue;
      parts.push(line.slice(done, first), peak);
      done = last + 1;
      break;
    }
  }
  return [...parts.flat(), ...line.slice(done)];
}
