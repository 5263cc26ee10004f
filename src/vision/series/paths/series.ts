// Reads a plot's series from the file's own paths. docs/papers.md describes the method and its limits.
import { median, sum } from 'd3-array';
import { heightOf, longSideOf, widthOf } from '../../../core/drawing/boxes.ts';
import { colourOf, isLevel, isRectangle, isRule, WHITE, type Shape } from '../../../core/drawing/shapes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Box } from '../../../core/image/region.ts';
import type { FoundPoint, FoundSeries } from '../../../core/project/found.ts';
import { isGrey } from '../../image/colour.ts';
import { gridOf, lengthOf } from '../../image/plane.ts';
import { barSets, type Bar, type Footing } from './bars.ts';
import { isArea, liesAlong, linesAmong, repeatsAmong, upperEdgeOf, type Curve } from './curves.ts';
import {
  arrowsAmong,
  crossesPlot,
  isBackground,
  isBlank,
  isLabelBox,
  withoutHeatMap,
  withoutRules,
} from './furniture.ts';
import { linkedSets, type LinkedSet } from './links.ts';
import { lookOf, lookOfBar, type Look } from './look.ts';
import { markerSets } from './markers.ts';
import { asStroke } from './outlined.ts';
import { withDashesJoined, withOutlines, withPiecesJoined } from './pieces.ts';
import { stemsAmong, withWhiskers } from './whiskers.ts';

export interface DrawnSeries {
  readonly series: FoundSeries;
  readonly look: Look;
  /** When it was painted. */
  readonly order: number;
  /** A `part` of another series is there to be clicked. An `aside` is a series only if the legend lists it. */
  readonly role?: 'part' | 'aside';
  /** Why it may be no series, unless the legend lists it. */
  readonly suspicion?: string;
}

export interface Writing {
  /** Tells letters that are drawn as outlines. */
  readonly isText: (shape: Shape) => boolean;
  readonly notes: readonly Box[];
}

/** Of the plot's shorter side. */
const [LARGEST_MARKER, WIDEST_STROKE] = [0.12, 0.03];
/** Of the plot's width plus its height: the shortest line that is a curve, and one without suspicion. */
const [SHORTEST_CURVE, SHORT_CURVE] = [0.05, 0.12];
/** A curve with more vertices has no error bars. */
const MOST_WHISKERED = 300;

const without = <Own extends Shape>(shapes: readonly Own[], used: Iterable<Shape>) => {
  const gone = new Set(Array.from(used, ({ order }) => order));
  return shapes.filter((shape) => !gone.has(shape.order));
};

/** Bars come first, then markers, then lines: each kind leaves the next what it does not account for. */
export function drawnSeries(inPlot: readonly Shape[], footing: Footing, { isText, notes }: Writing): DrawnSeries[] {
  const { plot } = footing;
  const [shortSide, size] = [Math.min(widthOf(plot), heightOf(plot)), widthOf(plot) + heightOf(plot)];
  const joined = withPiecesJoined(withoutHeatMap(inPlot)).filter((shape) => !isBackground(shape, plot));
  const bars = barSets(joined, footing);
  const isSmall = ({ box }: Shape) => longSideOf(box) < LARGEST_MARKER * shortSide;
  const rest = withOutlines(
    without(
      joined,
      bars.flat().flatMap(({ shapes }) => shapes),
    )
      .filter((shape) => !isLabelBox(shape, notes))
      .map((shape) => (isSmall(shape) && isText(shape) ? shape : asStroke(shape, WIDEST_STROKE * shortSide))),
    isSmall,
  );
  const sets = markerSets(rest.filter(isSmall), isText).filter(({ parts }) => !parts.every(([part]) => isBlank(part)));
  const arrows = arrowsAmong(
    without(
      rest,
      sets.flatMap(({ parts, centres }) => (centres.length > 2 ? parts.flat() : [])),
    ),
    plot,
  );
  const markers = sets.filter(({ parts }) => !parts[0].every((shape) => arrows.has(shape)));
  const loose = without(rest, [...arrows, ...markers.flatMap(({ parts }) => parts.flat())]).filter(
    (shape) => !isBlank(shape),
  );
  const markerNear = gridOf(loose.length ? markers.flatMap(({ centres }) => centres) : [], (centre) => centre, 16);
  let lines = withoutRules(
    withDashesJoined(loose, size, (at, reach) => markerNear(at, reach).length > 0),
    plot,
  );

  let stems = stemsAmong(lines.filter((line) => !crossesPlot(line, plot) && !line.dashes));
  const used: Shape[] = [];
  function whiskered(points: readonly FoundPoint[], reach: number, shapes: readonly Shape[]) {
    const found = withWhiskers(points, stems, { reach, colours: shapes.map(colourOf) });
    for (const shape of found.used) used.push(shape);
    return found.points;
  }
  const barSeries = bars.map((own) =>
    ofBars(
      own,
      whiskered(
        own.map(({ point }) => point),
        0,
        own[0].shapes,
      ),
    ),
  );
  const slanted = linesAmong(lines.filter((line) => !isArea(line)));
  const linked = markers.flatMap((set) => linkedSets(set, slanted));
  const links = new Set(linked.flatMap((set) => set.links));
  const linking = new Set<Shape>(Array.from(links, ({ line }) => line));
  stems = stems.filter(({ whole }) => !linking.has(whole));
  const markerSeries = linked.map((set) =>
    ofMarkers(
      set,
      whiskered(
        set.centres,
        set.reach,
        set.parts.map(([part]) => part),
      ),
    ),
  );
  const isLong = ({ strokes }: Curve) => sum(strokes, lengthOf) > SHORTEST_CURVE * size;
  const candidates = [
    ...slanted,
    ...lines.filter((line) => isArea(line) && !isSmall(line)).flatMap(upperEdgeOf),
  ].filter(isLong);
  const points = new Map(
    candidates.map((curve) => {
      const mayHaveBars =
        !links.has(curve) && curve.points.length > 2 && curve.points.length < MOST_WHISKERED && !isRule(curve.line);
      return [curve, mayHaveBars ? whiskered(curve.points, 0, [curve.line]) : curve.points];
    }),
  );
  lines = without(lines, used);
  const isLeft = new Set<Shape>(lines);
  const curves = candidates.filter(({ line }) => isLeft.has(line) && !(isSmall(line) && isText(line)));
  const repeats = repeatsAmong(curves);
  const curveSeries = curves
    .filter((curve) => repeats.get(curve) !== 'copy')
    .map((curve): DrawnSeries => ({
      ...ofCurve(curve, points.get(curve) ?? []),
      ...(links.has(curve)
        ? { role: 'part' }
        : repeats.has(curve)
          ? { role: 'aside' }
          : standingOf(curve, curves, footing)),
    }));
  return [...barSeries, ...markerSeries, ...curveSeries];
}

