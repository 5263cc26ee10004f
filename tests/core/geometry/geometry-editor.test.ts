import { expect, test } from 'vitest';
import { AffineCoordinateSequence, GeometryEditor } from '../../../src/index.ts';
import { lineString, polygon, shapeOf } from '../../lines.ts';

const { coordinateOperation, sequenceOperation } = GeometryEditor;
const [SHELL, HOLE] = ['0 0, 9 0, 9 9, 0 0', '5 1, 8 1, 8 4, 5 1'];
const keep = (geometry) => geometry;
const collection = () => ({
  type: 'GeometryCollection',
  userData: 'all',
  geometries: [
    { ...lineString('1 2'), type: 'Point', userData: 'point' },
    { type: 'MultiPolygon', geometries: [polygon(SHELL, HOLE)] },
  ],
});
const edited = (operation, input = collection()) => new GeometryEditor().edit(input, operation);

test('an operation may write to what it gets, and the input stays as it was', () => {
  const input = collection();
  const raise = sequenceOperation((sequence) => {
    for (let i = 0; i < sequence.size(); i++) sequence.setOrdinate(i, 'Y', sequence.getY(i) + 10);
    return sequence;
  });
  expect(shapeOf(edited(raise, input))).toEqual(['(1 12)', [['(0 10, 9 10, 9 19, 0 10)', '(5 11, 8 11, 8 14, 5 11)']]]);
  edited(keep, input).geometries[0].coordinates.setX(0, 99);
  expect(input).toEqual(collection());
});

test('a geometry operation sees each whole before its parts', () => {
  const seen = [];
  edited((geometry) => (seen.push(geometry.type), geometry));
  expect(seen).toEqual(['GeometryCollection', 'Point', 'MultiPolygon', 'Polygon', 'LinearRing', 'LinearRing']);
});

test('deletions propagate upward', () => {
  const deleting = (x) => edited(coordinateOperation((points) => (points[0].x === x ? [] : points)));
  expect(shapeOf(deleting(5))).toEqual(['(1 2)', [[`(${SHELL})`]]]);
  expect(shapeOf(deleting(0))).toEqual(['(1 2)']);
  expect(edited(() => null)).toEqual({ type: 'GeometryCollection', geometries: [] });
});

test('user data is copied only on request', () => {
  const editor = new GeometryEditor();
  expect(editor.edit(collection(), keep).userData).toBeUndefined();
  editor.copyUserData = true;
  expect(editor.edit(collection(), keep)).toMatchObject({ userData: 'all', geometries: [{ userData: 'point' }, {}] });
});

test('a factory rounds to its grid and picks the type of sequence', () => {
  const createSequence = (sequence) => AffineCoordinateSequence.fromSequence(sequence, 'XY');
  const factory = { gridSize: 0.1, createSequence };
  const result = new GeometryEditor(factory).edit(lineString('0.26 1.04 7, 2 2.96 8'), keep);
  expect(shapeOf(result)).toBe('(0.3 1, 2 3)');
  expect(result.factory).toBe(factory);
});

test('an edit that breaks a ring or changes a type is refused', () => {
  expect(() => edited(coordinateOperation((points) => points.slice(1)))).toThrow('must end where it starts');
  expect(() => edited(() => lineString('0 0, 1 1'))).toThrow('made a LineString of a GeometryCollection');
  expect(() => new GeometryEditor({ gridSize: 0 })).toThrow(RangeError);
});

test('a line that is left with one point is deleted', () => {
  const leftOfFive = coordinateOperation((points) => points.filter(({ x }) => x < 5));
  const lines = { type: 'MultiLineString', geometries: [lineString('0 0, 9 9'), lineString('1 1, 2 2, 9 9')] };
  expect(shapeOf(edited(leftOfFive, lines))).toEqual(['(1 1, 2 2)']);
  expect(edited(leftOfFive, lineString('0 0, 9 9')).coordinates.size()).toBe(0);
  expect(edited(keep, lineString('0 0')).coordinates.size()).toBe(0);
});
