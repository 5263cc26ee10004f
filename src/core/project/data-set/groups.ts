// A series as a part of a data set: the axis of its measured values is the column y, and the other the column x.
import { withoutFloatError } from '../../text/format-number.ts';
import type { AxisName } from '../document.ts';
import type { ChosenUnits } from '../own-columns/parts.ts';
import { categoryAxesOf } from '../table/axes-reader.ts';
import type { Row, SeriesTable, Table } from '../table/table.ts';
import { quantityOf, type Quantity } from './quantity.ts';

export interface Group {
  readonly table: Table;
  readonly own: SeriesTable;
  /** The axis of its measured values. */
  readonly along: AxisName;
  /** The axis of its times, doses or categories. */
  readonly across: AxisName;
  readonly x: Quantity;
  readonly y: Quantity;
}

/** X where bars or boxes lie flat, or Y lists categories. */
function measuredAxisOf({ rows, summary }: SeriesTable, table: Table): AxisName {
  const categories = categoryAxesOf(table.axes);
  if (categories.length === 1) return categories[0] === 'y' ? 'x' : 'y';
  const bodied = summary.has.has('bar') || summary.has.has('box') ? rows.find(({ bar, box }) => bar ?? box) : undefined;
  return (bodied?.bar ?? bodied?.box)?.along ?? 'y';
}

/** With categories along both axes, what is measured is the colour. */
export const isHeatMap = ({ axes }: Table) => categoryAxesOf(axes).length === 2;

export const isOnCategories = ({ table, across }: Group) => table.axes[across].scale === 'category';

export function groupOf(
  own: SeriesTable,
  table: Table,
  units?: ChosenUnits,
  along = measuredAxisOf(own, table),
): Group {
  const across = along === 'x' ? 'y' : 'x';
  const y = quantityOf(table.axes, isHeatMap(table) ? 'z' : along, units?.y);
  return { table, own, along, across, x: quantityOf(table.axes, across, units?.x), y };
}

/** Of the series that have rows. */
export const groupsIn = (tables: readonly Table[], units?: ChosenUnits) =>
  tables.flatMap((table) => table.series.filter(({ rows }) => rows.length).map((own) => groupOf(own, table, units)));

/** A row in the units of its group: its values, the ends of its bars, and what follows from them. */
export function inUnitsOf({ table, along, x, y }: Group, row: Row): Row {
  if (x.factor === 1 && y.factor === 1) return row;
  const times = (factor: number) => (value: number) => (factor === 1 ? value : withoutFloatError(value * factor));
  const [placed, measured] = [times(x.factor), times(y.factor)];
  if (isHeatMap(table)) return { ...row, z: row.z && measured(row.z) };
  const [ofX, ofY] = along === 'y' ? [placed, measured] : [measured, placed];
  const scaled = <Fields extends Partial<Record<string, number>>>(fields: Fields, by: typeof ofX) =>
    Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, value && by(value)])) as Fields;
  function ofAxes({ x, xLow, xHigh, y, yLow, yHigh, q1, q3 }: NonNullable<Row['typed']>) {
    return { ...scaled({ x, xLow, xHigh }, ofX), ...scaled({ y, yLow, yHigh }, ofY), ...scaled({ q1, q3 }, measured) };
  }
  const { sd, se, estimate, bar, typed, pixelSize } = row;
  return {
    ...row,
    ...ofAxes(row),
    ...scaled({ sd, se }, measured),
    x: ofX(row.x),
    y: ofY(row.y),
    typed: typed && ofAxes(typed),
    estimate: estimate && scaled({ ...estimate }, measured),
    bar: bar && { ...bar, base: measured(bar.base), size: measured(bar.size) },
    pixelSize: { x: ofX(pixelSize.x), y: ofY(pixelSize.y) },
  };
}
