import { pairs, sum } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SnappingNoder, ValidatingNoder } from '../../../src/index.ts';
import { distanceTo, line, pairsOf, parsed } from '../../lines.ts';

function run(noder, lines) {
  noder.computeNodes(lines.map((points, data) => ({ coordinates: line(...points), data })));
  return noder.getNodedSubstrings();
}

const noded = (tolerance, ...lines) =>
  run(new SnappingNoder(tolerance), lines.map(parsed)).map(({ coordinates, data }) => `${data}${coordinates}`);

test('lines split where they cross and nowhere else, and keep their data', () => {
  expect(noded(1e-6, '0 0, 2 0, 10 0', '5 -5, 5 5')).toEqual([
    '0(0 0, 2 0, 5 0)',
    '0(5 0, 10 0)',
    '1(5 -5, 5 0)',
    '1(5 0, 5 5)',
  ]);
});

test('near vertices merge, the first seen winning', () => {
  expect(noded(1, '0 0, 10 0', '10.5 0.5, 20 5')).toEqual(['0(0 0, 10 0)', '1(10 0, 20 5)']);
  expect(noded(1, '10.5 0.5, 20 5', '0 0, 10 0')).toEqual(['0(10.5 0.5, 20 5)', '1(0 0, 10.5 0.5)']);
});

test('a crossing goes to a near vertex, or to an earlier crossing', () => {
  expect(noded(1, '0 0, 5.5 0, 10 0', '5 -5, 5 5')).toContain('1(5 -5, 5.5 0)');
  const pieces = run(new SnappingNoder(1), ['0 0, 20 0', '10 -9, 10 9', '1.2 -9, 19.2 9'].map(parsed));
  expect(pieces).toHaveLength(6);
  expect(new Set(pieces.filter((_, k) => k % 2).map(({ coordinates }) => String(pairsOf(coordinates)[0]))).size).toBe(
    1,
  );
});

test('a line bends to a vertex that it nearly touches', () => {
  expect(noded(1, '0 0, 10 0', '3 5, 5 0.5, 7 5')).toEqual([
    '0(0 0, 5 0.5)',
    '0(5 0.5, 10 0)',
    '1(3 5, 5 0.5)',
    '1(5 0.5, 7 5)',
  ]);
});

test('a line splits at the tip of a collapse', () => {
  expect(noded(1, '0 0, 9 0, 0.5 0')).toEqual(['0(0 0, 9 0)', '0(9 0, 0 0)']);
});

test('overlapping lines are noded even without any tolerance', () => {
  expect(noded(0, '0 0, 6 0', '4 0, 9 0')).toEqual(['0(0 0, 4 0)', '0(4 0, 6 0)', '1(4 0, 6 0)', '1(6 0, 9 0)']);
});

test('Z and M are interpolated along each line’s own segment', () => {
  expect(noded(1e-6, '0 0 10 1, 8 0 50 5', '2 -1 7 0, 2 1 9 4')).toEqual([
    '0(0 0 10 1, 2 0 20 2)',
    '0(2 0 20 2, 8 0 50 5)',
    '1(2 -1 7 0, 2 0 8 2)',
    '1(2 0 8 2, 2 1 9 4)',
  ]);
});

test('empty and one-point lines give no piece, and bad numbers are named', () => {
  expect(noded(1)).toEqual([]);
  expect(noded(1, '', '3 3', '7 7, 7.2 7', '3.5 3, 9 0')).toEqual(['3(3 3, 9 0)']);
  expect(() => noded(1, '0 0, 1 1', '0 0, 2 NaN')).toThrow('Coordinate 1 of line 1 has Y = NaN');
  expect(() => noded(1, 'Infinity 0, 1 1')).toThrow('X = Infinity');
  for (const tolerance of [-1, NaN, Infinity, undefined])
    expect(() => new SnappingNoder(tolerance)).toThrow(RangeError);
});

test.each([
  [['0 0, 4 4', '0 4, 4 0'], 'piece 0 crosses piece 1 at (2, 2)'],
  [['0 0, 4 0', '1 0, 1 3'], 'piece 0 touches piece 1 at (1, 0)'],
  [['0 0, 2 2, 4 0', '2 2, 2 5'], 'piece 0 touches piece 1 at (2, 2)'],
  [['0 0, 4 4, 4 0, 0 4'], 'piece 0 crosses itself at (2, 2)'],
  [['0 0, 4 0, 3 0'], 'piece 0 touches itself at (3, 0)'],
])('ValidatingNoder names the place: %j', (lines, message) => {
  let kept;
  const idle = { computeNodes: (input) => (kept = input), getNodedSubstrings: () => kept };
  expect(() => run(new ValidatingNoder(idle), lines.map(parsed))).toThrow(message);
});

describe('with a small tolerance, the output is fully noded and stays on the input', () => {
  const share = fc.integer({ min: 0, max: 1e6 }).map((n) => n / 1e6);
  const point = fc.tuple(share, share).map(([x, y]) => [100 * x, 100 * y]);
  const path = (vertex) => fc.array(vertex, { minLength: 2, maxLength: 7, size: 'max' });
  const paths = (vertex) => fc.array(path(vertex), { minLength: 2, maxLength: 5 });
  const onGrid = fc.tuple(fc.nat(5), fc.nat(5));
  const onSlope = fc
    .tuple(point, point)
    .chain(([[ax, ay], [bx, by]]) => paths(share.map((t) => [ax + t * (bx - ax), ay + t * (by - ay)])));
  const nudged = (size) =>
    fc
      .tuple(path(point), fc.array(fc.array(share, { minLength: 14, maxLength: 14 }), { minLength: 2, maxLength: 4 }))
      .map(([points, copies]) =>
        copies.map((by) => points.map(([x, y], k) => [x + size * by[2 * k], y + size * by[2 * k + 1]])),
      );
  const far = (lines) => lines.map((points) => points.map(([x, y]) => [x + 4e8, y - 7e8]));

  test.each([
    ['scattered', paths(point), 1e-9],
    ['on a grid', paths(onGrid), 1e-9],
    ['collinear but for rounding', onSlope, 1e-9],
    ['nearly coincident, within the tolerance', nudged(1e-11), 1e-9],
    ['nearly coincident, well beyond the tolerance', nudged(1e-6), 1e-9],
    ['far from the origin', paths(point).map(far), 1e-5],
    ['collinear and far from the origin', onSlope.map(far), 1e-5],
  ])('%s', (_, inputs, tolerance) => {
    const noder = new ValidatingNoder(new SnappingNoder(tolerance));
    fc.assert(fc.property(inputs, (lines) => expectOnInput(run(noder, lines), lines, tolerance)));
  });

  test('where the gaps are as small as the tolerance, it only stays on the input', () => {
    fc.assert(fc.property(nudged(3e-9), (lines) => expectOnInput(run(new SnappingNoder(1e-9), lines), lines, 1e-9)));
  });
});

function expectOnInput(pieces, lines, tolerance) {
  const outputs = pieces.map(({ coordinates }) => pairsOf(coordinates));
  const strays = outputs.flat().map((vertex) => Math.min(...lines.map((points) => distanceTo(points, vertex))));
  expect(Math.max(0, ...strays)).toBeLessThanOrEqual(tolerance * 1.01);
  const lengthOf = (all) =>
    sum(
      all.flatMap((points) => pairs(points)),
      ([a, b]) => Math.hypot(a[0] - b[0], a[1] - b[1]),
    );
  expect(lengthOf(outputs)).toBeCloseTo(lengthOf(lines), 2);
}
