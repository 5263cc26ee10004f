// Traces a step curve as what it is: level treads and upright risers. Such curves hide each other for whole treads and
// turn while hidden, which no smooth join can follow. The search runs column by column, keeping the best way to each row.
import { median, pairs, range, sum } from 'd3-array';
import { between, densified, distance, keyVertices, lastOf, nearestOnLine, type Point } from '../../image/plane.ts';
import { coverAt, inkAhead, sectionAt, type Cover } from './cover.ts';
import { inkAt } from '../../image/background.ts';
import type { Stroke } from './refine.ts';

/** For a pixel of tread, which earns 1 on the curve's own ink. A riser earns nothing, and pays the same. */
const [HIDDEN, BARE] = [-0.08, -2];
const RISER = 1.5;
/** A way that has lost this much since its best is given up. */
const MOST_LOSS = 36;
const OTHER_INK = 35;

/** Whether nearly all of a line is level or upright, with several steps. */
export function looksLikeStairs(line: readonly Point[], { span }: Stroke): boolean {
  const legs = pairs(keyVertices(line, 0.5 + span / 6).map((index) => line[index]));
  const lengthWhere = (field: keyof Point) =>
    legs
      .filter(
        ([a, b]) =>
          Math.abs(a[field] - b[field]) < Math.min(1 + span / 4, 0.12 * distance(a, b)) && distance(a, b) > span,
      )
      .map(([a, b]) => distance(a, b));
  const [treads, risers] = [lengthWhere('py'), lengthWhere('px')];
  const goesBack = legs.some(([a, b]) => b.px < a.px - 2 * span);
  return (
    !goesBack &&
    treads.length > 1 &&
    risers.length > 1 &&
    sum([...treads, ...risers]) > 0.5 * sum(legs, ([a, b]) => distance(a, b))
  );
}

interface Way {
  readonly score: number;
  /** The highest score so far. */
  readonly peak: number;
  /** The corners behind it, last first. */
  readonly corner?: { readonly at: Point; readonly before?: Way['corner'] };
}

type Worth = (at: Point, across: keyof Point) => number;

function worthOf(cover: Cover, strength: number, { span }: Stroke): Worth {
  const count = Math.ceil(span);
  const offsets = range(count).map((k) => ((k + 0.5) / count - 0.5) * span);
  return (at, across) =>
    sum(offsets, (offset) => {
      const point = { ...at, [across]: at[across] + offset };
      const own = Math.min(1, coverAt(cover, point));
      return (
        own +
        (1 - own) *
          (own < 0.9 && inkAt(cover.analysis.raster, point.px, point.py) - own * strength > OTHER_INK ? HIDDEN : BARE)
      );
    }) / count;
}

/** The corners from `start` on, to the right or to the left, and the end. */
function walk(worth: Worth, start: Point, way: 1 | -1, width: number): Point[] {
  let alive = new Map<number, Way>([-1, 0, 1].map((by) => [start.py + by, { score: 0, peak: 0 }]));
  let best = { at: start, ...({ score: 0, peak: 0 } as Way) };
  for (let px = start.px; alive.size && px > 0 && px < width; px += way) {
    const turned = new Map(alive);
    for (const step of [1, -1]) {
      let carried: (Way & { from: number }) | undefined;
      const rows = [...alive.keys()].sort((a, b) => step * (a - b));
      for (let py = rows[0], k = 0; carried ?? k < rows.length; py = carried ? py + step : rows[k]) {
        if (carried) {
          const score =
            carried.score +
            Math.min(0, worth({ px, py }, 'px') - 0.9) / 4 +
            Math.min(0, worth({ px, py }, 'px') - HIDDEN);
          carried = score > carried.peak - MOST_LOSS && py > 0 ? { ...carried, score } : undefined;
        }
        if (carried && carried.score > (turned.get(py)?.score ?? -Infinity)) {
          turned.set(py, {
            ...carried,
            corner: { at: { px, py }, before: { at: { px, py: carried.from }, before: carried.corner } },
          });
        }
        const own = py === rows[k] ? alive.get(rows[k++]) : undefined;
        if (own && own.score - RISER > (carried?.score ?? -Infinity))
          carried = { ...own, score: own.score - RISER, from: py };
      }
    }
    alive = new Map();
    for (const [py, before] of turned) {
      const gain = worth({ px: px + way, py }, 'py');
      const score = before.score + gain;
      if (gain < 0.6 * BARE || score < before.peak - MOST_LOSS) continue;
      alive.set(py, { score, peak: Math.max(score, before.peak), corner: before.corner });
      if (score > best.score) best = { ...before, score, at: { px: px + way, py } };
    }
  }
  const corners = [best.at];
  for (let corner = best.corner; corner; corner = corner.before) corners.push(corner.at);
  return corners.reverse();
}

