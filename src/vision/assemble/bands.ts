// Shaded bands in the pixels: as the limits of the series in them, or on their own.
import { heightOf, widthOf } from '../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { boxAround } from '../../core/image/region.ts';
import type { Band } from '../../core/project/document.ts';
import type { FoundSeries } from '../../core/project/finds/found.ts';
import { densified, lengthOf, nearestOnLine } from '../image/plane.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { likelihoodAt } from '../recognise/recognition.ts';
import { bandAround, bandAt } from '../series/bands/find-band.ts';
import { depthIn, inBand, SHADED_REGION } from '../series/bands/limits.ts';
import { traceCurve } from '../series/curves/trace.ts';
import { isEdgeOfFill } from './roles.ts';
import { withDoubt } from './search.ts';

type Seen = FoundSeries & { readonly isJoined?: boolean };

/** Of a curve's length against its box's width plus its height: a longer one loops, and has no band. */
const MOST_WINDING = 4;

export function withOwnBand(analysis: FigureAnalysis, series: Seen): FoundSeries {
  const { kind, points, isEdge, isJoined } = series;
  const box = boxAround(points);
  const isLine = kind === 'curve' ? !isEdge : isJoined === true && points.every(({ details }) => !details);
  const runsAcross =
    points[points.length - 1].px - points[0].px > 0.9 * widthOf(box) &&
    lengthOf(points) < MOST_WINDING * (widthOf(box) + heightOf(box));
  const band = isLine && runsAcross && widthOf(box) > 0 ? bandAround(analysis, series) : undefined;
  return band ? inBand(series, band) : series;
}

function shareOf(points: readonly ImagePoint[], test: (at: ImagePoint) => boolean): number {
  const places = densified(points, lengthOf(points) / 40 + 1);
  return places.filter(test).length / places.length;
}

const liesIn = (band: Band, { points }: FoundSeries) =>
  shareOf(points, (at) => Math.abs(depthIn(band, at) - 0.5) < 0.4) > 0.6;

/** A click in a band means the line in it, where it has one. */
export async function bandClickedAt(analysis: FigureAnalysis, at: ImagePoint): Promise<FoundSeries | undefined> {
  const alone = likelihoodAt(analysis.recognition, 'fill', at) > 0.3 ? bandAt(analysis, at) : undefined;
  const limits = alone?.band;
  if (!limits) return undefined;
  const column = Array.from({ length: analysis.raster.height }, (_, py) => ({ px: at.px, py })).filter(
    (place) => Math.abs(depthIn(limits, place) - 0.5) < 0.4,
  );
  const start = column.find((place) => likelihoodAt(analysis.recognition, 'line', place) > 0.6);
  const line = start && (await traceCurve(analysis, start));
  return line && liesIn(limits, line) ? withOwnBand(analysis, line) : alone;
}

/** The edges of bands are no series of their own. */
export function withAllBands(analysis: FigureAnalysis, found: readonly Seen[]): FoundSeries[] {
  const isEdge = (series: Seen) => isEdgeOfFill(analysis.recognition, series);
  const { cell } = analysis.recognition;
  const all = found.map((series) => (isEdge(series) ? series : withOwnBand(analysis, series)));
  const bands = found.flatMap((series, k) =>
    all[k] === series ? [] : (all[k].band ?? bandAround(analysis, series) ?? []),
  );
  const isOnLimit = (at: ImagePoint, own: readonly Band[]) =>
    own.some(({ upper, lower }) =>
      [upper, lower].some((limit) => limit.length && nearestOnLine(at, limit).away < 1.5 * cell),
    );
  const bounds = ({ points }: FoundSeries, own: readonly Band[]) => shareOf(points, (at) => isOnLimit(at, own)) > 0.6;
  const alone: FoundSeries[] = [];
  const kept = all.filter((series) => {
    if (!isEdge(series)) return true;
    if (bounds(series, bands)) return false;
    const places = densified(series.points, cell);
    const { px, py } = places[places.length >> 1];
    const own = [1, -1]
      .map((way) => bandAt(analysis, { px, py: py + 2 * way * cell }))
      .find((each) => each?.band && bounds(series, [each.band]));
    if (!own?.band) return true;
    bands.push(own.band);
    alone.push(own);
    return false;
  });
  const hasOthers = kept.some((series) => !series.doubts?.length);
  return [...kept, ...alone.map((series) => (hasOthers ? withDoubt(series, SHADED_REGION) : series))];
}
