// What speaks against a series of markers, each with the place to look.
import { greatest, least, mean, pairs, sum } from 'd3-array';
import { DOUBTFUL_UNCERTAINTY } from '../../../core/project/document.ts';
import type { Doubt, FoundPoint, Sign } from '../../../core/project/finds/found.ts';
import { counted } from '../../../core/text/format-number.ts';
import { signOf } from '../../assess/confidence.ts';
import { gridOf } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { likelihoodAt } from '../../recognise/recognition.ts';
import type { Membership, Weighed } from './members/members.ts';
import type { MarkerProposal } from './proposal.ts';

/** A place is a close call unless its likelihood is as near as this to 0 or 1. */
const CLOSE_CALL = 0.2;
/** In sizes: markers this near overlap. */
const [HEAPED, COVERING] = [0.9, 0.6];
/** Of the series. Fewer close calls at caps are only flagged on their points. */
const [MOST_CLOSE_CAPS, MOST_HEAPED] = [0.3, 0.7];
/** Among the recogniser's shapes. */
const STAR = 7;

/** One that is hidden, or may not belong, is flagged. */
export const pointOf = ({ px, py, odds, likelihood, uncertainty }: Weighed): FoundPoint => ({
  px,
  py,
  uncertainty: odds < 0 || likelihood < 1 - CLOSE_CALL ? DOUBTFUL_UNCERTAINTY : uncertainty,
});

/** The places that are likeliest to have been judged wrongly, and how much all such errors weigh in a series of `count`. */
function closeCallsAmong(places: readonly Weighed[], count: number) {
  const errorOf = ({ likelihood }: Weighed) => Math.min(likelihood, 1 - likelihood);
  const worst = greatest(places, errorOf);
  const close = places.filter((at) => at === worst || errorOf(at) > CLOSE_CALL);
  const strength = Math.sqrt((3 * sum(places, errorOf)) / count);
  return { strength, worst, points: close.map(pointOf), markers: counted(close.length, 'marker') };
}

export function signsOf(
  { recognition }: FigureAnalysis,
  { example, isJoined, line, parted }: MarkerProposal,
  { members, leftOut }: Membership,
): Sign[] {
  const near = gridOf([...members, ...leftOut.filter(({ any }) => any > 0.5)], (at) => at, example.size);
  const [missed, weak] = [leftOut, members].map((places) => closeCallsAmong(places, members.length));
  const crowdAt = (at: Weighed) => near(at, HEAPED * example.size).length - 1;
  const doubled = pairs(members).flatMap(([a, b]) => (isJoined && b.px - a.px < example.size / 3 ? b : []));
  const rough = members.filter(({ isDrawn }) => !isDrawn);
  return [
    signOf('missed', missed.strength, `Left out: ${missed.markers} that may belong, such as this.`, missed.worst, {
      kind: 'add',
      points: missed.points,
    }),
    signOf('weak', weak.strength, `Taken in: ${weak.markers} that may not belong, such as this.`, weak.worst, {
      kind: 'remove',
      points: weak.points,
    }),
    signOf(
      isJoined ? 'touching' : 'heaped',
      members.filter(crowdAt).length / members.length,
      'Markers lie in heaps here, which may hide more.',
      greatest(members, crowdAt),
    ),
    signOf(
      'doubled',
      Math.sqrt(doubled.length / members.length),
      'Two markers were found at one X here.',
      doubled.at(0),
    ),
    signOf(
      'example',
      Number(near(example, COVERING * example.size).length > 1),
      'The marker that served as an example touches another. Click one that stands clear.',
      example,
    ),
    signOf(
      'rough',
      rough.length / members.length,
      'This marker’s outline is not clear, so its centre may be off.',
      rough.at(0),
    ),
    signOf(
      'faint',
      1 - (mean(members, ({ any }) => any) ?? 0),
      'This may not be a marker.',
      least(members, ({ any }) => any),
    ),
    signOf(
      'stars',
      isJoined ? 0 : example.shapes[STAR],
      'These may be stars that mark significance, and no data.',
      example,
    ),
    signOf('few', 1.5 / members.length, 'Few markers like this one were found.', members[0]),
    signOf(
      'unlinked',
      Number(isJoined && !line),
      'No one line passes through all these markers, so some may be another series’.',
      example,
    ),
    signOf(
      'letters',
      mean(members, (at) => likelihoodAt(recognition, 'text', at)) ?? 0,
      'These may be letters or signs.',
      example,
    ),
    signOf('parted', 1, 'Markers such as this look a little unlike the rest, and may be another series.', parted),
  ].flat();
}

/** `close` are the points, of `count`, on whose stem more than one cap could be theirs. */
export function doubtsAboutCaps(close: readonly FoundPoint[], count: number): Doubt[] {
  const reason = `At ${counted(close.length, 'point')}, such as this, the error bar may end at a neighbour’s cap.`;
  return close.length > MOST_CLOSE_CAPS * count ? [{ reason, at: { px: close[0].px, py: close[0].py } }] : [];
}

/** Where most markers lie in heaps, nothing can say how many more those hide. */
export const doubtsAboutHeaps = (signs: readonly Sign[]): Doubt[] =>
  signs
    .filter(({ name, strength }) => name === 'heaped' && strength > MOST_HEAPED)
    .map(({ at }) => ({ reason: 'Most markers lie in heaps, as here, which may hide more.', at }));
