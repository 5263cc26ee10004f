import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import type { Box } from '../../../core/image/region.ts';
import type { Blob } from '../../image/blobs.ts';
import { colourAt, middleOf, type Colour } from '../../image/colour.ts';

/** A rectangle in a bar chart's own terms: u runs across the bars and v along them, both growing as pixels do. */
export interface Block {
  readonly u0: number;
  readonly u1: number;
  readonly v0: number;
  readonly v1: number;
}

/** An image, seen with its bars standing or lying flat. */
export interface View {
  readonly raster: Raster;
  readonly isFlat: boolean;
}

export const breadth = ({ u0, u1 }: Block) => u1 - u0;
export const lengthOf = ({ v0, v1 }: Block) => v1 - v0;
export const middleU = ({ u0, u1 }: Block) => (u0 + u1) / 2;

export const pointIn = ({ isFlat }: View, u: number, v: number): ImagePoint =>
  isFlat ? { px: v, py: u } : { px: u, py: v };
export const colourIn = ({ raster, isFlat }: View, u: number, v: number): Colour =>
  isFlat ? colourAt(raster, v, u) : colourAt(raster, u, v);
export const boxIn = ({ isFlat }: View, { u0, u1, v0, v1 }: Block): Box =>
  isFlat ? { left: v0, right: v1, top: u0, bottom: u1 } : { left: u0, right: u1, top: v0, bottom: v1 };
const blockIn = ({ isFlat }: View, { left, top, right, bottom }: Box): Block =>
  isFlat ? { u0: top, u1: bottom, v0: left, v1: right } : { u0: left, u1: right, v0: top, v1: bottom };

/** Where the blob starts and ends along v, and how many pixels it has, at each u. */
function extentsOf(blob: Blob, view: View) {
  const { u0, u1 } = blockIn(view, blob);
  const [starts, ends, counts] = [Infinity, 0, 0].map((value) => new Array<number>(u1 - u0).fill(value));
  const note = (u: number, from: number, to: number) => {
    starts[u - u0] = Math.min(starts[u - u0], from);
    ends[u - u0] = Math.max(ends[u - u0], to);
    counts[u - u0] += to - from;
  };
  for (let i = 0; i < blob.runs.length; i += 3) {
    const [y, from, to] = [blob.runs[i], blob.runs[i + 1], blob.runs[i + 2]];
    if (view.isFlat) note(y, from, to);
    else for (let x = from; x < to; x++) note(x, y, y + 1);
  }
  return { u0, starts, ends, counts };
}

/** Ends that differ by no more than this are one end. */
const RAGGEDNESS = 1;
const LEAST_FILLED = 0.6;

/** Joins two level blocks across a notch or a spike narrower than either: a whisker, a label, or a point drawn on top. */
function joinLevel(blocks: readonly Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const index = joined.findLastIndex((other) => {
      const isLevel = Math.abs(other.v0 - block.v0) <= RAGGEDNESS && Math.abs(other.v1 - block.v1) <= RAGGEDNESS;
      return isLevel && block.u0 - other.u1 < 0.45 * (breadth(other) + breadth(block));
    });
    if (index < 0) joined.push(block);
    else
      joined.splice(index, Infinity, {
        ...(breadth(block) > breadth(joined[index]) ? block : joined[index]),
        u0: joined[index].u0,
        u1: block.u1,
      });
  }
  return joined;
}

/** Cuts a blob into blocks wherever one of its ends steps, as between the bars of a histogram. */
export function blocksOf(blob: Blob, view: View): Block[] {
  const { u0, starts, ends, counts } = extentsOf(blob, view);
  const blocks: Block[] = [];
  for (let from = 0, to = 1; to <= starts.length; to++) {
    const isLevel =
      Math.abs(starts[to] - starts[to - 1]) <= RAGGEDNESS && Math.abs(ends[to] - ends[to - 1]) <= RAGGEDNESS;
    if (isLevel) continue;
    const [v0, v1, count] = [starts, ends, counts].map((values) => middleOf(values.slice(from, to)));
    const stray = starts
      .slice(from, to)
      .filter((start, i) => Math.max(Math.abs(start - v0), Math.abs(ends[from + i] - v1)) > 2);
    if (count >= LEAST_FILLED * (v1 - v0) && stray.length <= 0.3 * (to - from))
      blocks.push({ u0: u0 + from, u1: u0 + to, v0, v1 });
    from = to;
  }
  return joinLevel(blocks);
}
