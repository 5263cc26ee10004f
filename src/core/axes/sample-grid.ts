// The points of a grid over a heat map: at listed values, or at the named categories.
import { AffineCoordinateSequence } from '../geometry/affine-coordinate-sequence.ts';
import type { AxisName, Figure } from '../project/document.ts';
import type { Table } from '../project/table/table.ts';
import { parseSnapList } from '../snap/snap-list.ts';
import { formatSignificant } from '../text/format-number.ts';
import type { Parsed } from '../text/parsed.ts';

const MOST_POINTS = 100_000;
const SUGGESTED_COUNT = 10;

/** Round values between the marks, but not on them: the outer marks often lie on the frame. */
export function suggestedValues({ axes, calibration, notations }: Table, name: AxisName): string {
  if (!calibration) return '';
  const [low, high] = calibration.ranges[name];
  const values = calibration.scales[name]
    .ticks(low, high, SUGGESTED_COUNT)
    .filter(({ value, major }) => major && value > low && value < high)
    .map(({ value }) => value);
  const isEven = axes[name].scale === 'linear' && !axes[name].piecewise && values.length > 3;
  if (isEven) return `${values[0]}..${values[values.length - 1]} step ${formatSignificant(values[1] - values[0], 6)}`;
  return values.map((value) => notations[name].exact(value)).join(', ');
}

/** Row by row. Points off the figure, or outside a ternary triangle, are left out. */
export function sampleGrid(
  table: Table,
  lists: Record<AxisName, string>,
  { width, height }: Figure,
): Parsed<AffineCoordinateSequence> {
  const { axes, calibration } = table;
  const [xs, ys] = [valuesAlong(table, 'x', lists.x), valuesAlong(table, 'y', lists.y)];
  if (xs.error !== undefined) return xs;
  if (ys.error !== undefined) return ys;
  if (xs.value.length * ys.value.length > MOST_POINTS) {
    return { error: `A grid can have up to ${MOST_POINTS.toLocaleString('en')} points. Take larger steps.` };
  }
  const xy = ys.value
    .flatMap((y) => xs.value.map((x) => ({ x, y })))
    .filter(({ x, y }) => axes.kind !== 'ternary' || x + y <= axes.total)
    .flatMap((point) => calibration?.toPixel(point) ?? [])
    .flatMap(({ px, py }) => (px >= 0 && py >= 0 && px < width && py < height ? [px, py] : []));
  return xy.length
    ? { value: new AffineCoordinateSequence(xy) }
    : { error: 'None of these values lies on the figure.' };
}

function valuesAlong({ axes, calibration }: Table, name: AxisName, list: string): Parsed<number[]> {
  const axis = axes[name];
  const letter = name.toUpperCase();
  if (axis.scale === 'category') {
    const value = axis.marks.flatMap((mark) => calibration?.toData(mark)[name] ?? []);
    return value.length
      ? { value }
      : { error: `Name the categories of the ${letter} axis first: each is one line of the grid.` };
  }
  const { value, error } = parseSnapList(list, axis.scale);
  return value?.values.length
    ? { value: value.values }
    : { error: `${letter}: ${error ?? 'List the values to sample.'}` };
}
