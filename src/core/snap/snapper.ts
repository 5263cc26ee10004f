import { bisectLeft } from 'd3-array';

/**
 * Moves an X to the nearest listed value when `|x − value| <= tolerance · max(1, |x|)`, and otherwise leaves it.
 * A tie goes to the lower value. Look-up is a binary search.
 */
export class Snapper {
  private values: number[] = [];
  private tolerance = 1e-6;

  /** Keeps a sorted copy, each value once. A refused list leaves the old one in place. */
  setSnapXValues(values: Iterable<number>): void {
    this.values = [...new Set(Array.from(values, checkedValue))].sort((a, b) => a - b);
  }

  addSnapXValue(x: number): void {
    const value = checkedValue(x);
    const index = bisectLeft(this.values, value);
    if (this.values[index] !== value) this.values.splice(index, 0, value);
  }

  clearSnapXValues(): void {
    this.values = [];
  }

  getSnapXValues(): readonly number[] {
    return Object.freeze([...this.values]);
  }

  /** `Infinity` means always the nearest value. */
  setTolerance(tolerance: number): void {
    if (typeof tolerance !== 'number' || !(tolerance >= 0)) {
      throw new RangeError(`A tolerance must be 0 or more, not ${tolerance}.`);
    }
    this.tolerance = tolerance;
  }

  getTolerance(): number {
    return this.tolerance;
  }

  /** The value that `x` snaps to, or undefined where it stays. NaN and infinities have no nearest value. */
  findSnapX(x: number): number | undefined {
    const { values } = this;
    if (!values.length || !Number.isFinite(x)) return undefined;
    const next = bisectLeft(values, x);
    const below = values[Math.max(next - 1, 0)];
    const above = values[Math.min(next, values.length - 1)];
    const nearest = x - below <= above - x ? below : above;
    return Math.abs(x - nearest) <= this.tolerance * Math.max(1, Math.abs(x)) ? nearest : undefined;
  }

  snapX(x: number): number {
    return this.findSnapX(x) ?? x;
  }

  /** A new point with the snapped X and every other field unchanged. */
  snapPoint<Point extends { readonly x: number; readonly y: number }>(point: Point): Point {
    return { ...point, x: this.snapX(point.x) };
  }
}

function checkedValue(value: number): number {
  if (!Number.isFinite(value)) throw new RangeError(`A snap value must be a finite number, not ${value}.`);
  return value === 0 ? 0 : value;
}
