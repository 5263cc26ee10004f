// What a search of a figure gives. Plain data, so that it can cross from a worker.
import type { ImagePoint } from '../../geometry/points.ts';
import { boxAround, isInBox } from '../../image/region.ts';
import type { AtRisk } from '../../statistics/guyot.ts';
import { inWords } from '../../text/parsed.ts';
import type { Axes, Axis, AxisName, Doubt, ERROR_BAR_ENDS, FoundPoint, Remedy, Series } from '../document.ts';
import type { FigureDoubt, LegendEntry } from '../review/parts.ts';

export type { Doubt, FoundPoint, Remedy };

/** The points of a stroke from `start` up to `end` give way to `points`. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly points: readonly FoundPoint[];
}

/** Something that speaks against a series. Weighed together, signs give its confidence. */
export interface Sign extends Doubt {
  readonly name: string;
  /** From 0 to 1. */
  readonly strength: number;
}

export interface FoundSeries {
  readonly kind: Series['kind'];
  /** From the legend. */
  readonly name?: string;
  /** Of its ink, as #rrggbb. */
  readonly colour: string;
  /** A curve's in drawing order; markers and bars from left to right, or top to bottom where bars lie flat. */
  readonly points: readonly FoundPoint[];
  /** The weightiest first. A series without any is sure. */
  readonly doubts?: readonly Doubt[];
  readonly signs?: readonly Sign[];
  /** As in a Series. */
  readonly confidence?: number;
  readonly breaks?: readonly number[];
  readonly band?: Series['band'];
  /** Of a curve: it is the edge of a filled area, and no stroke. */
  readonly isEdge?: boolean;
  /** Of markers: the character that a caption would key them by, such as ■. */
  readonly symbol?: string;
  /** In pixels. The width is that of its line, its markers or its bars. */
  readonly style?: { readonly width: number; readonly dashes?: { readonly gap: number } };
}

export interface FoundTick extends ImagePoint {
  /** As the user would type it, with any shared multiplier or offset applied. Empty where it could not be read. */
  readonly text: string;
  readonly value: number | null;
  /** The user has corrected it. */
  readonly isTyped?: boolean;
  /** It is on a part of a broken axis other than the one with most labels. The ends of the parts count as ticks. */
  readonly isBeyondBreak?: boolean;
}

export interface FoundAxis {
  readonly scale: 'linear' | 'log' | 'date' | 'category';
  readonly title: string;
  /** It has a break. Its ticks then include the ends of its parts. */
  readonly piecewise?: boolean;
  /** Of its labels or title, as #rrggbb, where they are not black or grey. */
  readonly hue?: string;
  /** Without the ticks whose labels were rejected as misread. A category's name is its `text`. */
  readonly ticks: readonly FoundTick[];
  /** Why the values cannot be trusted, as a sentence for the user. */
  readonly doubt?: string;
  /** With a doubt: the labels as they read, where they are clear and in order but not evenly spaced. */
  readonly uneven?: UnevenScale;
}

export interface UnevenScale extends Pick<Axis, 'scale' | 'piecewise'> {
  readonly ticks: readonly FoundTick[];
}

export type FoundAxes = Readonly<Record<AxisName, FoundAxis>> & {
  /** A panel's letter or title, where the figure has several. */
  readonly name?: string;
  /** On the right, over the same X. */
  readonly secondY?: FoundAxis;
  /** Along the top. Its labels fit one scale, which is in `uneven` unless it is linear or log. */
  readonly secondX?: FoundAxis;
  /** The plot area's corners, clockwise from the top left. */
  readonly corners: readonly [ImagePoint, ImagePoint, ImagePoint, ImagePoint];
  /** With the unlabelled ones. */
  readonly allTicks?: Readonly<Record<AxisName, readonly ImagePoint[]>>;
  /** What the user should know, although the axes are sure. */
  readonly remark?: string;
  /** Its title, and the phrases in it that are no part of an axis or a legend. */
  readonly notes?: readonly string[];
  /** After its number, where the picture itself has one. */
  readonly caption?: string;
  /** The entries of the legend that applies to it. */
  readonly legend?: readonly LegendEntry[];
  /** The table of numbers at risk under it. */
  readonly atRisk?: readonly AtRiskRow[];
};

export interface AtRiskRow {
  readonly name: string;
  /** Of its text, as #rrggbb, where that is not black or grey. */
  readonly hue?: string;
  readonly counts: readonly AtRisk[];
}

export type RoutedSeries = FoundSeries & { readonly route: NonNullable<Series['route']> };

/** All that a plot holds. */
export interface PlotFinds {
  readonly series: readonly RoutedSeries[];
  /** Those drawn against its second Y axis. */
  readonly onSecondY: readonly RoutedSeries[];
  /** The names in its legend that no series was found for. */
  readonly unfound: readonly string[];
  /** About pictures in it, and ink that no series explains. */
  readonly remarks?: readonly FigureDoubt[];
  /** Why the search ended before it had tried all the ink, as a sentence for the user. */
  readonly cutShort?: string;
}

export interface PlotReading {
  readonly plot: FoundAxes;
  /** Absent where the axes are in doubt. */
  readonly finds?: PlotFinds;
}

export const Y_AXIS_DOUBTS = {
  undecided: 'Nothing shows which Y axis this is drawn against. It is read on the left one.',
  undecidedOnRight: 'Nothing shows which Y axis this is drawn against. It is read on the right one.',
  other: 'This seems to be drawn against the other Y axis.',
};

export const unfoundInWords = (names: readonly string[]) =>
  `The legend also lists ${inWords(names.map((name) => `“${name}”`))}, for which no series was found.`;

/** A series of markers or bars that the figure has, for a click to add to. */
export interface KnownSeries extends Pick<Series, 'id' | 'kind' | 'route'> {
  readonly points: readonly ImagePoint[];
  /** The ends of error bars that any of its points has. */
  readonly ends: readonly (typeof ERROR_BAR_ENDS)[number][];
}

/** What a click adds to a known series: nothing, where the series has the clicked marker or bar. */
export interface Missed {
  readonly seriesId: string;
  readonly points: readonly FoundPoint[];
}

/** A correction to one stroke of a trace, and where its points come from. It has a style if it moves an end. */
export type Mend = Splice & Pick<RoutedSeries, 'route' | 'style'>;

/** Of the plot's shorter side: how far outside it a mark on one of its ticks may lie. */
const MARK_MARGIN = 0.06;

/** Whether these are the axes of a plot. Panels may share one axis, so the marks of each must be by it. */
export function isOnPlot({ x, y }: Axes, corners: readonly ImagePoint[]): boolean {
  const { left, top, right, bottom } = boxAround(corners);
  const box = boxAround(corners, MARK_MARGIN * Math.min(right - left, bottom - top));
  const spans = [
    x.marks.map(({ px }) => isInBox({ px, py: top }, box)),
    y.marks.map(({ py }) => isInBox({ px: left, py }, box)),
  ].filter((inside) => inside.length);
  const isMostlyTrue = (inside: boolean[]) => 2 * inside.filter(Boolean).length > inside.length;
  return spans.length > 0 && spans.every(isMostlyTrue) && [...x.marks, ...y.marks].some((mark) => isInBox(mark, box));
}
