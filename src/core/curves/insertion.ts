// The place along a curve at which a further point belongs.
import { least } from 'd3-array';
import { isRing } from '../geometry/geometry.ts';
import type { ImagePoint } from '../geometry/points.ts';
import { distanceToVertex } from '../geometry/segments.ts';
import type { Line } from '../geometry/sequences.ts';
import { overlapOf, rises, xAt, xOf, type XDirection } from './along-x.ts';

/** Before the vertex `index` of a stroke, which may be one past its last. */
export interface Insertion {
  readonly stroke: number;
  readonly index: number;
}

/** A curve with one Y for each X takes the point at its X. Any other takes it where that adds the least length. */
export function insertionOf(strokes: readonly Line[], at: ImagePoint, direction?: XDirection): Insertion {
  const byX = direction && !overlapOf(strokes, direction) ? direction : undefined;
  let best = { stroke: 0, index: 0, turnBack: Infinity, detour: Infinity };
  const nearest = byX && least(strokes.keys(), (k) => missOf(strokes[k], xOf(at, byX), byX));
  for (const [stroke, line] of strokes.entries()) {
    if (byX && stroke !== nearest) continue;
    const spared = isRing(line) ? 1 : 0;
    const isRising = byX && rises(line, byX);
    // From the end, so that a second point follows a single one.
    for (let index = line.size() - spared; index >= spared; index--) {
      const turnBack = byX ? turnBackAt(line, index, xOf(at, byX), byX, isRising ? 1 : -1) : 0;
      if (turnBack > best.turnBack) continue;
      const detour = detourAt(line, index, at);
      if (turnBack < best.turnBack || detour < best.detour) best = { stroke, index, turnBack, detour };
    }
  }
  return { stroke: best.stroke, index: best.index };
}

/** How far an X lies beyond both ends of a stroke. */
function missOf(line: Line, x: number, direction: XDirection): number {
  const ends = [xAt(line, 0, direction), xAt(line, line.size() - 1, direction)];
  return Math.max(Math.min(...ends) - x, x - Math.max(...ends), 0);
}

/** How far the point lies outside the X values of its neighbours. */
function turnBackAt(line: Line, index: number, x: number, direction: XDirection, sign: number): number {
  const behind = index > 0 ? sign * (xAt(line, index - 1, direction) - x) : 0;
  const ahead = index < line.size() ? sign * (x - xAt(line, index, direction)) : 0;
  return Math.max(behind, ahead, 0);
}

function detourAt(line: Line, index: number, { px, py }: ImagePoint): number {
  const { xy } = line;
  if (index === 0 || index === line.size()) return distanceToVertex(xy, Math.max(index - 1, 0), px, py);
  const direct = distanceToVertex(xy, index - 1, xy[2 * index], xy[2 * index + 1]);
  return distanceToVertex(xy, index - 1, px, py) + distanceToVertex(xy, index, px, py) - direct;
}
