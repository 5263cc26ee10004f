// A series of markers as the user gets it: its points with their error bars, and what speaks against it.
import { sort } from 'd3-array';
import { DOUBTFUL_UNCERTAINTY } from '../../../core/project/document.ts';
import type { FoundPoint, FoundSeries } from '../../../core/project/finds/found.ts';
import { toHex } from '../../image/colour.ts';
import { distance } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { errorBarsOf, type ErrorBars } from './error-bars.ts';
import type { Membership, Weighed } from './members/members.ts';
import { oneMoreAt } from './one-more.ts';
import type { MarkerProposal } from './proposal.ts';
import { doubtsAboutCaps, doubtsAboutHeaps, pointOf, signsOf } from './signs.ts';
import { symbolOf } from './symbol.ts';

export type FoundMarkers = FoundSeries & Pick<MarkerProposal, 'reach' | 'isJoined' | 'line'>;

function withErrorBars(point: FoundPoint, { ends, isCloseCall }: ErrorBars): FoundPoint {
  if (!Object.keys(ends).length) return point;
  return { ...point, details: ends, uncertainty: isCloseCall ? DOUBTFUL_UNCERTAINTY : point.uncertainty };
}

/** A place that only the recogniser gave is measured with the series' own form, where that fits there. */
function measured(analysis: FigureAnalysis, { chosen, reach }: MarkerProposal, at: Weighed): Weighed {
  const fit = at.origin === 'seen' ? oneMoreAt(analysis, chosen, at)?.point : undefined;
  return fit && distance(fit, at) < reach / 2 ? { ...at, px: fit.px, py: fit.py } : at;
}

/** Its points run from left to right. */
export function describedMarkers(
  analysis: FigureAnalysis,
  proposal: MarkerProposal,
  membership: Membership,
): FoundMarkers {
  const { seed, reach, isJoined, line } = proposal;
  const members = sort(
    membership.members.map((at) => measured(analysis, proposal, at)),
    ({ px, py }) => (analysis.layout.isOnItsSide ? -py : px),
  );
  const points = members.map(pointOf);
  const signs = signsOf(analysis, proposal, { ...membership, members });
  const errorBars = errorBarsOf(analysis, points, reach, seed);
  const closeCalls = points.filter((_, i) => errorBars[i].isCloseCall);
  return {
    kind: 'markers',
    colour: toHex(seed.ink.colour),
    points: points.map((point, i) => withErrorBars(point, errorBars[i])),
    signs,
    doubts: [...doubtsAboutHeaps(signs), ...doubtsAboutCaps(closeCalls, points.length)],
    symbol: symbolOf(analysis, points),
    style: { width: 2 * reach },
    reach,
    isJoined,
    line,
  };
}
