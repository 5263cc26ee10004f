// Panels of the same quantities often have one title between them. Each gets it, so that they share a table's columns.
import { heightOf, widthOf } from '../../../core/drawing/boxes.ts';
import { boxAround } from '../../../core/image/region.ts';
import type { AxisName } from '../../../core/project/document.ts';
import type { FoundAxes } from '../../../core/project/finds/found.ts';

/** As a share of a panel's side: how far the sizes and places of panels in one grid may differ. */
const GRID_SLACK = 0.1;
/** From so many panels on, one title among them is shared. Of two, the other's may just not have been read. */
const FEWEST_FACETS = 3;

export function withSharedTitles<Plot extends FoundAxes>(plots: readonly Plot[]): Plot[] {
  const titled = (plot: Plot, name: AxisName) => ({ ...plot[name], title: titleAmong(plots, plot, name) });
  return plots.map((plot) => ({ ...plot, x: titled(plot, 'x'), y: titled(plot, 'y') }));
}

function titleAmong(plots: readonly FoundAxes[], own: FoundAxes, name: AxisName): string {
  const { title, scale } = own[name];
  if (title) return plots.find((other) => lookOf(other[name].title) === lookOf(title))?.[name].title ?? title;
  const grid = plots.filter((other) => other[name].scale === scale && haveOneLength(own, other, name));
  const titled = grid.filter((other) => other[name].title);
  const inLine = titled.filter((other) => areInLine(own, other, name));
  const hasOwnLabels = (other: FoundAxes) =>
    labelsOf(own, name) !== '' && labelsOf(other, name) === labelsOf(own, name);
  const areFacets = grid.length >= FEWEST_FACETS && 2 * titled.length <= grid.length;
  const lenders = [inLine.filter(hasOwnLabels), titled.filter(hasOwnLabels), areFacets ? titled : []].find(
    ({ length }) => length,
  );
  const agree = new Set(lenders?.map((other) => lookOf(other[name].title))).size === 1;
  return lenders && agree ? titleAmong(plots, lenders[0], name) : '';
}

/** The same for two readings of one printed text. */
const lookOf = (title: string) => title.normalize('NFKC').replace(/\s/g, '').replace(/I/g, 'l').replace(/O/g, '0');

const labelsOf = (plot: FoundAxes, name: AxisName) => plot[name].ticks.flatMap(({ text }) => text || []).join();

function haveOneLength(a: FoundAxes, b: FoundAxes, name: AxisName): boolean {
  const [one, other] = [boxAround(a.corners), boxAround(b.corners)];
  const side = name === 'x' ? widthOf : heightOf;
  return Math.abs(side(one) - side(other)) < GRID_SLACK * side(one);
}

/** One above the other for X, side by side for Y. */
function areInLine(a: FoundAxes, b: FoundAxes, name: AxisName): boolean {
  const [one, other] = [boxAround(a.corners), boxAround(b.corners)];
  const offset = name === 'x' ? (one.left - other.left) / widthOf(one) : (one.top - other.top) / heightOf(one);
  return Math.abs(offset) < GRID_SLACK;
}
