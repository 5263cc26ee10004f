// What a table holds.
import type { Series } from '../document.ts';
import type { AxesReader, Row } from './axes-reader.ts';
import type { Summary } from './row-summary.ts';

export interface Table extends AxesReader {
  readonly figureName: string;
  readonly series: readonly SeriesTable[];
}

export interface SeriesTable {
  readonly series: Series;
  /** What is shown and exported: `vertices`, unless this is a curve read at listed values or by its steps. */
  readonly rows: readonly Row[];
  /** Of a survival curve: its start, one row for each step, and its end. */
  readonly steps?: readonly Row[];
  /** One row for each stored point, by its index. */
  readonly vertices: readonly Row[];
  /** The listed X values without a row. Empty where the series does not snap. */
  readonly missing: readonly number[];
  /** The listed Y values that a curve does not reach. */
  readonly missingY: readonly number[];
  /** How many rows each snap value has. */
  readonly rowsAt: ReadonlyMap<number, number>;
  readonly summary: Summary;
  /** For the next edit: each vertex's X, and a summary of each block of them. */
  readonly cache: { readonly xs: Float64Array; readonly blocks: readonly Summary[] };
}
