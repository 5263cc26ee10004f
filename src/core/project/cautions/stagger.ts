// Charts shift each series a little to one side of its nominal X, so that markers and bars do not hide each other.
import { bisectLeft, median } from 'd3-array';
import { pixelDistance } from '../../geometry/points.ts';
import { shareX, type Figure } from '../document.ts';
import type { SeriesTable, Table } from '../table/table.ts';
import { snapsByMoving } from '../series/kinds.ts';

/** Nobody staggers more points than this in a series. */
export const MOST_STAGGERED = 500;
/** In grains: how much the shifts of one series differ. */
const UNEVENNESS = 2;
/** Of the way to the next listed value. From there on a point belongs as much to that one. */
const FURTHEST = 0.45;

/** Whether snapping moves every point of a series by one amount, or hardly at all, and another series by another. */
export function isStaggered(own: SeriesTable, table: Table, figure: Figure): boolean {
  const slack = UNEVENNESS * table.grain;
  const shift = steadyShift(own, table, slack);
  if (shift === undefined) return false;
  const differs = (other: SeriesTable) =>
    snapsByMoving(other.series) && Math.abs((steadyShift(other, table, slack) ?? shift) - shift) > slack;
  const twinAxes = figure.axes.filter((axes) => axes.id !== table.axes.id && shareX(axes, table.axes));
  return (
    table.series.some(differs) ||
    figure.series.some(
      (other) => snapsByMoving(other) && other.points.size() && twinAxes.some(({ id }) => id === other.axesId),
    )
  );
}

/** In pixels, signed as X is. */
function steadyShift({ rows }: SeriesTable, { listed, calibration }: Table, slack: number): number | undefined {
  if (!calibration || !rows.length || rows.length > MOST_STAGGERED) return undefined;
  const moves = rows
    .map((row) => ({ row, by: Math.sign(row.unsnappedX - row.x) * pixelDistance(row.pixel, row.landing) }))
    .filter(({ by }) => Math.abs(by) > slack);
  const shift = median(moves, ({ by }) => by) ?? 0;
  const isSteady = moves.every(({ row, by }) => {
    const at = bisectLeft(listed.x, row.x);
    const next = [at + Math.sign(by), at - Math.sign(by)].find((k) => k in listed.x);
    const room =
      next === undefined ? Infinity : pixelDistance(row.landing, calibration.toPixel({ x: listed.x[next], y: row.y }));
    return Math.abs(by - shift) <= slack && Math.abs(by) <= FURTHEST * room;
  });
  // One point far from its value is a stray, not a pattern.
  return isSteady && (!moves.length || 2 * moves.length > rows.length) ? shift : undefined;
}