const colourAmong = (shapes: readonly Shape[]) => shapes.map(colourOf).find((colour) => colour !== WHITE) ?? '#000000';

function ofBars(bars: readonly Bar[], points: readonly FoundPoint[]): DrawnSeries {
  const [{ shapes }] = bars;
  const style = { width: median(bars, ({ breadth }) => breadth) ?? 0 };
  return {
    series: { kind: 'bars', colour: colourAmong(shapes), points, style },
    look: lookOfBar(shapes),
    order: shapes[0].order,
  };
}

function ofMarkers({ parts, reach, links, marked }: LinkedSet, points: readonly FoundPoint[]): DrawnSeries {
  const marks = parts.map(([part]) => part);
  const suspicion = marked
    ? 'These markers lie on a curve, and may only mark it.'
    : points.length < 2
      ? 'A lone marker may be an annotation.'
      : undefined;
  return {
    series: {
      kind: 'markers',
      colour: colourAmong(marks),
      points: points.toSorted((a, b) => a.px - b.px),
      style: { width: 2 * reach },
    },
    look: lookOf(marks, links.at(0)?.line),
    order: marks[0].order,
    suspicion,
  };
}

function ofCurve({ strokes, line, floor }: Curve, points: readonly FoundPoint[]): DrawnSeries {
  let count = 0;
  const breaks = strokes.slice(0, -1).map(({ length }) => (count += length));
  const style = { width: line.path.stroke?.width ?? 0, dashes: line.dashes && { gap: line.dashes.gap } };
  const colour = floor ? colourOf(line) : (line.path.stroke?.colour ?? '');
  return {
    series: { kind: 'curve', colour, points, breaks, style },
    look: floor ? { ...lookOf([line]), forms: [] } : lookOf([], line),
    order: line.order,
  };
}

/** Whether a line is data, as far as its form tells. */
function standingOf(
  curve: Curve,
  all: readonly Curve[],
  { plot, zero }: Footing,
): Pick<DrawnSeries, 'role' | 'suspicion'> {
  const { line, box, points, floor } = curve;
  const isConstant = isLevel(line) && !isGrey(colourOf(line));
  if (!isConstant && (crossesPlot(line, plot) || isRectangle(line))) return { role: 'aside' };
  const isBand = ({ floor: lower }: Curve) =>
    lower !== undefined &&
    !lower.every(({ py }: ImagePoint) => Math.abs(py - zero.py) < 2 || py > plot.bottom - 2) &&
    !all.some((other) => other.floor && other.floor !== lower && liesAlong(lower, other.points, 1));
  if (floor) return isBand(curve) ? { role: 'aside' } : {};
  const edges = all.filter(isBand).flatMap((band) => [band.points, band.floor ?? []]);
  if (edges.some((edge) => liesAlong(points, edge, 1)))
    return { suspicion: 'This is the edge of a shaded band, which may be no series.' };
  if (isRule(line)) return { suspicion: 'This may be a reference line.' };
  const isShort =
    widthOf(box) + heightOf(box) < (points.length < 5 ? 2 : 1) * SHORT_CURVE * (widthOf(plot) + heightOf(plot));
  return isShort ? { suspicion: 'This may be an arrow or a leader line.' } : {};
}
