// What a plot's paths draw apart from its data: the frame, the grid, ticks, arrows, the legend and backgrounds.
import { groups, pairs, sum } from 'd3-array';
import {
  areaOf,
  centreOf,
  coincide,
  cornersOf,
  encloses,
  grown,
  heightOf,
  longSideOf,
  meets,
  overlapOf,
  unionOf,
  widthOf,
} from '../../../core/drawing/boxes.ts';
import { colourOf, isLevel, isRectangle, isRule, SAME, WHITE, type Shape } from '../../../core/drawing/shapes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround, isInBox, type Box } from '../../../core/image/region.ts';
import { isGrey } from '../../image/colour.ts';
import { between, distance, lastOf } from '../../image/plane.ts';
import type { Layout } from '../../layout/layout.ts';

/** In pixels: how far from the frame that was found in the image its path may lie. */
const ON_FRAME = 3.5;
/** Of the plot's shorter side. */
const [LONGEST_TICK, LARGEST_ARROWHEAD] = [0.06, 0.08];
/** Of the plot's side. */
const RIGHT_ACROSS = 0.88;

const shortSideOf = (box: Box) => Math.min(widthOf(box), heightOf(box));
const spans = ({ box }: Shape, plot: Box, size: typeof widthOf) =>
  size(overlapOf(box, plot)) > RIGHT_ACROSS * size(plot);

export const crossesPlot = (shape: Shape, plot: Box) =>
  (isLevel(shape) && spans(shape, plot, widthOf)) ||
  (widthOf(shape.box) < ON_FRAME * 3 && spans(shape, plot, heightOf));

/** The shapes in a plot, without its legend, its insets and the letters of its labels. */
export function shapesIn(
  all: readonly Shape[],
  plot: Box,
  { legend, labels, plots }: Layout,
  insets: readonly Box[],
): Shape[] {
  const reach = grown(plot, ON_FRAME);
  const others = plots.map(({ corners }) => boxAround(corners)).filter((other) => !encloses(reach, other));
  const samples = new Set(legend.flatMap(({ shapes = [] }) => shapes));
  const letters = [...legend.map(({ name }) => name), ...labels].map((box) => grown(box, 2));
  const isLetter = ({ box, path }: Shape) =>
    !path.stroke && !path.fill?.pattern && letters.some((word) => encloses(word, box) && heightOf(box) > 0);
  const isLegendFrame = (shape: Shape) =>
    shape.points.length < 80 &&
    (isRectangle(shape) || (shape.curved && shape.closed)) &&
    legend.some(({ name, sample }) => encloses(shape.box, name) && isInBox(centreOf(sample), shape.box));
  const isOfSample = ({ path: { clip } }: Shape) =>
    legend.some(({ sample }) => encloses(grown(sample, heightOf(sample)), clip) && isInBox(centreOf(clip), sample));
  return all.filter((shape) => {
    const shown = overlapOf(shape.box, grown(shape.path.clip, 1));
    const isSpeck =
      (longSideOf(shape.box) < SAME && (shape.path.stroke?.width ?? 0) < 1) || isSpeckOnFrame(shape, plot);
    if (isSpeck || !meets(shown, reach) || samples.has(shape.order) || insets.some((inset) => encloses(inset, shown)))
      return false;
    // A neighbour's marker or line may reach over the border, and the strip with a panel's title stands on it.
    const isNeighbours =
      ((others.length > 0 || isRectangle(shape)) && !isInBox(centreOf(shown), reach)) ||
      others.some((other) => coincide(shape.path.clip, other, ON_FRAME));
    return !isNeighbours && !isLetter(shape) && !isLegendFrame(shape) && !isOfSample(shape);
  });
}

export const isBackground = (shape: Shape, plot: Box) =>
  isRectangle(shape) && spans(shape, plot, widthOf) && spans(shape, plot, heightOf);

/** Cells of one size and many colours, in rows and columns that they fill. */
export function withoutHeatMap(shapes: readonly Shape[]): readonly Shape[] {
  const filled = shapes.filter((shape) => shape.path.fill && isRectangle(shape));
  const isMap = (cells: readonly Shape[]) => {
    const whole = unionOf(cells.map(({ box }) => box));
    const isWide = widthOf(whole) > 2.5 * widthOf(cells[0].box) && heightOf(whole) > 2.5 * heightOf(cells[0].box);
    const columns = new Set(cells.map(({ box }) => Math.round(box.left))).size;
    const rows = new Set(cells.map(({ box }) => Math.round(box.top))).size;
    return (
      isWide &&
      cells.length > 0.6 * rows * columns &&
      new Set(cells.map(({ style }) => style)).size > 8 &&
      sum(cells, ({ box }) => areaOf(box)) > 0.6 * areaOf(whole)
    );
  };
  const bySize = groups(filled, ({ box }) =>
    [widthOf(box), heightOf(box)].map((side) => Math.round(Math.log2(side + 1))).join(),
  );
  const maps = bySize.flatMap(([, cells]) => (isMap(cells) ? unionOf(cells.map(({ box }) => box)) : []));
  return maps.length
    ? shapes.filter((shape) => !shape.path.fill || !isRectangle(shape) || !maps.some((map) => meets(map, shape.box)))
    : shapes;
}

