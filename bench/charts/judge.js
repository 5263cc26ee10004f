// Holds what was found against a chart's answer, in pixels.
import { least, median, pairs } from 'd3-array';
import { densely } from './draw.js';
import { valueAt } from './invent.js';

/** A series is clean when this share of it is found, and of the result is right, within so many pixels. */
const [CLEAN_SHARE, TOLERANCE] = [0.98, 1.5];

function offLine([x, y], line) {
  const misses = pairs(line, ([ax, ay], [bx, by]) => {
    const share = Math.min(
      1,
      Math.max(0, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2) || 0),
    );
    return Math.hypot(ax + share * (bx - ax) - x, ay + share * (by - ay) - y);
  });
  return least(misses) ?? Infinity;
}

const offPoints = (point, others) =>
  least(others.map((other) => Math.hypot(...point.map((value, k) => value - (other[k] ?? Infinity))))) ?? Infinity;

/** `error` is the median distance of the result from the answer. */
export function judgeSeries(wanted, found, scale = 1) {
  const got = (found?.points ?? []).map(({ px, py, details }) =>
    [px, py, ...(wanted.points[0].length > 2 ? [details?.yLow?.py, details?.yHigh?.py] : [])].map(
      (value) => value * scale,
    ),
  );
  const misses = (from, to) =>
    wanted.kind === 'curve'
      ? densely(from)
          .filter((_, k) => k % 3 === 0)
          .map((point) => offLine(point, to))
      : from.map((point) => offPoints(point, to));
  const [right, complete] = [misses(got, wanted.points), misses(wanted.points, got)];
  const holds = (all) => all.length > 0 && all.filter((miss) => miss <= TOLERANCE).length >= CLEAN_SHARE * all.length;
  return { isClean: found?.kind === wanted.kind && holds(right) && holds(complete), error: median(right) };
}

/** Every series is clean, and there is no other. */
export const areAllClean = ({ series }, found, scale = 1) =>
  found.length === series.length &&
  series.every((wanted) => found.some((each) => judgeSeries(wanted, each, scale).isClean));

/** The worst miss at the ends of the axes. Infinite for a wrong scale. */
export function axesMiss({ x, y, box }, found, calibration) {
  if (!calibration || found.x.scale !== x.scale || found.y.scale !== y.scale) return Infinity;
  const corners = [
    [0, box.left, box.bottom],
    [1, box.right, box.top],
  ];
  return Math.max(
    ...corners.map(([share, px, py]) => {
      const at = calibration.toPixel({
        x: x.scale === 'category' ? calibration.toData({ px, py }).x : valueAt(x, share),
        y: valueAt(y, share),
      });
      return Math.max(Math.abs(at.px - px), Math.abs(at.py - py));
    }),
  );
}
