import { extent } from 'd3-array';
import type { ImagePoint } from '../geometry/points.ts';
import { AXIS_NAMES, type Axes, type Axis, type AxisName } from '../project/document.ts';
import { fitAxis, isClearlyTilted, lengthInPixels, squared, tiltOf, type AxisFit } from './axis-fit.ts';
import {
  numbered,
  refusal,
  type AxesKind,
  type Calibration,
  type CalibrationResult,
  type MarkGuide,
} from './calibration.ts';
import {
  hasValue,
  markProblems,
  MIN_MARK_DISTANCE,
  OUT_OF_ORDER,
  scaleOfAxis,
  type ValuedMark,
} from './mark-problems.ts';
import { startingAtZero, withoutZero, zeroMarkOf } from './zero-on-log.ts';
import { linear, piecewise, type Scale } from './scales.ts';

export const xy: AxesKind = {
  guide: (axes) => AXIS_NAMES.map((name) => axisGuide(axes[name], name)),
  calibrate: calibrateXy,
};

function axisGuide({ scale, piecewise }: Axis, name: AxisName): MarkGuide {
  const letter = name.toUpperCase();
  const guide = { group: name, title: `${letter} axis`, name: numbered(letter) };
  if (scale === 'category') return { ...guide, needed: [], further: 'the middle of a category, then type its name' };
  return {
    ...guide,
    needed: ['start', 'far end'].map((end) => `a labelled tick near the ${end} of the ${letter} axis`),
    further: `a labelled tick on the ${letter} axis${piecewise ? '. A break needs one on each side' : ''}`,
  };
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
 * A category axis lies at right angles to the other, and counts pixels.
 */
export function calibrateXy(given: Pick<Axes, 'x' | 'y' | 'alignment'>): CalibrationResult {
  const axes = { ...given, x: withoutZero(given.x), y: withoutZero(given.y) };
  const problems = AXIS_NAMES.flatMap((name) => markProblems(axes[name], numbered(name.toUpperCase())));
  const valued = AXIS_NAMES.filter((name) => axes[name].scale !== 'category');
  if (problems.length || valued.some((name) => axes[name].marks.filter(hasValue).length < 2)) return { problems };

  const fitted = new Map(valued.map((name) => [name, fitMarks(axes[name])]));
  for (const { fit, marks } of fitted.values()) {
    const length = lengthInPixels(fit);
    if (!Number.isFinite(length)) return refusal(marks, 'These values are too extreme to calculate with.');
    if (length < MIN_MARK_DISTANCE / 2) return refusal(marks, OUT_OF_ORDER);
  }
  const markedX = fitted.get('x') ?? categoryAxis(fitted.get('y')?.fit.step ?? { px: 0, py: 1 });
  const markedY = fitted.get('y') ?? categoryAxis(markedX.fit.step);
  const followsTilt = axes.alignment === 'auto' ? isClearlyTilted(markedX.fit, markedY.fit) : axes.alignment === 'free';
  const [x, y] = [markedX, markedY].map((axis) => (followsTilt ? axis : { ...axis, fit: squared(axis.fit) }));
  if (Math.abs(cross(direction(x.fit.step), direction(y.fit.step))) < MIN_SINE) {
    return refusal(y.marks, 'The X and Y marks run in parallel. Put the Y marks along the other axis.');
  }
  const [drawnX, drawnY] = [asDrawn(given.x, x, y), asDrawn(given.y, y, x)];
  if (!drawnX || !drawnY) return refusal((drawnX ? y : x).marks, OUT_OF_ORDER);
  const degrees = ({ fit }: FittedAxis) => (tiltOf(fit) * 180) / Math.PI;
  const tilts = { x: degrees(markedX), y: degrees(markedY) };
  return { problems, calibration: { ...mapping(drawnX, drawnY), tilts, followsTilt } };
}

function fitMarks(axis: Axis): FittedAxis {
  const marks = axis.marks.filter(hasValue);
  const scale = scaleOfAxis(axis);
  return { marks, scale, fit: fitAxis(marks.map(({ px, py, value }) => ({ px, py, place: scale.forward(value) }))) };
}

/** Runs to the right or downwards, the order in which categories are read. */
function categoryAxis(other: ImagePoint): FittedAxis {
  const { px, py } = direction(other);
  const step = py - px > 0 ? { px: py, py: -px } : { px: -py, py: px };
  return { marks: [], scale: linear, fit: { centre: { px: 0, py: 0, place: 0 }, step, span: 0 } };
}

/** Bends the scale of a piecewise axis so that it meets every mark, and gives a log one its zero. */
function asDrawn(axis: Axis, own: FittedAxis, other: FittedAxis): FittedAxis | undefined {
  if (!own.marks.length) return own;
  const { placeAt, range } = reader(own, other);
  const knots = own.marks.map((mark) => ({ value: mark.value, place: placeAt(mark) }));
  const [bent, zero] = [axis.piecewise ? piecewise(own.scale, knots) : own.scale, zeroMarkOf(axis)];
  if (!bent || !zero) return bent && { ...own, scale: bent };
  const scale = startingAtZero(bent, placeAt(zero), range[0]);
  return scale && { ...own, scale, marks: [{ ...zero, value: 0 }, ...own.marks] };
}

function mapping(x: FittedAxis, y: FittedAxis): Omit<Calibration, 'tilts' | 'followsTilt'> {
  const [alongX, alongY] = [reader(x, y), reader(y, x)];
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
function reader({ marks, scale, fit }: FittedAxis, other: FittedAxis) {
  const across = direction(other.fit.step);
  const pixelsPerPlace = cross(fit.step, across);
  const placeAt = ({ px, py }: ImagePoint) =>
    fit.centre.place + cross({ px: px - fit.centre.px, py: py - fit.centre.py }, across) / pixelsPerPlace;
  const halfPixel = 0.5 / Math.abs(pixelsPerPlace);
  // A category axis has no values of its own, and starts where the other axis lies.
  const [low = 0, high = 0] = extent(marks.length ? marks.map(({ value }) => value) : other.marks.map(placeAt));
  return {
    placeAt,
    range: [low, high] as const,
    residuals: marks.map(
      (mark) => [mark.id, (placeAt(mark) - scale.forward(mark.value)) * Math.hypot(fit.step.px, fit.step.py)] as const,
    ),
    pixelSizeAt(value: number) {
      const place = scale.forward(value);
      return scale.inverse(place + halfPixel) - scale.inverse(place - halfPixel);
    },
  };
}

const cross = (a: ImagePoint, b: ImagePoint) => a.px * b.py - a.py * b.px;

function direction({ px, py }: ImagePoint): ImagePoint {
  const length = Math.hypot(px, py);
  return { px: px / length, py: py / length };
}

function moved(from: ImagePoint, step: ImagePoint, times: number): ImagePoint {
  return { px: from.px + step.px * times, py: from.py + step.py * times };
}
