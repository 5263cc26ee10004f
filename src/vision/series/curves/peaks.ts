// Near the tip of a narrow peak its flanks run together, and a search cuts across them. This climbs both flanks row by
// row instead, each half a stroke inside the outer edge of the ink.
import { densified, lastOf, type Point } from '../../image/plane.ts';
import { coverAt, INKED, inkAhead, type Cover } from './cover.ts';
import { ridgeAt } from './look.ts';
import type { Stroke } from './refine.ts';

/** How many times higher than wide a peak must be. */
const STEEP = 2;

/** The indices at which a line turns in Y, by at least `prominence` on both sides. */
function extremesOf(line: readonly Point[], prominence: number): number[] {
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

/** From a point on a flank to the tip. `side` is -1 on the left flank, and `up` is the way to the tip in Y. */
function climbed(cover: Cover, from: Point, side: number, up: number, span: number): Point[] | undefined {
  const flank: Point[] = [];
  let stem = 0;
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
    const isClear = outer < limit && (outer < span + 1 || !flank.length);
    if (isClear) px = core.px + side * Math.max(outer - span / 2, (outer - inner) / 2);
    // One stroke that goes on alone, and is no line to the network, is the stem of an error bar.
    const isStem = outer + inner < span + 0.3 && ridgeAt(cover.analysis.recognition, { px, py }) < 0.1;
    if (isStem && ++stem > 3 * span + 2) return undefined;
    flank.push({ px, py });
  }
}

/** `line` has its points about a pixel apart. */
export function withPeaks(cover: Cover, line: readonly Point[], { span }: Stroke): Point[] {
  const depth = 2 * span + 2;
  const parts: Point[][] = [];
  const [{ cell }, way] = [cover.analysis.recognition, Math.sign(lastOf(line).px - line[0].px) || 1];
  let done = 0;
  for (const tip of extremesOf(line, depth)) {
    let [first, last] = [tip, tip];
    const [below, apart] = [
      (i: number) => Math.abs(line[i].py - line[tip].py),
      () => way * (line[last].px - line[first].px),
    ];
    const goesDown = (i: number, step: number) => line[i + 3 * step] && below(i + 3 * step) > below(i) - 1;
    // A search may have changed flanks anywhere that they are close.
    while (Math.min(below(first), below(last)) < depth || apart() < span + 3 * cell + 1) {
      if (below(first) <= below(last) && first > done && goesDown(first, -1)) first--;
      else if (below(first) > below(last) && goesDown(last, 1)) last++;
      else break;
    }
    const [a, b] = [line[first], line[last]];
    const up = Math.sign(line[tip].py - a.py);
    if (first < done || first === tip || last === tip) continue;
    const flanks = [climbed(cover, a, -way, up, span), climbed(cover, b, way, up, span)];
    const [rising, falling] = flanks.map((flank) =>
      flank?.slice(0, Math.max(1, flank.length - Math.round(span / 2 - 0.5))),
    );
    if (!rising?.length || !falling?.length) continue;
    const [top, otherTop] = [lastOf(rising), lastOf(falling)];
    const isOneTip = Math.abs(top.py - otherTop.py) < 2 && Math.abs(top.px - otherTop.px) < span + 2;
    const isNarrow = Math.abs(top.py - a.py) > STEEP * apart();
    if (!isOneTip || up * (top.py - line[tip].py) < (isNarrow ? -1 - span / 2 : 1 + span / 2)) continue;
    parts.push(line.slice(done, first), densified([a, ...rising, ...falling.reverse(), b], 1.2));
    done = last + 1;
  }
  return [...parts.flat(), ...line.slice(done)];
}
