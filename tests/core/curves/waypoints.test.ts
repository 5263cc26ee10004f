import { expect, test } from 'vitest';
import { endsOf, waypointIndex } from '../../../src/core/curves/waypoints.ts';
import { lineThrough } from '../../../src/core/geometry/sequences.ts';

const at = (px, py) => ({ px, py });

test('on a function of X a waypoint goes by its X, however far the trace has strayed', () => {
  const points = [at(0, 0), at(50, 0), at(60, 200), at(100, 0)];
  const waypoints = [at(0, 0), at(50, 0), at(100, 0)];
  const indices = (line, known) => [-5, 40, 70, 120].map((px) => waypointIndex(lineThrough(line), known, at(px, 200)));
  expect(indices(points, waypoints)).toEqual([0, 1, 2, 3]);
  expect(indices(points.toReversed(), waypoints.toReversed())).toEqual([3, 2, 1, 0]);
});

test('on a line that turns back it goes by the nearest place along it', () => {
  const line = lineThrough([at(0, 0), at(100, 0), at(100, 50), at(0, 50)]);
  const waypoints = endsOf(line).toSpliced(1, 0, at(100, 25));
  const added = [at(-20, -3), at(30, 5), at(30, 45), at(-20, 55)];
  expect(added.map((point) => waypointIndex(line, waypoints, point))).toEqual([0, 1, 2, 3]);
});
