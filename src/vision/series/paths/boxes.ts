// Box plots in a drawing: outlines with a median across them, and whiskers from the middles of their ends.
import { extent, greatest, groups, median as medianOf, sort } from 'd3-array';
import { coincide, encloses, grown, heightOf, longSideOf, widthOf } from '../../../core/drawing/boxes.ts';
import { colourOf, isRule, SAME, WHITE, type Shape } from '../../../core/drawing/shapes.ts';
import type { Box } from '../../../core/image/region.ts';
import type { FoundPoint } from '../../../core/project/finds/found.ts';
import { lookOf } from './look.ts';
import type { DrawnSeries } from './drawn-series.ts';

interface DrawnBox {
  readonly point: FoundPoint;
  readonly breadth: number;
  readonly body: readonly Shape[];
  /** With all else that is drawn in line with it. */
  readonly shapes: readonly Shape[];
  readonly whiskers: number;
}

/** A notched box has ten corners. */
const MOST_CORNERS = 12;
const MOST_BOXES = 400;
/** In pixels. */
const [NARROWEST, MEETING] = [4, 1];

/** Across the boxes, and along their values. */
const spansOf = ({ left, top, right, bottom }: Box, isFlat: boolean) => {
  const [across, along] = isFlat
    ? [
        [top, bottom],
        [left, right],
      ]
    : [
        [left, right],
        [top, bottom],
      ];
  return { middle: (across[0] + across[1]) / 2, breadth: across[1] - across[0], from: along[0], to: along[1] };
};

function boxFrom(body: readonly Shape[], all: readonly Shape[], isFlat: boolean): DrawnBox[] {
  const own = spansOf(body[0].box, isFlat);
  const near = all
    .map((shape) => ({ shape, ...spansOf(shape.box, isFlat) }))
    .filter(({ middle }) => Math.abs(middle - own.middle) < own.breadth / 2);
  const inLine = near.filter(({ shape, middle }) => Math.abs(middle - own.middle) < MEETING && !body.includes(shape));
  const lines = inLine.filter(
    ({ from, to, breadth }) =>
      to - from < SAME &&
      from > own.from - SAME &&
      to < own.to + SAME &&
      breadth > 0.3 * own.breadth &&
      breadth < own.breadth + 2 * MEETING,
  );
  // A mean may be drawn too, dashed. And a cap lies on the end of a box that has no whisker there.
  const median = greatest(
    lines,
    ({ shape, breadth, from }) =>
      breadth *
      (shape.path.stroke?.dash.length ? 0.5 : 1) *
      (Math.min(from - own.from, own.to - from) < SAME ? 0.9 : 1),
  );
  const stems = inLine.filter(
    ({ shape, breadth, from, to }) =>
      isRule(shape) && breadth < SAME && from < own.to + MEETING && to > own.from - MEETING,
  );
  const [low = 0, high = 0] = extent([own, ...stems].flatMap(({ from, to }) => [from, to]));
  const whiskers = Number(low < own.from - SAME) + Number(high > own.to + SAME);
  if (!median || !whiskers || own.breadth < NARROWEST) return [];
  const place = (at: number) => (isFlat ? { px: at, py: own.middle } : { px: own.middle, py: at });
  const isMark = ({ shape, from, to }: (typeof near)[number]) =>
    longSideOf(shape.box) < 0.8 * own.breadth + 8 && to - from > SAME && !stems.some((stem) => stem.shape === shape);
  const beyond = inLine
    .filter(isMark)
    .map(({ from, to }) => (from + to) / 2)
    .filter((at) => at < low - SAME || at > high + SAME);
  const outliers = sort(beyond)
    .filter((at, k, sorted) => !k || at - sorted[k - 1] > SAME / 10)
    .map(place);
  const ends = isFlat
    ? { xLow: place(low), q1: place(own.from), q3: place(own.to), xHigh: place(high) }
    : { yLow: place(high), q1: place(own.to), q3: place(own.from), yHigh: place(low) };
  const shapes = near.filter(({ breadth }) => breadth < 1.2 * own.breadth).map(({ shape }) => shape);
  return [
    { point: { ...place(median.from), details: { ...ends, outliers } }, breadth: own.breadth, body, shapes, whiskers },
  ];
}

const paintOf = ({ body }: DrawnBox) =>
  colourOf(body.find(({ path }) => path.fill && path.fill.colour !== WHITE) ?? body[body.length - 1]);

/** A series for each paint, or one where each box has its own; and the shapes that they account for. */
export function boxSeries(inPlot: readonly Shape[], plot: Box): { series: DrawnSeries[]; used: Set<Shape> } {
  // Without the frame, the ticks and the grid, which stand in line with the boxes.
  const shapes = inPlot.filter(({ box }) => encloses(grown(plot, -MEETING), box));
  const outlines = shapes.filter(
    (shape) => !shape.curved && !isRule(shape) && shape.points.length >= 4 && shape.points.length <= MOST_CORNERS,
  );
  const bodies: Shape[][] = [];
  for (const outline of outlines.length <= MOST_BOXES ? outlines : []) {
    const same = bodies.find(([first]) => coincide(first.box, outline.box, MEETING));
    if (same) same.push(outline);
    else bodies.push([outline]);
  }
  // A square marker with its error bar looks like a box, but no three boxes are square and of one size.
  const sizeOf = ([{ box }]: readonly Shape[]) => (widthOf(box) + heightOf(box)) / 2;
  const squares = bodies.filter(([{ box }]) => Math.abs(widthOf(box) - heightOf(box)) < 0.1 * longSideOf(box));
  const isMarker = (body: Shape[]) =>
    squares.includes(body) && squares.filter((other) => Math.abs(sizeOf(other) / sizeOf(body) - 1) < 0.1).length > 2;
  // The error bar of a bar leaves it at one end only.
  const stances = [false, true].map((isFlat) =>
    bodies.flatMap((body) => (isMarker(body) ? [] : boxFrom(body, shapes, isFlat))),
  );
  const boxes =
    greatest(
      stances.filter((all) => 2 * all.filter(({ whiskers }) => whiskers === 2).length >= all.length),
      ({ length }) => length,
    ) ?? [];
  const byPaint = groups(boxes, paintOf).map(([, own]) => own);
  const series = (byPaint.length === boxes.length && boxes.length ? [boxes] : byPaint).map((own): DrawnSeries => {
    const field = own[0].point.details?.xLow ? 'py' : 'px';
    const points = sort(
      own.map(({ point }) => point),
      (point) => point[field],
    );
    return {
      series: {
        kind: 'boxes',
        colour: paintOf(own[0]),
        points,
        style: { width: medianOf(own, ({ breadth }) => breadth) ?? 0 },
      },
      look: { ...lookOf(own[0].body), forms: [] },
      order: own[0].body[0].order,
    };
  });
  return { series, used: new Set(boxes.flatMap((box) => box.shapes)) };
}
