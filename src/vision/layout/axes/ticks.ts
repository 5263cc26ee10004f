// Measures the line along a side, and the ticks and grid lines that meet it, to a fraction of a pixel.
import { greatest, max, mean, median, quantile, range } from 'd3-array';
import { seenAt, type Page } from '../page.ts';
import { darkBeside, lengthOf, pointAt, type Side } from './side.ts';

export interface Tick {
  readonly at: number;
  /** In pixels; for a grid line, its contrast. */
  readonly size: number;
  readonly isMajor: boolean;
}

/** With `edge` on the outer boundary of its line, which is `thickness` deep: 0 for the rim of a panel. */
export interface Axis extends Side {
  readonly thickness: number;
  /** How far the line moves outwards for each pixel along it. */
  readonly drift: number;
}

const SAMPLES = 48;
const FAINTEST_TICK = 16;
const FAINTEST_GRID = 5;
const MAJOR_SHARE = 0.8;

/** The recogniser's likelihood of a tick, below which a stroke is a bar's edge or data. */
const FAINTEST_SEEN = 0.03;

/** `rough` has its edge within a cell or so of the middle of its line. */
export function measuredAxis(page: Page, rough: Side): Axis {
  const deepest = Math.max(6, Math.max(page.width, page.height) / 160);
  const places = range(SAMPLES).map((k) => rough.from + ((k + 0.5) / SAMPLES) * lengthOf(rough));
  const usualAt = (depth: number) => quantile(places, 0.6, (along) => darkBeside(page, rough, along, depth)) ?? 0;
  const fallAt = (depth: number) => usualAt(depth - 1) - usualAt(depth + 1);
  // Grid lines that run on into their ticks end further out than their panel.
  const shifts = [page.cell, 0.7 * page.fontSize].map(
    (inwards) => greatest(range(-inwards, 1.5 * page.cell + deepest / 3, 0.5), fallAt) ?? 0,
  );
  const side = {
    ...rough,
    edge: rough.edge + rough.outward * (shifts.find((shift) => fallAt(shift) > FAINTEST_GRID) ?? 0),
  };
  const cuts = places.flatMap((along) => {
    const cut = cutThrough((depth) => darkBeside(page, side, along, depth), deepest);
    return cut ? [{ along, ...cut }] : [];
  });
  if (cuts.length < SAMPLES / 2) return { ...side, thickness: 0, drift: 0 };
  const half = cuts.length >> 1;
  const drift =
    median(range(half), (k) => (cuts[k + half].outer - cuts[k].outer) / (cuts[k + half].along - cuts[k].along)) ?? 0;
  const thickness = quantile(cuts, 0.25, (cut) => cut.thickness) ?? deepest;
  return {
    ...side,
    edge: side.edge + side.outward * (median(cuts, ({ outer }) => outer) ?? 0),
    thickness: thickness < deepest ? thickness : 0,
    drift: page.isTurned || Math.abs(drift) * lengthOf(side) > 1 ? drift : 0,
  };
}

/** Where darkness passes half its peak, outside and inside. */
function cutThrough(darkAt: (depth: number) => number, deepest: number) {
  const peakDepth = range(-2.5, 1.1, 0.5).reduce((a, b) => (darkAt(b) >= darkAt(a) ? b : a));
  const [peak, paper] = [darkAt(peakDepth), Math.min(darkAt(3), darkAt(4))];
  if (peak - paper < 8) return undefined;
  const crossing = (step: number) => {
    const level = (peak + paper) / 2;
    let depth = peakDepth;
    while (Math.abs(depth) < deepest + 3 && darkAt(depth + step) > level) depth += step;
    const fall = darkAt(depth) - darkAt(depth + step);
    return depth + (fall > 0 ? step * Math.min(1, (darkAt(depth) - level) / fall) : 0);
  };
  const outer = crossing(0.5);
  return { outer, thickness: outer - crossing(-0.5) };
}

/** The places along the axis at which a profile rises above both its flanks, each at the rise's centre of mass. */
function ridges(profile: (along: number) => number, { from, to }: Side, reach: number, faintest: number) {
  const start = Math.floor(from) - 2 * reach - 3 + 0.5;
  const values = range(start, to + 2 * reach + 3).map(profile);
  const flank = (k: number, step: number) => Math.min(...range(1, reach + 1).map((n) => values[k + n * step]));
  const found: { at: number; height: number }[] = [];
  for (let k = reach; k < values.length - reach; k++) {
    if (values[k] < values[k + 1] || values[k] <= values[k - 1]) continue;
    const base = Math.max(flank(k, -1), flank(k, 1));
    const height = values[k] - base;
    if (height < faintest) continue;
    const level = base + 0.1 * height;
    const isOwn = (n: number, inner: number) =>
      values[n] > level && values[n] <= values[inner] + 0.25 * height && Math.abs(n - k) <= reach;
    let [low, high] = [k, k];
    while (isOwn(low - 1, low)) low--;
    while (isOwn(high + 1, high)) high++;
    const own = range(low, high + 1);
    const at =
      start +
      own.reduce((sum, n) => sum + n * (values[n] - level), 0) / own.reduce((sum, n) => sum + values[n] - level, 0);
    if (at - (found.at(-1)?.at ?? -Infinity) > 1.5) found.push({ at, height });
  }
  return found;
}

