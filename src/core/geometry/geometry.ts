// Geometries are plain tagged values, and are treated as immutable.
import { AffineCoordinateSequence } from './affine-coordinate-sequence.ts';
import type { CoordinateSequence, Envelope } from './coordinate-sequence.ts';

/** How a geometry's coordinates are stored. */
export interface GeometryFactory {
  /** The side of a cell of the precision grid. Without it, X and Y keep full precision. */
  readonly gridSize?: number;
  /** Gives the same coordinates in the wanted type of sequence. */
  readonly createSequence?: (coordinates: CoordinateSequence) => CoordinateSequence;
}

interface Tagged<Type extends string> {
  readonly type: Type;
  readonly factory?: GeometryFactory;
  readonly userData?: unknown;
}

interface WithCoordinates<Type extends string> extends Tagged<Type> {
  readonly coordinates: CoordinateSequence;
}

interface WithMembers<Type extends string, Member> extends Tagged<Type> {
  readonly geometries: readonly Member[];
}

export type Point = WithCoordinates<'Point'>;
export type LineString = WithCoordinates<'LineString'>;
/** Empty, or four or more coordinates of which the last repeats the first. */
export type LinearRing = WithCoordinates<'LinearRing'>;

export interface Polygon extends Tagged<'Polygon'> {
  readonly shell: LinearRing;
  readonly holes?: readonly LinearRing[];
}

export type MultiPoint = WithMembers<'MultiPoint', Point>;
export type MultiLineString = WithMembers<'MultiLineString', LineString>;
export type MultiPolygon = WithMembers<'MultiPolygon', Polygon>;

export interface GeometryCollection extends Tagged<'GeometryCollection'> {
  readonly geometries: readonly Geometry[];
}

/** The geometries that hold coordinates themselves. */
export type Primitive = Point | LineString | LinearRing;

export type Geometry = Primitive | Polygon | MultiPoint | MultiLineString | MultiPolygon | GeometryCollection;

export const lineString = (coordinates: CoordinateSequence): LineString => ({ type: 'LineString', coordinates });

export const multiLineString = (lines: readonly CoordinateSequence[]): MultiLineString => ({
  type: 'MultiLineString',
  geometries: lines.map(lineString),
});

export function sequencesOf(geometry: Geometry): CoordinateSequence[] {
  if ('coordinates' in geometry) return [geometry.coordinates];
  const parts = 'shell' in geometry ? [geometry.shell, ...(geometry.holes ?? [])] : geometry.geometries;
  return parts.flatMap(sequencesOf);
}

export const isEmpty = (geometry: Geometry) => sequencesOf(geometry).every((sequence) => !sequence.size());

export function emptied(geometry: Geometry): Geometry {
  if ('coordinates' in geometry) return { ...geometry, coordinates: AffineCoordinateSequence.ofSize(0) };
  if ('geometries' in geometry) return { ...geometry, geometries: [] };
  return { ...geometry, shell: { type: 'LinearRing', coordinates: AffineCoordinateSequence.ofSize(0) }, holes: [] };
}

export function envelopeOf(geometry: Geometry): Envelope {
  const envelope = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const sequence of sequencesOf(geometry)) sequence.expandEnvelope(envelope);
  return envelope;
}

/** A ring needs three corners and the repeat of the first. */
export const MIN_RING_SIZE = 4;

function endsMeet(line: CoordinateSequence): boolean {
  const last = line.size() - 1;
  return last > 0 && line.getX(0) === line.getX(last) && line.getY(0) === line.getY(last);
}

export const isRing = (line: CoordinateSequence) => line.size() >= MIN_RING_SIZE && endsMeet(line);
