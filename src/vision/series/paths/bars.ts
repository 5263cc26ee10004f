// Bars in a drawing: rectangles of one breadth that stand on a baseline, or on each other.
import { greatest, groups, rollups } from 'd3-array';
import { heightOf, overlapOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { Box } from '../../../core/image/region.ts';
import type { FoundPoint } from '../../../core/project/found.ts';
import { colourOf, isRectangle, SAME, type Item } from './items.ts';

export interface BarSet {
  readonly points: readonly FoundPoint[];
  readonly boxes: readonly Box[];
  readonly breadth: number;
  readonly colour: string;
  readonly items: readonly Item[];
}

const shownBox = ({ box, path }: Item) => overlapOf(box, path.clip);

/** The value that most of these share, and how many do. */
function commonest(values: readonly number[]): { value: number; count: number } {
  const sorted = rollups(
    values,
    (own) => own,
    (value) => Math.round(value / (2 * SAME)),
  ).map(([, own]) => own[0]);
  const counted = sorted
    .slice(0, 2000)
    .map((value) => ({ value, count: values.filter((other) => Math.abs(other - value) < 2 * SAME).length }));
  return greatest(counted, ({ count }) => count) ?? { value: NaN, count: 0 };
}

export function barSets(items: readonly Item[], plot: Box): BarSet[] {
  const styles = groups(
    items.filter((item) => isRectangle(item) && (item.closed || item.path.fill)),
    ({ style }) => style,
  ).map(([, own]) => own);
  const isSquare = ({ box }: Item) => Math.abs(widthOf(box) - heightOf(box)) < 2 * SAME;
  // Squares are markers, and what reaches right across the plot is a shaded band.
  const isBand = (item: Item) =>
    heightOf(shownBox(item)) > 0.98 * heightOf(plot) || widthOf(shownBox(item)) > 0.98 * widthOf(plot);
  const filled = styles.filter((own) => !own.every(isSquare) && !own.every(isBand));
  const isOutline = (own: readonly Item[]) =>
    !own[0].path.fill &&
    filled
      .flat()
      .some(
        (other) => other.path.fill && Math.hypot(other.box.left - own[0].box.left, other.box.top - own[0].box.top) < 1,
      );
  const sets = filled.filter((own) => !isOutline(own));
  const boxes = sets.flat().map(shownBox);
  const [level, upright] = [
    commonest(boxes.flatMap(({ top, bottom }) => [bottom, top])),
    commonest(boxes.flatMap(({ left, right }) => [left, right])),
  ];
  const evenness = (size: typeof widthOf) => commonest(boxes.map(size)).count;
  const isFlat = upright.count + evenness(heightOf) > level.count + evenness(widthOf);
  const baseline = isFlat ? upright : level;
  if (baseline.count < 2) return [];

  // Where every bar has a colour of its own, they are one series.
  const series = sets.every(({ length }) => length === 1) ? [sets.flat()] : sets;
  return series.map((own, k) => {
    const shown = own.map(shownBox).sort((a, b) => (isFlat ? a.top - b.top : a.left - b.left));
    const points = shown.map(({ left, top, right, bottom }) => {
      const [base, tip] = (isFlat ? [left, right] : [bottom, top]).sort(
        (a, b) => Math.abs(a - baseline.value) - Math.abs(b - baseline.value),
      );
      const at = (end: number) => (isFlat ? { px: end, py: (top + bottom) / 2 } : { px: (left + right) / 2, py: end });
      return { ...at(tip), details: { base: at(base) } };
    });
    return {
      points,
      boxes: shown,
      breadth: (isFlat ? heightOf : widthOf)(shown[0]),
      colour: colourOf(own[0]),
      items: k ? own : [...own, ...filled.filter(isOutline).flat()],
    };
  });
}
