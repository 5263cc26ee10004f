import { pixelDistance, type ImagePoint } from '../geometry/points.ts';

/** Pixels between the vertices that stand for the spline. */
const STEP = 2;

/**
 * A centripetal Catmull-Rom spline, which makes no loop or cusp of its own between two knots. Every knot is a vertex.
 * Knots that end where they start give a loop that is smooth all round.
 */
export function splineThrough(points: readonly ImagePoint[]): readonly ImagePoint[] {
  const knots = points.filter((point, k) => !k || pixelDistance(point, points[k - 1]) > 0);
  if (knots.length < 3) return knots;
  const last = knots.length - 1;
  const times = knots.slice(1).map((knot, k) => Math.sqrt(pixelDistance(knots[k], knot)));
  const isLoop = pixelDistance(knots[0], knots[last]) === 0;
  const [xs, ys] = (['px', 'py'] as const).map((field) => {
    const values = knots.map((knot) => knot[field]);
    return cubicsThrough(values, times, isLoop);
  });
  const spans = times.flatMap((time, k) => {
    const steps = Math.ceil(time ** 2 / STEP);
    return Array.from({ length: steps }, (_, step) => ({ px: xs(k, step / steps), py: ys(k, step / steps) }));
  });
  return [...spans, knots[last]];
}

/** One ordinate at share `t` of a span. The slope at a knot is that of the parabola through it and its neighbours. */
function cubicsThrough(values: readonly number[], times: readonly number[], isLoop: boolean) {
  const last = times.length;
  const chords = times.map((time, k) => (values[k + 1] - values[k]) / time);
  const slopeBetween = (a: number, b: number) => (chords[a] * times[b] + chords[b] * times[a]) / (times[a] + times[b]);
  const slopes = values.map((_, k) => {
    if (isLoop || (k > 0 && k < last)) return slopeBetween((k + last - 1) % last, k % last);
    return k ? 2 * chords[last - 1] - slopeBetween(last - 2, last - 1) : 2 * chords[0] - slopeBetween(0, 1);
  });
  return (k: number, t: number) => {
    const bend = (1 - t) * (slopes[k] - chords[k]) - t * (slopes[k + 1] - chords[k]);
    return values[k] + times[k] * t * (chords[k] + (1 - t) * bend);
  };
}
