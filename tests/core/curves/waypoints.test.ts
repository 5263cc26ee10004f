import { expect, test } from 'vitest';
import { foundPointsOf, lineOfFound } from '../../../src/core/curves/splice.ts';
import { fixedIndices } from '../../../src/core/curves/waypoints.ts';

const along = (...points) => points.map((point, px) => ({ px, py: 0, ...point }));

test('a waypoint is packed as the M of 0 that files hold, and comes back as a waypoint', () => {
  const points = along({ uncertainty: 0.2 }, { isWaypoint: true }, {});
  expect([...lineOfFound(points).m]).toEqual([0.2, 0, NaN]);
  expect(foundPointsOf(lineOfFound(points))).toEqual(points);
});

test('a point that is measured exactly is no waypoint', () => {
  const seen = { uncertainty: 0.2 };
  const line = lineOfFound(along(seen, { uncertainty: 0 }, seen, { isWaypoint: true }, seen, seen));
  expect(fixedIndices(line)).toEqual([0, 3, 5]);
});
