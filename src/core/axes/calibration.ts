// What every kind of axes gives: a guide to its marks, and a map between pixels and values.
import type { DataPoint, ImagePoint } from '../geometry/points.ts';
import type { Axes, AxisName, Mark, MarkGroup } from '../project/document.ts';
import type { Scale } from './scales.ts';

export interface AxesKind<Own extends Axes = Axes> {
  /** The marks that it takes, in the order in which they are placed. */
  guide(axes: Own): readonly MarkGuide[];
  calibrate(axes: Own): CalibrationResult;
}

export interface MarkGuide {
  readonly group: MarkGroup;
  /** "X axis". */
  readonly title: string;
  /** Where to click, for each mark that is needed. Each completes "Place X1: click …". */
  readonly needed: readonly string[];
  /** The same for further marks, where any are of use. */
  readonly further?: string;
  readonly most?: number;
  readonly name: (index: number) => string;
}

export type Range = readonly [low: number, high: number];

export interface Calibration {
  readonly scales: Readonly<Record<AxisName, Scale>>;
  /** The values that the marks span. */
  readonly ranges: Readonly<Record<AxisName, Range>>;
  /** Of an X that goes round, and starts again at the low end of its range: one turn. */
  readonly xPeriod?: number;
  /** Degrees clockwise by which each axis's marks are off square, whether or not that is followed. */
  readonly tilts: Readonly<Record<AxisName, number>>;
  readonly followsTilt: boolean;
  /** By mark id: pixels along its axis from where its value belongs, positive towards higher values. */
  readonly residuals: ReadonlyMap<string, number>;
  /** The value of an X on the second scale, where there is one. */
  readonly secondXAt?: (x: number) => number;
  toData(point: ImagePoint): DataPoint;
  toPixel(point: DataPoint): ImagePoint;
  /** How much each value changes over one pixel at this point. */
  pixelSize(point: DataPoint): DataPoint;
}

/** Why axes cannot be used, tied to the mark whose field should show it. */
export interface MarkProblem {
  readonly markId: string;
  readonly message: string;
}

/** Without a calibration and without problems, marks or values are still missing. */
export interface CalibrationResult {
  readonly calibration?: Calibration;
  readonly problems: readonly MarkProblem[];
}

export const refusal = (marks: readonly Mark[], message: string): CalibrationResult => ({
  problems: [{ markId: marks[marks.length - 1].id, message }],
});

export const numbered = (letter: string) => (index: number) => `${letter}${index + 1}`;

/** The shortest way round from 0 to `difference`. */
export const shortWay = (difference: number, period?: number) =>
  period ? difference - period * Math.round(difference / period) : difference;

type Mapping = Pick<Calibration, 'scales' | 'ranges' | 'xPeriod' | 'toData' | 'toPixel'>;

/** The calibration of a kind that has no tilt, with the size of a pixel measured on the mapping itself. */
export function calibrated(mapping: Mapping, residuals: Iterable<readonly [string, number]> = []): CalibrationResult {
  function pixelSize(point: DataPoint): DataPoint {
    const { px, py } = mapping.toPixel(point);
    const [left, right] = [-0.5, 0.5].map((half) => mapping.toData({ px: px + half, py }));
    const [above, below] = [-0.5, 0.5].map((half) => mapping.toData({ px, py: py + half }));
    return {
      x: Math.hypot(shortWay(right.x - left.x, mapping.xPeriod), shortWay(below.x - above.x, mapping.xPeriod)),
      y: Math.hypot(right.y - left.y, below.y - above.y),
    };
  }
  const untilted = { tilts: { x: 0, y: 0 }, followsTilt: false };
  return { problems: [], calibration: { ...mapping, ...untilted, residuals: new Map(residuals), pixelSize } };
}
