// What polar charts and chart recorders share: X goes round a centre, and Y away from it.
import { mean } from 'd3-array';
import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import type { Axes } from '../project/document.ts';
import { calibrated, refusal, shortWay, type CalibrationResult } from './calibration.ts';
import { hasValue, MIN_MARK_DISTANCE, scaleOfAxis } from './mark-problems.ts';
import { atBearing, bearing } from './plane.ts';
import { rulerOf } from './ruler.ts';

interface Dial {
  /** X runs from `start` for one `period`. */
  readonly start: number;
  readonly period: number;
  readonly clockwise: boolean;
  /** How far a line of equal X has turned at a distance from the centre, in radians. */
  readonly bend: (distance: number) => number;
}

/** This share of a turn before the start is rounding, not the end of the turn. */
const SEAM = 1e-12;

/** Needs the centre, one X mark and two Y marks. */
export function calibrateDial(
  { anchors: [centre] = [], x, y }: Axes,
  { start, period, clockwise, bend }: Dial,
): CalibrationResult {
  const distanceTo = (point: ImagePoint) => pixelDistance(centre, point);
  const marks = x.marks.filter(hasValue);
  const central = marks.filter((mark) => distanceTo(mark) < MIN_MARK_DISTANCE);
  if (central.length)
    return refusal(central, 'This mark is on the centre, so it shows no direction. Drag it outwards.');
  const radius = rulerOf(y, distanceTo);
  if (!radius) return refusal(y.marks, 'These marks must lie on different rings, in the order of their values.');

  const perRadian = (clockwise ? -period : period) / (2 * Math.PI);
  const turned = (point: ImagePoint) => (bearing(centre, point) - bend(distanceTo(point))) * perRadian;
  // The X at which nothing has turned, as each mark has it.
  const zeros = marks.map((mark) => mark.value - turned(mark));
  const zero = zeros[0] + (mean(zeros, (each) => shortWay(each - zeros[0], period)) ?? 0);
  const misses = zeros.map((each) => shortWay(zero - each, period) / Math.abs(perRadian));
  return calibrated(
    {
      scales: { x: scaleOfAxis(x), y: radius.scale },
      ranges: { x: [start, start + period], y: radius.range },
      xPeriod: period,
      toData(point) {
        const onward = zero - start + turned(point);
        const within = Math.max(0, onward - period * Math.floor(onward / period + SEAM));
        return { x: start + within, y: radius.valueAt(distanceTo(point)) };
      },
      toPixel(point) {
        const distance = radius.distanceOf(point.y);
        return atBearing(centre, (point.x - zero) / perRadian + bend(distance), distance);
      },
    },
    [...radius.residuals, ...marks.map((mark, k) => [mark.id, misses[k] * distanceTo(mark)] as const)],
  );
}
