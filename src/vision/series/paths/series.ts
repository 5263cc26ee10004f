// Reads a plot's series from the file's own paths. docs/methods.md has the method.
import { median, sum } from 'd3-array';
import { withBinEdges } from '../../../core/curves/bins.ts';
import { heightOf, widthOf } from '../../../core/drawing/boxes.ts';
import { colourOf, isRule, WHITE, type Shape } from '../../../core/drawing/shapes.ts';
import type { FoundPoint } from '../../../core/project/finds/found.ts';
import { lengthOf } from '../../image/plane.ts';
import { SYMBOLS } from '../../layout/legend/symbols.ts';
import { withBands } from './bands.ts';
import type { Bar, Footing } from './bars.ts';
import { boxSeries } from './boxes.ts';
import { linesAmong, repeatsAmong, upperEdgeOf, type Curve } from './curves.ts';
import type { DrawnSeries } from './drawn-series.ts';
import { crossesPlot } from './furniture.ts';
import { kindsAmong, type Writing } from './kinds.ts';
import { linkedSets, withStarsWhole, type LinkedSet } from './links.ts';
import { lookOf, lookOfBar } from './look.ts';
import { formOf } from './markers.ts';
import { bandsAmong, standingOf, type Standing } from './standing.ts';
import { Whiskers } from './whiskers.ts';

/** Of the plot's width plus its height. */
const SHORTEST_CURVE = 0.05;
/** A curve with more vertices has no error bars. */
const MOST_WHISKERED = 300;

export function drawnSeries(inPlot: readonly Shape[], footing: Footing, writing: Writing): DrawnSeries[] {
  const { plot } = footing;
  const boxes = boxSeries(inPlot, plot);
  const rest = boxes.used.size ? inPlot.filter((shape) => !boxes.used.has(shape)) : inPlot;
  const { bars, markers, lines, areas } = kindsAmong(rest, footing, writing);
  const strokes = linesAmong(lines, plot);
  const sets = withStarsWhole(markers.flatMap((set) => linkedSets(set, strokes, plot)));
  const links = new Set(sets.flatMap((set) => set.links.map(({ line }) => line)));
  const whiskers = new Whiskers(lines.filter((line) => !crossesPlot(line, plot) && !line.dashes && !links.has(line)));
  const marks = [...bars.map((own) => ofBars(own, whiskers, footing)), ...sets.map((set) => ofMarkers(set, whiskers))];

  const long = [...strokes, ...areas.flatMap(upperEdgeOf)]
    .filter((curve) => sum(curve.strokes, lengthOf) > SHORTEST_CURVE * (widthOf(plot) + heightOf(plot)))
    .map((curve) => (links.has(curve.line) ? curve : withErrorBars(curve, whiskers)));
  const curves = long.filter(({ line }) => !whiskers.used.has(line));
  const repeats = repeatsAmong(curves);
  const bands = bandsAmong(curves, footing);
  function standing(curve: Curve): Standing {
    if (links.has(curve.line)) return { role: 'part' };
    return repeats.has(curve) ? { role: 'aside' } : standingOf(curve, bands, footing);
  }
  const distinct = curves.filter((curve) => repeats.get(curve) !== 'copy' && !bands.includes(curve));
  return withBands(
    [...boxes.series, ...marks, ...distinct.map((curve) => ({ ...ofCurve(curve), ...standing(curve) }))],
    bands,
  );
}

const colourAmong = (shapes: readonly Shape[]) => shapes.map(colourOf).find((colour) => colour !== WHITE) ?? '#000000';

function ofBars(bars: readonly Bar[], whiskers: Whiskers, { categories }: Footing): DrawnSeries {
  const [{ shapes }] = bars;
  const tips = bars.map(({ point }) => point);
  const barred = whiskers.on(tips, shapes);
  const points = categories
    ? barred
    : withBinEdges(
        barred,
        bars.map(({ breadth }) => breadth),
      );
  const style = { width: median(bars, ({ breadth }) => breadth) ?? 0 };
  return {
    series: { kind: 'bars', colour: colourAmong(shapes), points, style },
    look: lookOfBar(shapes),
    order: shapes[0].order,
  };
}

/** In the order of `SYMBOLS`. */
const FORMS = [/^round/, /^4 full/, /^4 lean/, /^3 0 [1-9]/, /^3 0 -/];

function symbolOf(marks: readonly Shape[]): string | undefined {
  const isFilled = marks.some(({ path: { fill } }) => fill && fill.colour !== WHITE);
  return SYMBOLS.find((_, k) => FORMS[k].test(formOf(marks[0])))?.[isFilled ? 'filled' : 'open'];
}

function ofMarkers({ centres, parts, reach, links, marked }: LinkedSet, whiskers: Whiskers): DrawnSeries {
  const marks = parts.map(([part]) => part);
  const points = whiskers.on(centres, marks, reach).toSorted((a, b) => a.px - b.px);
  const lone = points.length < 2 ? 'A lone marker may be an annotation.' : undefined;
  return {
    series: {
      kind: 'markers',
      colour: colourAmong(marks),
      points,
      symbol: symbolOf(marks),
      style: { width: 2 * reach },
    },
    look: lookOf(marks, links.at(0)?.line),
    order: marks[0].order,
    suspicion: marked ? 'These markers lie on a curve, and may only mark it.' : lone,
  };
}

/** Strokes across a curve that are all of one length are censor marks. */
function withErrorBars(curve: Curve, whiskers: Whiskers): Curve {
  const { points, line } = curve;
  if (points.length < 3 || points.length > MOST_WHISKERED || isRule(line)) return curve;
  const whiskered = whiskers.on(points, [line]);
  const heightOfBar = ({ py, details }: FoundPoint) =>
    Math.round((details?.yLow?.py ?? py) - (details?.yHigh?.py ?? py));
  return new Set(whiskered.map(heightOfBar).filter(Boolean)).size > 1 ? { ...curve, points: whiskered } : curve;
}

function ofCurve({ strokes, points, line, floor }: Curve): DrawnSeries {
  let count = 0;
  const breaks = strokes.slice(0, -1).map(({ length }) => (count += length));
  const style = { width: line.path.stroke?.width ?? 0, dashes: line.dashes && { gap: line.dashes.gap } };
  const colour = floor ? colourOf(line) : (line.path.stroke?.colour ?? '');
  return {
    series: { kind: 'curve', colour, points, breaks, style, isEdge: floor !== undefined },
    look: floor ? { ...lookOf([line]), forms: [] } : lookOf([], line),
    order: line.order,
  };
}