/** Each tread and riser moved onto the middle of its stroke, where that stands clear. */
function centred(cover: Cover, corners: readonly Point[], { span }: Stroke): Point[] {
  const exact = corners.map((corner) => ({ ...corner }));
  for (const [k, [a, b]] of pairs(corners).entries()) {
    const field = k % 2 ? 'px' : 'py';
    const across = { px: 0, py: 0, [field]: 1 };
    const sections = range(0.1, 1, 0.1).flatMap(
      (share) => sectionAt(cover, between(a, b, share), across, 2 * span + 2) ?? [],
    );
    const middle = median(
      sections.filter((section) => Math.abs(section.span - span) < 0.5 + 0.1 * span),
      ({ centre }) => centre[field],
    );
    exact[k][field] = exact[k + 1][field] =
      middle !== undefined && Math.abs(middle - a[field]) < 1.2 ? middle : a[field];
  }
  return exact;
}

/** A curve may start or end on a riser. */
function withEndRiser(cover: Cover, end: Point, inward: number, { span }: Stroke): Point[] {
  const foot = { px: end.px + inward * (span / 2 - 0.5), py: end.py };
  const [down, up] = [1, -1].map((py) => inkAhead(cover, foot, { px: 0, py }, 0.5, cover.analysis.raster.height));
  return Math.max(down, up) > 1.5 * span + 1 && Math.min(down, up) < span + 1
    ? [foot, { ...foot, py: foot.py + (down > up ? down : -up) }]
    : [end];
}

/** From left to right, with points about a pixel apart. `line` is a first trace of the same curve. */
export function tracedStairs(cover: Cover, line: readonly Point[], near: Point, stroke: Stroke): Point[] {
  const strength = median(line, (point) => inkAt(cover.analysis.raster, point.px, point.py)) ?? 0;
  const worth = worthOf(cover, strength, stroke);
  const treads = pairs(keyVertices(line, 1).map((index) => line[index])).filter(
    ([a, b]) => b.px - a.px > 2 * stroke.span + 2 && Math.abs(a.py - b.py) < 1.5,
  );
  const middles = treads.map(([a, b]) => between(a, b, 0.5)).filter((middle) => worth(middle, 'py') > 0.3);
  const middle = middles.sort((a, b) => distance(a, near) - distance(b, near)).at(0);
  if (!middle) return [...line];
  const start = { px: Math.floor(middle.px) + 0.5, py: Math.floor(middle.py) + 0.5 };
  const [left, right] = ([-1, 1] as const).map((way) => walk(worth, start, way, cover.analysis.raster.width));
  const corners = centred(cover, [...left.reverse(), ...right], stroke);
  const ends = [withEndRiser(cover, corners[0], 1, stroke).reverse(), withEndRiser(cover, lastOf(corners), -1, stroke)];
  const stairs = [...ends[0], ...corners.slice(1, -1), ...ends[1]];
  // The first trace may have passed a hidden riser that this search stopped at.
  const [from, to] = [stairs[0], lastOf(stairs)].map((end) => nearestOnLine(end, line).index);
  const head = line[0].px < stairs[0].px - stroke.span ? line.slice(0, from) : [];
  const tail = lastOf(line).px > lastOf(stairs).px + stroke.span ? line.slice(to + 1) : [];
  return densified([...head, ...stairs, ...tail], 1);
}
