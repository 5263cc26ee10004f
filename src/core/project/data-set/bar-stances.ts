// What a bar stands on, which decides what its value is.
import { greatest, group } from 'd3-array';
import { remembered } from '../../remembered.ts';
import { BASELINE_SPREAD } from '../series/bars.ts';
import type { Row, Table } from '../table/table.ts';

/** A stacked bar stands on another, and its value is its length. A floating one stands on nothing, and has two ends. */
export type Stance = 'stacked' | 'floating';

interface Bar {
  readonly row: Row;
  readonly base: number;
  readonly end: number;
  /** In pixels, across it. */
  readonly place: number;
  /** Whether two values along it are at one level. */
  readonly meet: (a: number, b: number) => boolean;
}

/** In lines' widths: the parts of one stack may lie this far apart, along it and across it. */
const [LEVEL, ASIDE] = [2, 3];

function barsOn({ series, calibration, grain }: Table): Bar[] {
  const rows = series.filter(({ summary }) => summary.has.has('bar')).flatMap(({ rows }) => rows);
  return rows.flatMap((row) => {
    if (!row.bar || !calibration) return [];
    const { along, base } = row.bar;
    const pixelAt = (value: number) => calibration.pixelSize({ x: row.x, y: row.y, [along]: value })[along];
    const meet = (a: number, b: number) => Math.abs(a - b) <= Math.max(BASELINE_SPREAD, LEVEL * grain) * pixelAt(a);
    return { row, base, end: (row.measured ?? row)[along], place: row.pixel[along === 'y' ? 'px' : 'py'], meet };
  });
}

function findStances(table: Table): ReadonlyMap<Row, Stance> {
  const bars = barsOn(table);
  const reach = ASIDE * table.grain;
  const columns = group(bars, ({ place }) => Math.floor(place / reach));
  const isStacked = (bar: Bar) =>
    [-1, 0, 1]
      .flatMap((step) => columns.get(Math.floor(bar.place / reach) + step) ?? [])
      .some(
        (under) =>
          Math.abs(under.place - bar.place) <= reach &&
          bar.meet(bar.base, under.end) &&
          (bar.base - under.base) * (bar.end - bar.base) >= 0 &&
          under.base !== bar.base,
      );
  const stacked = new Set(bars.filter(isStacked));
  const lowest = bars.filter((bar) => !stacked.has(bar));
  // An axis need not start at zero, but then most bars stand where it does start.
  const levelWith = ({ base, meet }: Bar) => lowest.filter((other) => meet(base, other.base));
  const level = greatest(lowest.slice(0, 9).map(levelWith), ({ length }) => length) ?? [];
  const grounded = new Set(3 * level.length > 2 * lowest.length ? level : []);
  const floating = lowest.filter((bar) => !grounded.has(bar) && !bar.meet(bar.base, 0));
  return new Map([
    ...[...stacked].map(({ row }) => [row, 'stacked'] as const),
    ...floating.map(({ row }) => [row, 'floating'] as const),
  ]);
}

/** Of the bars that do not stand on the baseline. */
export const stancesOn = remembered(findStances);
