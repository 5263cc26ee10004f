import { extent } from 'd3-array';
import { expect, test } from 'vitest';
import { GeometrySnapper } from '../../../src/index.ts';
import { lineString, pairsOf, polygon, shapeOf } from '../../lines.ts';

const snapTo = (source, target, tolerance) =>
  shapeOf(new GeometrySnapper(lineString(source)).snapTo(lineString(target), tolerance));

test('vertices move to near vertices of the target, and segments bend to them', () => {
  expect(snapTo('0 0, 10 0, 20 0', '10.2 0.3, 10 9', 0.5)).toBe('(0 0, 10.2 0.3, 20 0)');
  expect(snapTo('0 0, 20 0', '7 0.3, 7 9', 0.5)).toBe('(0 0, 7 0.3, 20 0)');
  expect(snapTo('0 0, 20 0', '7 0.6, 7 9', 0.5)).toBe('(0 0, 20 0)');
});

test('a ring stays closed when its start moves, and the input is unchanged', () => {
  const source = polygon('0 0, 9 0, 9 9, 0 0');
  const snapped = new GeometrySnapper(source).snapTo(lineString('0.2 -0.2, -5 -5'), 0.5);
  expect(shapeOf(snapped)).toEqual(['(0.2 -0.2, 9 0, 9 9, 0.2 -0.2)']);
  expect(shapeOf(source)).toEqual(['(0 0, 9 0, 9 9, 0 0)']);
});

test('snap gives two nearly coincident lines the same vertices', () => {
  const both = GeometrySnapper.snap(lineString('0 0, 4 0, 10 0'), lineString('0 0.1, 7 0.1, 10 0.1'), 0.5);
  expect(both.map(shapeOf)).toEqual(Array(2).fill('(0 0.1, 4 0, 7 0.1, 10 0.1)'));
});

test('cleaning removes a collapsed spike, and splits a polygon at a collapsed neck', () => {
  const spiked = polygon('0 0, 10 0, 10 5, 30 5.05, 10 5.1, 10 10, 0 10, 0 0');
  expect(String(shapeOf(GeometrySnapper.snapToSelf(spiked, 0.5)))).toContain('30 5.05');
  expect(shapeOf(GeometrySnapper.snapToSelf(spiked, 0.5, true))).toEqual(['(0 0, 10 0, 10 10, 0 10, 0 0)']);
  const necked = GeometrySnapper.snapToSelf(polygon('0 0, 10 5, 20 0, 20 10, 10 5.1, 0 10, 0 0'), 0.5, true);
  expect(necked.type).toBe('MultiPolygon');
  const xsOf = ({ shell }) => extent(pairsOf(shell.coordinates), ([x]) => x);
  expect(necked.geometries.map(xsOf).join(' ')).toBe('0,10 10,20');
});

test('tolerances come from the smaller side, or from the precision grid', () => {
  const [small, large] = [lineString('0 0, 400 50'), lineString('0 0, 4000 9000')];
  const gridded = { ...small, factory: { gridSize: 0.1 } };
  expect(GeometrySnapper.computeSizeBasedSnapTolerance(small)).toBeCloseTo(5e-8, 20);
  expect(GeometrySnapper.computeSizeBasedSnapTolerance(lineString(''))).toBe(0);
  expect(GeometrySnapper.computeOverlaySnapTolerance(gridded)).toBeCloseTo(0.2 / 1.415, 12);
  expect(GeometrySnapper.computeOverlaySnapTolerance(gridded, large)).toBeCloseTo(4e-6, 18);
});

test('empty and one-point lines have a result, and bad numbers are named', () => {
  expect(snapTo('0 0, 1 1', '', 1)).toBe('(0 0, 1 1)');
  expect(snapTo('', '0 0, 1 1', 1)).toBe('()');
  expect(snapTo('0.1 0', '0 0, 5 5', 1)).toBe('(0 0)');
  expect(() => snapTo('0 0, NaN 1', '0 0, 1 1', 1)).toThrow('Coordinate 1 of line 0 has X = NaN');
  expect(() => snapTo('0 0, 1 1', '0 0, 1 1', -1)).toThrow(RangeError);
});
