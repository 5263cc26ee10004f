// All that differs between kinds of series, but for their drawing: that is a `SeriesLook`, in the app.
import type { ImagePoint } from '../../geometry/points.ts';
import type { Line } from '../../geometry/sequences.ts';
import type { Axes, AxisName, Centre, Figure, PointDetails, Remedy, Series, Spread, Survival } from '../document.ts';
import type { AxesReader, Row } from '../table/axes-reader.ts';
import type { Column } from '../table/column.ts';
import type { SeriesTable, Table } from '../table/contents.ts';

export type Indices = ReadonlySet<number>;

export interface SeriesKind extends KindShape, KindEdits, KindTable, KindStudies {
  /** What one of its points is called, and several. */
  readonly nouns: readonly [one: string, several: string];
  /** In a sentence, where counting its points would say little. */
  readonly describe?: (series: Series) => string;
}

export interface KindShape {
  /** Its points are only the vertices of strokes. Otherwise each is a measurement, with its own error bars and n. */
  readonly isLine: boolean;
  /** Each point has a bar or a box, which takes up room beside those of other series. */
  readonly hasBody: boolean;
  /** Whether a found point spans a bin of a scale, and so stands on no category. */
  readonly isBin?: (details?: PointDetails) => boolean;
  /** The lines that stand for it where it is crossed. */
  readonly linesOf: (series: Series) => readonly Line[];
  /** Whether it lies on the same ink as a point of another series. A copy would have that point near `index`. */
  readonly touches: (series: Series, point: ImagePoint, index: number) => boolean;
}

export interface KindEdits {
  /** What a search found, in the order in which it is kept. */
  readonly ordered: (found: Series, axes?: Axes) => Series;
  readonly withPoint: (series: Series, at: ImagePoint, figure: Figure) => Series;
  /** The index that `withPoint` would give the point. */
  readonly indexOfAdded: (series: Series, at: ImagePoint, figure: Figure) => number;
  /** The present index of a point that was added at `click`, and then had `index`. It may be gone. */
  readonly indexOfClicked: (series: Series, click: ImagePoint, index: number) => number;
  /** Whether a point that is moved there keeps its place among its neighbours. */
  readonly keepsOrder: (series: Series, index: number, to: ImagePoint, figure: Figure) => boolean;
  /** These points, and those that are the same points to the user. */
  readonly withTwins: (series: Series, indices: Indices) => Indices;
  /** Whether what is left of a stroke without its first point is to be closed again. */
  readonly closesAgain: (stroke: Line, rest: Line) => boolean;
  /** `target` with these points of `source`, which is of the kind `from`. */
  readonly withPointsOf: (target: Series, source: Series, indices: Indices, from: KindShape, figure: Figure) => Series;
  /** Those by which a doubt about it can be settled. */
  readonly remedies: readonly Remedy['kind'][];
}

/** A series whose changed points have just been read. */
export interface Vertices {
  readonly series: Series;
  /** A kind may replace rows, and then lists them as `flagged`. */
  readonly vertices: Row[];
  readonly xs: Float64Array;
  /** The X values that have gained or lost a point since `known`. */
  readonly touchedXs: ReadonlySet<number>;
  readonly known?: SeriesTable;
  /** Empty where the series does not snap. */
  readonly listed: AxesReader['listed'];
}

export interface KindRows extends Pick<SeriesTable, 'steps' | 'missingY'> {
  /** What is shown and exported, where that is not the vertices. */
  readonly derived?: readonly Row[];
  readonly flagged: readonly number[];
  /** How many rows a listed X value has. */
  readonly countAt: (x: number) => number | undefined;
}

export interface KindTable {
  /** Its points move to the listed X values, or it stays, and is read where it meets the listed X and Y values. */
  readonly snapping: 'moves' | 'interpolates';
  readonly rowsOf: (read: Vertices, reader: AxesReader) => KindRows;
  /** Those for the values that only this kind has, where any row of the table has them. */
  readonly columns: (table: Table) => Readonly<Partial<Record<'beforeLabel' | 'afterLabel', readonly Column[]>>>;
  /** Sentences about its shape. */
  readonly cautions: (own: SeriesTable, table: Table) => readonly string[];
}

/** What the user can read a series as, or use it for. */
export type StudyOffer = 'survival' | 'histogram' | 'bandLimit' | 'band' | 'boxes' | 'plainPoints' | 'censorMarks';

export interface KindStudies {
  /** In the order of their menu. */
  readonly studyOffers: readonly StudyOffer[];
  /** Where its shape says what it shows, whatever the figure or the user say. It then has both sides, too. */
  readonly fixedSpread?: Required<Pick<Spread, 'meaning' | 'centre'>> & { readonly title: string };
  /** What its points are where nothing says so, if not means. */
  readonly usualCentre?: (meaning: Spread['meaning'], axes: Axes, along: AxisName) => Centre | undefined;
  /** What it would be as a curve of survival, if it looks like one. */
  readonly survivalKindOf?: (own: SeriesTable, reader: AxesReader) => Survival['kind'] | undefined;
}
