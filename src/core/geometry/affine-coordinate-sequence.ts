import type { Coordinate, CoordinateSequence, Envelope, OrdinateName, Ordinates } from './coordinate-sequence.ts';

type Numbers = Float64Array | readonly number[];

const asFloats = (values: Numbers) => (values instanceof Float64Array ? values : Float64Array.from(values));

/**
 * Coordinates in flat arrays: X and Y interleaved in one, Z in a second, the measures interleaved in a third.
 * A Float64Array is used as it is, without a copy, so the caller and the sequence see each other's writes.
 */
export class AffineCoordinateSequence implements CoordinateSequence {
  readonly xy: Float64Array;
  readonly z: Float64Array | undefined;
  readonly m: Float64Array | undefined;
  private readonly measures: number;

  /** `measures` follows from the length of `m`; only an empty sequence with several needs it spelled out. */
  constructor(xy: Numbers, z?: Numbers | null, m?: Numbers | null, measures?: number) {
    const size = xy.length / 2;
    if (!Number.isInteger(size)) throw new RangeError(`xy must hold pairs, but has ${xy.length} numbers.`);
    if (z && z.length !== size) throw new RangeError(`z has ${z.length} numbers for ${size} coordinates.`);
    this.measures = m ? (measures ?? (size ? m.length / size : 1)) : 0;
    if (m && !(Number.isInteger(this.measures) && this.measures > 0 && m.length === size * this.measures)) {
      throw new RangeError(`m has ${m.length} numbers for ${size} coordinates.`);
    }
    this.xy = asFloats(xy);
    this.z = z ? asFloats(z) : undefined;
    this.m = m ? asFloats(m) : undefined;
  }

  /** X and Y start at 0, Z and the measures at NaN. */
  static ofDimension(size: number, dimension: number, measures = 0): AffineCoordinateSequence {
    if (!Number.isInteger(size) || size < 0) throw new RangeError(`A size must be a whole number from 0, not ${size}.`);
    const spatial = dimension - measures;
    if (!Number.isInteger(measures) || measures < 0 || (spatial !== 2 && spatial !== 3)) {
      throw new RangeError(`Dimension ${dimension} with ${measures} measures leaves neither XY nor XYZ.`);
    }
    const unset = (perCoordinate: number) => (perCoordinate ? new Float64Array(size * perCoordinate).fill(NaN) : null);
    return new AffineCoordinateSequence(new Float64Array(size * 2), unset(spatial - 2), unset(measures), measures);
  }

  static ofSize(size: number, ordinates: Ordinates = 'XY'): AffineCoordinateSequence {
    return AffineCoordinateSequence.ofDimension(size, ordinates.length, ordinates.endsWith('M') ? 1 : 0);
  }

  /** Without `ordinates`, keeps every ordinate that any of the coordinates has. */
  static fromCoordinates(coordinates: readonly Coordinate[], ordinates?: Ordinates): AffineCoordinateSequence {
    const spatial = coordinates.some(({ z }) => z !== undefined) ? 3 : 2;
    const measures = coordinates.reduce((most, coordinate) => Math.max(most, countMeasures(coordinate)), 0);
    const sequence = ordinates
      ? AffineCoordinateSequence.ofSize(coordinates.length, ordinates)
      : AffineCoordinateSequence.ofDimension(coordinates.length, spatial + measures, measures);
    coordinates.forEach((coordinate, index) => sequence.setCoordinate(index, coordinate));
    return sequence;
  }

  /** Without `ordinates`, keeps every ordinate of `source`. */
  static fromSequence(source: CoordinateSequence, ordinates?: Ordinates): AffineCoordinateSequence {
    const sequence = ordinates
      ? AffineCoordinateSequence.ofSize(source.size(), ordinates)
      : AffineCoordinateSequence.ofDimension(source.size(), source.getDimension(), source.getMeasures());
    for (let index = 0; index < source.size(); index++) sequence.setCoordinate(index, source.getCoordinate(index));
    return sequence;
  }

  get count(): number {
    return this.size();
  }

  /** Ordinates per coordinate that are not measures. */
  get spatial(): number {
    return this.z ? 3 : 2;
  }

  get ordinates(): Ordinates {
    return `XY${this.z ? 'Z' : ''}${this.m ? 'M' : ''}`;
  }

  /** -1 without Z. */
  get zOrdinateIndex(): number {
    return this.tryGetOrdinateIndex('Z') ?? -1;
  }

  /** -1 without measures. */
  get mOrdinateIndex(): number {
    return this.tryGetOrdinateIndex('M') ?? -1;
  }

  get first(): Coordinate | undefined {
    return this.size() ? this.getCoordinate(0) : undefined;
  }

  get last(): Coordinate | undefined {
    return this.size() ? this.getCoordinate(this.size() - 1) : undefined;
  }

  size(): number {
    return this.xy.length / 2;
  }

  getDimension(): number {
    return this.spatial + this.measures;
  }

  getMeasures(): number {
    return this.measures;
  }

  hasZ(): boolean {
    return this.z !== undefined;
  }

  hasM(): boolean {
    return this.m !== undefined;
  }

