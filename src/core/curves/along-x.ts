// Curves as functions of X: where one passes an X twice, and edits that keep it to one Y for each X.
import { greatest, least, max, min, sort } from 'd3-array';
import type { ImagePoint } from '../geometry/points.ts';
import { concatenated, reversed, sampled, subLine, vertexOf, type Line } from '../geometry/sequences.ts';

/** How X runs over the image. */
export interface XDirection {
  /** The unit step towards higher X. */
  readonly way: ImagePoint;
  /** In pixels: a line that runs back by less is only steep or shaky. */
  readonly slack: number;
}

/** In pixels along X. */
export const xOf = ({ px, py }: ImagePoint, { way }: XDirection) => px * way.px + py * way.py;

export const xAt = ({ xy }: Line, index: number, { way }: XDirection) =>
  xy[2 * index] * way.px + xy[2 * index + 1] * way.py;

export const rises = (line: Line, direction: XDirection) =>
  xAt(line, line.size() - 1, direction) >= xAt(line, 0, direction);

/** The ends of a stretch, by their X. */
export type Span = readonly [low: ImagePoint, high: ImagePoint];

/** The stretches between the places at which a line turns back. */
function spansOf(line: Line, direction: XDirection): Span[] {
  const spans: Span[] = [];
  const x = (index: number) => xAt(line, index, direction);
  let [low, high] = [0, 0];
  const close = () => spans.push([vertexOf(line, low), vertexOf(line, high)]);
  for (let index = 1; index < line.size(); index++) {
    const front = Math.max(low, high);
    const back = front === high ? x(high) - x(index) : x(index) - x(low);
    if (back > direction.slack && x(high) - x(low) > direction.slack) {
      close();
      [low, high] = [front, front];
    }
    if (x(index) > x(high)) high = index;
    else if (x(index) < x(low)) low = index;
  }
  if (line.size()) close();
  return spans;
}

/** From the lowest to the highest X that the strokes pass more than once. */
export function overlapOf(strokes: readonly Line[], direction: XDirection): Span | undefined {
  const x = (point: ImagePoint) => xOf(point, direction);
  const spans = strokes.flatMap((stroke) => spansOf(stroke, direction));
  let reached: ImagePoint | undefined;
  let overlap: Span | undefined;
  for (const [low, high] of sort(spans, ([low]) => x(low))) {
    const end = reached && x(reached) < x(high) ? reached : high;
    if (reached && x(end) - x(low) > direction.slack)
      overlap = [overlap?.[0] ?? low, overlap && x(overlap[1]) > x(end) ? overlap[1] : end];
    if (!reached || x(high) > x(reached)) reached = high;
  }
  return overlap;
}

/** Strokes that do not overlap, one after the other along X, all running the way of the first. */
export function inOrderOfX(strokes: readonly Line[], direction: XDirection): Line[] {
  const isRising = !strokes.length || rises(strokes[0], direction);
  const alike = strokes.map((stroke) => (rises(stroke, direction) === isRising ? stroke : reversed(stroke)));
  return sort(alike, (stroke) => (isRising ? 1 : -1) * xAt(stroke, 0, direction));
}

/** In slacks. Less than this beyond a redrawn stretch is the old end, which the hand stopped just short of. */
const SCRAP = 3;

/**
 * The stroke takes the place of all that lies at its X values, and is joined to what is left on either side. Neither it
 * nor the strokes may overlap themselves. The cuts lie a slack beyond its ends, so that those have one Y too.
 */
export function withSpanReplaced(strokes: readonly Line[], stroke: Line, direction: XDirection): Line[] {
  const rising = (line: Line) => (rises(line, direction) ? line : reversed(line));
  const xsOf = (line: Line) => Float64Array.from({ length: line.size() }, (_, index) => xAt(line, index, direction));
  const { slack } = direction;
  const own = xsOf(stroke);
  const [from, to] = [(min(own) ?? 0) - slack, (max(own) ?? 0) + slack];
  const olds = strokes.map((old) => ({ old, line: rising(old), xs: xsOf(rising(old)) }));
  const touched = olds.filter(({ xs }) => xs.some((x) => x > from) && xs.some((x) => x < to));
  const [first, last] = [least(touched, ({ xs }) => xs[0]), greatest(touched, ({ xs }) => xs[xs.length - 1])];
  const cut = ({ line, xs }: (typeof olds)[number], before: number, x: number) =>
    sampled(line, [before + (x - xs[before]) / (xs[before + 1] - xs[before])]);
  const parts = [rising(stroke)];
  if (first && from - first.xs[0] > (SCRAP - 1) * slack) {
    const inside = first.xs.findIndex((x) => x >= from);
    parts.unshift(subLine(first.line, 0, inside), cut(first, inside - 1, from));
  }
  if (last && last.xs[last.xs.length - 1] - to > (SCRAP - 1) * slack) {
    const inside = last.xs.findLastIndex((x) => x <= to);
    parts.push(cut(last, inside, to), subLine(last.line, inside + 1, last.line.size()));
  }
  const merged = concatenated(parts);
  const rest = olds.filter((each) => !touched.includes(each)).map(({ old }) => old);
  return inOrderOfX([strokes.length && !rises(strokes[0], direction) ? reversed(merged) : merged, ...rest], direction);
}
