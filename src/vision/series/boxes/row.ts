// The boxes of a plot that are as broad as the clicked one, of any series.
import { greatest, max, mean, range, sort } from 'd3-array';
import { encloses, centreOf, grown, heightOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { isInBox, regionTest, type Box as ImageBox, type Region } from '../../../core/image/region.ts';
import { blobsOf } from '../../image/blobs.ts';
import type { Colour } from '../../image/colour.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { ownPlotTest, plotBoxAt } from '../../layout/axes/own-plot.ts';
import { boxOfCells, likelihoodAt, type MapName, type Recognition } from '../../recognise/recognition.ts';
import { boxIn, breadth, lengthOf, middleU, pointIn, type Block, type View } from '../bars/block.ts';
import { fillOf, toInnerSides, toOuterEdges } from './lines.ts';
import { Outlines } from './outlines.ts';
import { whiskerOf } from './whiskers.ts';

/** In cells: how far the true edge may be from its outline's cell. */
const EDGE_SLACK = 2;
/** A whisker counts one, and the recogniser's word two. */
const LEAST_WORTH = 1.4;
/** Of the plot: a larger outline is its frame or its grid. */
const WIDEST = 0.9;
/** A likelihood. */
const CLEAR = 0.5;

export interface Box {
  readonly block: Block;
  readonly fill: Colour;
  /** Along v, at its two ends. */
  readonly whiskers: readonly (number | undefined)[];
}

export interface BoxSearch {
  readonly region?: Region;
  /** Where nobody has said that these are boxes: whiskers must show them to be no bars. */
  readonly mustBePlain?: boolean;
}

export interface Row {
  readonly view: View;
  readonly seed: Box;
  readonly boxes: readonly Box[];
  /** The share of the boxes that have both whiskers. */
  readonly whiskered: number;
}

function measured(analysis: FigureAnalysis, view: View, rough: Block): Box {
  const { cell } = analysis.recognition;
  const ended = toOuterEdges(view, rough, EDGE_SLACK * cell);
  const fill = fillOf(view, ended);
  const block = toInnerSides(view, ended, fill, EDGE_SLACK * cell);
  return { block, fill, whiskers: [-1, 1].map((way) => whiskerOf(analysis, view, block, way)) };
}

const whiskerCount = ({ whiskers }: Box) => whiskers.filter((end) => end !== undefined).length;

const overlap = (a: Block, b: Block) =>
  Math.abs(middleU(a) - middleU(b)) < 0.8 * breadth(a) && Math.min(a.v1, b.v1) > Math.max(a.v0, b.v0);

/** Grid lines close round an area as a box does, and the line through its middle passes for whiskers. */
function isGridCell(recognition: Recognition, view: View, block: Block): boolean {
  const asides = range(-EDGE_SLACK, EDGE_SLACK + 1).map((cells) => cells * recognition.cell);
  const rows = range(0.1, 1, 0.2).map((share) => block.v0 + share * lengthOf(block));
  const seenAlong = (u: number, name: MapName) =>
    mean(rows, (v) => max(asides, (aside) => likelihoodAt(recognition, name, pointIn(view, u + aside, v)))) ?? 0;
  return [block.u0, block.u1].every(
    (u) => Math.max(seenAlong(u, 'grid'), seenAlong(u, 'frame')) > Math.max(seenAlong(u, 'barSide'), CLEAR),
  );
}

/** A place in the plot that the recogniser takes for a box, and that none of the row covers. */
export function leftOutOf(
  analysis: FigureAnalysis,
  { view, seed, boxes }: Row,
  at: ImagePoint,
  region?: Region,
): ImagePoint | undefined {
  const { recognition } = analysis;
  const [area, { maps, cell }] = [plotBoxAt(analysis, at), recognition];
  const isInside = regionTest(region);
  const covered = boxes.map(({ block, whiskers: [v0 = block.v0, v1 = block.v1] }) =>
    grown(boxIn(view, { ...block, v0, v1 }), 3 * cell),
  );
  // The corner of a frame looks like that of a hollow box.
  const inner = grown(area, -2 * cell);
  const blob = blobsOf(
    maps.bar.map((bar, index) => Number(bar - maps.legendKey[index] > 128)),
    recognition.columns,
  )
    .filter((each) => each.area > (3 * breadth(seed.block)) / cell)
    .map((each) => boxOfCells(recognition, each))
    .find(
      (box) =>
        encloses(inner, box) &&
        isInside(centreOf(box).px, centreOf(box).py) &&
        !covered.some((own) => isInBox(centreOf(box), own)),
    );
  return blob && centreOf(blob);
}

function rowIn(
  analysis: FigureAnalysis,
  view: View,
  at: ImagePoint,
  { region, mustBePlain }: BoxSearch,
): Row | undefined {
  const { recognition, layout } = analysis;
  const [isInside, isOwn] = [regionTest(region), ownPlotTest(analysis, at, region)];
  const area = plotBoxAt(analysis, at);
  const spansPlot = (box: ImageBox) => widthOf(box) > WIDEST * widthOf(area) || heightOf(box) > WIDEST * heightOf(area);
  const seenIn = (block: Block, name: MapName) =>
    mean([0.1, 0.5, 0.9], (share) =>
      likelihoodAt(
        recognition,
        name,
        pointIn(view, block.u0 + share * breadth(block), block.v0 + share * lengthOf(block)),
      ),
    ) ?? 0;
  const isWanted = (block: Block) => {
    const middle = centreOf(boxIn(view, block));
    const isKey = layout.legend.some(({ sample, isInColumn }) => isInColumn && isInBox(middle, sample));
    return (
      !spansPlot(boxIn(view, block)) &&
      isOwn(middle) &&
      isInside(middle.px, middle.py) &&
      !isKey &&
      !isGridCell(recognition, view, block) &&
      seenIn(block, 'legendKey') + seenIn(block, 'text') < CLEAR
    );
  };
  const worth = (box: Box) => whiskerCount(box) + 2 * seenIn(box.block, 'bar');
  const outlines = new Outlines(analysis, view.isFlat);
  const around = outlines
    .around(at)
    .filter(isWanted)
    .map((rough) => ({ rough, box: measured(analysis, view, rough) }));
  const clicked = greatest(around, ({ box }) => worth(box) + Math.log(breadth(box.block) * lengthOf(box.block)) / 4);
  if (!clicked || (mustBePlain && whiskerCount(clicked.box) < 2)) return undefined;
  const others = outlines
    .like(clicked.rough)
    .filter(isWanted)
    .map((rough) => measured(analysis, view, rough));
  const boxes = [clicked.box];
  for (const box of sort(others, (each) => -worth(each) - Math.log(lengthOf(each.block)) / 4)) {
    if (worth(box) > LEAST_WORTH && !boxes.some(({ block }) => overlap(block, box.block))) boxes.push(box);
  }
  const whiskered = boxes.filter((box) => whiskerCount(box) === 2).length / boxes.length;
  return { view, seed: clicked.box, boxes, whiskered };
}

/** Standing or lying flat, whichever covers more with boxes that have whiskers. */
export function rowAt(analysis: FigureAnalysis, at: ImagePoint, search: BoxSearch): Row | undefined {
  const rows = [false, true].flatMap(
    (isFlat) => rowIn(analysis, { raster: analysis.raster, isFlat }, at, search) ?? [],
  );
  return greatest(
    rows,
    ({ whiskered, seed, boxes }) =>
      (whiskered + 0.1) * Math.sqrt(boxes.length * breadth(seed.block) * lengthOf(seed.block)),
  );
}
