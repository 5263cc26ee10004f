// The shaded band round a line, or round a place. docs/methods.md has the method.
import { deviation, median, range } from 'd3-array';
import { widthOf } from '../../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Box } from '../../../core/image/region.ts';
import type { Band } from '../../../core/project/document.ts';
import type { FoundSeries } from '../../../core/project/finds/found.ts';
import { pageColour } from '../../image/background.ts';
import { angleOf, colourAt, difference, fromHex, medianColour, minus, toHex, type Colour } from '../../image/colour.ts';
import { densified, keyVertices } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { plotBoxAt } from '../../layout/axes/own-plot.ts';
import { likelihoodAt } from '../../recognise/recognition.ts';
import { changesFrom, FAINTEST_TINT, firstOf, isEndOf, SAME_TINT, type Change } from './edges.ts';
import { middleOf } from './limits.ts';

/** One column of a band: its upper limit, then its lower. */
interface Column {
  readonly px: number;
  readonly limits: readonly (number | undefined)[];
}

const WAYS = [-1, 1];
const PROBES = 25;
/** Of the columns along a line: those that must show both limits. */
const LEAST_SEEN = 0.5;
/** In pixels. */
const [SIMPLIFY_WITHIN, OUTLYING] = [0.25, 1.5];
/** In pixels: the most that a marker or a line hides of a band's middle. */
const WIDEST_COVER = 24;
/** Of the usual breadth near by. */
const MOST_LEAP = 1.6;
/** Of the plot's width. */
const SHORTEST_BAND = 0.2;

/** Without the columns that stand out from their neighbours, as where a line runs along the edge. */
function limitOf(columns: readonly Column[], side: number): ImagePoint[] {
  const seen = columns.flatMap(({ px, limits }) => (limits[side] === undefined ? [] : { px, py: limits[side] }));
  const steady = seen.filter(({ py }, k) => {
    const reach = Math.min(6, k, seen.length - 1 - k);
    return Math.abs(py - (median(seen.slice(k - reach, k + reach + 1), (at) => at.py) ?? py)) < OUTLYING;
  });
  return steady.length ? keyVertices(steady, SIMPLIFY_WITHIN).map((k) => steady[k]) : [];
}

/** Two level limits are those of a shaded stretch of the axis. */
function bandOf(columns: readonly Column[]): Band | undefined {
  const [upper, lower] = [0, 1].map((side) => limitOf(columns, side));
  const isLevel = (side: number) => (deviation(columns, ({ limits }) => limits[side]) ?? 0) < 1;
  return isLevel(0) && isLevel(1) ? undefined : { upper, lower };
}

/** One place in each column that the line passes, with how far above and below it its own ink reaches. */
function columnsAlong(line: readonly ImagePoint[], width: number) {
  const spans = new Map<number, number[]>();
  for (const { px, py } of densified(line, 0.5)) {
    for (let column = Math.floor(px - width / 2); column < px + width / 2; column++) {
      const [top, bottom] = spans.get(column) ?? [py, py];
      spans.set(column, [Math.min(top, py), Math.max(bottom, py)]);
    }
  }
  return Array.from(spans, ([column, ends]) =>
    ends.map((py, side) => ({ px: column + 0.5, py: py + WAYS[side] * (width / 2 + 1) })),
  ).sort(([a], [b]) => a.px - b.px);
}

/** Where a band ends just as another begins, the next edge is taken for its own. A band's breadth changes slowly. */
function withoutLeaps(columns: readonly Column[], starts: readonly (readonly ImagePoint[])[]): Column[] {
  const reach = Math.ceil(0.12 * columns.length);
  const breadths = [0, 1].map((side) =>
    columns.map(({ limits }, k) => Math.abs((limits[side] ?? NaN) - starts[k][side].py)),
  );
  const isSteady = (own: readonly number[], k: number) => {
    const usual = median(range(Math.max(0, k - reach), k + reach, Math.ceil(reach / 12)), (near) => own[near]) ?? 0;
    return own[k] < MOST_LEAP * usual + 4;
  };
  return columns.map(({ px, limits }, k) => ({
    px,
    limits: limits.map((limit, side) => (isSteady(breadths[side], k) ? limit : undefined)),
  }));
}

