import { distanceToVertex } from '../geometry/segments.ts';

/** Wide cells let most look-ups read only one. */
const CELL_IN_TOLERANCES = 16;
/** Of the largest coordinate: with smaller cells, their numbers would not be exact. */
const MIN_CELL_SHARE = 1.1e-15;
const MIN_CELL = 1e-300;
/** Keeps round coordinates off the cells' borders. */
const CELL_OFFSET = 0.37;

/** A hashed grid over chosen vertices of `xy`. It finds the nearest one within the tolerance in constant time. */
export class PointIndex {
  readonly xy: Float64Array;
  private readonly tolerance: number;
  private readonly cellsPerUnit: number;
  private readonly shift: number;
  /** Linked lists of vertices, each stored as its index plus one, so that 0 ends a list. */
  private readonly heads: Int32Array;
  private readonly next: Int32Array;

  constructor(xy: Float64Array, tolerance: number, magnitude: number) {
    const capacity = xy.length / 2;
    this.xy = xy;
    this.tolerance = tolerance;
    this.cellsPerUnit = 1 / Math.max(CELL_IN_TOLERANCES * tolerance, MIN_CELL_SHARE * magnitude, MIN_CELL);
    this.shift = Math.clz32(capacity | 1);
    this.heads = new Int32Array(2 ** (32 - this.shift));
    this.next = new Int32Array(capacity);
  }

  add(vertex: number): void {
    const slot = this.slotOf(this.cellOf(this.xy[2 * vertex]), this.cellOf(this.xy[2 * vertex + 1]));
    this.next[vertex] = this.heads[slot];
    this.heads[slot] = vertex + 1;
  }

  /** -1 where there is none. Of two equally near, the one with the lower X, then Y. */
  nearest(x: number, y: number): number {
    const { xy, tolerance, heads, next } = this;
    const lastColumn = this.cellOf(x + tolerance);
    const lastRow = this.cellOf(y + tolerance);
    let found = -1;
    let least = tolerance;
    for (let column = this.cellOf(x - tolerance); column <= lastColumn; column++) {
      for (let row = this.cellOf(y - tolerance); row <= lastRow; row++) {
        for (let vertex = heads[this.slotOf(column, row)] - 1; vertex >= 0; vertex = next[vertex] - 1) {
          const distance = distanceToVertex(xy, vertex, x, y);
          if (distance > least || (distance === least && found >= 0 && this.precedes(found, vertex))) continue;
          found = vertex;
          least = distance;
        }
      }
    }
    return found;
  }

  private precedes(a: number, b: number): boolean {
    return (this.xy[2 * a] - this.xy[2 * b] || this.xy[2 * a + 1] - this.xy[2 * b + 1]) < 0;
  }

  private cellOf(ordinate: number): number {
    return Math.floor(ordinate * this.cellsPerUnit + CELL_OFFSET);
  }

  private slotOf(column: number, row: number): number {
    const mixed = Math.imul(column | 0, 0x9e3779b1) ^ Math.imul(row | 0, 0x85ebca6b);
    return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> this.shift;
  }
}
