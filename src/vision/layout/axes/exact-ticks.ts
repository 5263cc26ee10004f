// Moves ticks that were found in the rendered image onto the paths that drew them.
import { least, median, pairs } from 'd3-array';
import type { Drawing } from '../../../core/drawing/drawing.ts';
import type { AxisName } from '../../../core/project/document.ts';
import type { FoundAxes, FoundAxis } from '../../../core/project/finds/found.ts';

/** In pixels. */
const [REACH_ALONG, REACH_ACROSS] = [1.3, 8];

export const withExactTicks = <Found extends FoundAxes>(axes: Found, drawing: Drawing): Found => ({
  ...axes,
  x: exact(axes.x, 'x', drawing),
  y: exact(axes.y, 'y', drawing),
  secondX: axes.secondX && exact(axes.secondX, 'x', drawing),
  secondY: axes.secondY && exact(axes.secondY, 'y', drawing),
});

function exact(axis: FoundAxis, name: AxisName, { paths }: Drawing): FoundAxis {
  const [along, across] = name === 'x' ? (['px', 'py'] as const) : (['py', 'px'] as const);
  const level = median(axis.ticks, (tick) => tick[across]) ?? NaN;
  const strokes = paths
    .filter(({ stroke }) => stroke)
    .flatMap(({ subpaths }) => subpaths.filter(({ points }) => points.length <= 5))
    .flatMap(({ points, closed }) =>
      pairs(closed ? [...points, points[0]] : points).map(([a, b]) => ({ a, b, isAlone: points.length === 2 })),
    )
    .filter(({ a, b }) => Math.abs(a[along] - b[along]) < 0.01 && Math.abs(a[across] - b[across]) > 0.5)
    .filter(
      ({ a, b }) =>
        Math.min(a[across], b[across]) < level + REACH_ACROSS && Math.max(a[across], b[across]) > level - REACH_ACROSS,
    );
  // The shortest is the tick. A longer one may be a frame, drawn half a line's width aside.
  const moved = axis.ticks.flatMap((tick) => {
    const near = strokes.filter(({ a }) => Math.abs(a[along] - tick[along]) <= REACH_ALONG);
    const stroke = least(near, ({ a, b, isAlone }) => Math.abs(a[across] - b[across]) + (isAlone ? 0 : 1e4));
    return stroke ? [{ ...tick, [along]: stroke.a[along], [across]: level }] : [];
  });
  return axis.scale !== 'category' && moved.length >= Math.max(2, 0.6 * axis.ticks.length)
    ? { ...axis, ticks: moved }
    : axis;
}
