// One click on a marker gives every marker like it. docs/methods.md has the method.
import { mean } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { regionTest, type Region } from '../../../core/image/region.ts';
import { DOUBTFUL_UNCERTAINTY } from '../../../core/project/document.ts';
import type { FoundPoint, FoundSeries } from '../../../core/project/finds/found.ts';
import { signOf } from '../../assess/confidence.ts';
import { toHex } from '../../image/colour.ts';
import { distance } from '../../image/plane.ts';
import { recentResults } from '../../image/recent.ts';
import { ownPlotTest } from '../../layout/axes/own-plot.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { likelihoodAt, type SeenMarker } from '../../recognise/recognition.ts';
import { curvesIn, type PlotCurve } from '../curves/plot-curves.ts';
import { groundAt } from '../ground.ts';
import { anchorOffset } from './anchor.ts';
import { candidatesAmong, type Candidate } from './candidates.ts';
import { chosenAmong } from './choose.ts';
import { doubtsAboutCaps, doubtsAboutHeaps, signsOf } from './signs.ts';
import { errorBarsOf, withoutCapTwins, type ErrorBars } from './error-bars.ts';
import { lineThrough, membersOn } from './on-line.ts';
import { seedOf } from './seed.ts';
import { matchesAndBetween, POOR_FIT, sightingsOf, withStandIn } from './sightings.ts';
import { symbolOf } from './symbol.ts';

export interface FoundMarkers extends FoundSeries {
  /** From the middle of a marker to its outside, in pixels. */
  readonly reach: number;
  /** For each point, as a logarithm: how much likelier it belongs than not. */
  readonly odds: readonly number[];
  readonly isJoined: boolean;
  /** The curve of the plot that joins them. */
  readonly line?: PlotCurve;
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
  const candidates = candidatesAmong(analysis, sightings, example, seed.misfit);
  const byLook = chosenAmong(analysis, example, candidates);
  const curves = await curvesIn(analysis, groundAt(analysis, example, region), 'line');
  const line = analysis.layout.isOnItsSide ? undefined : lineThrough(curves, byLook.chosen, example.size);
  const chosen = line ? membersOn(line.traced().points, byLook, places, example.size) : byLook.chosen;
  const choice = {
    chosen,
    isJoined: byLook.isJoined || line !== undefined,
    leftOut: byLook.leftOut.filter((at) => chosen.every((own) => distance(own, at) > 0)),
  };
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
  const signs = signsOf(choice, example, pointOf);
  const errorBars = errorBarsOf(analysis, points, reach, seed);
  return {
    kind: 'markers',
    colour: toHex(seed.ink.colour),
    points: points.map((point, i) => withErrorBars(point, errorBars[i])),
    signs: [
      ...signs,
      ...signOf(
        'unlinked',
        Number(choice.isJoined && !line),
        'No one line passes through all these markers, so some may be another series’.',
        example,
      ),
      ...signOf(
        'letters',
        mean(points, (at) => likelihoodAt(recognition, 'text', at)) ?? 0,
        'These may be letters or signs.',
        example,
      ),
    ],
    doubts: [
      ...doubtsAboutHeaps(signs),
      ...doubtsAboutCaps(
        points.filter((_, i) => errorBars[i].isCloseCall),
        points.length,
      ),
    ],
    symbol: symbolOf(analysis, points),
    style: { width: 2 * reach },
    reach,
    odds: centres.map(({ odds }) => odds),
    isJoined: choice.isJoined,
    line,
  };
}

const recentSeries = recentResults<Promise<FoundMarkers | undefined>>(32);

/** Every marker like the example in its plot, from left to right. */
export const findMarkers = (analysis: FigureAnalysis, example: SeenMarker, region?: Region) =>
  recentSeries(analysis, JSON.stringify([example.px, example.py, region]), () => seriesLike(analysis, example, region));
