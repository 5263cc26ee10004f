// Thinning out very many points before they are drawn.
import type { View } from '../view.ts';
import type { Pen } from './pen.ts';

/** Screen pixels beyond the canvas from which a marker still shows. */
const MARGIN = 20;
/** Points in one square of this many screen pixels look like one. */
const CELL = 2;
const DOT = 3;

/** The indices of the points in sight, without those that would be drawn over an earlier one. */
export function distinctSpots(view: View, xy: Float64Array, among?: Iterable<number>): number[] {
  const { scale, left, top } = view;
  const [columns, rows] = [view.width, view.height].map((size) => Math.ceil((size + 2 * MARGIN) / CELL));
  const taken = new Uint8Array(columns * rows);
  const shown: number[] = [];
  function offer(index: number): void {
    const column = Math.floor((xy[2 * index] * scale + left + MARGIN) / CELL);
    const row = Math.floor((xy[2 * index + 1] * scale + top + MARGIN) / CELL);
    if (!(column >= 0 && column < columns && row >= 0 && row < rows) || taken[row * columns + column]) return;
    taken[row * columns + column] = 1;
    shown.push(index);
  }
  if (among) for (const index of among) offer(index);
  else for (let index = 0; 2 * index < xy.length; index++) offer(index);
  return shown;
}

export function drawDots(pen: Pen, view: View, xy: Float64Array, shown: readonly number[], colour: string): void {
  const { scale, left, top } = view;
  pen.fillStyle = colour;
  for (const index of shown) {
    const sx = Math.round(xy[2 * index] * scale + left - DOT / 2);
    pen.fillRect(sx, Math.round(xy[2 * index + 1] * scale + top - DOT / 2), DOT, DOT);
  }
}
