import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lengthOf } from '../../../src/core/curves/along.ts';
import { bridgedStrokes, joinedStrokes } from '../../../src/core/curves/join-strokes.ts';
import { closedIfNear, enclosedArea } from '../../../src/core/curves/loops.ts';
import { isRing } from '../../../src/core/geometry/geometry.ts';
import { dense, distanceTo, line, pairsOf, parsed } from '../../lines.ts';

const of = (text) => line(...parsed(text));
const joined = (tolerance, ...texts) => joinedStrokes(texts.map(of), tolerance).map(String);

test('strokes that nearly meet become one line, whichever way and in whichever order they were drawn', () => {
  expect(joined(5, '0 0, 50 0', '150 0, 102 1', '52 2, 100 0')).toEqual(['(0 0, 50 0, 100 0, 150 0)']);
  expect(joined(2, '0 0, 50 0', '53 0, 90 0')).toHaveLength(2);
});

test('a small overshoot is trimmed at the crossing, and a long one is a crossing', () => {
  expect(joined(5, '0 0, 58 0', '50 -8, 50 60')).toEqual(['(0 0, 50 0, 50 60)']);
  expect(joined(5, '0 0, 90 0', '50 -40, 50 60')).toEqual(['(0 0, 90 0)', '(50 -40, 50 60)']);
});

test('a stroke that starts by going over the last one’s end never steps back', () => {
  const [only, ...rest] = joinedStrokes([dense([0, 0], [100, 0]), dense([60, 2], [200, 2])], 5);
  const xs = pairsOf(only).map(([x]) => x);
  expect(rest).toEqual([]);
  expect(xs).toEqual(xs.toSorted((a, b) => a - b));
  expect([xs[0], xs.at(-1)]).toEqual([0, 200]);
});

test('loops and vertical runs keep their order', () => {
  const looped = '0 0, 60 0, 60 30, 30 30, 30 -30, 90 -30';
  expect(joined(3, looped, '91 -30, 91 40')).toEqual([`(${looped}, 91 40)`]);
});

test('joining never moves a vertex off the strokes', () => {
  const stroke = fc.array(fc.tuple(fc.nat(80), fc.nat(80)), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(fc.array(stroke, { minLength: 1, maxLength: 5 }), (strokes) => {
      const vertices = joinedStrokes(
        strokes.map((points) => line(...points)),
        6,
      ).flatMap(pairsOf);
      expect(vertices).not.toEqual([]);
      for (const vertex of vertices)
        expect(Math.min(...strokes.map((points) => distanceTo(points, vertex)))).toBeLessThan(1e-9);
    }),
  );
});

test('bridging links the nearest ends', () => {
  expect(String(bridgedStrokes(['40 0, 50 0', '90 0, 70 0', '0 0, 20 0'].map(of)))).toBe(
    '(0 0, 20 0, 40 0, 50 0, 70 0, 90 0)',
  );
});

test('a line closes where its ends nearly meet or overshoot, and not otherwise', () => {
  expect(String(closedIfNear(of('0 0, 50 0, 50 50, 0 50, 0 3'), 5))).toBe('(0 0, 50 0, 50 50, 0 50, 0 0)');
  expect(lengthOf(closedIfNear(of('-6 0, 50 0, 50 50, 0 50, 0 -7'), 5))).toBeCloseTo(200);
  expect(isRing(closedIfNear(of('0 0, 50 0, 50 50, 0 50, 0 9'), 5))).toBe(false);
});

test('an area is in data units, and counts both lobes of a figure of eight', () => {
  const linear = ({ px, py }) => ({ x: px / 10, y: -py });
  expect(enclosedArea(of('0 0, 40 0, 40 5, 0 5, 0 0'), linear)).toBeCloseTo(20);
  expect(enclosedArea(of('0 0, 40 10, 40 0, 0 10, 0 0'), linear)).toBeCloseTo(20);
  // Between y = 1 and y = 10 ** x, for x from 0 to 1.
  const semilog = ({ px, py }) => ({ x: px / 500, y: 10 ** (py / 500) });
  expect(enclosedArea(of('0 0, 500 0, 500 500, 0 0'), semilog)).toBeCloseTo(9 / Math.LN10 - 1, 4);
});
