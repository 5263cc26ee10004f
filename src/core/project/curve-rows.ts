// Reads a curve at the snap values, by interpolation in pixels, in drawing order. A loop gives every crossing, a
// vertical step the value on its side of higher X, and nothing comes from beyond the ends or from between strokes.
import { bisectCenter, bisectLeft, extent } from 'd3-array';
import { shortWay, type Calibration } from '../axes/calibration.ts';
import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import type { AxesReader, Row } from './reading.ts';

/** A vertex this close to a snap value, in pixels, is on it: paths in files are rounded by about as much. */
const ROUNDING = 0.03;
/** A traced riser wobbles by up to `width` pixels. It is a step where it is this high, between treads this level and long. */
const STEP = { width: 0.75, height: 3, treadSlope: 0.35, treadLength: 4 };

/** A snap value, and an X at which the curve meets it. Round a dial the two may be whole turns apart. */
interface Target {
  readonly value: number;
  readonly x: number;
}

/** Vertices in a row, from `first` to `last`, that lie on one target. */
interface Run {
  readonly target: Target;
  readonly first: number;
  last: number;
}

interface Context extends Pick<AxesReader, 'read'> {
  readonly calibration: Calibration;
  readonly targets: readonly Target[];
  readonly xs: readonly number[];
}

export function curveRows(vertices: readonly Row[], breaks: readonly number[], reader: AxesReader): Row[] {
  const { calibration, snapper, read } = reader;
  if (!calibration || !snapper?.values.length || !vertices.length) return [];
  const turns = calibration.xPeriod ? [-calibration.xPeriod, 0, calibration.xPeriod] : [0];
  const targets = turns
    .flatMap((turn) => snapper.values.map((value) => ({ value, x: value + turn })))
    .sort((a, b) => a.x - b.x);
  const context = { calibration, read, targets, xs: targets.map(({ x }) => x) };
  return [0, ...breaks].flatMap((start, k) => readStroke(vertices.slice(start, breaks.at(k)), context));
}

function readStroke(stroke: readonly Row[], context: Context): Row[] {
  const { targets, xs, calibration } = context;
  const steps = runsOn(stroke, STEP.width, context).filter((run) => isStep(stroke, run, context));
  const runAt = new Map<number, Run>();
  for (const run of [...runsOn(stroke, ROUNDING, context), ...steps]) {
    for (let index = run.first; index <= run.last; index++) runAt.set(index, run);
  }
  const rows: Row[] = [];
  let next = bisectLeft(xs, stroke[0].x);
  stroke.forEach((vertex, index) => {
    const run = runAt.get(index);
    const before = stroke[Math.max(index - 1, 0)];
    if (!isSlot(xs, next, vertex.x)) {
      const reached = bisectLeft(xs, before.x + shortWay(vertex.x - before.x, calibration.xPeriod));
      const passed = reached > next ? targets.slice(next, reached) : targets.slice(reached, next).reverse();
      for (const target of Number.isNaN(before.x + vertex.x) ? [] : passed) {
        const isInRun = [run, runAt.get(index - 1)].some((each) => each?.target.value === target.value);
        if (!isInRun) rows.push(snapped(crossing(before, vertex, target, context), target));
      }
      next = bisectLeft(xs, vertex.x);
    }
    if (run?.last === index) rows.push(...readRun(stroke, run, context).map((row) => snapped(row, run.target)));
  });
  // A ring comes back to where it began, which is one crossing.
  const endsWhereItBegan = rows.length > 1 && pixelDistance(rows[0].pixel, rows[rows.length - 1].pixel) < 1e-9;
  return endsWhereItBegan ? rows.slice(0, -1) : rows;
}

/** True where a search of `xs` for `x` would give `slot`, which spares most searches along a dense curve. */
const isSlot = (xs: readonly number[], slot: number, x: number) =>
  (slot === 0 || xs[slot - 1] < x) && (slot === xs.length || x <= xs[slot]);

const snapped = (row: Row, { value }: Target): Row => ({
  ...row,
  x: value,
  snapped: true,
  c: row.c === undefined ? undefined : row.c + row.x - value,
});

