// One click on a box gives its series. docs/methods.md has the method.
import { sort } from 'd3-array';
import { centreOf } from '../../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Doubt, FoundPoint, FoundSeries } from '../../../core/project/finds/found.ts';
import { fillColour } from '../../image/background.ts';
import { difference, middleOf } from '../../image/colour.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { ownPlotTest } from '../../layout/axes/own-plot.ts';
import { boxIn, breadth, lengthOf, middleU, pointIn, type View } from '../bars/block.ts';
import { linesOf, type Lines } from './lines.ts';
import { leftOutOf, rowAt, type Box, type BoxSearch, type Row } from './row.ts';
import { isSeenWhisker, outliersOf } from './whiskers.ts';

const UNCERTAINTY = 0.1;
/** A difference in colour. */
const OTHER_FILL = 16;
/** Of the boxes of a box plot, at least this share have a whisker at each end. Bars never do. */
const LEAST_WHISKERED = 0.5;

/** The lines of a very short box hide its fill. */
const showsFill = ({ block }: Box, cell: number) => lengthOf(block) > 5 * cell;

/** Those with the clicked fill. Where each box has a fill of its own, they are one series. */
function alikeIn({ seed, boxes }: Row, cell: number): Box[] {
  const isAlike = (a: Box, b: Box) => difference(a.fill, b.fill) < OTHER_FILL;
  const shown = boxes.filter((box) => showsFill(box, cell));
  const isOneSeries =
    shown.every((box) => isAlike(box, shown[0])) ||
    shown.every((box) => shown.every((other) => other === box || !isAlike(box, other)));
  const alike = isOneSeries ? boxes : boxes.filter((box) => isAlike(box, seed));
  return sort(alike, ({ block }) => middleU(block));
}

/** As bars do, whose ticks and grid lines pass for whiskers. A lone box does too. */
function standOnOneLine({ boxes }: Row, cell: number): boolean {
  return (['v0', 'v1'] as const).some((end) => {
    const level = middleOf(boxes.map(({ block }) => block[end]));
    return boxes.filter(({ block }) => Math.abs(block[end] - level) < cell / 2).length > 0.75 * boxes.length;
  });
}

function pointOf(
  analysis: FigureAnalysis,
  view: View,
  { block, whiskers }: Box,
  lines: Lines,
  isOwn: (at: ImagePoint) => boolean,
): FoundPoint {
  const { quartiles, median = (quartiles[0] + quartiles[1]) / 2 } = lines;
  const place = (v: number) => pointIn(view, middleU(block), v);
  // A box without a whisker has its extreme at its quartile.
  const extremes = quartiles.map((quartile, side) => whiskers[side] ?? quartile);
  const outliers = extremes
    .flatMap((from, side) => outliersOf(analysis, view, block, from, side ? 1 : -1))
    .filter(isOwn);
  const [[first, last], [near, far]] = [quartiles.map(place), extremes.map(place)];
  const ends = view.isFlat
    ? { xLow: near, q1: first, q3: last, xHigh: far }
    : { yLow: far, q1: last, q3: first, yHigh: near };
  return {
    ...place(median),
    uncertainty: lines.median === undefined ? lengthOf(block) / 2 : UNCERTAINTY,
    details: { ...ends, outliers },
  };
}

/** The boxes of the series at `at`, from left to right or from the top down, or undefined where there is none. */
export function findBoxes(
  analysis: FigureAnalysis,
  at: ImagePoint,
  search: BoxSearch = {},
): (FoundSeries & Required<Pick<FoundSeries, 'style'>>) | undefined {
  const { region, mustBePlain } = search;
  const { raster, recognition } = analysis;
  const row = rowAt(analysis, at, search);
  if (!row) return undefined;
  const { view, seed } = row;
  const boxes = alikeIn(row, recognition.cell);
  const lines = linesOf(view, boxes);
  const isOwn = ownPlotTest(analysis, at, region);
  const points = boxes.map((box, k) => pointOf(analysis, view, box, lines[k], isOwn));
  const unmarked = points.filter((_, k) => lines[k].median === undefined);
  const seen = boxes.filter(({ block, whiskers }) =>
    whiskers.some((end) => end !== undefined && isSeenWhisker(analysis, view, block, end)),
  );
  const arePlain =
    !standOnOneLine(row, recognition.cell) &&
    3 * seen.length >= boxes.length &&
    row.whiskered >= LEAST_WHISKERED &&
    2 * unmarked.length < points.length;
  if (mustBePlain && !arePlain) return undefined;
  const doubts: Doubt[] = unmarked.map(({ px, py }) => ({
    reason: 'No median was seen in this box. Drag its point there.',
    at: { px, py },
  }));
  const unsorted = row.boxes.find((box) => !boxes.includes(box) && !showsFill(box, recognition.cell));
  const leftOut = unsorted ? centreOf(boxIn(view, unsorted.block)) : leftOutOf(analysis, row, at, region);
  if (leftOut) doubts.unshift({ reason: 'There may be a box here that was left out.', at: leftOut });
  if (!arePlain) doubts.unshift({ reason: 'These may not be boxes.', at });
  return {
    kind: 'boxes',
    colour: fillColour(raster, seed.fill),
    points,
    style: { width: breadth(seed.block) },
    doubts,
  };
}
