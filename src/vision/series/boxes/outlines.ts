// Roughly where the boxes of a box plot are: two sides of one length, closed at both ends. They are found among the
// image's edges, since a broad or a hollow box is more than the recogniser sees at once. Bars come out too.
import { cross, range, union } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { colourAt, difference } from '../../image/colour.ts';
import { recentResults } from '../../image/recent.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import type { Block } from '../bars/block.ts';

/** A difference in colour. */
const FAINTEST_EDGE = 20;
/** Shares of the breadth: how much of an end must show, and how deep a notch may be. */
const [LEAST_END, DEEPEST_NOTCH] = [0.82, 0.3];
/** In cells: the narrowest box, and how far along a box its sides are looked for. */
const [NARROWEST, LOOKS] = [3, [0, -3, 3, -7, 7]];
/** How many edges may lie between a click and a side: grid lines, points and hatching. */
const MOST_EDGES = 4;
/** In cells: a side must be as long as the first, and an edge as long as the second is no point's. */
const SIDE_LENGTHS = [3, 9];
/** In cells: a heavy median hides the sides. */
const GAPS = [1, 2, 3, 4, 5];

const recentEdges = recentResults<readonly Uint8Array[]>(1);

/** For each cell, whether the colour changes in it from left to right, and from top to bottom. */
function edgesOf({ raster, recognition: { columns, rows, cell } }: FigureAnalysis): readonly Uint8Array[] {
  const [upright, level] = [0, 1].map(() => new Uint8Array(columns * rows));
  const step = Math.max(1, cell / 2);
  for (let y = 0, index = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++, index++) {
      const [px, py] = [(x + 0.5) * cell, (y + 0.5) * cell];
      const here = colourAt(raster, px, py);
      const changes = (dx: number, dy: number) => difference(here, colourAt(raster, px + dx, py + dy)) > FAINTEST_EDGE;
      upright[index] = Number(changes(-step, 0) || changes(step, 0) || changes(cell, 0));
      level[index] = Number(changes(0, -step) || changes(0, step) || changes(0, cell));
    }
  }
  return [upright, level];
}

/** The edges of a figure, with its boxes standing or lying flat. All in cells, but for the blocks that it gives. */
export class Outlines {
  readonly #cell: number;
  readonly #across: number;
  readonly #along: number;
  readonly #isFlat: boolean;
  readonly #side: (u: number, v: number) => boolean;
  readonly #end: (u: number, v: number) => boolean;

  constructor(analysis: FigureAnalysis, isFlat: boolean) {
    const { columns, rows, cell } = analysis.recognition;
    const [upright, level] = recentEdges(analysis.recognition, '', () => edgesOf(analysis));
    const [across, along] = isFlat ? [rows, columns] : [columns, rows];
    const reader = (edges: Uint8Array) => (u: number, v: number) =>
      u >= 0 && v >= 0 && u < across && v < along && edges[isFlat ? u * columns + v : v * columns + u] > 0;
    [this.#cell, this.#across, this.#along, this.#isFlat] = [cell, across, along, isFlat];
    [this.#side, this.#end] = (isFlat ? [level, upright] : [upright, level]).map(reader);
  }

  /** Every outline round a point, by the inside of its sides, since a neighbour may touch their outside. */
  around(at: ImagePoint): Block[] {
    const [u, v] = (this.#isFlat ? [at.py, at.px] : [at.px, at.py]).map((place) => Math.floor(place / this.#cell));
    const sidesAmong = (places: number[], length: number) => {
      const isSide = (place = -1) =>
        LOOKS.some((by) => range(length).every((off) => this.#side(place, v + by + off - (length >> 1))));
      return places.filter((place, k) => isSide(place) && !isSide(places[k - 1])).slice(0, MOST_EDGES);
    };
    const [lefts, rights] = [range(u, -1, -1), range(u + 1, this.#across)].map((places) =>
      union(...SIDE_LENGTHS.map((length) => sidesAmong(places, length))),
    );
    return cross(lefts, rights).flatMap(([u0, u1]) =>
      u1 - u0 < NARROWEST
        ? []
        : this.#between(u0, u1).filter(({ v0, v1 }) => v0 <= (v + 2) * this.#cell && v1 >= (v - 1) * this.#cell),
    );
  }

  /** Every outline as broad as a block. Near ones may be of one box, which the longest fits best. */
  like({ u0, u1 }: Block): Block[] {
    const width = Math.round((u1 - u0) / this.#cell);
    return range(this.#across - width).flatMap((u) => this.#between(u, u + width));
  }

  #between(u0: number, u1: number): Block[] {
    const side = this.#side;
    const hasSides = (v: number, inset = 0) =>
      (side(u0 + inset, v) || side(u0 + inset - 1, v)) && (side(u1 - inset, v) || side(u1 - inset + 1, v));
    const insets = range(1, DEEPEST_NOTCH * (u1 - u0));
    const isEnd = (v: number) => {
      let spare = (1 - LEAST_END) * (u1 - u0);
      for (let u = u0 + 1; u < u1 && spare >= 0; u++) if (!this.#end(u, v)) spare--;
      return spare >= 0;
    };
    const blocks: Block[] = [];
    for (let v = 0; v < this.#along; v++) {
      if (!hasSides(v)) continue;
      const first = v;
      const goesOn = (next: number) => hasSides(next) || insets.some((inset) => hasSides(next, inset));
      const isClosed = range(first - 1, first + 3).some(isEnd);
      while (GAPS.some((gap) => hasSides(v + gap)) || (isClosed && !isEnd(v) && !isEnd(v + 1) && goesOn(v + 1))) v++;
      if (v - first < 2) continue;
      const ends = range(first - 1, v + 2).filter(isEnd);
      const [u0Px, u1Px, v0, v1] = [u0, u1, ends[0], ends[ends.length - 1]].map((at) => (at + 0.5) * this.#cell);
      if (v1 - v0 > 3 * this.#cell) blocks.push({ u0: u0Px, u1: u1Px, v0, v1 });
    }
    return blocks;
  }
}
