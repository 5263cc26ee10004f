// What a search of a figure gives. Plain data, so that it can cross from a worker.
import type { ImagePoint } from '../geometry/points.ts';
import type { AxisName, PointDetails, Series } from './document.ts';

export interface FoundPoint extends ImagePoint {
  /** In pixels. From DOUBTFUL_UNCERTAINTY on, the point was bridged or guessed rather than seen. */
  readonly uncertainty?: number;
  readonly details?: PointDetails;
}

export interface FoundSeries {
  readonly kind: Series['kind'];
  /** From the legend. */
  readonly name?: string;
  /** Of its ink, as #rrggbb. */
  readonly colour: string;
  /** A curve's in drawing order; markers and bars from left to right, or top to bottom where bars lie flat. */
  readonly points: readonly FoundPoint[];
  /** As in a Series. */
  readonly breaks?: readonly number[];
}

export interface FoundTick extends ImagePoint {
  /** As the user would type it, with any shared multiplier or offset applied. Empty where it could not be read. */
  readonly text: string;
  readonly value: number | null;
}

export interface FoundAxis {
  readonly scale: 'linear' | 'log' | 'date' | 'category';
  readonly title: string;
  /** Without the ticks whose labels were rejected as misread. A category's name is its `text`. */
  readonly ticks: readonly FoundTick[];
  /** Why the values cannot be trusted, as a sentence for the user. */
  readonly doubt?: string;
}

export type FoundAxes = Readonly<Record<AxisName, FoundAxis>> & {
  /** The plot area's corners, clockwise from the top left. */
  readonly corners: readonly [ImagePoint, ImagePoint, ImagePoint, ImagePoint];
};

export type RoutedSeries = FoundSeries & { readonly route: NonNullable<Series['route']> };
