// The document. It is immutable, holds what it measures only as image pixels, and changes only through edits.
import type { ScaleKind } from '../axes/scales.ts';
import type { AffineCoordinateSequence } from '../geometry/affine-coordinate-sequence.ts';
import type { Matrix } from '../geometry/matrix.ts';
import type { ImagePoint } from '../geometry/points.ts';
import type { Region } from '../image/region.ts';
import type { AtRisk } from '../statistics/guyot.ts';
import type { ProjectBatch } from './batch/parts.ts';
import type { FigureComparison, ProjectCredits } from './extractions/parts.ts';
import type { SeriesFit } from './fits/parts.ts';
import type { FigureCells, ProjectColumns, SeriesCells } from './own-columns/parts.ts';
import type { FigureReview, ProjectReview, SeriesReview } from './review/parts.ts';

export interface Project extends ProjectReview, ProjectColumns, ProjectCredits, ProjectBatch {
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

export interface Figure extends FigureReview, FigureCells, FigureComparison<Axes, Series> {
  readonly id: string;
  readonly name: string;
  readonly sourceId: string;
  /** From 1, in a source that has pages. */
  readonly page?: number;
  /** As printed by it, after its number. */
  readonly caption?: string;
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
  /** What searches keep to. It is not saved, and goes when the image under it changes. */
  readonly searchMask?: Region;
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

/** Every kind has the same parts, and adds its own settings. docs/axes.md says what each part means to each kind. */
export type Axes = AxesParts & AxesSettings;

export type AxesSettings =
  | { readonly kind: 'xy' }
  | { readonly kind: 'perspective' }
  | { readonly kind: 'polar'; readonly angleUnit: 'degrees' | 'radians'; readonly clockwise: boolean }
  | { readonly kind: 'ternary'; readonly total: number; readonly thirdTitle: string }
  | { readonly kind: 'map'; readonly yRuns: 'up' | 'down' }
  | { readonly kind: 'pixels' }
  /** `period` is one turn, in milliseconds. */
  | { readonly kind: 'recorder'; readonly period: number; readonly clockwise: boolean };

export type AxesOfKind<Kind extends Axes['kind']> = Extract<Axes, { readonly kind: Kind }>;

interface AxesParts {
  readonly id: string;
  readonly name: string;
  readonly x: Axis;
  readonly y: Axis;
  /** Another scale along X, which gives the points one more column. */
  readonly secondX?: Axis;
  /** A colour bar, which gives the points their Z. */
  readonly z?: Axis;
  /** Marks without a value: a centre, an origin or corners. */
  readonly anchors?: readonly Mark[];
  /** `square` keeps the axes parallel to the image's edges, `free` follows the marks, `auto` does when the tilt is clear. */
  readonly alignment: 'auto' | 'square' | 'free';
  readonly snap: SnapSettings;
  /** The Y values at which curves are read. */
  readonly snapY?: ValueList;
  /** Of a second Y axis: the id of the first. Each holds the whole of `x` and `snap`, and edits keep them equal. */
  readonly sharesXWith?: string;
}

export interface Axis {
  readonly scale: ScaleKind;
  /** Nobody has said what the scale is yet, so it follows from the values typed and the chart's ticks. */
  readonly isScaleOpen?: boolean;
  /** Runs through every mark instead of fitting one line to them, for a broken or uneven axis. */
  readonly piecewise?: boolean;
  readonly title: string;
  readonly unit: string;
  /** On a category axis they are optional, and each one's text is a category's name. */
  readonly marks: readonly Mark[];
}

export const MARK_GROUPS = ['anchors', 'x', 'y', 'secondX', 'z'] as const;
export type MarkGroup = (typeof MARK_GROUPS)[number];

/** Keeps both what was typed and what it meant, so that a later parser cannot change saved results. */
export interface Mark extends ImagePoint {
  readonly id: string;
  readonly text: string;
  /** A date is in milliseconds since 1970, UTC. */
  readonly value: number | null;
  /** It was read from the figure, and has not been moved or typed over. */
  readonly isRead?: boolean;
  /** It was read on a lesser part of a broken axis. */
  readonly isBeyondBreak?: boolean;
}

export interface ValueList {
  readonly text: string;
  /** Ascending. Empty while `text` cannot be read. */
  readonly values: readonly number[];
}

export interface SnapSettings extends ValueList {
  readonly mode: 'nearest' | 'tolerance';
  readonly tolerance: number;
}

export const MARKER_SHAPES = ['circle', 'square', 'triangle', 'diamond', 'wedge'] as const;
export type MarkerShape = (typeof MARKER_SHAPES)[number];

/** Each has a `SeriesKind`, listed in series/kinds.ts. */
export const SERIES_KINDS = ['curve', 'markers', 'bars', 'boxes'] as const;

export interface Series extends SeriesReview, SeriesCells, SeriesFit {
  readonly id: string;
  readonly axesId: string;
  readonly name: string;
  readonly kind: (typeof SERIES_KINDS)[number];
  /** #rrggbb. Of a found series, that of its ink in the figure. */
  readonly colour: string;
  /** #rrggbb, where the user has chosen what it is drawn in over the figure. */
  readonly overlayColour?: string;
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
  /** Of a found series, in pixels: the width of its line, markers, bars or boxes, and the gap between its dashes. */
  readonly pen?: { readonly width: number; readonly gap: number };
  /** Of a curve. Its rows at listed values are no points of their own, so what is typed into them is kept here. */
  readonly typedCrossings?: readonly (Crossing & { readonly typed: TypedValues })[];
  /** Of a found series, the weightiest first: those that the user has not settled. */
  readonly doubts?: readonly Doubt[];
  /** From 0 to 1: the share of series like this that are right as they are found. */
  readonly confidence?: number;
  /** Of a curve: what is shaded round it. */
  readonly band?: Band;
  readonly spread?: Spread;
  /** Of a curve that is known to be one of survival or of cumulative incidence. */
  readonly survival?: Survival;
}

/** Each limit runs from left to right. */
export interface Band {
  readonly upper: readonly ImagePoint[];
  readonly lower: readonly ImagePoint[];
  /** No line is drawn in it, so its curve is only its middle. */
  readonly isAlone?: boolean;
}

export const MEANINGS = ['sd', 'se', 'ci95', 'range', 'quartiles'] as const;

/** What a point in the middle of its error bars can be. A difference and a ratio are effects, as in a forest plot. */
export const CENTRES = ['mean', 'median', 'geometric-mean', 'difference', 'ratio'] as const;
export type Centre = (typeof CENTRES)[number];

export const SIDES = ['upper', 'lower'] as const;

export interface Spread {
  /** What its error bars or its band show. Boxes with `quartiles` get an estimated mean and SD. */
  readonly meaning?: (typeof MEANINGS)[number];
  /** Without it, `centreOf` tells from the series and its axes. */
  readonly centre?: Centre;
  /** The only side that has bars. Ends on the other are kept, but not read. */
  readonly side?: (typeof SIDES)[number];
  /** For the points that have none of their own. */
  readonly n?: number;
  /** Where the figure states each of these. Absent for what the user gave. */
  readonly sources?: { readonly meaning?: string; readonly centre?: string; readonly n?: string };
}

export interface Survival {
  /** `survival` falls from 1, and `incidence` rises from 0. */
  readonly kind: 'survival' | 'incidence';
  readonly censorMarks: readonly ImagePoint[];
  readonly atRisk: readonly AtRisk[];
  /** In all, where the paper says. */
  readonly events?: number;
}

/** Where a curve meets a listed value for the `nth` time, from 0, of `count` times. */
export interface Crossing {
  readonly axis: AxisName;
  readonly value: number;
  readonly nth: number;
  readonly count: number;
  /** Its value on the other axis, by which it is known again once crossings have come or gone. */
  readonly at: number;
}

/** From this M on, a point was bridged or guessed rather than seen. */
export const DOUBTFUL_UNCERTAINTY = 1;

export const ERROR_BAR_ENDS = ['xLow', 'xHigh', 'yLow', 'yHigh'] as const;

/** Of a box, whose point is the middle of its median, and whose whiskers are its error bars. */
export const QUARTILES = ['q1', 'q3'] as const;

export const END_NAMES = [...ERROR_BAR_ENDS, 'base', ...QUARTILES] as const;

export const VALUE_FIELDS = [...AXIS_NAMES, 'z', ...ERROR_BAR_ENDS, ...QUARTILES] as const;
export type ValueField = (typeof VALUE_FIELDS)[number];

/** In the units of the axes. Each overrides the measured value, which still follows from the pixels. */
export type TypedValues = Readonly<Partial<Record<ValueField, number>>>;

export type PointDetails = {
  readonly label?: string;
  readonly typed?: TypedValues;
  /** Of a bar, whose point is the middle of its far end: the middle of the end that it stands on. */
  readonly base?: ImagePoint;
  /** Of a box. */
  readonly outliers?: readonly ImagePoint[];
  /** How many were measured, where that differs by point. */
  readonly n?: number;
} & {
  readonly [End in (typeof ERROR_BAR_ENDS | typeof QUARTILES)[number]]?: ImagePoint;
};

export interface FoundPoint extends ImagePoint {
  /** In pixels. From DOUBTFUL_UNCERTAINTY on, the point was bridged or guessed rather than seen. */
  readonly uncertainty?: number;
  /** The user placed or confirmed it, so it has no uncertainty, and a mend never passes it. */
  readonly isWaypoint?: boolean;
  readonly details?: PointDetails;
}

/** What would settle a doubt: a waypoint for a curve to pass, or points to add or to take out. */
export type Remedy =
  | { readonly kind: 'via'; readonly at: ImagePoint }
  | { readonly kind: 'add' | 'remove'; readonly points: readonly FoundPoint[] };

/** A reason to think that a found series is wrong, at the place to look. */
export interface Doubt {
  /** A sentence for the user. */
  readonly reason: string;
  readonly at: ImagePoint;
  readonly remedy?: Remedy;
}

/** Point indices by series id. */
export type PointSelection = ReadonlyMap<string, ReadonlySet<number>>;

export const marksIn = (axes: Axes, group: MarkGroup) =>
  (group === 'anchors' ? axes.anchors : axes[group]?.marks) ?? [];

export const withUnit = (title: string, { unit }: Pick<Axis, 'unit'>) =>
  unit.trim() ? `${title} (${unit.trim()})` : title;

const UNTITLED: Partial<Record<Axes['kind'], Record<AxisName, string>>> = {
  polar: { x: 'angle', y: 'radius' },
  ternary: { x: 'a', y: 'b' },
  recorder: { x: 'time', y: 'value' },
};

export function axisTitle(axes: Axes, name: AxisName): string {
  const { title, scale } = axes[name];
  return title.trim() || (scale === 'category' ? 'category' : (UNTITLED[axes.kind]?.[name] ?? name));
}

/** "Time (h)", or "x" for an axis without a title. A map has one unit, that of its scale bar. */
export const axisLabel = (axes: Axes, name: AxisName) =>
  withUnit(axisTitle(axes, name), axes[axes.kind === 'map' ? 'x' : name]);

export const shareX = (a: Axes, b: Axes) => (a.sharesXWith ?? a.id) === (b.sharesXWith ?? b.id);

export const seriesOn = (figure: Figure, axes: Axes) => figure.series.filter(({ axesId }) => axesId === axes.id);

export const hasNoPoints = ({ series }: Figure) => series.every(({ points }) => !points.size());
