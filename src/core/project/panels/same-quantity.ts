// Panels that plot the same quantity along an axis, and so can share what is said about it.
import { extent } from 'd3-array';
import { withUnit, type Axes, type Axis, type AxisName } from '../document.ts';

/** Of the range that two axes cover together. */
const LEAST_OVERLAP = 0.5;

const labelOf = (axis: Axis) => withUnit(axis.title.trim(), axis);

/** Nothing speaks against it: neither their titles nor their ranges, as far as they have any yet. */
export function plotSame(name: AxisName, { [name]: a }: Axes, { [name]: b }: Axes): boolean {
  if (labelOf(a) && labelOf(b) && labelOf(a) !== labelOf(b)) return false;
  if (a.scale === 'category' || b.scale === 'category' || (a.scale === 'date') !== (b.scale === 'date')) return false;
  const [[lowA = NaN, highA = NaN], [lowB = NaN, highB = NaN]] = [a, b].map(({ marks }) =>
    extent(marks, ({ value }) => value),
  );
  const overlap = (Math.min(highA, highB) - Math.max(lowA, lowB)) / (Math.max(highA, highB) - Math.min(lowA, lowB));
  return !(overlap < LEAST_OVERLAP);
}

/** A new panel takes the lists that all `others` of its quantity have, unless it has its own. */
export function withListsOf(others: readonly Axes[], axes: Axes): Axes {
  const first = others.find(({ id }) => id === axes.sharesXWith);
  if (first) return { ...axes, snap: first.snap };
  function lender(name: AxisName, textOf: (axes: Axes) => string | undefined): Axes {
    const alike = others.filter((other) => other.kind === axes.kind && plotSame(name, other, axes));
    return !textOf(axes) && new Set(alike.map(textOf)).size === 1 ? alike[0] : axes;
  }
  return {
    ...axes,
    snap: lender('x', ({ snap }) => snap.text).snap,
    snapY: lender('y', ({ snapY }) => snapY?.text).snapY,
  };
}
