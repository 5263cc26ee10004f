// Curves in a drawing. A tool may cut one line into many paths, or draw each dash on its own.
import { groups, pairs, sum } from 'd3-array';
import { heightOf, widthOf } from '../../../core/drawing/boxes.ts';
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import { isInBox, type Box } from '../../../core/image/region.ts';
import type { FoundSeries } from '../../../core/project/found.ts';
import { between, lastOf, lengthOf } from '../../image/plane.ts';
import { SAME, type Item } from './items.ts';

/** As shares of the plot's width plus its height. */
const [LONGEST_DASH, WIDEST_DASH_GAP, SHORTEST_CURVE] = [0.05, 0.02, 0.05];

interface Chain {
  readonly strokes: ImagePoint[][];
  last: Item;
  /** The widest between its dashes. */
  gap?: number;
}

export function curvesIn(items: readonly Item[], plot: Box): FoundSeries[] {
  const size = widthOf(plot) + heightOf(plot);
  const isDash = ({ points }: Item) => lengthOf(points) < LONGEST_DASH * size;
  const stroked = items.filter(({ path, points }) => path.stroke?.opacity && points.length > 1);
  const chains = groups(stroked, ({ style }) => style).flatMap(([, alike]) => {
    const found: Chain[] = [];
    for (const item of alike) {
      const points = item.closed ? [...item.points, item.points[0]] : [...item.points];
      const chain = found.at(-1);
      const end = chain && !item.closed && !chain.last.closed ? lastOf(lastOf(chain.strokes)) : undefined;
      const gap = end ? pixelDistance(end, points[0]) : Infinity;
      if (!chain || !end) found.push({ strokes: [points], last: item });
      else if (gap < SAME || (gap < WIDEST_DASH_GAP * size && isDash(item) && isDash(chain.last))) {
        const stroke = lastOf(chain.strokes);
        if (gap >= SAME) chain.gap = Math.max(chain.gap ?? 0, gap);
        for (const point of points.slice(gap < SAME ? 1 : 0)) stroke.push(point);
      } else if (item.path === chain.last.path && points[0].px >= end.px && lastOf(points).px > points[0].px)
        chain.strokes.push(points);
      else found.push({ strokes: [points], last: item });
      lastOf(found).last = item;
    }
    return found;
  });
  return chains.flatMap(({ strokes, gap, last: { path } }) => {
    const shown = strokes.flatMap((stroke) => clipped(stroke, path.clip));
    if (sum(shown, lengthOf) < SHORTEST_CURVE * size) return [];
    let count = 0;
    const breaks = shown.slice(0, -1).map(({ length }) => (count += length));
    const style = { width: path.stroke?.width ?? 0, dashes: gap ? { gap } : undefined };
    return [{ kind: 'curve', colour: path.stroke?.colour ?? '#000000', points: shown.flat(), breaks, style }];
  });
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
