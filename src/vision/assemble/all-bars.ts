// Every series of bars in a plot: one for each fill among the cells that the recogniser takes for bars.
import { cross, greatest, least, max, range, sort, sum } from 'd3-array';
import { withBinEdges } from '../../core/curves/bins.ts';
import { grown, heightOf, widthOf } from '../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { isInBox, boxAround, type Box } from '../../core/image/region.ts';
import type { FoundPoint, FoundSeries } from '../../core/project/finds/found.ts';
import { signOf, withSigns } from '../assess/confidence.ts';
import { difference, fromHex } from '../image/colour.ts';
import {
  between,
  direction,
  distance,
  moved,
  nearestOnLine,
  nearestOnSegment,
  normalOf,
  ramp,
} from '../image/plane.ts';
import type { Plot } from '../layout/axes/plot.ts';
import { likelihoodAt, cellAt, centreOfCell } from '../recognise/recognition.ts';
import { findBars } from '../series/bars/find-bars.ts';
import { type PlotCurve } from '../series/curves/plot-curves.ts';
import { explainedBy, select, worthOf, type Explanation } from '../series/select.ts';
import { cellsWhere, giveUp, inTime, type Search } from './search.ts';

const [MOST_SERIES, MOST_FAILURES, MOST_FILLS, FEWEST_BINS] = [40, 10, 1, 5];
/** In cells. Any sloping edge is a row of narrower ones. */
const NARROWEST_BIN = 4;
/** Of 255: inside a bar, and clear of its edges. */
const [IN_BAR, OFF_EDGE] = [150, 90];
const FAINTEST_END = 25;
/** The summed likelihoods across the end of a bar, and a difference in colour. */
const [END_DEPTH, SAME_FILL] = [2, 30];
/** In bars: what a series must explain, and what a bar costs whose end is not seen, or whose sides are not. */
const [SERIES_COST, UNSEEN_COST, SIDELESS_COST] = [0.45, 0.2, 0.5];

/** What a cell inside a bar counts for, where one of its end counts 1. */
const INSIDE = 0.06;

type Bars = NonNullable<ReturnType<typeof findBars>>;

/** The clearest places inside bars first, and then those just inside each end. */
function seedsIn(search: Search, ends: readonly number[]): number[] {
  const { maps, columns } = search.analysis.recognition;
  const edgeAt = (index: number) =>
    maps.barSide[index] + maps.barEnd[index] + maps.whisker[index] + maps.line[index] + maps.text[index];
  const worth = (index: number) => barAt(search, index) - Math.max(OFF_EDGE / 9, edgeAt(index));
  const inside = cellsWhere(search, (index) => barAt(search, index) > IN_BAR && maps.legendKey[index] < OFF_EDGE);
  const underEnds = sort(ends, (end) => -maps.barEnd[end])
    .filter((end) => maps.barEnd[end] > IN_BAR)
    .flatMap(
      (end) =>
        greatest(
          [columns, -columns, 1, -1].map((by) => end + 2 * by),
          (at) => maps.bar[at] - maps.barEnd[at],
        ) ?? [],
    );
  return [...sort(inside, (index) => -worth(index)), ...underEnds];
}

/** Very broad bars pass for filled areas. So do the bins of a histogram. */
const barAt = (
  {
    analysis: {
      recognition: { maps },
    },
  }: Search,
  index: number,
) => Math.max(maps.bar[index], 0.7 * maps.fill[index]);

