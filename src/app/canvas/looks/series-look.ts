// All that differs between kinds of series on screen. The rest is a `SeriesKind`, in the core.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Series } from '../../../core/project/document.ts';
import type { Row, SeriesTable, Table } from '../../../core/project/table/table.ts';
import type { View } from '../../ui/view.ts';
import type { Pen } from '../draw/pen.ts';
import type { Handle } from './handles.ts';

export interface SeriesLook {
  readonly words: {
    readonly title: string;
    /** Where a click finds none of this kind. */
    readonly nothingThere: string;
    /** Once one has been found. */
    readonly nextStep: string;
  };

  readonly draw: (pen: Pen, view: View, table: SeriesTable, selected?: ReadonlySet<number>) => void;
  /** A series that is not in the document, such as a search's result before it is accepted. */
  readonly drawPreview: (pen: Pen, view: View, series: Series, opacity: number) => void;

  /** In the figure's pixels: how far each stored point, by its index, is from a click. */
  readonly distancesFrom: (at: ImagePoint, table: SeriesTable) => (index: number) => number;
  /** Those of a selected point, with an offer for each end that it may yet get. */
  readonly handlesOf: (own: SeriesTable, index: number, table: Table, scale: number) => Handle[];

  /** Where it has ink on the figure, beside the bodies, error bars and bands that any kind may have. */
  readonly ink: {
    /** In the figure's pixels, for what was placed by hand. */
    readonly usualWidth: number;
    readonly cap: CanvasLineCap;
    /** Adds to a path that is stroked at its width. */
    readonly traceLines?: (pen: Pen, view: View, series: Series) => void;
    /** Adds to a path that is filled. `width` is in screen pixels. */
    readonly traceSpots?: (pen: Pen, view: View, series: Series, width: number) => void;
  };

  readonly replot: {
    /** Runs of rows that a line joins. */
    readonly joined: (table: SeriesTable) => readonly (readonly Row[])[];
    /** The rows that get a marker, a bar or a box, with their error bars. */
    readonly marked: (table: SeriesTable) => readonly Row[];
    readonly bodyOpacity: number;
  };
}
