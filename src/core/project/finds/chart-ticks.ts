// The values at which a chart has its labelled ticks, as well as they are known.
import { range } from 'd3-array';
import type { Calibration, Range } from '../../axes/calibration.ts';
import { areaOf, roundTicks } from '../../axes/check-grid.ts';
import { calibrate } from '../../axes/kinds.ts';
import { withoutFloatError } from '../../text/format-number.ts';
import type { Axes, AxisName } from '../document.ts';
import type { FoundAxes, FoundAxis } from './found.ts';
import { readLabels, worstMissed } from '../cautions/label-check.ts';
import { plotOf } from '../panels/panels.ts';

/** The likeliest first. */
const USUAL_INTERVALS = [5, 6, 4, 7, 8, 3];

/**
 * Ascending. The labels read from the plot that the axes are on, where the calibration agrees with them; else the
 * marks, where they are more than the two ends; else round values. None on a category axis, or before the axes are set.
 */
export function chartTicks(
  axes: Axes,
  plots: readonly FoundAxes[],
  name: AxisName,
  calibration = calibrate(axes).calibration,
): number[] {
  if (!calibration || axes[name].scale === 'category') return [];
  const plot = axes.kind === 'xy' ? plotOf(axes, plots) : undefined;
  const labelled = plot ? agreeingLabels(plot[name], calibration, name) : [];
  const marked = axes[name].marks.flatMap(({ value }) => value ?? []);
  if (labelled.length) return ascending([...labelled, ...marked]);
  if (marked.length > 2) return ascending(marked);
  const span = plot ? areaOf(plot.corners, calibration, calibration.ranges)[name] : calibration.ranges[name];
  const round = roundValues(calibration, name, span);
  const missesMark = axes[name].scale === 'linear' && marked.some((value) => !round.includes(value));
  return (missesMark ? evenSteps(calibration.ranges[name], span) : undefined) ?? round;
}

const ascending = (values: readonly number[]) => [...new Set(values)].sort((a, b) => a - b);

function agreeingLabels({ ticks, doubt }: FoundAxis, calibration: Calibration, name: AxisName): number[] {
  const read = readLabels(ticks);
  return doubt || read.length < 2 || worstMissed(read, calibration, name) ? [] : read.map(({ value }) => value);
}

function roundValues({ scales, xPeriod }: Calibration, name: AxisName, [low, high]: Range): number[] {
  if (name === 'x' && xPeriod) return range(12).map((hour) => withoutFloatError(low + (hour * xPeriod) / 12));
  return roundTicks(scales[name], [low, high])
    .filter(({ major }) => major)
    .map(({ value }) => value);
}

/** Marks are put on ticks, so those at 0 and 24 speak for a step of 4 or 6 rather than 5. */
function evenSteps([first, last]: Range, [low, high]: Range): number[] | undefined {
  const isRound = (step: number) =>
    [1, 2.5].some((unit) => withoutFloatError(step / unit) === Number((step / unit).toPrecision(1)));
  const step = USUAL_INTERVALS.map((count) => (last - first) / count).find(isRound);
  if (!step) return undefined;
  const [from, to] = [
    Math.ceil(withoutFloatError((low - first) / step)),
    Math.floor(withoutFloatError((high - first) / step)),
  ];
  return range(from, to + 1).map((k) => withoutFloatError(first + k * step, step));
}
