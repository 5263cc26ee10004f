import { expect, test } from 'vitest';
import { AffineCoordinateSequence as Sequence, Ordinate } from '../../../src/index.ts';

const twoMeasures = () => new Sequence([1, 2, 3, 4], [5, 6], [7, 8, 9, 10]);

test.each([
  ['XY', 2, 0, -1, -1, [NaN, NaN]],
  ['XYZ', 3, 0, 2, -1, [5, NaN]],
  ['XYM', 3, 1, -1, 2, [NaN, 6]],
  ['XYZM', 4, 1, 2, 3, [5, 6]],
])('%s keeps its own ordinates and ignores the others', (ordinates, dimension, measures, zIndex, mIndex, zm) => {
  const sequence = Sequence.ofSize(2, ordinates);
  expect([sequence.getX(0), sequence.getZ(0), sequence.getM(0)]).toEqual([0, NaN, NaN]);
  sequence.setX(1, 3);
  sequence.setY(1, 4);
  sequence.setZ(1, 5);
  sequence.setM(1, 6);
  sequence.setOrdinate(1, dimension, 99);
  expect([sequence.getX(1), sequence.getY(1), sequence.getZ(1), sequence.getM(1)]).toEqual([3, 4, ...zm]);
  expect(sequence.getOrdinate(1, dimension)).toBeNaN();
  expect(sequence).toMatchObject({ ordinates, count: 2, zOrdinateIndex: zIndex, mOrdinateIndex: mIndex });
  expect([sequence.getDimension(), sequence.getMeasures()]).toEqual([dimension, measures]);
  expect([sequence.hasZ(), sequence.hasM()]).toEqual([zIndex > 0, mIndex > 0]);
});

test('several measures are reached by index and by name', () => {
  const sequence = twoMeasures();
  expect([Ordinate.X, Ordinate.Y, Ordinate.Z, Ordinate.M, 4].map((k) => sequence.getOrdinate(1, k))).toEqual([
    3, 4, 6, 9, 10,
  ]);
  expect(['M', 'M2', 'M3'].map((name) => sequence.getOrdinate(0, name))).toEqual([7, 8, NaN]);
  expect(sequence.last).toEqual({ x: 3, y: 4, z: 6, m: 9, extraMeasures: [10] });
  expect(sequence.createCoordinate()).toEqual({ x: 0, y: 0, z: NaN, m: NaN, extraMeasures: [NaN] });
  expect(Sequence.ofDimension(0, 5, 3).copy().getMeasures()).toBe(3);
});

test('is built from coordinates or another sequence, with all ordinates or the chosen ones', () => {
  expect(String(Sequence.fromCoordinates(twoMeasures().toCoordinateArray()))).toBe('(1 2 5 7 8, 3 4 6 9 10)');
  expect(String(Sequence.fromSequence(twoMeasures()))).toBe('(1 2 5 7 8, 3 4 6 9 10)');
  expect(String(Sequence.fromSequence(twoMeasures(), 'XYM'))).toBe('(1 2 7, 3 4 9)');
  expect(String(Sequence.fromCoordinates([{ x: 1, y: 2, m: 3 }], 'XYZ'))).toBe('(1 2 NaN)');
});

test('shares the arrays it is given, and nothing it hands out', () => {
  const xy = Float64Array.of(1, 2);
  const sequence = new Sequence(xy);
  sequence.toCoordinateArray()[0].y = 50;
  sequence.getCoordinateCopy(0).y = 50;
  sequence.copy().setY(0, 50);
  sequence.clone().setY(0, 50);
  xy[0] = 8;
  sequence.releaseCoordinateArray();
  expect(sequence.toCoordinateArray()).toEqual([{ x: 8, y: 2 }]);
});

test('fills a target without leaving stale ordinates in it', () => {
  const target = twoMeasures().first;
  expect(new Sequence([8, 9]).getCoordinate(0, target)).toBe(target);
  expect(target).toEqual({ x: 8, y: 9, z: NaN, m: NaN, extraMeasures: [] });
});

test('reverses every ordinate into a new sequence', () => {
  const sequence = twoMeasures();
  expect(String(sequence.reversed())).toBe('(3 4 6 9 10, 1 2 5 7 8)');
  expect(sequence).toEqual(twoMeasures());
});

test('expands an envelope in place', () => {
  const envelope = { minX: 2, minY: 0, maxX: 2, maxY: 1 };
  expect(twoMeasures().expandEnvelope(envelope)).toBe(envelope);
  expect(envelope).toEqual({ minX: 1, minY: 0, maxX: 3, maxY: 4 });
  expect(twoMeasures().expandEnvelope()).toEqual({ minX: 1, minY: 2, maxX: 3, maxY: 4 });
});

test.each([
  [() => new Sequence([1, 2, 3]), /pairs/],
  [() => new Sequence([1, 2], [1, 2]), /z has 2/],
  [() => new Sequence([1, 2, 3, 4], null, [1, 2, 3]), /m has 3/],
  [() => Sequence.ofSize(-1), /size/],
  [() => Sequence.ofDimension(1, 2, 1), /neither/],
  [() => twoMeasures().getX(2), /no coordinate 2/],
  [() => twoMeasures().setM(-1, 0), /no coordinate -1/],
])('refuses bad shapes and positions (%#)', (act, message) => {
  expect(act).toThrow(message);
});
