import { pairs } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutFolds } from '../../../src/core/curves/clean-up.ts';
import { doubtfulStretches } from '../../../src/core/curves/doubts.ts';
import { resampled, simplified } from '../../../src/core/curves/reshape.ts';
import { snappedToCurve, snappedToMarkers } from '../../../src/core/curves/snap-to-series.ts';
import { splineThrough } from '../../../src/core/curves/spline.ts';
import { dense, distanceTo, line, pairsOf } from '../../lines.ts';

const heightOf = (sequence) => Math.max(...pairsOf(sequence).map(([, y]) => y));

test('a simplified line stays within the tolerance of every vertex', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(30), fc.nat(30)), { minLength: 1, maxLength: 40 }), (points) => {
      const kept = pairsOf(simplified(line(...points), 3));
      for (const point of points) expect(distanceTo(kept, point)).toBeLessThanOrEqual(3 + 1e-9);
    }),
  );
  expect(String(simplified(dense([0, 0], [40, 0], [40, 40]), 1))).toBe('(0 0, 40 0, 40 40)');
});

test('a long zigzag keeps every corner when simplified', () => {
  const corners = Array.from({ length: 20_000 }, (_, k) => [k, 50 * (k % 2)]);
  expect(simplified(line(...corners), 0.5).size()).toBe(20_000);
});

test('a doubtful stretch ends with its stroke, and keeps its extent when simplified', () => {
  const points = line(...[0, 0, 0, 2, 2, 2, 2, 0, 0, 0].map((m, x) => [x, 0, undefined, m]));
  expect(doubtfulStretches({ points, breaks: [5] })).toEqual([
    [3, 4],
    [5, 6],
  ]);
  expect(pairsOf(simplified(points, 1)).map(([x]) => x)).toEqual([0, 2, 3, 6, 7, 9]);
});

test('resampling takes equal steps and keeps both ends', () => {
  expect(String(resampled(line([0, 0], [1, 0], [10, 0], [10, 10]), 5.2))).toBe('(0 0, 5 0, 10 0, 10 5, 10 10)');
});

test('a spline passes through its clicks and rounds the corners between them', () => {
  const clicks = Array.from({ length: 9 }, (_, k) => ({
    px: 100 * Math.cos(((k % 8) * Math.PI) / 4),
    py: 100 * Math.sin(((k % 8) * Math.PI) / 4),
  }));
  const spline = splineThrough(clicks);
  expect(spline).toEqual(expect.arrayContaining(clicks));
  // Straight lines would be 7.6 px off the circle.
  for (const { px, py } of spline) expect(Math.abs(Math.hypot(px, py) - 100)).toBeLessThan(1);
});

test('cleaning up cuts a spike, and keeps a peak that is wider than the tolerance', () => {
  const peak = (width) => dense([0, 0], [50, 0], [50 + width / 2, 40], [50 + width, 0], [120, 0]);
  const cleaned = withoutFolds(peak(1), 2);
  expect(cleaned.folds).toBe(1);
  expect(heightOf(cleaned.line)).toBeLessThan(2);
  expect(withoutFolds(peak(8), 2)).toEqual({ line: peak(8), folds: 0 });
});

test('cleaning up cuts a sliver where the line doubles back', () => {
  const cleaned = withoutFolds(dense([0, 0], [60, 0], [40, 0.5], [100, 1]), 2);
  expect(pairs(pairsOf(cleaned.line)).filter(([[a], [b]]) => b < a - 1)).toEqual([]);
  expect(pairsOf(cleaned.line).at(-1)).toEqual([100, 1]);
});

test('a curve takes another’s course only where they run together', () => {
  const guide = dense([0, 0], [200, 0]);
  const snapped = pairsOf(snappedToCurve(dense([0, 40], [50, 1], [150, 1], [200, 40]), [guide], 2));
  expect(new Set(snapped.filter(([x]) => x > 55 && x < 145).map(([, y]) => y))).toEqual(new Set([0]));
  expect([snapped[0], snapped.at(-1)]).toEqual([
    [0, 40],
    [200, 40],
  ]);
  const across = dense([90, -50], [110, 50]);
  expect(snappedToCurve(across, [guide], 2)).toBe(across);
});

test('a curve bends to the markers beside it', () => {
  expect(String(snappedToMarkers(line([0, 0], [90, 0]), line([30, 1], [60, 9]), 2))).toBe('(0 0, 30 1, 90 0)');
});