  /** Undefined where this sequence lacks the ordinate. */
  tryGetOrdinateIndex(name: OrdinateName): number | undefined {
    if (name === 'X') return 0;
    if (name === 'Y') return 1;
    if (name === 'Z') return this.z ? 2 : undefined;
    const measure = name === 'M' ? 1 : Number(name.slice(1));
    return measure >= 1 && measure <= this.measures ? this.spatial + measure - 1 : undefined;
  }

  /** A blank coordinate with this sequence's ordinates. */
  createCoordinate(): Coordinate {
    return AffineCoordinateSequence.ofDimension(1, this.getDimension(), this.measures).getCoordinate(0);
  }

  getCoordinate(index: number, target?: Coordinate): Coordinate {
    const coordinate = target ?? { x: 0, y: 0 };
    coordinate.x = this.getX(index);
    coordinate.y = this.getY(index);
    // A reused target must not keep values from an earlier, richer sequence.
    if (this.z || 'z' in coordinate) coordinate.z = this.getZ(index);
    if (this.m || 'm' in coordinate) coordinate.m = this.getM(index);
    if (this.measures > 1 || 'extraMeasures' in coordinate) {
      coordinate.extraMeasures = [...(this.m?.subarray(index * this.measures + 1, (index + 1) * this.measures) ?? [])];
    }
    return coordinate;
  }

  getCoordinateCopy(index: number): Coordinate {
    return this.getCoordinate(index);
  }

  getX(index: number): number {
    return this.xy[2 * this.checked(index)];
  }

  getY(index: number): number {
    return this.xy[2 * this.checked(index) + 1];
  }

  getZ(index: number): number {
    return this.getOrdinate(index, 'Z');
  }

  getM(index: number): number {
    return this.getOrdinate(index, 'M');
  }

  getOrdinate(index: number, ordinate: number | OrdinateName): number {
    const slot = this.slot(index, ordinate);
    return slot ? slot.array[slot.offset] : NaN;
  }

  setX(index: number, value: number): void {
    this.xy[2 * this.checked(index)] = value;
  }

  setY(index: number, value: number): void {
    this.xy[2 * this.checked(index) + 1] = value;
  }

  setZ(index: number, value: number): void {
    this.setOrdinate(index, 'Z', value);
  }

  setM(index: number, value: number): void {
    this.setOrdinate(index, 'M', value);
  }

  setOrdinate(index: number, ordinate: number | OrdinateName, value: number): void {
    const slot = this.slot(index, ordinate);
    if (slot) slot.array[slot.offset] = value;
  }

  toCoordinateArray(): Coordinate[] {
    return Array.from({ length: this.size() }, (_, index) => this.getCoordinate(index));
  }

  /** Always safe and never needed: `toCoordinateArray` keeps no cache that a write to the arrays could outdate. */
  releaseCoordinateArray(): void {}

  expandEnvelope(envelope: Envelope = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity }): Envelope {
    for (let i = 0; i < this.xy.length; i += 2) {
      const x = this.xy[i];
      const y = this.xy[i + 1];
      if (x < envelope.minX) envelope.minX = x;
      if (x > envelope.maxX) envelope.maxX = x;
      if (y < envelope.minY) envelope.minY = y;
      if (y > envelope.maxY) envelope.maxY = y;
    }
    return envelope;
  }

  copy(): AffineCoordinateSequence {
    return new AffineCoordinateSequence(this.xy.slice(), this.z?.slice(), this.m?.slice(), this.measures);
  }

  clone(): AffineCoordinateSequence {
    return this.copy();
  }

  reversed(): AffineCoordinateSequence {
    const result = this.copy();
    for (let i = 0; i < this.size(); i++) result.setCoordinate(i, this.getCoordinate(this.size() - 1 - i));
    return result;
  }

  toString(): string {
    const ordinatesOf = (index: number) =>
      Array.from({ length: this.getDimension() }, (_, ordinate) => this.getOrdinate(index, ordinate)).join(' ');
    return `(${Array.from({ length: this.size() }, (_, index) => ordinatesOf(index)).join(', ')})`;
  }

  private setCoordinate(index: number, { x, y, z = NaN, m = NaN, extraMeasures }: Coordinate): void {
    this.setX(index, x);
    this.setY(index, y);
    this.setZ(index, z);
    this.setM(index, m);
    extraMeasures?.forEach((value, k) => this.setOrdinate(index, this.spatial + 1 + k, value));
  }

  private slot(index: number, ordinate: number | OrdinateName): { array: Float64Array; offset: number } | undefined {
    this.checked(index);
    const at = typeof ordinate === 'number' ? ordinate : this.tryGetOrdinateIndex(ordinate);
    if (at === undefined || !Number.isInteger(at) || at < 0 || at >= this.getDimension()) return undefined;
    if (at < 2) return { array: this.xy, offset: 2 * index + at };
    if (at === 2 && this.z) return { array: this.z, offset: index };
    return this.m && { array: this.m, offset: index * this.measures + at - this.spatial };
  }

  private checked(index: number): number {
    if (index >>> 0 === index && 2 * index < this.xy.length) return index;
    throw new RangeError(`There is no coordinate ${index} in a sequence of ${this.size()}.`);
  }
}

function countMeasures({ m, extraMeasures }: Coordinate): number {
  if (extraMeasures?.length) return 1 + extraMeasures.length;
  return m === undefined ? 0 : 1;
}
