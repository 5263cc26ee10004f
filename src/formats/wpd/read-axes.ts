// WebPlotDigitizer's kinds of axes as ours, set up to give the values that it gives.
import { blankAxes, BLANK_AXIS, createMark } from '../../core/axes/create-axes.ts';
import { markValue } from '../../core/axes/notation.ts';
import { atBearing, bearing, circleCentre } from '../../core/axes/plane.ts';
import type { ScaleKind } from '../../core/axes/scales.ts';
import { pixelDistance, type ImagePoint } from '../../core/geometry/points.ts';
import type { Axes, Axis } from '../../core/project/document.ts';
import { DAY } from '../../core/text/calendar.ts';
import { parseDate } from '../../core/text/parse-date.ts';
import type { WpdAxes } from './schema.ts';

type Typed = string | number | null | undefined;
type Clicks = WpdAxes['calibrationPoints'];

interface Kind {
  readonly clicks: number;
  read(name: string, clicks: Clicks, stored: WpdAxes, imageHeight: number): Axes;
}

const KINDS = new Map<string, Kind>([
  ['XYAxes', { clicks: 4, read: xyAxes }],
  ['BarAxes', { clicks: 2, read: barAxes }],
  ['PolarAxes', { clicks: 3, read: polarAxes }],
  ['TernaryAxes', { clicks: 2, read: ternaryAxes }],
  ['MapAxes', { clicks: 2, read: mapAxes }],
  ['ImageAxes', { clicks: 0, read: (name) => blankAxes(name, 'pixels') }],
  ['CircularChartRecorderAxes', { clicks: 5, read: recorderAxes }],
]);

/** Undefined for an unknown kind, and for one with too few marks. */
export function axesFromWpd(stored: WpdAxes, name: string, imageHeight: number): Axes | undefined {
  const kind = KINDS.get(stored.type);
  const clicks = stored.calibrationPoints;
  return kind && clicks.length >= kind.clicks ? kind.read(name, clicks, stored, imageHeight) : undefined;
}

/** A value that cannot be read stays as text on its mark, where the user sees why. */
function axisOf(scale: ScaleKind, ...marks: (readonly [at: ImagePoint, typed: Typed])[]): Axis {
  const markOf = ([at, typed]: (typeof marks)[number]) => {
    const text = String(typed ?? '').trim();
    return createMark(at, markValue(text, scale), text);
  };
  return { ...BLANK_AXIS, scale, marks: marks.map(markOf) };
}

const isDate = (typed: Typed) => typeof typed === 'string' && /[/:]/.test(typed) && !parseDate(typed).error;

const numeric = (isLog?: boolean | null) => (isLog ? 'log' : 'linear');

/** The Y of an X mark and the X of a Y mark are filler. */
function xyAxes(name: string, clicks: Clicks, { isLogX, isLogY, noRotation }: WpdAxes): Axes {
  const axis = (own: Clicks, field: 'dx' | 'dy', isLog?: boolean | null) =>
    axisOf(
      own.some((click) => isDate(click[field])) ? 'date' : numeric(isLog),
      ...own.map((click) => [click, click[field]] as const),
    );
  const [x, y] = [axis(clicks.slice(0, 2), 'dx', isLogX), axis(clicks.slice(2, 4), 'dy', isLogY)];
  return { ...blankAxes(name), x, y, alignment: noRotation ? 'square' : 'free' };
}

function barAxes(name: string, [from, to]: Clicks, { isLog, isRotated }: WpdAxes): Axes {
  const values = axisOf(numeric(isLog), [from, from.dy], [to, to.dy]);
  const categories = axisOf('category');
  const liesFlat = Math.abs(to.px - from.px) > Math.abs(to.py - from.py);
  const [x, y] = liesFlat ? [values, categories] : [categories, values];
  return { ...blankAxes(name), x, y, alignment: isRotated ? 'free' : 'square' };
}

/** Only the first point's angle counts. */
function polarAxes(name: string, [centre, first, second]: Clicks, { isLog, isDegrees, isClockwise }: WpdAxes): Axes {
  const angleUnit = isDegrees === false ? 'radians' : 'degrees';
  // A negative mark would make our angles signed, and theirs never are.
  const turn = angleUnit === 'degrees' ? 360 : 2 * Math.PI;
  const angle = Number(first.dy) < 0 ? (Number(first.dy) % turn) + turn : first.dy;
  return {
    ...blankAxes(name, 'polar'),
    anchors: [createMark(centre)],
    x: axisOf('linear', [first, angle]),
    y: axisOf(numeric(isLog), [first, first.dx], [second, second.dx]),
    angleUnit,
    clockwise: isClockwise ?? false,
  };
}

/** Their triangle is equilateral, wherever its third corner was clicked. */
function ternaryAxes(name: string, [a, b]: Clicks, { isRange100 }: WpdAxes): Axes {
  const apex = atBearing(a, bearing(a, b) + Math.PI / 3, pixelDistance(a, b));
  const anchors = [a, b, apex].map((corner) => createMark(corner));
  return { ...blankAxes(name, 'ternary'), anchors, total: isRange100 ? 100 : 1 };
}

function mapAxes(name: string, [from, to]: Clicks, stored: WpdAxes, imageHeight: number): Axes {
  const unit = stored.unitString ?? '';
  const runsUp = stored.originLocation === 'bottom-left';
  return {
    ...blankAxes(name, 'map'),
    x: { ...axisOf('linear', [from, 0], [to, stored.scaleLength]), unit },
    y: { ...BLANK_AXIS, unit },
    anchors: [createMark({ px: 0, py: runsUp ? (stored.imageHeight ?? imageHeight) : 0 })],
    yRuns: runsUp ? 'up' : 'down',
  };
}

/** Three points run outwards along one time line, and two more lie on the ring of the third. */
function recorderAxes(name: string, [inner, middle, outer, ...rim]: Clicks, stored: WpdAxes): Axes {
  return {
    ...blankAxes(name, 'recorder'),
    anchors: [createMark(circleCentre(outer, rim[0], rim[1]))].filter(({ px, py }) => Number.isFinite(px + py)),
    x: axisOf('date', [outer, inner.dx || stored.startTime]),
    y: axisOf('linear', [inner, inner.dy], [middle, null], [outer, outer.dy]),
    period: stored.rotationTime === 'day' ? DAY : 7 * DAY,
    clockwise: stored.rotationDirection === 'clockwise',
  };
}
