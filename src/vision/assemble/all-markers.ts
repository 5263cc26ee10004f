// Every series of markers in a plot. Examples are tried until none is left over, and then each marker goes to the series
// that it is most like.
import { mean, pairs, sort } from 'd3-array';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { regionTest } from '../../core/image/region.ts';
import type { FoundSeries } from '../../core/project/finds/found.ts';
import { thickestLine } from '../image/background.ts';
import { densified, distance, gridOf } from '../image/plane.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { matchesOf } from '../recognise/matches.ts';
import { likelihoodAt, type SeenMarker } from '../recognise/recognition.ts';
import { findMarkers, type FoundMarkers } from '../series/markers/find-markers.ts';
import { hueOffFrom, SAME_HUE } from '../series/markers/tint.ts';
import { giveUp, noteOutOfTime, withDoubt, type Search } from './search.ts';

const [MOST_SERIES, MOST_FAILURES] = [24, 6];
/** The recogniser's likelihoods: for an example; and over a series, to be one and to be one without doubt. */
const [CLEAR_MARKER, LEAST_SEEN, WELL_SEEN] = [0.5, 0.35, 0.5];
/** In reaches. */
const SAME_PLACE = 0.45;
/** Of a series: with more of its markers in dispute, it is in doubt. */
const MOST_DISPUTED = 0.1;
/** So many markers of a series stand for it, and must be at least so likely an example's likes. */
const [SAMPLES, CLEARLY_ALIKE] = [3, 0.6];

export async function allMarkers(search: Search): Promise<FoundSeries[]> {
  const { analysis, region, claims } = search;
  const { recognition } = analysis;
  const tried = claims.copy();
  const taken = claims.copy();
  const found: FoundMarkers[] = [];
  let failures = 0;
  for (const example of examplesIn(search)) {
    if (!tried.isFree(example)) continue;
    if (found.length === MOST_SERIES) giveUp(search, 'markers');
    if (failures > MOST_FAILURES || found.length === MOST_SERIES || search.cut.isOutOfTime) break;
    const markers = await isOfKnownSeries(analysis, example, found)
      .then((isKnown) => (isKnown ? undefined : findMarkers(analysis, example, region)))
      .catch((error: unknown) => noteOutOfTime(search, error));
    const points = markers?.points ?? [];
    for (const point of [example, ...points]) tried.claimAround(point, 0.3 * example.size);
    const fresh = points.filter(taken.isFree);
    const seen = mean(fresh, (point) => likelihoodAt(recognition, 'marker', point)) ?? 0;
    if (!markers || fresh.length < Math.max(2, 0.4 * points.length) || seen < LEAST_SEEN) failures++;
    else {
      for (const point of points) taken.claimAround(point, SAME_PLACE * markers.reach - recognition.cell / 2);
      const isFaint = seen < WELL_SEEN || fresh.length < 3;
      found.push(isFaint ? withDoubt(markers, 'These may not be the markers of a series.') : markers);
    }
  }
  const settled = found.flatMap((series) => withoutOthers(series, found) ?? []);
  for (const series of settled) claim(search, series);
  return settled;
}

/** Whether an example takes the surest markers of a series for its likes. That costs far less than a search to show it. */
async function isOfKnownSeries(
  analysis: FigureAnalysis,
  example: SeenMarker,
  found: readonly FoundMarkers[],
): Promise<boolean> {
  // Series that share a marker are told apart by their lines.
  const samples = found
    .filter(({ isJoined, points }) => !isJoined && points.length > 2 * SAMPLES)
    .map(({ points, odds }) =>
      sort(points.keys(), (k) => -odds[k])
        .slice(0, SAMPLES)
        .map((k) => points[k]),
    );
  const hueOffAt = hueOffFrom(analysis.raster, example);
  const likes = (await matchesOf(analysis, example, samples.flat())).filter(
    (match) => match.alike > CLEARLY_ALIKE && hueOffAt(match) < SAME_HUE,
  );
  const isLike = (at: ImagePoint) => likes.some((like) => distance(like, at) < example.size / 3);
  return samples.some((own) => own.every(isLike));
}

/** Those that stand clear come first. */
function examplesIn({ analysis: { recognition }, region }: Search): SeenMarker[] {
  const isInside = regionTest(region);
  const near = gridOf(recognition.markers, (marker) => marker, 8 * recognition.cell);
  const worth = (at: SeenMarker) =>
    at.likelihood - 0.25 * Math.min(2, near(at, 1.1 * at.size).length - 1) - likelihoodAt(recognition, 'legendKey', at);
  return recognition.markers
    .filter((at) => at.likelihood > CLEAR_MARKER && isInside(at.px, at.py))
    .map((at) => ({ at, worth: worth(at) }))
    .sort((a, b) => b.worth - a.worth)
    .map(({ at }) => at);
}

/** A line may lead to a marker that lies under another's. Otherwise a place has one owner. */
function withoutOthers(series: FoundMarkers, all: readonly FoundMarkers[]): FoundMarkers | undefined {
  const rivals = all
    .filter((other) => other !== series)
    .flatMap(({ points, odds }) => points.map((at, k) => ({ at, odds: odds[k] })));
  const near = gridOf(rivals, ({ at }) => at, 4 * series.reach);
  const leadAt = (at: ImagePoint, k: number) =>
    series.odds[k] - Math.max(...near(at, SAME_PLACE * series.reach).map(({ odds }) => odds));
  const leads = series.points.map(leadAt);
  const points = series.points.filter((_, k) => leads[k] >= 0 || series.isJoined);
  const won = leads.filter((lead) => lead >= 0).length;
  if (won < Math.max(2, 0.4 * series.points.length)) return undefined;
  const close = series.points.filter((_, k) =>
    series.isJoined ? leads[k] < 0 && series.odds[k] > 0 : Math.abs(leads[k]) < 1,
  );
  const own = { ...series, points };
  return close.length > MOST_DISPUTED * points.length
    ? withDoubt(own, 'Markers such as this may belong to another series.', close[0])
    : own;
}

function claim({ analysis: { raster, recognition }, claims }: Search, { points, reach }: FoundMarkers): void {
  for (const point of points) claims.claimAround(point, reach);
  // The line that joins markers is part of their series.
  const links = pairs(points).map((link) => densified(link, recognition.cell));
  const drawn = links.filter((link) => (mean(link, (at) => likelihoodAt(recognition, 'line', at)) ?? 0) > 0.35);
  if (drawn.length > 0.6 * links.length)
    for (const link of drawn) claims.claimLine(link, Math.max(1.5 * recognition.cell, thickestLine(raster)));
}
