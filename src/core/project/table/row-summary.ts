// What cautions and columns need to know of many rows, so that neither has to look at each.
import { max, union } from 'd3-array';
import { pixelDistance } from '../../geometry/points.ts';
import { isNearMidnight } from '../../text/format-date.ts';
import { AXIS_NAMES, ERROR_BAR_ENDS, type AxisName } from '../document.ts';
import type { Row } from './axes-reader.ts';

const OPTIONAL_FIELDS = [
  ...ERROR_BAR_ENDS,
  'label',
  'z',
  'bar',
  'box',
  'doubtful',
  'doubled',
  'snapped',
  'typed',
  'n',
  'sd',
  'estimate',
  'se',
  'logSe',
] as const;

export type RowFeature = (typeof OPTIONAL_FIELDS)[number] | 'offScale' | 'noZ' | 'readAtY' | `${AxisName}Clock`;

export interface Summary {
  /**
   * The fields that any row has. `offScale` is a row without an X or a Y, `noZ` one without a Z, and `xClock` one whose
   * date clearly has a time of day.
   */
  readonly has: ReadonlySet<RowFeature>;
  /** The longest move by snapping, in pixels. */
  readonly furthestSnap: number;
}

export function summaryOf(rows: readonly Row[]): Summary {
  const has = new Set<RowFeature>(
    OPTIONAL_FIELDS.filter((field) => rows.some((row) => row[field] !== undefined && row[field] !== false)),
  );
  if (rows.some(({ x, y }) => !Number.isFinite(x) || !Number.isFinite(y))) has.add('offScale');
  if (rows.some(({ z }) => z === undefined)) has.add('noZ');
  if (rows.some(({ crossing }) => crossing?.axis === 'y')) has.add('readAtY');
  for (const name of AXIS_NAMES) {
    const isDate = rows.at(0)?.notations[name].kind === 'date';
    if (isDate && rows.some((row) => !isNearMidnight(row[name], row.pixelSize[name]))) has.add(`${name}Clock`);
  }
  return { has, furthestSnap: max(rows, ({ pixel, landing }) => pixelDistance(pixel, landing)) ?? 0 };
}

export const mergedSummary = (parts: readonly Summary[]): Summary => ({
  has: union(...parts.map(({ has }) => has)),
  furthestSnap: max(parts, ({ furthestSnap }) => furthestSnap) ?? 0,
});
