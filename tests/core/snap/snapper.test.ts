import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toleranceBand } from '../../../src/core/snap/axis-snapper.ts';
import { Snapper } from '../../../src/index.ts';

function snapperOf(values, tolerance) {
  const snapper = new Snapper();
  snapper.setSnapXValues(values);
  if (tolerance !== undefined) snapper.setTolerance(tolerance);
  return snapper;
}

test('the default tolerance is 1e-6, relative above 1 and absolute below', () => {
  const snapper = snapperOf([0, 1000]);
  expect([9e-7, 2e-6, 1000.0009, 1000.002].map((x) => snapper.snapX(x))).toEqual([0, 2e-6, 1000, 1000.002]);
});

test('an infinite tolerance takes the nearest value, and a tie the lower', () => {
  const snapper = snapperOf([3, 1], Infinity);
  expect([-50, 2, 2.1, 1e300].map((x) => snapper.snapX(x))).toEqual([1, 1, 3, 3]);
});

test('X stays without values, and when it is not finite', () => {
  expect(new Snapper().snapX(4)).toBe(4);
  expect([NaN, Infinity].map((x) => snapperOf([1], Infinity).snapX(x))).toEqual([NaN, Infinity]);
});

test('the list is a sorted copy that callers cannot change', () => {
  const given = [10, 2];
  const snapper = snapperOf(given);
  given.push(7);
  [5, 2, -1].forEach((x) => snapper.addSnapXValue(x));
  expect(snapper.getSnapXValues()).toEqual([-1, 2, 5, 10]);
  expect(() => snapper.getSnapXValues().push(1)).toThrow(TypeError);
  snapper.clearSnapXValues();
  expect(snapper.getSnapXValues()).toEqual([]);
});

test('snapPoint gives a new point with the same Y', () => {
  const point = { x: 1.2, y: 7 };
  expect(snapperOf([1], 0.5).snapPoint(point)).toEqual({ x: 1, y: 7 });
  expect(point.x).toBe(1.2);
});

test('bad tolerances and values are refused and change nothing', () => {
  const snapper = snapperOf([1], 0.5);
  for (const bad of [-1, NaN, null]) expect(() => snapper.setTolerance(bad)).toThrow(/tolerance/);
  for (const bad of [NaN, Infinity, -Infinity]) {
    expect(() => snapper.setSnapXValues([2, bad])).toThrow(/finite/);
    expect(() => snapper.addSnapXValue(bad)).toThrow(/finite/);
  }
  expect([snapper.getSnapXValues(), snapper.getTolerance()]).toEqual([[1], 0.5]);
});

test('agrees with a linear scan', () => {
  // Eighths make ties and exact hits common.
  const number = fc.oneof(fc.integer({ min: -80, max: 80 }), fc.integer()).map((n) => n / 8);
  const tolerance = fc.oneof(fc.constantFrom(0, 1e-6, 0.125, Infinity), fc.double({ min: 0, max: 2, noNaN: true }));
  fc.assert(
    fc.property(fc.array(number), number, tolerance, (values, x, tolerance) => {
      let best = Infinity;
      for (const value of values) {
        const gain = Math.abs(x - best) - Math.abs(x - value);
        if (gain > 0 || (gain === 0 && value < best)) best = value;
      }
      const matches = values.length > 0 && Math.abs(x - best) <= tolerance * Math.max(1, Math.abs(x));
      expect(snapperOf(values, tolerance).snapX(x)).toBe(matches ? best : x);
    }),
    { numRuns: 3000 },
  );
});

test('the band drawn for a tolerance ends where snapping does', () => {
  fc.assert(
    fc.property(fc.integer({ min: -400, max: 400 }), fc.integer({ min: 1, max: 95 }), (hundredths, percent) => {
      const [value, tolerance] = [hundredths / 100, percent / 100];
      const [low, high] = toleranceBand(value, tolerance);
      const snapper = snapperOf([value], tolerance);
      const found = [low - 1e-6, low + 1e-6, high - 1e-6, high + 1e-6].map((x) => snapper.findSnapX(x));
      expect(found).toEqual([undefined, value, value, undefined]);
    }),
  );
});
