// Follows one line from a cell to both its ends: along X or along Y, and on round bends that turn back.
import { greatest, mean, minIndex, range } from 'd3-array';
import { heightOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { AxisName } from '../../../core/project/document.ts';
import { direction, distance, dot, lastOf, ramp, type Point } from '../../image/plane.ts';
import { bestPath, type Way } from './best-path.ts';
import { placeOf, presenceOf, valueAt, type Ridges } from './ridges.ts';

/** What a cell's length under another line costs. */
const UNDER_A_LINE = 0.06;
/** What is left to earn on a cell that another curve of this look explains. */
const SHARED = 0.25;
/** In cells: over what length a heading is taken, and how near two ends are to close a loop. */
const [HEADING_LENGTH, CLOSED] = [6, 6];
const [LEAST_ONWARD_GAIN, MOST_BENDS] = [8, 24];
/** The cosine of the sharpest turn at a bend, and the least likeness of what lies beyond it. */
const [ROUND_BEND, SAME_LINE] = [0.6, 0.8];
/** Of the plot's width: a function of X that reaches so far needs no other reading. */
const NO_PROFILE = 0.85;
const WAYS: readonly Way[] = [0, 1, 2, 3];
const [UNLIKE, ALIKE] = [0.15, 0.75];

export const ownShareOf = (likeness: number) => ramp(likeness, UNLIKE, ALIKE);

/** For each ridge. `taken` is the share of it that other curves explain as their own. */
export function gainsOf({ heights }: Ridges, likeness: Float32Array, taken: (ridge: number) => number): Float32Array {
  const gains = new Float32Array(heights.length);
  for (let k = 0; k < gains.length; k++) {
    const own = ownShareOf(likeness[k]);
    const gain = own * (1 - (1 - SHARED) * taken(k)) - (1 - own) * UNDER_A_LINE;
    gains[k] = presenceOf(heights[k]) * (0.7 + 0.3 * heights[k]) * gain;
  }
  return gains;
}

/** Running back along these cells loses, and crossing them costs little. */
function barred({ ridgeOf, analysis }: Ridges, gains: Float32Array, cells: readonly number[]): Float32Array {
  const { columns } = analysis.recognition;
  const left = gains.slice();
  const around = range(-2, 3).flatMap((dy) => range(-2, 3).map((dx) => dy * columns + dx));
  for (const cell of cells) for (const by of around) if (ridgeOf[cell + by] >= 0) left[ridgeOf[cell + by]] = -0.2;
  return left;
}

/** From left to right as a function of X, or downwards as one of Y. */
export function trackThrough(ridges: Ridges, gains: Float32Array, start: number, of: AxisName = 'x'): number[] {
  const ahead = [start, ...bestPath(ridges, gains, start, of === 'x' ? 0 : 1).cells];
  // The start may lie on an upright stretch, of which each half would want both ends.
  const behind = bestPath(ridges, barred(ridges, gains, ahead.slice(3, 60)), start, of === 'x' ? 2 : 3).cells;
  return [...behind.toReversed(), ...ahead];
}

export const isClosed = (cells: readonly number[]) => cells.length > 1 && cells[0] === lastOf(cells);

export const areEndToEnd = (ridges: Ridges, a: number, b: number) =>
  distance(placeOf(ridges, a), placeOf(ridges, b)) <= CLOSED * ridges.analysis.recognition.cell;

/** The track with the best path on from its end, if its own line goes on there without a corner or a gap. */
function roundBend(ridges: Ridges, gains: Float32Array, likeness: Float32Array, cells: readonly number[]) {
  const { columns } = ridges.analysis.recognition;
  const kept = cells.slice(0, Math.max(1, cells.length - 2));
  const end = placeOf(ridges, lastOf(kept));
  const heading = direction(placeOf(ridges, kept.at(-HEADING_LENGTH) ?? kept[0]), end);
  const left = barred(ridges, gains, kept.slice(0, -2));
  const ring = range(-5, 6).flatMap((by) => [by - 5 * columns, by + 5 * columns, by * columns - 5, by * columns + 5]);
  if (ring.every((by) => valueAt(ridges, left, lastOf(kept) + by) < SHARED / 2)) return undefined;
  const paths = WAYS.map((way) => bestPath(ridges, left, lastOf(kept), way, Math.atan2(heading.py, heading.px))).filter(
    ({ cells: onward, gain }) =>
      gain > LEAST_ONWARD_GAIN &&
      onward.length > HEADING_LENGTH + 2 &&
      dot(heading, direction(end, placeOf(ridges, onward[HEADING_LENGTH + 2]))) > ROUND_BEND &&
      onward.slice(0, 2 * HEADING_LENGTH).every((cell) => valueAt(ridges, ridges.heights, cell) > 0.3) &&
      (mean(onward, (cell) => valueAt(ridges, likeness, cell)) ?? 0) > SAME_LINE,
  );
  const best = greatest(paths, ({ gain }) => gain);
  return best && [...kept, ...best.cells];
}

/** Undefined where the line goes on from neither end. A loop ends on its first cell. */
export function roundBends(ridges: Ridges, gains: Float32Array, likeness: Float32Array, track: readonly number[]) {
  let [cells, bends] = [[...track], 0];
  for (let end = 0; end < 2; end++) {
    cells.reverse();
    for (let longer; bends < MOST_BENDS && (longer = roundBend(ridges, gains, likeness, cells)); bends++) {
      cells = longer;
      if (areEndToEnd(ridges, cells[0], lastOf(cells))) return { cells: [...cells, cells[0]], bends: 0 };
    }
  }
  return bends ? { cells, bends } : undefined;
}

/** A function of Y, as a depth profile is, where `plain` has found only one swing of it. */
export function profileThrough(
  ridges: Ridges,
  gains: Float32Array,
  likeness: Float32Array,
  start: number,
  plain: readonly number[],
) {
  const { columns } = ridges.analysis.recognition;
  const heightOfTrack = (cells: readonly number[]) => Math.abs(lastOf(cells) - cells[0]) / columns;
  if (Math.abs((lastOf(plain) % columns) - (plain[0] % columns)) > NO_PROFILE * widthOf(ridges.window))
    return undefined;
  const cells = trackThrough(ridges, gains, start, 'y');
  const isProfile =
    heightOfTrack(cells) > Math.max(2 * heightOfTrack(plain), heightOf(ridges.window) / 2) &&
    (mean(cells, (cell) => valueAt(ridges, likeness, cell)) ?? 0) > SAME_LINE;
  return isProfile ? { cells, bends: 1 } : undefined;
}

/** Whether a track is two functions of X that fan out from one point, as the limits of a forecast do. */
export function isFan(ridges: Ridges, cells: readonly number[]): boolean {
  const line = cells.map((cell) => placeOf(ridges, cell));
  const tip = minIndex(line, ({ px }) => px);
  const [before, after] = [line.slice(0, tip + 1).reverse(), line.slice(tip)];
  const runsOn = (branch: readonly Point[]) =>
    branch.length > 3 * HEADING_LENGTH &&
    branch.every(({ px }) => px < lastOf(branch).px + ridges.analysis.recognition.cell);
  const wayOf = (branch: readonly Point[]) => direction(branch[HEADING_LENGTH / 2], branch[2 * HEADING_LENGTH]);
  return runsOn(before) && runsOn(after) && -dot(wayOf(before), wayOf(after)) < ROUND_BEND;
}
