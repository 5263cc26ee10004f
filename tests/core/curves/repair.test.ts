import { expect, test } from 'vitest';
import { crossingsOf } from '../../../src/core/curves/crossings.ts';
import { junctionsOf, pieceAt } from '../../../src/core/curves/junctions.ts';
import {
  cutAt,
  redrawn,
  withoutPiece,
  withOwnTailsSwapped,
  withTailsSwapped,
  withVertexAt,
} from '../../../src/core/curves/repair.ts';
import { fromStrokes, strokesOf } from '../../../src/core/curves/strokes.ts';
import { dense, line, pairsOf, parsed } from '../../lines.ts';

const of = (text) => line(...parsed(text));
const curve = (id, ...strokes) => ({ id, kind: 'curve', ...fromStrokes(strokes) });
const endsOf = ([stroke]) => [pairsOf(stroke)[0], pairsOf(stroke).at(-1)];

function swapped(a, b, otherWay = false) {
  const junctions = junctionsOf([curve('a', a), curve('b', b)]);
  expect(junctions).toHaveLength(1);
  const [onA, onB] = junctions[0].places;
  return withTailsSwapped([a], onA, [b], onB, otherWay).map(endsOf).join(' | ');
}

test('tails swap at a crossing, also of curves drawn in opposite directions', () => {
  const rising = of('0 0, 100 100');
  expect(swapped(rising, of('0 100, 100 0'))).toBe('0,0,100,0 | 0,100,100,100');
  expect(swapped(rising, of('100 0, 0 100'))).toBe('0,0,100,0 | 100,100,0,100');
  expect(swapped(rising, of('0 100, 100 0'), true)).toBe('0,0,0,100 | 100,100,100,0');
});

test('two traces that both turned away without touching have one node to mend them at', () => {
  const [lower, upper] = [dense([0, 0], [50, 49.5], [100, 0]), dense([0, 100], [50, 50.5], [100, 100])];
  expect(swapped(lower, upper)).toBe('0,0,100,100 | 0,100,100,0');
});

test('a shared stretch has a node at each end, and a narrow peak has none', () => {
  const shared = junctionsOf([
    curve('a', dense([0, 0], [200, 0])),
    curve('b', dense([50, 60], [50, 1], [150, 1], [150, 60])),
  ]);
  expect(shared.map(({ px }) => Math.round(px / 10))).toEqual([5, 15]);
  expect(junctionsOf([curve('a', dense([0, 0], [50, 0], [50.5, 90], [51, 0], [99, 0]))])).toEqual([]);
});

test('a curve that crosses itself can take its loop the other way', () => {
  const looped = curve('a', of('0 0, 60 0, 60 30, 30 30, 30 -30'));
  const [{ places }] = junctionsOf([looped]);
  expect(String(withOwnTailsSwapped(strokesOf(looped), ...places, false))).toBe(
    '(0 0, 30 0, 30 30, 60 30, 60 0, 30 0, 30 -30)',
  );
});

test('the piece between two nodes can be deleted', () => {
  const level = curve('a', of('0 0, 128 0'));
  const junctions = junctionsOf([level, curve('b', of('20 -20, 20 20, 70 20, 70 -20'))]);
  const piece = pieceAt({ seriesId: 'a', stroke: 0, along: 40 }, junctions);
  expect(withoutPiece(strokesOf(level), piece).map(String)).toEqual(['(0 0, 20 0)', '(70 0, 128 0)']);
});

test('cutting and adding a vertex interpolate Z, and a cut at an end leaves no crumb', () => {
  const strokes = [of('0 0 10, 8 0 50')];
  expect(cutAt(strokes, { stroke: 0, along: 2 }).map(String)).toEqual(['(0 0 10, 2 0 20)', '(2 0 20, 8 0 50)']);
  expect(cutAt(strokes, { stroke: 0, along: 8 })).toHaveLength(1);
  expect(String(withVertexAt(strokes, { stroke: 0, along: 2 }))).toBe('(0 0 10, 2 0 20, 8 0 50)');
});

test('a stroke from a curve back to it replaces the stretch between', () => {
  const strokes = [of('0 0, 100 0')];
  expect(String(redrawn(strokes, of('70 0, 50 9, 30 0'), 3))).toBe('(0 0, 30 0, 50 9, 70 0, 100 0)');
  expect(redrawn(strokes, of('70 0, 50 40'), 3)).toBeUndefined();
});

test('crossings come from left to right, and so do the markers of a line', () => {
  const markers = { ...curve('b', of('40 10, 0 10, 20 -10')), kind: 'markers' };
  expect(crossingsOf(curve('a', of('50 0, 0 0')), markers)).toEqual([
    { px: 10, py: 0 },
    { px: 30, py: 0 },
  ]);
  expect(crossingsOf(curve('a', of('0 50, 50 50')), markers)).toEqual([]);
});
