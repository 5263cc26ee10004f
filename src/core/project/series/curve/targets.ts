// The listed values of one axis, and where a straight piece of a curve meets one of them.
import { shortWay, type Calibration } from '../../../axes/calibration.ts';
import type { ImagePoint } from '../../../geometry/points.ts';
import type { AxisName } from '../../document.ts';
import type { AxesReader, Reading, Row } from '../../table/axes-reader.ts';

/** A listed value, and where the curve may meet it. Round a dial the two may be whole turns apart. */
export interface Target {
  readonly value: number;
  readonly at: number;
}

export interface Targets extends Pick<AxesReader, 'read'> {
  readonly name: AxisName;
  readonly calibration: Calibration;
  readonly period?: number;
  /** Ascending. */
  readonly all: readonly Target[];
  /** The `at` of each. */
  readonly ats: readonly number[];
}

export interface Meeting {
  readonly value: number;
  readonly row: Row;
  /** Along the curve, as a fractional index of its vertices. */
  readonly position: number;
}

export function targetsOn(name: AxisName, { calibration, listed, read }: AxesReader): Targets | undefined {
  if (!calibration || !listed[name].length) return undefined;
  const period = name === 'x' ? calibration.xPeriod : undefined;
  const all = (period ? [-period, 0, period] : [0])
    .flatMap((turn) => listed[name].map((value) => ({ value, at: value + turn })))
    .sort((a, b) => a.at - b.at);
  return { name, calibration, period, read, all, ats: all.map(({ at }) => at) };
}

/** How far a reading lies past a value: in pixels, signed as the values are. */
export const across = (value: number, reading: Reading, { name, period }: Targets) =>
  shortWay(reading[name] - value, period) / reading.pixelSize[name];

export const meetingAt = (row: Row, { value }: Target): Meeting => ({ value, row, position: row.index });

/** In pixels. */
const PRECISION = 1e-10;
const MOST_ROUNDS = 50;

/** On straight axes the first guess is right. On others, values are uneven along a straight line, and bisection follows. */
export function meetingBetween(from: Row, to: Row, target: Target, targets: Targets): Meeting {
  const { name, calibration, period, read } = targets;
  const scale = calibration.scales[name];
  const along = (share: number): ImagePoint => ({
    px: from.pixel.px + share * (to.pixel.px - from.pixel.px),
    py: from.pixel.py + share * (to.pixel.py - from.pixel.py),
  });
  const placeOf = (value: number) => shortWay(scale.forward(value) - scale.forward(from[name]), period);
  let share = placeOf(target.at) / placeOf(to[name]);
  for (let round = 0, low = 0, high = 1; round < MOST_ROUNDS; round++) {
    const miss = shortWay(calibration.toData(along(share))[name] - target.at, period);
    if (Math.abs(miss) <= PRECISION * from.pixelSize[name]) break;
    if (miss * placeOf(to[name]) > 0) high = share;
    else low = share;
    share = (low + high) / 2;
  }
  const row = {
    ...read(along(share), false),
    index: (share < 0.5 ? from : to).index,
    sharesX: false,
    doubled: false,
    doubtful: from.doubtful || to.doubtful,
    z: from.z === undefined || to.z === undefined ? undefined : from.z + share * (to.z - from.z),
  };
  return { value: target.value, row, position: from.index + share * (to.index - from.index) };
}
