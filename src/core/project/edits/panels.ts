// Points that were placed before it was known where the panels of their figure lie.
import { group, greatest, range } from 'd3-array';
import { allAxesFromFound } from '../../axes/create-axes.ts';
import type { ImagePoint } from '../../geometry/points.ts';
import { createSeries, unusedName } from '../create.ts';
import type { Axes, Figure, Series } from '../document.ts';
import type { FoundAxes } from '../finds/found.ts';
import { plotOf, tableAt, vacantPlotAt, type Panels } from '../panels/panels.ts';
import type { Table } from '../table/table.ts';
import { together, type Edit } from './edit.ts';
import { addAxes } from './figures.ts';
import { transferPoints } from './points.ts';
import { addSeries, changeSeries, removeSeries } from './series.ts';
import { isLine } from '../series/kinds.ts';
import { placesOf } from './studies.ts';

/** With those of its second Y axis, under a name that is free. */
export const axesForPlot = (plot: FoundAxes, others: readonly Axes[]) =>
  allAxesFromFound(plot, nameForPlot(plot, others));

export const nameForPlot = ({ name }: FoundAxes, others: readonly Axes[]) =>
  name && others.every((other) => other.name !== name) ? name : unusedName('Axes', others);

const keyOf = ({ px, py }: ImagePoint) => `${px} ${py}`;

/** The whole series, or these of its points, in place of the empty series that axes start with. */
const moveTo = (figureId: string, axesId: string, { id }: Series, indices?: ReadonlySet<number>): Edit => ({
  name: 'move points',
  apply(project) {
    const all = project.figures.find((figure) => figure.id === figureId)?.series ?? [];
    const empty = all.find((series) => series.axesId === axesId && !series.points.size());
    const target = empty ?? createSeries(axesId, all);
    const edits = indices
      ? [...(empty ? [] : [addSeries(target)]), transferPoints(new Map([[id, indices]]), target.id)]
      : [removeSeries(target.id), changeSeries(id, { axesId })];
    return together('', ...edits).apply(project);
  },
});

/**
 * Moves the points that lie in another panel to its axes, which a panel without any gets from its plot. A curve goes
 * whole, to where most of it runs. The points that `settled` had stay. Gives nothing where all are in their place.
 */
export function sortIntoPanels(panels: Panels, settled?: Figure): { edit: Edit; names: string[] } | undefined {
  const { figure, tables, plots = [] } = panels;
  if (plots.length < 2) return undefined;
  const edits: Edit[] = [];
  const [made, all, names] = [new Map<FoundAxes, Axes>(), [...figure.axes], new Set<string>()];

  function axesAt(home: Table | FoundAxes): Axes {
    if ('axes' in home) return home.axes;
    const known = made.get(home);
    if (known) return known;
    const added = axesForPlot(home, all);
    edits.push(addAxes(figure.id, added));
    all.push(...added);
    made.set(home, added[0]);
    return added[0];
  }

  for (const table of tables.filter(({ axes }) => plotOf(axes, plots))) {
    const own = { ...panels, table };
    for (const { series } of table.series) {
      const before = new Set(
        settled?.series
          .filter(({ id }) => id === series.id)
          .flatMap(placesOf)
          .map(keyOf),
      );
      const homes = placesOf(series).map((at) =>
        before.has(keyOf(at)) ? table : (vacantPlotAt(own, at) ?? tableAt(own, at)),
      );
      const parts = [...group(range(homes.length), (index) => homes[index])];
      const largest = greatest(parts, ([, { length }]) => length);
      const leaving = parts.filter((part) => part[0] !== table && (!isLine(series) || part === largest));
      let left = range(homes.length);
      for (const [home, indices] of leaving) {
        const { id: axesId, name } = axesAt(home);
        const going = new Set(indices);
        const selected = new Set(left.flatMap((index, now) => (going.has(index) ? now : [])));
        left = left.filter((index) => !going.has(index));
        names.add(name);
        edits.push(moveTo(figure.id, axesId, series, isLine(series) || !left.length ? undefined : selected));
      }
    }
  }
  return edits.length ? { edit: together('move points to their panels', ...edits), names: [...names] } : undefined;
}
