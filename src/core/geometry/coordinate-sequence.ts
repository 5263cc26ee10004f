export interface Coordinate {
  x: number;
  y: number;
  z?: number;
  /** The first measure. */
  m?: number;
  /** The measures after the first, in a sequence that has several. */
  extraMeasures?: number[];
}

/** A bounding box. An empty one has its minima at Infinity and its maxima at -Infinity. */
export interface Envelope {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** The usual ordinate indices. They hold in an XYZM sequence; without Z, the first measure has index 2. */
export const Ordinate = { X: 0, Y: 1, Z: 2, M: 3 } as const;

/** An ordinate by name, whatever its index: `M` is the first measure, `M2` the second. */
export type OrdinateName = 'X' | 'Y' | 'Z' | 'M' | `M${number}`;

export type Ordinates = 'XY' | 'XYZ' | 'XYM' | 'XYZM';

/**
 * A fixed-length list of coordinates. Each has X and Y, then Z if present, then any number of measures.
 * An absent ordinate reads as NaN and ignores writes. A position outside the list throws a RangeError.
 */
export interface CoordinateSequence {
  size(): number;
  /** Ordinates per coordinate, measures included. */
  getDimension(): number;
  getMeasures(): number;
  hasZ(): boolean;
  hasM(): boolean;
  /** With `target`, fills and returns that object. Changing the result never changes the sequence. */
  getCoordinate(index: number, target?: Coordinate): Coordinate;
  getCoordinateCopy(index: number): Coordinate;
  getX(index: number): number;
  getY(index: number): number;
  getZ(index: number): number;
  getM(index: number): number;
  getOrdinate(index: number, ordinate: number | OrdinateName): number;
  setOrdinate(index: number, ordinate: number | OrdinateName, value: number): void;
  toCoordinateArray(): Coordinate[];
  /** Grows `envelope` to hold every coordinate and returns it. Without one, starts from an empty envelope. */
  expandEnvelope(envelope?: Envelope): Envelope;
  copy(): CoordinateSequence;
  /** The older name of `copy`. */
  clone(): CoordinateSequence;
}
