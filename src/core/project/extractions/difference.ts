import { cornersOf } from '../../drawing/boxes.ts';
import type { ImagePoint } from '../../geometry/points.ts';
import { boxAround } from '../../image/region.ts';
import type { AxisName, Series } from '../document.ts';
import type { Edit } from '../edits/edit.ts';
import { formatX, formatY } from '../table/column.ts';
import type { Reading, Row } from '../table/table.ts';
import type { Extraction, Verdict } from './parts.ts';
import type { Extracted } from './sides.ts';

type Value = number | string | null;

/** Something on which two extractions of a figure disagree. */
export interface Difference {
  readonly kind: 'axes' | 'figure' | 'series' | 'statement' | 'point' | 'stretch';
  /** A sentence for the user. */
  readonly text: string;
  /** As the first extraction has it, or else the second. */
  readonly series?: Series;
  /** The second person's series that it is about, where it is about one. */
  readonly secondSeries?: Series;
  /** Where on the X axis, or the category. */
  readonly x: Value;
  /** What differs, such as `y` or `yHigh`. */
  readonly field: string;
  /** Null for an extraction that lacks it. */
  readonly values: Readonly<Record<Extraction, Value>>;
  readonly onlyIn?: Extraction;
  /** One or two places to look at, or the corners of an area. */
  readonly place: readonly ImagePoint[];
  /** Where each has it on the picture. */
  readonly spots?: Readonly<Record<Extraction, ImagePoint | undefined>>;
  /** Each makes the extractions agree here. */
  readonly verdicts: Readonly<Record<Extraction, Edit> & Partial<Record<Verdict, Edit>>>;
}

/** Most verdicts are never given, so their edits are worked out only when they are. */
export const deferred = (edit: () => Edit): Edit => ({ name: 'settle', apply: (project) => edit().apply(project) });

/** Keyed by extraction, from the view of one of the two. */
export const byExtraction = <T>(extraction: Extraction, own: T, other: T): Record<Extraction, T> =>
  extraction === 'first' ? { first: own, second: other } : { first: other, second: own };

export const valueInWords = (reading: Reading, name: AxisName) =>
  (name === 'x' ? formatX : formatY)(reading) || 'no value';

/** Where a row is on its chart, as a value and as the end of a sentence. */
export function whereIs(row: Reading & Partial<Pick<Row, 'index'>>, { table: { axes } }: Extracted) {
  if (axes.x.scale !== 'category' && axes.y.scale !== 'category')
    return { x: row.x, words: `at X = ${valueInWords(row, 'x')}` };
  const label = row.label ?? String((row.index ?? 0) + 1);
  return { x: label, words: `at ${row.label ? `“${label}”` : `number ${label}`}` };
}

/** The corners of the box round these places. */
export const areaOf = (places: readonly ImagePoint[]): ImagePoint[] => cornersOf(boxAround(places));
