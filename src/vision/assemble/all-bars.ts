// Every series of bars in a plot: one for each fill among the cells that the recogniser takes for bars.
import { least, mean } from 'd3-array';
import { withBinEdges } from '../../core/curves/bins.ts';
import { grown, heightOf, widthOf } from '../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { boxAround, type Box } from '../../core/image/region.ts';
import type { FoundPoint, FoundSeries } from '../../core/project/finds/found.ts';
import { between, distance, nearestOnSegment } from '../image/plane.ts';
import type { Plot } from '../layout/axes/plot.ts';
import { cellAt } from '../recognise/recognition.ts';
import { findBars } from '../series/bars/find-bars.ts';
import { cellsWhere, giveUp, inTime, withDoubt, type Search } from './search.ts';

const [MOST_SERIES, MOST_FAILURES, MOST_FILLS, FEWEST_BINS] = [40, 10, 1, 5];
/** In cells. Any sloping edge is a row of narrower ones. */
const NARROWEST_BIN = 4;
/** Of 255: inside a bar, and clear of its edges. */
const [IN_BAR, OFF_EDGE] = [150, 90];
/** The mean likelihood of a bar over a series, below which it is something else, and below which that is in doubt. */
const [LEAST_SEEN, WELL_SEEN] = [0.3, 0.6];

export function allBars(search: Search): FoundSeries[] {
  const { analysis, area, claims, isForeign } = search;
  const { recognition } = analysis;
  const { maps, cell } = recognition;
  const edgeAt = (index: number) =>
    maps.barSide[index] + maps.barEnd[index] + maps.whisker[index] + maps.line[index] + maps.text[index];
  // Very broad bars pass for filled areas, which do not stand on categories. So do the bins of a histogram.
  const hasCategories = analysis.layout.plots.some(({ x, y }) => [x.scale, y.scale].includes('category'));
  const barAt = (index: number) => Math.max(maps.bar[index], 0.7 * maps.fill[index]);
  const worth = (index: number) => barAt(index) - Math.max(OFF_EDGE / 9, edgeAt(index));
  const seeds = cellsWhere(search, (index) => barAt(index) > IN_BAR && maps.legendKey[index] < OFF_EDGE).sort(
    (a, b) => worth(b) - worth(a),
  );
  const tried = claims.copy();
  const found: FoundSeries[] = [];
  let [failures, fills] = [0, 0];
  for (const at of tried.freeAmong(seeds)) {
    const isFill = !hasCategories && maps.bar[cellAt(recognition, at)] <= IN_BAR;
    if (isFill && ++fills > MOST_FILLS) continue;
    if (found.length === MOST_SERIES) {
      giveUp(search, 'bars');
      break;
    }
    const bars = inTime(search, () => broadestFrom(search, at));
    if (isFill && !areBins(bars, cell)) continue;
    const breadth = bars?.style.width ?? 0;
    const own = bars?.points.filter((point) => !isForeign(middleOf(point))) ?? [];
    const points = own.filter((point) => claims.isFree(middleOf(point)) || lengthOf(point) < 2 * cell);
    const boxes = points.map((point) => boxOfBar(point, breadth));
    tried.claimAround(at, Math.max(4 * cell, breadth / 2));
    for (const point of own) tried.claimBox(grown(boxOfBar(point, breadth), cell));
    const seen = mean(points, (point) => barAt(cellAt(recognition, nearTip(point, cell))) / 255) ?? 0;
    const isBand = boxes.every((box) => heightOf(box) > 0.97 * heightOf(area) || widthOf(box) > 0.97 * widthOf(area));
    const isNew = points.some((point) => claims.isFree(middleOf(point))) && 2 * points.length > own.length;
    if (!bars || !isNew || isBand || seen < LEAST_SEEN) {
      if (++failures > MOST_FAILURES) break;
      continue;
    }
    for (const box of boxes) claims.claimBox(box);
    found.push(seen < WELL_SEEN ? withDoubt({ ...bars, points }, 'These may not be bars.') : { ...bars, points });
  }
  return oneIfEachDiffers(found).sort((a, b) => a.points[0].px - b.points[0].px || b.points[0].py - a.points[0].py);
}

const areBins = (bars: ReturnType<typeof findBars>, cell: number) =>
  bars !== undefined &&
  bars.points.length >= FEWEST_BINS &&
  bars.style.width > NARROWEST_BIN * cell &&
  withBinEdges(
    bars.points,
    bars.points.map(() => bars.style.width),
  ) !== bars.points;

/** An error bar that reaches down into a bar parts it in two. Near its foot it is whole. */
function broadestFrom({ analysis, region }: Search, at: ImagePoint) {
  const bars = findBars(analysis, at, region);
  const own = least(bars?.points ?? [], (point) => distance(at, nearestOnSegment(at, point, baseOf(point))));
  const again = own && findBars(analysis, between(own, baseOf(own), 0.85), region);
  const growth = bars && again ? again.style.width / bars.style.width : 1;
  return growth > 1.6 && growth < 2.6 ? again : bars;
}

/** Where each bar has a fill of its own, or a category of its own, they are one series. */
export function oneIfEachDiffers(found: FoundSeries[], plot?: Plot): FoundSeries[] {
  if (found.length < 2) return found;
  const field = plot?.y.scale === 'category' ? 'py' : 'px';
  const ticks = [plot?.x, plot?.y].flatMap((axis) => (axis?.scale === 'category' ? axis.ticks : []));
  const bars = found.flatMap(({ points }) => points);
  const categories = new Set(bars.map((bar) => least(ticks, (tick) => Math.abs(tick[field] - bar[field]))));
  if (bars.length > found.length && categories.size < bars.length) return found;
  const isStacked = bars.some((bar) =>
    bars.some((other) => other !== bar && distance(baseOf(bar), other) < 1 && lengthOf(other) > 1),
  );
  if (isStacked) return found;
  return [
    {
      ...found[0],
      doubts: [],
      points: bars.sort((a, b) => baseOf(a).px - baseOf(b).px || baseOf(a).py - baseOf(b).py),
    },
  ];
}

const baseOf = (point: FoundPoint) => point.details?.base ?? point;
const middleOf = (point: FoundPoint) => between(point, baseOf(point), 0.5);
const lengthOf = (point: FoundPoint) => Math.hypot(point.px - baseOf(point).px, point.py - baseOf(point).py);

/** Deep inside a large bar, the map fades. */
const nearTip = (point: FoundPoint, cell: number) =>
  between(point, baseOf(point), Math.min(0.5, (4 * cell) / (lengthOf(point) + 1)));

function boxOfBar(point: FoundPoint, breadth: number): Box {
  const [{ px, py }, base] = [point, baseOf(point)];
  const [dx, dy] = Math.abs(px - base.px) > Math.abs(py - base.py) ? [0, breadth / 2] : [breadth / 2, 0];
  return boxAround([
    { px: px - dx, py: py - dy },
    { px: base.px + dx, py: base.py + dy },
  ]);
}
