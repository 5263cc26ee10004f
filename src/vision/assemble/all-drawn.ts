// The series of a plot that the file's paths give: named by the legend's own samples, and checked against the page.
import { cross, range, sort } from 'd3-array';
import { shapesOf } from '../../core/drawing/shapes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { FoundSeries } from '../../core/project/finds/found.ts';
import { inkAt } from '../image/background.ts';
import { between } from '../image/plane.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import type { Plot } from '../layout/axes/plot.ts';
import type { Entry } from '../layout/legend/entries.ts';
import { colourOfLook, inColour, lookOfSample, unlikeness } from '../series/paths/look.ts';
import type { DrawnSeries } from '../series/paths/drawn-series.ts';
import { oneIfEachDiffers } from './all-bars.ts';
import { fitDoubt } from './roles.ts';
import { withDoubt, type Search } from './search.ts';
import { twoPartNames } from './two-part-legend.ts';
import { sidesByOrder } from './y-axes.ts';

/** Of unlikeness: what it adds to be under suspicion, and by how much a match must lead any other. */
const [SUSPECT, CLEAR_LEAD] = [0.3, 0.03];
const FAINTEST_INK = 6;
const PROBES = 40;
const AROUND = cross(range(-1, 1.1, 0.25), range(-1, 1.1, 0.25));
const NOT_LISTED = 'The legend does not list this.';

function samplesOf({ drawing }: FigureAnalysis, legend: readonly Entry[]) {
  const shapes = drawing ? shapesOf(drawing) : [];
  return legend.flatMap((entry) => {
    const look = entry.shapes && lookOfSample(entry.shapes.map((k) => shapes[k]));
    return look ? { entry, look, text: entry.text, colour: colourOfLook(look) } : [];
  });
}

/** In the legend's order. */
function namesFor(samples: ReturnType<typeof samplesOf>, all: readonly DrawnSeries[]): Map<DrawnSeries, string> {
  const inTwoParts = twoPartNames(
    all.filter(({ role, suspicion }) => !role && !suspicion),
    samples,
    ({ series }) => series.colour,
    ({ look }, sample) => unlikeness(inColour(look, sample.colour), sample.look),
  );
  if (inTwoParts.size) return inTwoParts;
  const listed = sort(entriesFor(samples, all), ([, { name }]) => name.top + name.left / 100);
  return new Map(listed.map(([drawn, { text }]) => [drawn, text]));
}

function entriesFor(samples: ReturnType<typeof samplesOf>, all: readonly DrawnSeries[]) {
  const matches = cross(all, samples, (drawn, { entry, look }) => {
    const cost = unlikeness(drawn.look, look);
    return { drawn, entry, isAlike: cost < 1, cost: cost + (drawn.suspicion || drawn.role ? SUSPECT : 0) };
  }).filter(({ isAlike }) => isAlike);
  const entries = new Map<DrawnSeries, Entry>();
  let open = matches.sort((a, b) => a.cost - b.cost);
  while (open.length) {
    const [{ drawn, entry, cost }] = open;
    const rivals = open.filter(
      (other) => (other.drawn === drawn) !== (other.entry === entry) && other.cost < cost + CLEAR_LEAD,
    );
    // A wrong name is worse than none.
    if (rivals.every((other) => other.drawn === drawn && other.entry.text === entry.text)) entries.set(drawn, entry);
    open = open.filter(
      (other) => other.drawn !== drawn && other.entry !== entry && !rivals.some((rival) => rival.drawn === other.drawn),
    );
  }
  return entries;
}

/** Whether the page shows any ink of a mark or a line there. */
function inkTest({ raster }: FigureAnalysis, { style }: FoundSeries): (at: ImagePoint) => boolean {
  const reach = Math.max(1, (style?.width ?? 0) / 2);
  return ({ px, py }) => AROUND.some(([u, v]) => inkAt(raster, px + u * reach, py + v * reach) > FAINTEST_INK);
}

/** A marker under another series still counts, but none on bare paper. */
function withoutCovered(analysis: FigureAnalysis, series: FoundSeries): FoundSeries {
  return series.kind === 'markers' ? { ...series, points: series.points.filter(inkTest(analysis, series)) } : series;
}

/** A path may be painted over. */
function isSeen(analysis: FigureAnalysis, series: FoundSeries): boolean {
  const { kind, points, band } = series;
  if (kind === 'bars' || kind === 'boxes' || band?.isAlone) return true;
  const places = range(0, 1, 1 / PROBES).map((share) => {
    const along = share * (points.length - 1);
    return kind === 'curve'
      ? between(points[Math.floor(along)], points[Math.ceil(along)], along % 1)
      : points[Math.round(along)];
  });
  return places.filter(inkTest(analysis, series)).length > 0.15 * PROBES;
}

/** Those that the legend lists come first, in its order. */
export function allDrawn(
  { analysis, area }: Search,
  inPaths: readonly DrawnSeries[],
  legend: readonly Entry[],
  plot?: Plot,
): FoundSeries[] {
  const seen = inPaths
    .filter(({ role, series }) => role !== 'part' && isSeen(analysis, series))
    .sort((a, b) => a.order - b.order);
  const orders = seen.flatMap(({ role, order }) => (role ? [] : order));
  const sideAt = plot?.secondY && analysis.drawing && sidesByOrder(shapesOf(analysis.drawing), plot, orders);
  const all = seen.map((drawn) => ({
    ...drawn,
    series: { ...withoutCovered(analysis, drawn.series), paintedWith: sideAt?.(drawn.order) },
  }));
  const names = namesFor(samplesOf(analysis, legend), all);
  const marks = all.map(({ series }) => series);
  const listed = [...names].map(([{ series }, name]) => ({ ...series, name: name || undefined }));
  const others = all.flatMap((drawn) => {
    const { series, role, suspicion } = drawn;
    if (role || names.has(drawn)) return [];
    const isUnlisted = listed.length >= Math.max(2, legend.length);
    const doubt = suspicion ?? fitDoubt(series, marks, area) ?? (isUnlisted ? NOT_LISTED : undefined);
    return doubt ? withDoubt(series, doubt) : series;
  });
  const isBars = ({ kind }: FoundSeries) => kind === 'bars';
  return [...listed, ...oneIfEachDiffers(others.filter(isBars), plot), ...others.filter((series) => !isBars(series))];
}