export function bandAround(analysis: FigureAnalysis, { points, colour, style }: FoundSeries): Band | undefined {
  const { raster, recognition } = analysis;
  const [plot, page] = [plotBoxAt(analysis, points[points.length >> 1]), pageColour(raster)];
  const starts = columnsAlong(points, style?.width ?? 2);
  const probes = range(PROBES).map((k) => starts[Math.floor(((k + 0.5) * starts.length) / PROBES)]);
  const isFilled = ({ px, py }: ImagePoint, side: number) => {
    const beside = { px, py: py + WAYS[side] * recognition.cell };
    return Math.max(...(['fill', 'fillEdge'] as const).map((name) => likelihoodAt(recognition, name, beside))) > 0.15;
  };
  const shaded = probes.filter((ends) => {
    const [above, below] = ends.map(({ px, py }, side) => colourAt(raster, px, py + WAYS[side]));
    const depth = Math.min(difference(above, page), difference(below, page));
    return depth > FAINTEST_TINT && difference(above, below) < 0.8 * depth && ends.some(isFilled);
  });
  if (shaded.length < LEAST_SEEN * PROBES) return undefined;

  const pales = ({ before, tint }: Change) => difference(minus(before, tint), page) < difference(before, page);
  const tints = shaded
    .flatMap((ends) => ends.flatMap((end, side) => firstOf(changesFrom(raster, end, WAYS[side], plot), pales) ?? []))
    .map(({ tint }) => tint);
  const own = tints.filter((tint) => angleOf(tint, minus(fromHex(colour), page)) < SAME_TINT / 2);
  const isEnd = isEndOf(medianColour(own.length > 0.25 * tints.length ? own : tints));
  const columns = starts.map((ends) => ({
    px: ends[0].px,
    limits: ends.map((end, side) => firstOf(changesFrom(raster, end, WAYS[side], plot), isEnd)?.py),
  }));
  const steady = withoutLeaps(columns, starts);
  const whole = steady.filter(({ limits }) => !limits.includes(undefined));
  return whole.length > LEAST_SEEN * columns.length ? bandOf(steady) : undefined;
}

/** The columns from `start` on, each entered in the middle of the last. */
function followed({ raster }: FigureAnalysis, start: ImagePoint, way: number, fill: Colour, plot: Box): Column[] {
  const columns: Column[] = [];
  const isEnd = isEndOf(minus(fill, pageColour(raster)));
  const tolerance = Math.max(FAINTEST_TINT, difference(fill, pageColour(raster)) / 3);
  for (let [{ px, py }, missed] = [start, 0]; px > plot.left && px < plot.right && missed < WIDEST_COVER; px += way) {
    const at = { px, py };
    const [top, bottom] =
      difference(colourAt(raster, px, py), fill) < tolerance
        ? WAYS.map((each) => firstOf(changesFrom(raster, at, each, plot), isEnd)?.py)
        : [];
    const isWhole = top !== undefined && bottom !== undefined;
    missed = isWhole ? 0 : missed + 1;
    if (!isWhole) continue;
    columns.push({ px, limits: [top, bottom] });
    py = (top + bottom) / 2;
  }
  return columns;
}

/** A band with no line in it, as its middle and its limits. */
export function bandAt(analysis: FigureAnalysis, at: ImagePoint): FoundSeries | undefined {
  const { raster } = analysis;
  const [plot, fill] = [plotBoxAt(analysis, at), colourAt(raster, at.px, at.py)];
  if (difference(fill, pageColour(raster)) < FAINTEST_TINT) return undefined;
  const [left, right] = WAYS.map((way) =>
    followed(analysis, { px: Math.floor(at.px) + 0.5 + Math.max(0, way), py: at.py }, way, fill, plot),
  );
  const columns = [...left.reverse(), ...right];
  const stands =
    (median(columns, ({ limits }) => plot.bottom - (limits[1] ?? 0)) ?? 0) < 3 ||
    (deviation(columns, ({ limits }) => limits[1]) ?? 0) < 1;
  const band = columns.length > SHORTEST_BAND * widthOf(plot) && !stands ? bandOf(columns) : undefined;
  if (!band) return undefined;
  return { kind: 'curve', colour: toHex(fill), points: middleOf(band), band: { ...band, isAlone: true } };
}