/** The box or the bubble round a label. */
export const isLabelBox = ({ box, closed, path }: Shape, notes: readonly Box[]) =>
  (closed || path.fill !== undefined) &&
  widthOf(box) > 1.3 * heightOf(box) &&
  notes.some(
    (note) =>
      encloses(grown(box, 2), note) &&
      heightOf(box) < 3 * heightOf(note) &&
      widthOf(box) < widthOf(note) + 4 * heightOf(note),
  );

/** Two or more sides of a box round words, drawn in grey as a line. */
export const isWordsFrame = (shape: Shape, words: readonly Box[]) =>
  shape.points.length > 2 &&
  shape.points.length < 6 &&
  isGrey(colourOf(shape)) &&
  pairs(shape.points).every(([a, b]) => Math.min(Math.abs(a.px - b.px), Math.abs(a.py - b.py)) < SAME) &&
  shape.points.every((at) => cornersOf(shape.box).some((corner) => distance(corner, at) < SAME)) &&
  words.some((word) => encloses(grown(shape.box, 2), word));

const edgeDistance = ({ px, py }: ImagePoint, plot: Box) =>
  Math.min(px - plot.left, plot.right - px, py - plot.top, plot.bottom - py);

export const reachesFrame = (plot: Box) => (at: ImagePoint) => edgeDistance(at, plot) < ON_FRAME;

/** A grid line may end in a stroke of no length. */
const isSpeckOnFrame = ({ box, path }: Shape, plot: Box) =>
  longSideOf(box) < SAME && (path.stroke?.width ?? 0) < ON_FRAME && edgeDistance(centreOf(box), plot) < ON_FRAME;

/** White paint, with nothing round it, only hides things. */
export const isBlank = ({ path: { fill, stroke } }: Shape) =>
  [fill, stroke].every((paint) => !paint || (paint.colour === WHITE && !paint.pattern));

/** Without the frame, ticks and grid. A grid line may be in pieces, round a legend or a note. */
export function withoutRules<Own extends Shape>(shapes: readonly Own[], plot: Box): Own[] {
  const isOnFrame = reachesFrame(plot);
  const longestTick = LONGEST_TICK * shortSideOf(plot);
  const rules = shapes.filter(isRule);
  const gridStyles = new Set(
    groups(
      rules.filter((rule) => crossesPlot(rule, plot)),
      ({ style }) => style,
    )
      .filter(([, own]) => own.length > 2 || (own.length > 1 && isGrey(colourOf(own[0]))))
      .map(([style]) => style),
  );
  const touchesFrame = ({ points }: Shape) => isOnFrame(points[0]) || isOnFrame(lastOf(points));
  const ticks = groups(
    rules.filter((rule) => longSideOf(rule.box) < longestTick && touchesFrame(rule)),
    ({ style, box }) => `${style} ${Math.round(longSideOf(box))}`,
  ).flatMap(([, own]) => (own.length > 1 ? own : []));
  const isTick = new Set<Shape>(ticks);
  const isFrame = ({ points, box }: Shape) =>
    points.length < 12 &&
    longSideOf(box) > longestTick &&
    pairs(points).every(([a, b]) => [a, b, between(a, b, 0.5)].every(isOnFrame));
  const isGrid = (shape: Shape) =>
    gridStyles.has(shape.style) &&
    isRule(shape) &&
    (crossesPlot(shape, plot) || (touchesFrame(shape) && longSideOf(shape.box) > longestTick));
  return shapes.filter((shape) => !isTick.has(shape) && !isFrame(shape) && !isGrid(shape));
}

/** Straight or gently bent lines with a small head at an end, by their heads. */
export function arrowsAmong(shapes: readonly Shape[], plot: Box): Map<Shape, Shape> {
  const largest = LARGEST_ARROWHEAD * shortSideOf(plot);
  const arrows = new Map<Shape, Shape>();
  for (const [k, head] of shapes.entries()) {
    if (
      head.points.length < 3 ||
      head.points.length > 5 ||
      longSideOf(head.box) > largest ||
      isRule(head) ||
      isRectangle(head)
    )
      continue;
    const points = ({ points: [start, ...rest], path }: Shape) =>
      path.stroke &&
      (rest.length === 1 || path.subpaths[0]?.curved) &&
      [start, lastOf(rest)].some((end) => isInBox(end, grown(head.box, 2)));
    const isShaft = (shaft: Shape) =>
      !shaft.closed && distance(shaft.points[0], lastOf(shaft.points)) > longSideOf(head.box) && points(shaft);
    const shaft = shapes
      .slice(Math.max(0, k - 2), k + 3)
      .find((other) => other !== head && colourOf(other) === colourOf(head) && isShaft(other));
    if (shaft) arrows.set(head, shaft);
  }
  return arrows;
}
