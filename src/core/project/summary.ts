// What cautions and columns need to know of many rows, so that neither has to look at each.
import { max, union } from 'd3-array';
import { pixelDistance } from '../geometry/points.ts';
import { ERROR_BAR_ENDS } from './document.ts';
import type { Row } from './reading.ts';

const OPTIONAL_FIELDS = [...ERROR_BAR_ENDS, 'label', 'z', 'bar', 'doubtful', 'doubled'] as const;

export interface Summary {
  /** The fields that any row has. `offScale` is a row without a value. */
  readonly has: ReadonlySet<(typeof OPTIONAL_FIELDS)[number] | 'offScale'>;
  /** The longest move by snapping, in pixels. */
  readonly furthestSnap: number;
  readonly snappedXs: ReadonlySet<number>;
  /** The snap values that have several points. */
  readonly doubledXs: ReadonlySet<number>;
}

export function summaryOf(rows: readonly Row[]): Summary {
  const present = OPTIONAL_FIELDS.filter((field) =>
    rows.some((row) => row[field] !== undefined && row[field] !== false),
  );
  const isOffScale = rows.some(({ x, y }) => !Number.isFinite(x) || !Number.isFinite(y));
  const snapped = rows.filter((row) => row.snapped);
  return {
    has: new Set(isOffScale ? [...present, 'offScale' as const] : present),
    furthestSnap: max(snapped, ({ pixel, landing }) => pixelDistance(pixel, landing)) ?? 0,
    snappedXs: new Set(snapped.map(({ x }) => x)),
    doubledXs: new Set(snapped.filter(({ doubled }) => doubled).map(({ x }) => x)),
  };
}

export function mergedSummary(parts: readonly Summary[]): Summary {
  return {
    has: union(...parts.map(({ has }) => has)),
    furthestSnap: max(parts, ({ furthestSnap }) => furthestSnap) ?? 0,
    snappedXs: union(...parts.map(({ snappedXs }) => snappedXs)),
    doubledXs: union(...parts.map(({ doubledXs }) => doubledXs)),
  };
}
