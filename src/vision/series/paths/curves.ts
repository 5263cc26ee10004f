// Curves in a drawing: its lines, and the upper edges of its filled areas, each once.
import { greatestIndex, leastIndex, pairs, range, sum } from 'd3-array';
import { encloses, grown, heightOf, widthOf } from '../../../core/drawing/boxes.ts';
import { colourOf, isRectangle, SAME, type Shape } from '../../../core/drawing/shapes.ts';
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround, isInBox, type Box } from '../../../core/image/region.ts';
import { between, lastOf, lengthOf, nearestOnLine } from '../../image/plane.ts';
import { reachesFrame } from './furniture.ts';
import type { Line } from './pieces.ts';

export interface Curve {
  /** Without what its clip hides. */
  readonly strokes: readonly (readonly ImagePoint[])[];
  readonly points: readonly ImagePoint[];
  readonly box: Box;
  readonly line: Line;
  /** Where it is the upper edge of a filled area: the lower one. */
  readonly floor?: readonly ImagePoint[];
}

const PROBES = 24;

function curveOf(line: Line, strokes: readonly (readonly ImagePoint[])[], floor?: readonly ImagePoint[]): Curve[] {
  const shown = strokes.flatMap((stroke) => clipped(stroke, line.path.clip));
  const points = shown.flat();
  return shown.length ? [{ strokes: shown, points, box: boxAround(points), line, floor }] : [];
}

/** A path may leave gaps where values are missing, and a line that leaves the plot may come back as another path. */
export function linesAmong(lines: readonly Line[], plot: Box): Curve[] {
  const chains: Line[][] = [];
  for (const line of lines.filter(({ path }) => path.stroke)) {
    const last = chains.at(-1)?.at(-1);
    const isOpen = !line.closed && !last?.closed && line.points.length + (last?.points.length ?? 0) > 4;
    const comesBack = last?.style === line.style && [lastOf(last.points), line.points[0]].every(reachesFrame(plot));
    const goesOn =
      last &&
      (last.path === line.path || comesBack) &&
      (line.box.left > last.box.right - SAME || line.box.right < last.box.left + SAME);
    if (isOpen && goesOn) lastOf(chains).push(line);
    else chains.push([line]);
  }
  return chains.flatMap((chain) =>
    curveOf(
      chain[0],
      chain.map(({ points, closed }) => (closed ? [...points, points[0]] : points)),
    ),
  );
}

export const isArea = (shape: Shape) => shape.path.fill !== undefined && shape.points.length > 3 && !isRectangle(shape);

export function upperEdgeOf(area: Shape): Curve[] {
  const { points, box } = area;
  const [first = 0, last = 0] = [leastIndex(points, ({ px }) => px), greatestIndex(points, ({ px }) => px)];
  const count = points.length;
  const sides = [1, -1].map((way) => {
    const side = range(((way * (last - first) + count) % count) + 1).map(
      (k) => points[(first + way * k + count) % count],
    );
    // Without the upright ends.
    return side.slice(
      side.findLastIndex(({ px }) => px < box.left + SAME / 10),
      side.findIndex(({ px }) => px > box.right - SAME / 10) + 1,
    );
  });
  const depthOf = (side: readonly ImagePoint[]) => sum(pairs(side), ([a, b]) => (b.px - a.px) * (a.py + b.py));
  const [upper, lower] = sides.sort((a, b) => depthOf(a) - depthOf(b));
  return curveOf(area, [upper], lower);
}

export function liesAlong(part: readonly ImagePoint[], whole: readonly ImagePoint[], within: number): boolean {
  const step = Math.max(1, (part.length - 1) / PROBES);
  return range(0, part.length - 0.5, step).every((k) => {
    const [at, next] = [part[Math.floor(k)], part.at(Math.floor(k) + 1)];
    return nearestOnLine(part.length < 4 && next ? between(at, next, 0.3) : at, whole).away < within;
  });
}

const widthOfLine = ({ line }: Curve) => line.path.stroke?.width ?? 0;

/** The curves that another repeats. One of another colour may be a series with the same values. */
export function repeatsAmong(curves: readonly Curve[]): Map<Curve, 'copy' | 'hidden'> {
  const rank = (curve: Curve) => [
    Number(!curve.floor),
    Number(curve.line.path.subpaths.length > 0),
    Number(widthOfLine(curve) > 0),
    Math.round(widthOf(curve.box) / 4 + heightOf(curve.box) / 4),
    curve.line.order,
  ];
  const ranked = curves
    .map((curve) => ({ curve, rank: rank(curve) }))
    .sort((a, b) => b.rank.map((value, k) => value - a.rank[k]).find(Boolean) ?? 0);
  const [kept, repeats] = [[] as Curve[], new Map<Curve, 'copy' | 'hidden'>()];
  for (const { curve } of ranked) {
    const isOutlined = !curve.line.path.subpaths.length;
    const within = isOutlined ? 1 + widthOfLine(curve) / 2 : 1;
    const covers = (other: Curve) =>
      encloses(grown(other.box, within), curve.box) && liesAlong(curve.points, other.points, within);
    const isAlike = (other: Curve) =>
      isOutlined ||
      curve.floor !== undefined ||
      (colourOf(other.line) === colourOf(curve.line) && (!widthOfLine(curve) || other.line.style === curve.line.style));
    const covering = kept.filter(covers);
    if (covering.some(isAlike)) repeats.set(curve, 'copy');
    else {
      if (covering.some((other) => lengthOf(other.points) < 1.02 * lengthOf(curve.points)))
        repeats.set(curve, 'hidden');
      kept.push(curve);
    }
  }
  return repeats;
}

/** The parts of a line inside a box (Liang and Barsky). What the clip hides lies beyond the axes. */
function clipped(line: readonly ImagePoint[], clip: Box): ImagePoint[][] {
  const box = { left: clip.left - SAME, top: clip.top - SAME, right: clip.right + SAME, bottom: clip.bottom + SAME };
  const parts: ImagePoint[][] = [];
  for (const [a, b] of pairs(line)) {
    let [enters, leaves] = [0, 1];
    for (const [field, low, high] of [
      ['px', box.left, box.right],
      ['py', box.top, box.bottom],
    ] as const) {
      const [toLow, toHigh] = [low, high].map((edge) => (edge - a[field]) / (b[field] - a[field]));
      if (a[field] === b[field]) leaves = a[field] < low || a[field] > high ? -1 : leaves;
      else [enters, leaves] = [Math.max(enters, Math.min(toLow, toHigh)), Math.min(leaves, Math.max(toLow, toHigh))];
    }
    if (enters > leaves) continue;
    if (!parts.length || !isInBox(a, box)) parts.push([enters ? between(a, b, enters) : a]);
    if (pixelDistance(a, b) > 0) lastOf(parts).push(leaves < 1 ? between(a, b, leaves) : b);
  }
  return parts.filter(({ length }) => length > 1);
}
