// Every series of markers in a plot, each with the places that belong to it once the others are known.
import { least } from 'd3-array';
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Region } from '../../core/image/region.ts';
import { signOf, withSigns } from '../assess/confidence.ts';
import { withPlotSigns } from '../assess/plot-signs.ts';
import { distance, gridOf } from '../image/plane.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import type { SeenMarker } from '../recognise/recognition.ts';
import { plotUnder } from '../series/ground.ts';
import { describedMarkers, type FoundMarkers } from '../series/markers/describe.ts';
import { membershipOf, placesAndEvidence, type Membership, type Weighed } from '../series/markers/members/members.ts';
import { proposalLike, type MarkerProposal } from '../series/markers/proposal.ts';
import { searchIn, type Search } from './search.ts';
import { examplesIn, selectedMarkers } from './select-markers.ts';
import { withCapsShared } from './shared-stems.ts';

/** In reaches. */
const SAME_PLACE = 0.45;

/** The user's word counts: for the marker that was clicked, and for its likes where they were taken for no data. */
function vouchedFor({ members, leftOut }: Membership, { example, chosen }: MarkerProposal): Membership {
  const proposed = [...members, ...leftOut].filter(({ origin }) => origin === 'proposed');
  const clicked = least(proposed, (at) => distance(at, example));
  const isDenied = 2 * members.filter(({ origin }) => origin === 'proposed').length < chosen.length;
  const isOwn = (at: Weighed) => at === clicked || (isDenied && at.origin === 'proposed');
  return { members: [...members, ...leftOut.filter(isOwn)], leftOut: leftOut.filter((at) => !isOwn(at)) };
}

/** A line may lead to a marker that lies under another's. Otherwise one that two series propose is the likelier one's. */
function withoutDisputed({ members, leftOut }: Membership, own: MarkerProposal, all: readonly MarkerProposal[]) {
  const rivals = own.isJoined ? [] : all.flatMap((other) => (other === own ? [] : other.chosen));
  const near = gridOf(rivals, (at) => at, 4 * own.reach);
  const isLost = (at: Weighed) =>
    at.origin === 'proposed' && near(at, SAME_PLACE * own.reach).some(({ odds }) => odds > at.odds);
  const lost = members.filter(isLost).map((at) => ({ ...at, likelihood: at.likelihood / 2 }));
  return { members: members.filter((at) => !isLost(at)), leftOut: [...leftOut, ...lost] };
}

function withLeftOverSigns(search: Search, all: readonly FoundMarkers[]): FoundMarkers[] {
  const points = all.flatMap((series) => series.points);
  const near = gridOf(points, (at) => at, 8 * search.analysis.recognition.cell);
  const left = examplesIn(search).filter((at) => search.claims.isFree(at) && !near(at, at.size / 2).length);
  const strength = Math.sqrt((3 * left.length) / (left.length + points.length));
  return all.map((series) => {
    const likest = least(left, (at) => Math.abs(Math.log(at.size / series.reach / 2)));
    return withSigns(
      series,
      signOf('leftOver', strength, 'This marker is in no series, and may belong to this one.', likest),
    );
  });
}

export const wantedIn = (search: Search, own: MarkerProposal) => (at: ImagePoint) =>
  own.isWanted(at) && search.claims.isFree(at);

/** A series that was `clicked` comes first. */
export async function allMarkers(search: Search, clicked?: MarkerProposal): Promise<FoundMarkers[]> {
  const { analysis } = search;
  const selected = await selectedMarkers(search, clicked);
  const found: FoundMarkers[] = [];
  for (const own of selected) {
    const { places, evidence } = await placesAndEvidence(analysis, own, selected, wantedIn(search, own));
    const membership = withoutDisputed(membershipOf(places, evidence, own.example.size), own, selected);
    if (own.example === clicked?.example) found.push(describedMarkers(analysis, own, vouchedFor(membership, own)));
    else if (membership.members.length > 1) found.push(describedMarkers(analysis, own, membership));
  }
  return withCapsShared(analysis, withLeftOverSigns(search, found));
}

/** The series of a clicked marker. The plot's other series are found too, since they say which markers are not its own. */
export async function markersLike(analysis: FigureAnalysis, example: SeenMarker, region?: Region) {
  const clicked = await proposalLike(analysis, example, region);
  const search = searchIn(analysis, plotUnder(analysis, example), region);
  return clicked && withPlotSigns(await allMarkers(search, clicked), []).at(0);
}
