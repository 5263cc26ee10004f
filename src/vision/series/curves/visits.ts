// What one look ahead knows of the cells that it has reached. Flat arrays, reused from one look to the next.
import { COUNT } from './moves.ts';

export class Visits {
  /** By slot: a bit for each heading that the cell was left in, and the cost at which it was first left. */
  headings = new Int32Array(1024);
  firstCosts = new Float64Array(1024);
  /** By slot and heading: the least cost at which it has been reached. */
  cheapest = new Float64Array(1024 * COUNT);
  #cells = new Int32Array(1024);
  #slots = new Int32Array(0);
  #count = 0;

  reset(cellCount: number): void {
    if (this.#slots.length < cellCount) this.#slots = new Int32Array(cellCount);
    this.#count = 0;
  }

  slotOf(cell: number): number {
    const known = this.#slots[cell];
    if (known < this.#count && this.#cells[known] === cell) return known;
    if (this.#count === this.#cells.length) this.#grow();
    const slot = (this.#slots[cell] = this.#count++);
    this.#cells[slot] = cell;
    this.headings[slot] = 0;
    this.cheapest.fill(Infinity, slot * COUNT, (slot + 1) * COUNT);
    return slot;
  }

  #grow(): void {
    function doubled<Values extends Int32Array | Float64Array>(
      old: Values,
      Kind: new (length: number) => Values,
    ): Values {
      const values = new Kind(2 * old.length);
      values.set(old);
      return values;
    }
    [this.#cells, this.headings] = [doubled(this.#cells, Int32Array), doubled(this.headings, Int32Array)];
    [this.firstCosts, this.cheapest] = [doubled(this.firstCosts, Float64Array), doubled(this.cheapest, Float64Array)];
  }
}