/** Each bar explains the cells of its end, and costs where no end is seen. */
function explanationOf(
  { analysis: { recognition } }: Search,
  { points, style }: Bars,
  endOf: Map<number, number>,
): Explanation {
  const { cell, maps } = recognition;
  const [amounts, reach] = [new Map<number, number>(), style.width / 2 + cell];
  const wholeEnd = END_DEPTH * Math.max(NARROWEST_BIN, style.width / cell);
  let cost = SERIES_COST * wholeEnd + points.length;
  for (const point of points) {
    const way = direction(baseOf(point), point);
    const cells = cross(range(-reach, reach + 1, cell), range(-2, 3), (aside, along) =>
      cellAt(recognition, moved(moved(point, way, along * cell), normalOf(way), aside)),
    );
    cost += UNSEEN_COST * wholeEnd * ramp(sum(cells, (at) => maps.barEnd[at] / 255) / wholeEnd, 0.3, 0);
    // A strip of a broader bar has its end, but not its sides.
    const sideAt = (side: number) =>
      max([-cell, 0, cell], (by) =>
        likelihoodAt(
          recognition,
          'barSide',
          moved(moved(point, way, -2 * cell), normalOf(way), side * (style.width / 2 + by)),
        ),
      ) ?? 0;
    if (lengthOf(point) > NARROWEST_BIN * cell)
      cost += SIDELESS_COST * wholeEnd * ramp(Math.min(sideAt(-1), sideAt(1)), 0.3, 0.1);
    for (const at of cells) if (endOf.has(at)) amounts.set(endOf.get(at) ?? 0, maps.barEnd[at] / 255);
  }
  return { pieces: [...amounts.keys()], amounts: [...amounts.values()], cost };
}

/** Between two dark parts of a stack, or under a line, an end hardly shows. The insides that are left speak for such bars. */
function selectBars(search: Search, proposals: readonly (Bars & Explanation)[], endCount: number) {
  const { recognition } = search.analysis;
  const { cell, maps } = recognition;
  function withInside(bars: Bars & Explanation) {
    const inside = bars.points.flatMap((point) => {
      const { left, top, right, bottom } = grown(boxOfBar(point, bars.style.width), -cell);
      return cross(range(left, right, cell), range(top, bottom, cell), (px, py) => cellAt(recognition, { px, py }));
    });
    return {
      ...bars,
      pieces: [...Array.from(bars.pieces), ...inside.map((at) => endCount + at)],
      amounts: [
        ...Array.from(bars.amounts),
        ...inside.map((at) => (INSIDE * Math.max(0, maps.bar[at] - maps.fill[at])) / 255),
      ],
    };
  }
  const byEnds = select(proposals, endCount);
  const others = proposals.filter((bars) => !byEnds.includes(bars)).map(withInside);
  if (!others.length) return byEnds;
  return [...byEnds, ...select(others, endCount + maps.bar.length, byEnds.map(withInside))];
}

/** Searches from two bars of one series may each find a part of it. Those that share a bar and a fill are joined. */
function withPartsJoined(search: Search, chosen: readonly Bars[]): Bars[] {
  const whole: Bars[] = [];
  for (const bars of chosen) {
    const isIn =
      ({ points, style }: Bars) =>
      (point: FoundPoint) =>
        points.some(
          (own) => isInBox(middleOf(point), grown(boxOfBar(own, style.width), 1)) && distance(own, point) < style.width,
        );
    const isAlike = ({ colour }: Bars) => difference(fromHex(colour), fromHex(bars.colour)) < SAME_FILL;
    const host = whole.findIndex((other) => isAlike(other) && bars.points.some(isIn(other)));
    const own = bars.points.filter((point) => !whole.some((other) => isIn(other)(point)));
    if (host >= 0) whole[host] = { ...whole[host], points: inRow([...whole[host].points, ...own]) };
    else if (own.length) whole.push({ ...bars, points: own });
  }
  return whole.map((bars) => ({ ...bars, points: oneToALane(search, bars) }));
}

/** Of two bars that overlap, one ends at a cap, a grid line or the other's foot. A foot is seen as clearly as an end. */
function oneToALane({ analysis }: Search, { points, style }: Bars): FoundPoint[] {
  const worth = (bar: FoundPoint) =>
    likelihoodAt(analysis.recognition, 'barEnd', bar) * Math.sqrt(lengthOf(bar) + style.width);
  const overlaps = (a: FoundPoint, b: FoundPoint) => isInBox(middleOf(a), grown(boxOfBar(b, style.width), 1));
  return points.filter((bar) =>
    points.every((other) => worth(other) <= worth(bar) || !(overlaps(bar, other) || overlaps(other, bar))),
  );
}

const inRow = (bars: readonly FoundPoint[]) => {
  const isFlat = bars.some((bar) => Math.abs(bar.px - baseOf(bar).px) > 1);
  return sort(bars, (bar) => (isFlat ? bar.py : bar.px));
};