function runsOn(stroke: readonly Row[], pixels: number, { targets, xs }: Context): Run[] {
  const runs: Run[] = [];
  let nearest = 0;
  stroke.forEach(({ x, pixelSize }, index) => {
    const miss = Math.abs(xs[nearest] - x);
    const isOvertaken =
      (nearest > 0 && x - xs[nearest - 1] < miss) || (nearest + 1 < xs.length && xs[nearest + 1] - x < miss);
    if (isOvertaken) nearest = bisectCenter(xs, x);
    if (!(Math.abs(xs[nearest] - x) <= pixels * pixelSize.x)) return;
    const open = runs.at(-1);
    if (open?.last === index - 1 && open.target.value === targets[nearest].value) open.last = index;
    else runs.push({ target: targets[nearest], first: index, last: index });
  });
  return runs;
}

/** In pixels, signed as the values are. */
const across = (from: number, to: Row, { calibration }: Context) =>
  shortWay(to.x - from, calibration.xPeriod) / to.pixelSize.x;

function heightOf(stroke: readonly Row[], { first, last }: Run): number {
  const [low = 0, high = 0] = extent(stroke.slice(first, last + 1), ({ y }) => y);
  return (high - low) / stroke[first].pixelSize.y;
}

function isStep(stroke: readonly Row[], run: Run, context: Context): boolean {
  const rise = (from: Row, to: Row) => Math.abs(to.y - from.y) / from.pixelSize.y;
  const isTread = (corner: number, direction: number) => {
    for (let index = corner + direction; index >= 0 && index < stroke.length; index += direction) {
      const length = Math.abs(across(stroke[corner].x, stroke[index], context));
      if (length >= STEP.treadLength) return rise(stroke[corner], stroke[index]) <= STEP.treadSlope * length;
      if (rise(stroke[corner], stroke[index]) > STEP.height) return false;
    }
    return true;
  };
  return rise(stroke[run.first], stroke[run.last]) >= STEP.height && isTread(run.first, -1) && isTread(run.last, 1);
}

function readRun(stroke: readonly Row[], run: Run, context: Context): Row[] {
  const { first, last, target } = run;
  const side = (index: number) => (index in stroke ? Math.sign(across(target.x, stroke[index], context)) : 0);
  const [cameFrom, goesTo] = [side(first - 1), side(last + 1)];
  if (heightOf(stroke, run) >= 1) {
    // The upright side of a loop is no step: both of its ends count.
    if (cameFrom && cameFrom === goesTo) return [stroke[first], stroke[last]];
    return [stroke[goesTo >= cameFrom ? last : first]];
  }
  for (let index = first; index <= last + 1; index++) {
    if (side(index - 1) * side(index) < 0) return [crossing(stroke[index - 1], stroke[index], target, context)];
  }
  const nearness = (row: Row) => Math.abs(across(target.x, row, context));
  return stroke
    .slice(first, last + 1)
    .sort((a, b) => nearness(a) - nearness(b))
    .slice(0, 1);
}

/** In pixels. */
const PRECISION = 1e-10;
const MOST_ROUNDS = 50;

/** On straight axes the first guess is right. On others, X is uneven along a straight line, and bisection follows. */
function crossing(from: Row, to: Row, target: Target, { calibration, read }: Context): Row {
  const { scales, xPeriod } = calibration;
  const along = (share: number): ImagePoint => ({
    px: from.pixel.px + share * (to.pixel.px - from.pixel.px),
    py: from.pixel.py + share * (to.pixel.py - from.pixel.py),
  });
  const placeOf = (x: number) => shortWay(scales.x.forward(x) - scales.x.forward(from.x), xPeriod);
  let share = placeOf(target.x) / placeOf(to.x);
  for (let round = 0, low = 0, high = 1; round < MOST_ROUNDS; round++) {
    const miss = shortWay(calibration.toData(along(share)).x - target.x, xPeriod);
    if (Math.abs(miss) <= PRECISION * from.pixelSize.x) break;
    if (miss * placeOf(to.x) > 0) high = share;
    else low = share;
    share = (low + high) / 2;
  }
  return {
    ...read(along(share), false),
    index: (share < 0.5 ? from : to).index,
    sharesX: false,
    doubled: false,
    doubtful: from.doubtful || to.doubtful,
    z: from.z === undefined || to.z === undefined ? undefined : from.z + share * (to.z - from.z),
  };
}
