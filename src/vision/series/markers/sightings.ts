// The places that may be markers of a series. The matcher gives them. Where the example's form fits its pixels well, a
// drawing made of that form says exactly where they are, and finds those that are half hidden.
import { greatest, max, median, pairs, range } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround } from '../../../core/image/region.ts';
import { between, distance, gridOf, leastBy } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { matchesOf, type Example, type Match } from '../../recognise/matches.ts';
import { arrange, relax } from './arrange.ts';
import { Drawing } from './drawing.ts';
import { inkMap } from './ink-map.ts';
import { markerAt, type Seed } from './seed.ts';
import { hasOwnColour, mostAbsenceOf, showsEnoughEdge, uncertaintyOf } from './verify.ts';

export interface Sighting extends Match {
  readonly isDrawn: boolean;
  readonly uncertainty: number;
}

/** Of a marker that only the matcher has placed, in pixels. */
const ROUGH_UNCERTAINTY = 0.4;
/** From this misfit on, the example's form is no good to draw with. */
export const POOR_FIT = 0.09;
/** In sizes. */
const SAME_MARKER = 0.3;
const FAINTEST_DRAWN = 0.1;
const [MOST_STAND_INS, LEAST_TRUST] = [8, 0.5];

/** With a second look where an even row of matches has gaps, since the recogniser misses markers on axes and in fills. */
export async function matchesAndBetween(
  analysis: FigureAnalysis,
  example: Example,
  places: readonly ImagePoint[],
): Promise<Match[]> {
  const matches = await matchesOf(analysis, example, places);
  const steps = pairs(matches.filter(({ alike }) => alike > 0.5).sort((a, b) => a.px - b.px));
  const usual = median(steps, ([a, b]) => b.px - a.px) ?? 0;
  const near = gridOf(matches, (match) => match, example.size);
  const isNew = (at: ImagePoint) => !near(at, example.size / 2).length;
  const gaps = steps.flatMap(([a, b]) => {
    const count = usual > example.size / 2 ? Math.round((b.px - a.px) / usual) : 0;
    return range(1, count)
      .map((k) => between(a, b, k / count))
      .filter(isNew);
  });
  return [...matches, ...(await matchesOf(analysis, example, gaps)).filter(isNew)];
}

/**
 * For an example that other ink spoils. The matcher knows a spoilt marker from a clean one, but not the other way round,
 * so a clean marker that takes the example for its like speaks for it.
 */
export async function withStandIn(
  analysis: FigureAnalysis,
  example: Example,
  matches: readonly Match[],
): Promise<readonly Match[]> {
  const near = gridOf(matches, (match) => match, example.size);
  const standsClear = (at: Match) => at.any > 0.6 && near(at, example.size).filter(({ any }) => any > 0.4).length < 2;
  const alikeAt = (at: ImagePoint, seen: readonly Match[]) =>
    max(seen, (match) => (distance(match, at) < SAME_MARKER * example.size ? match.alike : 0)) ?? 0;
  const unlike = matches.filter((at) => at.alike < 0.5 && standsClear(at)).sort((a, b) => b.alike - a.alike);
  const tried = [];
  for (const at of unlike.slice(0, MOST_STAND_INS)) {
    const standIn = { ...at, size: markerAt(analysis.recognition, at)?.size ?? example.size };
    tried.push({ standIn, trust: alikeAt(example, await matchesOf(analysis, standIn, [example])) });
  }
  const best = greatest(tried, ({ trust }) => trust);
  if (!best || best.trust < LEAST_TRUST) return matches;
  const seen = await matchesOf(analysis, best.standIn, matches);
  return matches.map((at) => ({ ...at, alike: Math.max(at.alike, Math.sqrt(best.trust) * alikeAt(at, seen)) }));
}

function drawnAt({ checkTime }: FigureAnalysis, seed: Seed, places: readonly ImagePoint[]) {
  const { raster, scale, form, ink } = seed;
  const reduced = places.map(({ px, py }) => ({ px: px / scale, py: py / scale }));
  const drawing = new Drawing(inkMap(raster, boxAround(reduced, 3 * seed.reach + 8), ink), form);
  const keep = (markers: ImagePoint[], test: typeof showsEnoughEdge) => {
    const verdicts = markers.map((marker) => test(drawing, seed, marker));
    for (const marker of markers.filter((_, i) => !verdicts[i])) drawing.add(marker, -1);
    return markers.filter((_, i) => verdicts[i]);
  };
  const placed = keep(
    keep(arrange(drawing, form, reduced, mostAbsenceOf(seed), checkTime), showsEnoughEdge),
    (_, model, at) => hasOwnColour(model, at),
  );
  return relax(drawing, keep(placed, showsEnoughEdge)).map((marker) => ({
    px: marker.px * scale,
    py: marker.py * scale,
    uncertainty: uncertaintyOf(drawing, form, marker),
  }));
}

export function sightingsOf(analysis: FigureAnalysis, seed: Seed, size: number, matches: readonly Match[]): Sighting[] {
  const places = matches.filter(({ alike }) => alike > FAINTEST_DRAWN);
  // On a filled band, a form fits at any size.
  const fits = seed.misfit < POOR_FIT && seed.reach * seed.scale < size;
  const drawn = fits && places.length ? drawnAt(analysis, seed, places) : [];
  const near = gridOf(matches, (match) => match, size);
  const left = new Set(matches);
  const fitted = drawn.map((marker) => {
    const own = leastBy(
      near(marker, SAME_MARKER * size).filter((match) => left.has(match)),
      (match) => distance(match, marker),
    );
    if (own) left.delete(own);
    // The matcher sees markers that nearly coincide as one.
    const alike = own?.alike ?? Math.max(0, ...near(marker, 0.7 * size).map((match) => match.alike)) / 5;
    return { ...marker, alike, any: own?.any ?? 0, isDrawn: true };
  });
  const nearDrawn = gridOf(drawn, (marker) => marker, size);
  const rough = [...left].filter((match) => !nearDrawn(match, SAME_MARKER * size).length);
  return [...fitted, ...rough.map((match) => ({ ...match, isDrawn: false, uncertainty: ROUGH_UNCERTAINTY }))];
}
