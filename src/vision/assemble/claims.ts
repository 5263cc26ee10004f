// Which of the recogniser's cells belong to something already: a series, the legend, or a search that came to nothing.
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Box } from '../../core/image/region.ts';
import { densified } from '../image/plane.ts';
import { cellAt, centreOfCell, type Grid } from '../recognise/recognition.ts';

export class Claims {
  readonly #grid: Grid;
  readonly #cells: Uint8Array;

  constructor(grid: Grid, from?: Claims) {
    this.#grid = grid;
    this.#cells = from ? from.#cells.slice() : new Uint8Array(grid.columns * grid.rows);
  }

  copy = () => new Claims(this.#grid, this);

  isFreeCell = (index: number) => !this.#cells[index];

  isFree = (at: ImagePoint) => this.isFreeCell(cellAt(this.#grid, at));

  claimBox({ left, top, right, bottom }: Box): void {
    const { columns } = this.#grid;
    const [first, last] = [cellAt(this.#grid, { px: left, py: top }), cellAt(this.#grid, { px: right, py: bottom })];
    const width = (last % columns) - (first % columns) + 1;
    for (let start = first; start <= last; start += columns) this.#cells.fill(1, start, start + width);
  }

  /** The middles of these cells in turn, each only if it is still free when its turn comes. */
  *freeAmong(cells: readonly number[]): Generator<ImagePoint> {
    for (const index of cells) if (this.isFreeCell(index)) yield centreOfCell(this.#grid, index);
  }

  claimAround({ px, py }: ImagePoint, reach: number): void {
    this.claimBox({ left: px - reach, top: py - reach, right: px + reach, bottom: py + reach });
  }

  claimLine(line: readonly ImagePoint[], reach: number): void {
    for (const point of densified(line, this.#grid.cell / 2)) this.claimAround(point, reach);
  }
}
