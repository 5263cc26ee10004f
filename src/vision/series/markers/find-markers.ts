// One click on a marker gives every marker like it. docs/methods.md has the method.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { regionTest, type Region } from '../../../core/image/region.ts';
import { DOUBTFUL_UNCERTAINTY } from '../../../core/project/document.ts';
import type { FoundPoint, FoundSeries } from '../../../core/project/finds/found.ts';
import { toHex } from '../../image/colour.ts';
import { recentResults } from '../../image/recent.ts';
import { ownPlotTest } from '../../layout/axes/own-plot.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import type { SeenMarker } from '../../recognise/recognition.ts';
import { anchorOffset } from './anchor.ts';
import { candidatesAmong, type Candidate } from './candidates.ts';
import { chosenAmong } from './choose.ts';
import { doubtsAbout, doubtsAboutCaps } from './doubts.ts';
import { errorBarsOf, withoutCapTwins, type ErrorBars } from './error-bars.ts';
import { seedOf } from './seed.ts';
import { matchesAndBetween, POOR_FIT, sightingsOf, withStandIn } from './sightings.ts';

export interface FoundMarkers extends FoundSeries {
  /** From the middle of a marker to its outside, in pixels. */
  readonly reach: number;
  /** For each point, as a logarithm: how much likelier it belongs than not. */
  readonly odds: readonly number[];
  readonly isJoined: boolean;
}

function withErrorBars(point: FoundPoint, { ends, isCloseCall }: ErrorBars): FoundPoint {
  if (!Object.keys(ends).length) return point;
  return { ...point, details: ends, uncertainty: isCloseCall ? DOUBTFUL_UNCERTAINTY : point.uncertainty };
}

async function seriesLike(
  analysis: FigureAnalysis,
  example: SeenMarker,
  region?: Region,
): Promise<FoundMarkers | undefined> {
  const { raster, recognition } = analysis;
  const [isInside, isOwn] = [regionTest(region), ownPlotTest(analysis, example, region)];
  const isWanted = (at: ImagePoint) => isInside(at.px, at.py) && isOwn(at);
  const places = recognition.markers.filter(isWanted).sort((a, b) => b.likelihood - a.likelihood);
  const matches = (await matchesAndBetween(analysis, example, places)).filter(isWanted);
  const seed = seedOf(raster, example);
  const vouched = seed.misfit < POOR_FIT ? matches : await withStandIn(analysis, example, matches);
  const sightings = sightingsOf(analysis, seed, example.size, vouched);
  const choice = chosenAmong(analysis, example, candidatesAmong(analysis, sightings, example, seed.misfit));
  const reach = seed.reach * seed.scale;
  const centres = withoutCapTwins(analysis, choice.chosen, reach);
  if (!centres.length) return undefined;
  const [dx, dy] = anchorOffset(raster, seed, centres);
  const pointOf = ({ px, py, odds, uncertainty }: Candidate) => ({
    px: px + dx,
    py: py + dy,
    uncertainty: odds < 0 ? DOUBTFUL_UNCERTAINTY : uncertainty,
  });
  const points = centres.map(pointOf);
  const errorBars = errorBarsOf(analysis, points, reach, seed);
  return {
    kind: 'markers',
    colour: toHex(seed.ink.colour),
    points: points.map((point, i) => withErrorBars(point, errorBars[i])),
    doubts: [
      ...doubtsAbout(choice, example, pointOf),
      ...doubtsAboutCaps(
        points.filter((_, i) => errorBars[i].isCloseCall),
        points.length,
      ),
    ],
    style: { width: 2 * reach },
    reach,
    odds: centres.map(({ odds }) => odds),
    isJoined: choice.isJoined,
  };
}

const recentSeries = recentResults<Promise<FoundMarkers | undefined>>(32);

/** Every marker like the example in its plot, from left to right. */
export const findMarkers = (analysis: FigureAnalysis, example: SeenMarker, region?: Region) =>
  recentSeries(analysis, JSON.stringify([example.px, example.py, region]), () => seriesLike(analysis, example, region));
