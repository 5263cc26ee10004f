// One arm of a simulated trial, whose patients are followed for 4 to 40 months.
import { range } from 'd3-array';
import { kaplanMeier } from '../src/core/statistics/kaplan-meier.ts';

export function trialOf({ seed, size, median }) {
  let state = seed;
  const random = () => (state = (48_271 * state) % 2_147_483_647) / 2_147_483_647;
  return range(size).map(() => {
    const [lived, followed] = [(-median * Math.log(random())) / Math.LN2, 4 + 36 * random()];
    return { time: Math.min(lived, followed), event: lived < followed };
  });
}

/** Of its Kaplan-Meier curve, as [time, survival]. */
export function cornersOf(patients) {
  const steps = kaplanMeier(patients);
  const corners = steps.flatMap(({ time, survival }, k) => [
    [time, steps[k - 1]?.survival ?? 1],
    [time, survival],
  ]);
  return [[0, 1], ...corners, [Math.max(...patients.map(({ time }) => time)), steps.at(-1).survival]];
}
