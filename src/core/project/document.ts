// The document. It is immutable, holds positions only as image pixels, and changes only through edits.
import type { ScaleKind } from '../axes/scales.ts';
import type { AffineCoordinateSequence } from '../geometry/affine-coordinate-sequence.ts';
import type { Matrix } from '../geometry/matrix.ts';
import type { ImagePoint } from '../geometry/points.ts';

export interface Project {
  readonly name: string;
  readonly sources: readonly Source[];
  readonly figures: readonly Figure[];
}

/** A file as the user opened it. Several figures can share one, as the pages of a PDF do. */
export interface Source {
  readonly id: string;
  readonly name: string;
  readonly mediaType: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export interface Figure {
  readonly id: string;
  readonly name: string;
  readonly sourceId: string;
  /** From 1, in a source that has pages. */
  readonly page?: number;
  /**
   * From the source's own units, y down from its top-left corner, to the figure's pixels: the crop, the turn, and the
   * resolution of a vector page. Without it the figure is the whole image.
   */
  readonly placement?: Matrix;
  readonly width: number;
  readonly height: number;
  readonly axes: readonly Axes[];
  readonly series: readonly Series[];
  readonly measurements?: readonly Measurement[];
}

/** A distance has two points, an angle three with its vertex in the middle, an area three or more. */
export interface Measurement {
  readonly id: string;
  readonly kind: 'distance' | 'angle' | 'area';
  /** The axes whose units it is given in. Without any, it is in pixels. */
  readonly axesId?: string;
  readonly points: readonly ImagePoint[];
}

export const AXIS_NAMES = ['x', 'y'] as const;
export type AxisName = (typeof AXIS_NAMES)[number];

export interface Axes {
  readonly id: string;
  readonly name: string;
  readonly kind: 'xy';
  readonly x: Axis;
  readonly y: Axis;
  /** `square` keeps the axes parallel to the image's edges, `free` follows the marks, `auto` does when the tilt is clear. */
  readonly alignment: 'auto' | 'square' | 'free';
  readonly snap: SnapSettings;
}

export interface Axis {
  readonly scale: ScaleKind;
  readonly title: string;
  readonly unit: string;
  readonly marks: readonly Mark[];
}

/** Keeps both what was typed and what it meant, so that a later parser cannot change saved results. */
export interface Mark extends ImagePoint {
  readonly id: string;
  readonly text: string;
  readonly value: number | null;
}

export interface SnapSettings {
  readonly text: string;
  /** Ascending. Empty while `text` cannot be read. */
  readonly values: readonly number[];
  readonly mode: 'nearest' | 'tolerance';
  readonly tolerance: number;
}

export const MARKER_SHAPES = ['circle', 'square', 'triangle', 'diamond', 'wedge'] as const;
export type MarkerShape = (typeof MARKER_SHAPES)[number];

export interface Series {
  readonly id: string;
  readonly axesId: string;
  readonly name: string;
  readonly kind: 'markers' | 'curve' | 'bars';
  /** #rrggbb */
  readonly colour: string;
  readonly shape: MarkerShape;
  readonly visible: boolean;
  readonly snaps: boolean;
  /** X and Y are image pixels. Z is a value of the point's own, such as a level; M its uncertainty in pixels. */
  readonly points: AffineCoordinateSequence;
  /** In a curve of several strokes, the index of the first point of each stroke after the first. */
  readonly breaks: readonly number[];
  /** By point index, for the points that have any. */
  readonly details: ReadonlyMap<number, PointDetails>;
  /** Where it was found: in the pixels, or in the file's own paths. Absent for points placed by hand. */
  readonly route?: 'image' | 'vector';
}

/** From this M on, a point was bridged or guessed rather than seen. */
export const DOUBTFUL_UNCERTAINTY = 1;

export const ERROR_BAR_ENDS = ['xLow', 'xHigh', 'yLow', 'yHigh'] as const;

export type PointDetails = {
  readonly label?: string;
  /** Of a bar, whose point is the middle of its far end: the middle of the end that it stands on. */
  readonly base?: ImagePoint;
} & {
  readonly [End in (typeof ERROR_BAR_ENDS)[number]]?: ImagePoint;
};

/** Point indices by series id. */
export type PointSelection = ReadonlyMap<string, ReadonlySet<number>>;

export const markName = (axis: AxisName, index: number) => `${axis.toUpperCase()}${index + 1}`;

export const withUnit = (title: string, { unit }: Axis) => (unit.trim() ? `${title} (${unit.trim()})` : title);

/** "Time (h)", or "x" for an axis without a title. */
export const axisLabel = (axes: Axes, name: AxisName) => withUnit(axes[name].title.trim() || name, axes[name]);

export const seriesOn = (figure: Figure, axes: Axes) => figure.series.filter(({ axesId }) => axesId === axes.id);
