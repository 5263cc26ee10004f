// Bars and boxes that stand side by side round one X are drawn beside it, and are of that X all the same.
import { extent, sum } from 'd3-array';
import { withSnapValues } from '../../snap/snap-list.ts';
import { shareX, type Axes, type Figure } from '../document.ts';
import { kindOf } from '../series/kinds.ts';
import { hasOwnXs, impliedXs } from '../table/implied-xs.ts';
import { tableOf } from '../table/table.ts';

/** Lists the X of each group, where the axes have no list yet, and the groups stand at their labels. */
export function withGroupsSnapped(figure: Figure, axesId: string): Figure {
  const own = figure.axes.find(({ id }) => id === axesId);
  const sharing = figure.axes.filter((other) => own && shareX(own, other));
  const all = figure.series.filter((series) => series.points.size() && sharing.some(({ id }) => id === series.axesId));
  const standsInGroups = all.map((series) => kindOf(series).hasBody && !kindOf(series).isBin?.(series.details.get(0)));
  if (!own || own.snap.text || standsInGroups.filter(Boolean).length < 2) return figure;
  const tables = sharing.map((axes) => tableOf(figure, axes));
  const values = impliedXs(tables);
  const [low = NaN, high = NaN] = extent(values);
  const labels = own.x.marks.flatMap(({ value }) => (value !== null && value >= low && value <= high ? value : []));
  const count = sum(
    tables.flatMap(({ series }) => series.filter(hasOwnXs)),
    ({ rows }) => rows.length,
  );
  if (values.length >= count || labels.length < 2 || !labels.every((label) => values.includes(label))) return figure;
  const snapped = (axes: Axes) => (sharing.includes(axes) ? withSnapValues(axes, 'x', values) : axes);
  return { ...figure, axes: figure.axes.map(snapped) };
}
