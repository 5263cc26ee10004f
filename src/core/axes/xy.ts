import { extent } from 'd3-array';
import type { DataPoint, ImagePoint } from '../geometry/points.ts';
import { AXIS_NAMES, type Axes, type Axis, type AxisName } from '../project/document.ts';
import { fitAxis, isClearlyTilted, lengthInPixels, squared, tiltOf, type AxisFit } from './axis-fit.ts';
import { hasValue, markProblems, MIN_MARK_DISTANCE, type MarkProblem, type ValuedMark } from './mark-problems.ts';
import { scaleOf, type Scale } from './scales.ts';

export interface Calibration {
  readonly scales: Readonly<Record<AxisName, Scale>>;
  /** The lowest and highest marked values. */
  readonly ranges: Readonly<Record<AxisName, readonly [number, number]>>;
  /** Degrees clockwise by which each axis's marks are off square, whether or not that is followed. */
  readonly tilts: Readonly<Record<AxisName, number>>;
  readonly followsTilt: boolean;
  /** By mark id: pixels along its axis from where its value belongs, positive towards higher values. */
  readonly residuals: ReadonlyMap<string, number>;
  toData(point: ImagePoint): DataPoint;
  toPixel(point: DataPoint): ImagePoint;
  /** How much each value changes over one pixel at this point. */
  pixelSize(point: DataPoint): DataPoint;
}

/** Without a calibration and without problems, marks or values are still missing. */
export interface CalibrationResult {
  readonly calibration?: Calibration;
  readonly problems: readonly MarkProblem[];
}

interface FittedAxis {
  readonly marks: readonly ValuedMark[];
  readonly scale: Scale;
  readonly fit: AxisFit;
}

/** Below about 5° between the axes, a pixel's error along one is over ten along the other. */
const MIN_SINE = 0.09;

/**
 * Two straight axes at any angle. X marks share one Y, and Y marks one X, which need not be known:
 * each axis gives a direction and a scale, and a pixel is split into its parts along the two.
 */
export function calibrateXy(axes: Pick<Axes, 'x' | 'y' | 'alignment'>): CalibrationResult {
  const problems = AXIS_NAMES.flatMap((name) => markProblems(axes[name], name));
  if (problems.length || AXIS_NAMES.some((name) => axes[name].marks.filter(hasValue).length < 2)) return { problems };

  const marked = { x: fitMarks(axes.x), y: fitMarks(axes.y) };
  for (const axis of [marked.x, marked.y]) {
    const length = lengthInPixels(axis.fit);
    if (!Number.isFinite(length)) return refuse(axis, 'These values are too extreme to calculate with.');
    if (length < MIN_MARK_DISTANCE / 2) return refuse(axis, 'These values do not follow the order of their marks.');
  }
  const followsTilt =
    axes.alignment === 'auto' ? isClearlyTilted(marked.x.fit, marked.y.fit) : axes.alignment === 'free';
  const [x, y] = [marked.x, marked.y].map((axis) => (followsTilt ? axis : { ...axis, fit: squared(axis.fit) }));
  if (Math.abs(cross(direction(x.fit), direction(y.fit))) < MIN_SINE) {
    return refuse(y, 'The X and Y marks run in parallel. Put the Y marks along the other axis.');
  }
  const degrees = ({ fit }: FittedAxis) => (tiltOf(fit) * 180) / Math.PI;
  const tilts = { x: degrees(marked.x), y: degrees(marked.y) };
  return { problems, calibration: { ...mapping(x, y), tilts, followsTilt } };
}

function fitMarks(axis: Axis): FittedAxis {
  const marks = axis.marks.filter(hasValue);
  const scale = scaleOf(axis.scale, marks[0].value);
  return { marks, scale, fit: fitAxis(marks.map(({ px, py, value }) => ({ px, py, place: scale.forward(value) }))) };
}

function refuse({ marks }: FittedAxis, message: string): CalibrationResult {
  return { problems: [{ markId: marks[marks.length - 1].id, message }] };
}

function mapping(x: FittedAxis, y: FittedAxis): Omit<Calibration, 'tilts' | 'followsTilt'> {
  const [alongX, alongY] = [ruler(x, y), ruler(y, x)];
  // The pixel at which both places are those of their axis's centre.
  const origin = moved(x.fit.centre, y.fit.step, y.fit.centre.place - alongY.placeAt(x.fit.centre));
  return {
    scales: { x: x.scale, y: y.scale },
    ranges: { x: alongX.range, y: alongY.range },
    residuals: new Map([...alongX.residuals, ...alongY.residuals]),
    toData: (point) => ({ x: x.scale.inverse(alongX.placeAt(point)), y: y.scale.inverse(alongY.placeAt(point)) }),
    toPixel(point) {
      const onXAxis = moved(origin, x.fit.step, x.scale.forward(point.x) - x.fit.centre.place);
      return moved(onXAxis, y.fit.step, y.scale.forward(point.y) - y.fit.centre.place);
    },
    pixelSize: (point) => ({ x: alongX.pixelSizeAt(point.x), y: alongY.pixelSizeAt(point.y) }),
  };
}

/** Reads one axis. Its value stays the same along the direction of the `other`. */
function ruler({ marks, scale, fit }: FittedAxis, other: FittedAxis) {
  const across = direction(other.fit);
  const pixelsPerPlace = cross(fit.step, across);
  const placeAt = ({ px, py }: ImagePoint) =>
    fit.centre.place + cross({ px: px - fit.centre.px, py: py - fit.centre.py }, across) / pixelsPerPlace;
  const halfPixel = 0.5 / Math.abs(pixelsPerPlace);
  const [low = NaN, high = NaN] = extent(marks, ({ value }) => value);
  return {
    placeAt,
    range: [low, high] as const,
    residuals: marks.map(
      (mark) => [mark.id, (placeAt(mark) - scale.forward(mark.value)) * Math.hypot(fit.step.px, fit.step.py)] as const,
    ),
    pixelSizeAt: (value: number) =>
      scale.inverse(scale.forward(value) + halfPixel) - scale.inverse(scale.forward(value) - halfPixel),
  };
}

const cross = (a: ImagePoint, b: ImagePoint) => a.px * b.py - a.py * b.px;

function direction({ step }: AxisFit): ImagePoint {
  const length = Math.hypot(step.px, step.py);
  return { px: step.px / length, py: step.py / length };
}

function moved(from: ImagePoint, step: ImagePoint, times: number): ImagePoint {
  return { px: from.px + step.px * times, py: from.py + step.py * times };
}