const reachFor = ({ thickness }: Axis, textSize: number) => Math.ceil(Math.max(thickness, textSize / 8) + 1.5);

/** `way` is 1 for ticks that point outwards, and -1 for those inside. */
export function ticksOf(page: Page, axis: Axis, way: 1 | -1, textSize: number): Tick[] {
  const middle = (axis.from + axis.to) / 2;
  const depthAt = (along: number, step: number) =>
    (way > 0 ? step : -axis.thickness - step) + axis.drift * (along - middle);
  const darkAt = (along: number, step: number) => darkBeside(page, axis, along, depthAt(along, step));
  const [reach, root, longest] = [reachFor(axis, textSize), 1 + axis.thickness / 8, 1.2 * textSize + 2];
  const found = ridges(
    (along) => (darkAt(along, root) + darkAt(along, root + 0.5)) / 2,
    { ...axis, from: axis.from - textSize / 2, to: axis.to + textSize / 2 },
    reach,
    Math.max(FAINTEST_TICK, 4 * page.grain),
  );
  const ticks = found.map(({ at, height }) => {
    const riseAt = (step: number) =>
      Math.max(darkAt(at - 0.5, step), darkAt(at, step), darkAt(at + 0.5, step)) -
      Math.min(
        darkAt(at - reach, step),
        darkAt(at + reach, step),
        darkAt(at - reach / 2, step),
        darkAt(at + reach / 2, step),
      );
    let size = root;
    while (size < longest && riseAt(size + 0.25) > 0.55 * height) size += 0.25;
    return { at, size };
  });
  const isAtEnd = (at: number) => Math.min(Math.abs(at - axis.from), Math.abs(axis.to - at)) < 2 * page.cell;
  return withMajors(
    ticks.filter(({ at, size }) => size > root + 0.3 && (isAtEnd(at) || tickSeenAt(page, axis, at) > FAINTEST_SEEN)),
    longest,
  );
}

const tickSeenAt = (page: Page, axis: Axis, along: number) =>
  Math.max(...[-0.5, 0.5].map((by) => seenAt(page, 'tick', pointAt(axis, along, by * page.cell - axis.thickness / 2))));

/** As the recogniser places them: for ticks too short, or too beset with ink, to measure. */
export const seenTicksOf = (page: Page, axis: Axis): Tick[] =>
  ridges((along) => tickSeenAt(page, axis, along), axis, Math.ceil(2 * page.cell), 0.15).map(({ at, height }) => ({
    at,
    size: height,
    isMajor: true,
  }));

/** `depth` is how far inwards the plot reaches, negative where the labels are inside. A grid line may be darker than its ground or lighter, and dotted. */
export function gridLinesOf(page: Page, axis: Axis, depth: number, textSize: number): Tick[] {
  const depths = range(SAMPLES).map(
    (k) =>
      -Math.sign(depth) *
      (axis.thickness + 2 + ((k + 0.37 * (k % 3)) / SAMPLES) * (Math.abs(depth) - axis.thickness - 6)),
  );
  const middles = new Map<number, number>();
  const values = new Float32Array(SAMPLES);
  function usualDark(along: number): number {
    const known = middles.get(along);
    if (known !== undefined) return known;
    for (let k = 0; k < SAMPLES; k++) values[k] = darkBeside(page, axis, along, depths[k]);
    const usual = mean(values.sort().subarray(SAMPLES / 4, (SAMPLES * 7) / 8)) ?? 0;
    middles.set(along, usual);
    return usual;
  }
  const [darker, lighter] = [1, -1].map((sign) =>
    ridges(
      (along) => sign * usualDark(along),
      axis,
      reachFor(axis, textSize),
      Math.max(FAINTEST_GRID, 1.5 * page.grain),
    ),
  );
  const isOnPanel = axis.thickness === 0 && lighter.length > darker.length;
  return (isOnPanel ? lighter : darker).map(({ at, height }) => ({ at, size: height, isMajor: true }));
}

/** The major ticks are the longest kind that there are two of. What runs on for ever is a frame or a grid line. */
function withMajors(ticks: readonly { at: number; size: number }[], endless: number): Tick[] {
  const sizes = ticks.map(({ size }) => size).filter((size) => size < endless);
  const major = max(sizes.filter((size) => sizes.filter((other) => other >= 0.9 * size).length > 1)) ?? 0;
  return ticks.map((tick) => ({ ...tick, isMajor: tick.size >= MAJOR_SHARE * major }));
}