/** `lines` are the plot's curves. The top of a peak or of a step passes for a lone bar. */
export function allBars(search: Search, lines: readonly PlotCurve[]): FoundSeries[] {
  const { analysis, area, claims } = search;
  const { recognition } = analysis;
  const { maps, cell } = recognition;
  const ends = cellsWhere(search, (index) => maps.barEnd[index] > FAINTEST_END && claims.isFreeCell(index));
  const endOf = new Map(ends.map((end, k) => [end, k]));
  const hasCategories = analysis.layout.plots.some(({ x, y }) => [x.scale, y.scale].includes('category'));
  const [tried, explained] = [claims.copy(), new Float32Array(ends.length)];
  const proposals: (Bars & Explanation)[] = [];
  let [failures, fills] = [0, 0];
  for (const at of tried.freeAmong(seedsIn(search, ends))) {
    const isFill = !hasCategories && maps.bar[cellAt(recognition, at)] < maps.fill[cellAt(recognition, at)];
    if (isFill && ++fills > MOST_FILLS) continue;
    if (proposals.length - failures === MOST_SERIES) giveUp(search, 'bars');
    if (proposals.length - failures === MOST_SERIES || failures > MOST_FAILURES) break;
    const found = inTime(search, () => broadestFrom(search, at));
    const breadth = found?.style.width ?? 0;
    const points = found?.points.filter((point) => claims.isFree(middleOf(point)) || claims.isFree(point)) ?? [];
    const boxes = points.map((point) => boxOfBar(point, breadth));
    tried.claimAround(at, Math.max(4 * cell, breadth / 2));
    for (const box of boxes) tried.claimBox(grown(box, cell));
    const isBand = boxes.every((box) => heightOf(box) > 0.97 * heightOf(area) || widthOf(box) > 0.97 * widthOf(area));
    const isOnLine =
      points.length === 1 && lines.some(({ traced }) => nearestOnLine(points[0], traced().points).away < 2 * cell);
    const bars = found && !isBand && !isOnLine && (!isFill || areBins(found, cell)) ? { ...found, points } : undefined;
    const proposal = bars && { ...bars, ...explanationOf(search, bars, endOf), ...(isFill && { cost: -SERIES_COST }) };
    if (!proposal || worthOf(proposal, explained) < 0) failures++;
    if (proposal) proposals.push(proposal);
    explainedBy(proposals.slice(-1), ends.length, explained);
  }
  const chosen = selectBars(search, proposals, ends.length);
  for (const { points, style } of chosen)
    for (const point of points) claims.claimBox(grown(boxOfBar(point, style.width), cell));
  const all = explainedBy(chosen, ends.length);
  const left = ends.filter((end, k) => !all[k] && maps.barEnd[end] > IN_BAR && claims.isFreeCell(end));
  const reason = 'A bar ends here that is in no series, and may belong to this one.';
  const weighed = withPartsJoined(search, chosen).map((bars) =>
    withSigns(
      bars,
      signOf(
        'leftOver',
        Math.sqrt((left.length * cell) / bars.style.width / bars.points.length),
        reason,
        left.length ? centreOfCell(recognition, left[0]) : undefined,
      ),
    ),
  );
  return oneIfEachDiffers(weighed).sort((a, b) => a.points[0].px - b.points[0].px || b.points[0].py - a.points[0].py);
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
      signs: [],
      points: inRow(bars),
    },
  ];
}

const baseOf = (point: FoundPoint) => point.details?.base ?? point;
const middleOf = (point: FoundPoint) => between(point, baseOf(point), 0.5);
const lengthOf = (point: FoundPoint) => Math.hypot(point.px - baseOf(point).px, point.py - baseOf(point).py);

function boxOfBar(point: FoundPoint, breadth: number): Box {
  const [{ px, py }, base] = [point, baseOf(point)];
  const [dx, dy] = Math.abs(px - base.px) > Math.abs(py - base.py) ? [0, breadth / 2] : [breadth / 2, 0];
  return boxAround([
    { px: px - dx, py: py - dy },
    { px: base.px + dx, py: base.py + dy },
  ]);
}
