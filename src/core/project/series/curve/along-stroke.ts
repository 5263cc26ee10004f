// Where a stroke meets the listed values of one axis, between its ends. A loop gives every crossing. A riser on a listed
// X gives the value on its side of higher X, and a tread on a listed Y the X at which it begins.
import { bisectCenter, bisectLeft, extent, range } from 'd3-array';
import { shortWay } from '../../../axes/calibration.ts';
import { pixelDistance } from '../../../geometry/points.ts';
import type { Row } from '../../table/axes-reader.ts';
import { across, meetingAt, meetingBetween, type Meeting, type Target, type Targets } from './targets.ts';

/** A vertex this close to a listed value, in pixels, is on it: paths in files are rounded by about as much. */
const ROUNDING = 0.03;
/** A traced line that runs along a listed value strays from it by up to so many pixels. */
const WOBBLE = 0.75;
/** Such a run is a step where it is this long, between sides that are this long and this nearly square to it. */
const STEP = { length: 3, sideLength: 4, sideSlope: 0.35 };

/** Vertices in a row, from `first` to `last`, that lie on one target. */
interface Run {
  readonly target: Target;
  readonly first: number;
  last: number;
  /** It crosses to and fro, only because it is traced at a shallow angle. */
  readonly wobbles?: boolean;
}

export function meetingsAlong(stroke: readonly Row[], targets: Targets): Meeting[] {
  const { name, all, ats, period } = targets;
  const broad = runsOn(stroke, WOBBLE, targets).flatMap((run) => {
    if (isStep(stroke, run, targets)) return run;
    return run.last > run.first && crossedIn(stroke, run, targets).length > 2 ? { ...run, wobbles: true } : [];
  });
  const runAt = new Map<number, Run>();
  for (const run of [...runsOn(stroke, ROUNDING, targets), ...broad]) {
    for (let index = run.first; index <= run.last; index++) runAt.set(index, run);
  }
  const meetings: Meeting[] = [];
  let next = bisectLeft(ats, stroke[0][name]);
  stroke.forEach((vertex, index) => {
    const run = runAt.get(index);
    const before = stroke[Math.max(index - 1, 0)];
    if (!isSlot(ats, next, vertex[name])) {
      const reached = bisectLeft(ats, before[name] + shortWay(vertex[name] - before[name], period));
      const passed = reached > next ? all.slice(next, reached) : all.slice(reached, next).reverse();
      for (const target of Number.isNaN(before[name] + vertex[name]) ? [] : passed) {
        const isInRun = [run, runAt.get(index - 1)].some((each) => each?.target.value === target.value);
        if (!isInRun) meetings.push(meetingBetween(before, vertex, target, targets));
      }
      next = bisectLeft(ats, vertex[name]);
    }
    if (run?.last === index) meetings.push(...readRun(stroke, run, targets));
  });
  // A ring comes back to where it began, which is one crossing.
  const endsWhereItBegan =
    meetings.length > 1 && pixelDistance(meetings[0].row.pixel, meetings[meetings.length - 1].row.pixel) < 1e-9;
  return endsWhereItBegan ? meetings.slice(0, -1) : meetings;
}

/** True where a search of `ats` for `value` would give `slot`, which spares most searches along a dense curve. */
const isSlot = (ats: readonly number[], slot: number, value: number) =>
  (slot === 0 || ats[slot - 1] < value) && (slot === ats.length || value <= ats[slot]);

function runsOn(stroke: readonly Row[], pixels: number, { name, all, ats }: Targets): Run[] {
  const runs: Run[] = [];
  let nearest = 0;
  stroke.forEach(({ [name]: value, pixelSize }, index) => {
    const miss = Math.abs(ats[nearest] - value);
    const isOvertaken =
      (nearest > 0 && value - ats[nearest - 1] < miss) || (nearest + 1 < ats.length && ats[nearest + 1] - value < miss);
    if (isOvertaken) nearest = bisectCenter(ats, value);
    if (!(Math.abs(ats[nearest] - value) <= pixels * pixelSize[name])) return;
    const open = runs.at(-1);
    if (open?.last === index - 1 && open.target.value === all[nearest].value) open.last = index;
    else runs.push({ target: all[nearest], first: index, last: index });
  });
  return runs;
}

const otherAxis = ({ name }: Targets) => (name === 'x' ? 'y' : 'x');

function lengthOf(stroke: readonly Row[], { first, last }: Run, targets: Targets): number {
  const other = otherAxis(targets);
  const [low = 0, high = 0] = extent(stroke.slice(first, last + 1), (row) => row[other]);
  return (high - low) / stroke[first].pixelSize[other];
}

function isStep(stroke: readonly Row[], run: Run, targets: Targets): boolean {
  const other = otherAxis(targets);
  const along = (from: Row, to: Row) => Math.abs(to[other] - from[other]) / from.pixelSize[other];
  const isSide = (corner: number, direction: number) => {
    for (let index = corner + direction; index >= 0 && index < stroke.length; index += direction) {
      const length = Math.abs(across(stroke[corner][targets.name], stroke[index], targets));
      if (length >= STEP.sideLength) return along(stroke[corner], stroke[index]) <= STEP.sideSlope * length;
      if (along(stroke[corner], stroke[index]) > STEP.length) return false;
    }
    return true;
  };
  return along(stroke[run.first], stroke[run.last]) >= STEP.length && isSide(run.first, -1) && isSide(run.last, 1);
}

const sideOf = (stroke: readonly Row[], index: number, { target }: Run, targets: Targets) =>
  index in stroke ? Math.sign(across(target.at, stroke[index], targets)) : 0;

/** The vertices, in and just after a run, that lie across its target from the one before. */
const crossedIn = (stroke: readonly Row[], run: Run, targets: Targets) =>
  range(run.first, run.last + 2).filter(
    (index) => sideOf(stroke, index - 1, run, targets) * sideOf(stroke, index, run, targets) < 0,
  );

function readRun(stroke: readonly Row[], run: Run, targets: Targets): Meeting[] {
  const { first, last, target } = run;
  const [cameFrom, goesTo] = [first - 1, last + 1].map((index) => sideOf(stroke, index, run, targets));
  // The flat side of a loop is no step: both of its ends count.
  const turnsBack = cameFrom !== 0 && cameFrom === goesTo;
  if (!run.wobbles && lengthOf(stroke, run, targets) >= 1) {
    const takesLast = targets.name === 'x' ? goesTo >= cameFrom : stroke[last].x < stroke[first].x;
    return (turnsBack ? [first, last] : [takesLast ? last : first]).map((index) => meetingAt(stroke[index], target));
  }
  const crossed = crossedIn(stroke, run, targets);
  if (crossed.length) {
    const kept = run.wobbles && turnsBack ? [0, crossed.length - 1] : [(crossed.length - 1) >> 1];
    return kept.map((k) => meetingBetween(stroke[crossed[k] - 1], stroke[crossed[k]], target, targets));
  }
  const nearness = (row: Row) => Math.abs(across(target.at, row, targets));
  const [nearest] = stroke.slice(first, last + 1).sort((a, b) => nearness(a) - nearness(b));
  return [meetingAt(nearest, target)];
}
