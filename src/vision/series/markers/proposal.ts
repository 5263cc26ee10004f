// A series of markers that may be in a plot: those that look like one example, or lie on its line.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { regionTest, type Region } from '../../../core/image/region.ts';
import { distance } from '../../image/plane.ts';
import { recentResults } from '../../image/recent.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { ownPlotTest } from '../../layout/axes/own-plot.ts';
import type { SeenMarker } from '../../recognise/recognition.ts';
import { curvesIn, type PlotCurve } from '../curves/plot-curves.ts';
import { groundAt } from '../ground.ts';
import { anchorOffset } from './anchor.ts';
import { candidatesAmong, type Candidate } from './candidates.ts';
import { chosenAmong, type Choice } from './choose.ts';
import { withoutCapTwins } from './error-bars.ts';
import { lineThrough, membersOn } from './on-line.ts';
import { seedOf, type Seed } from './seed.ts';
import { matchesAndBetween, POOR_FIT, sightingsOf, withStandIn } from './sightings.ts';

export interface MarkerProposal extends Choice {
  readonly example: SeenMarker;
  readonly seed: Seed;
  /** From the middle of a marker to its outside, in pixels. */
  readonly reach: number;
  /** The curve of the plot that joins them. */
  readonly line?: PlotCurve;
  /** Whether a place is where the series may lie. */
  readonly isWanted: (at: ImagePoint) => boolean;
  /** Where it is made of two proposals: a marker of the second. */
  readonly parted?: ImagePoint;
}

async function proposed(
  analysis: FigureAnalysis,
  example: SeenMarker,
  region?: Region,
): Promise<MarkerProposal | undefined> {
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
  const members = line ? membersOn(line.traced().points, byLook, places, example.size) : byLook.chosen;
  const reach = seed.reach * seed.scale;
  const centres = withoutCapTwins(analysis, members, reach);
  if (!centres.length) return undefined;
  const [dx, dy] = anchorOffset(raster, seed, centres);
  const anchored = (at: Candidate) => ({ ...at, px: at.px + dx, py: at.py + dy });
  const isTaken = (at: Candidate) => members.some((own) => distance(own, at) === 0);
  return {
    example,
    seed,
    reach,
    line,
    isWanted,
    chosen: centres.map(anchored),
    leftOut: (line ? candidates.filter((at) => !isTaken(at)) : byLook.leftOut).map(anchored),
    isJoined: byLook.isJoined || line !== undefined,
  };
}

const recentProposals = recentResults<Promise<MarkerProposal | undefined>>(32);

export const proposalLike = (analysis: FigureAnalysis, example: SeenMarker, region?: Region) =>
  recentProposals(analysis, JSON.stringify([example.px, example.py, region]), () =>
    proposed(analysis, example, region),
  );
