// The signs that a series of markers is wrong. Their limits were set on published figures: docs/measurements.md says how
// well they do.
import { greatest, least, pairs } from 'd3-array';
import type { Doubt, FoundPoint } from '../../../core/project/finds/found.ts';
import { counted } from '../../../core/text/format-number.ts';
import { between, gridOf, nearestOnLine } from '../../image/plane.ts';
import type { Example } from '../../recognise/matches.ts';
import { gapIn } from '../even-row.ts';
import type { Candidate } from './candidates.ts';
import type { Choice } from './choose.ts';

/** Odds, as logarithms, between which a candidate is a close call. */
const [NEARLY_IN, NEARLY_OUT] = [-0.7, 0.6];
/** The odds from which a marker that the line passes by is worth a mention. */
const OFF_THE_LINE = 1;
/** Of the series: fewer close calls than this change little. */
const TELLING_SHARE = 0.1;
/** In sizes: markers this near overlap. */
const [HEAPED, COVERING] = [0.9, 0.6];
/** Of the series. Fewer close calls at caps are only flagged on their points. */
const [MOST_HEAPED, MOST_CLOSE_CAPS] = [0.4, 0.3];
const FEWEST_IN_ROW = 6;
/** The matcher's likelihood. */
const FAINTLY_ALIKE = 0.03;

/** Clear markers at an X of their own, on the line through the chosen ones or straight on from its ends. */
function inLineWith(chosen: readonly Candidate[], leftOut: readonly Candidate[], size: number): Candidate[] {
  if (chosen.length < 2 || pairs(chosen).some(([a, b]) => b.px - a.px < size / 4)) return [];
  const [before, after] = [chosen, chosen.toReversed()].map(([end, next]) => between(next, end, 3));
  const line = [before, ...chosen, after];
  return leftOut.filter(
    (at) =>
      at.any > 0.5 &&
      at.alike > FAINTLY_ALIKE &&
      chosen.every(({ px }) => Math.abs(px - at.px) > size / 2) &&
      nearestOnLine(at, line).away < size,
  );
}

export function doubtsAbout(
  { chosen, leftOut, isJoined }: Choice,
  example: Example,
  pointOf: (candidate: Candidate) => FoundPoint,
): Doubt[] {
  const near = gridOf([...chosen, ...leftOut.filter(({ any }) => any > 0.5)], (at) => at, example.size);
  const isTelling = ({ length }: readonly Candidate[]) => length > TELLING_SHARE * chosen.length;
  const placeOf = ({ px, py }: FoundPoint) => ({ px, py });
  const doubts: Doubt[] = [];

  if (near(example, COVERING * example.size).length > 1) {
    doubts.push({
      reason: 'The clicked marker touches another. One that stands clear is a better example.',
      at: placeOf(example),
    });
  }
  const passed = inLineWith(chosen, leftOut, example.size);
  // A joining line passes a few markers of other series where it crosses them.
  const inLine = isJoined && 2 * passed.length < chosen.length ? [] : passed;
  const missed = leftOut.filter((at) => at.odds > (isJoined ? OFF_THE_LINE : NEARLY_IN) || inLine.includes(at));
  const likeliest = greatest(missed, ({ odds }) => odds);
  if (likeliest && isTelling(missed)) {
    const reason = `Left out: ${counted(missed.length, 'marker')} that may belong, such as this.`;
    doubts.push({ reason, at: placeOf(likeliest), remedy: { kind: 'add', points: missed.map(pointOf) } });
  }
  const weak = chosen.filter((at) => (isJoined ? at.oddsIfLinked < NEARLY_IN : at.odds < NEARLY_OUT));
  const weakest = least(weak, ({ odds }) => odds);
  if (weakest && isTelling(weak)) {
    const reason = isJoined
      ? `The line leads to ${counted(weak.length, 'marker')} that cannot be seen clearly, such as this.`
      : `Taken in: ${counted(weak.length, 'marker')} that may not belong, such as this.`;
    doubts.push({ reason, at: placeOf(weakest), remedy: { kind: 'remove', points: weak.map(pointOf) } });
  }
  const xs = chosen.map(({ px }) => px);
  const gap =
    xs.length >= FEWEST_IN_ROW && pairs(xs).every(([a, b]) => b - a > example.size / 2) ? gapIn(xs) : undefined;
  if (gap !== undefined && isJoined && !doubts.length) {
    const at = between(chosen[gap], chosen[gap + 1], 0.5);
    doubts.push({ reason: 'The row has a gap here, where a marker may be hidden.', at });
  }
  const crowdAt = (at: Candidate) => near(at, HEAPED * example.size).length - 1;
  const [heaped, thickest] = [chosen.filter(crowdAt), greatest(chosen, crowdAt)];
  if (thickest && !isJoined && heaped.length > MOST_HEAPED * chosen.length) {
    doubts.push({ reason: 'Markers lie in heaps here, which may hide more.', at: placeOf(thickest) });
  }
  if (chosen.length === 1) doubts.push({ reason: 'No other marker like this one was found.', at: placeOf(chosen[0]) });
  return doubts;
}

/** `close` are the points, of `count`, on whose stem more than one cap could be theirs. */
export function doubtsAboutCaps(close: readonly FoundPoint[], count: number): Doubt[] {
  const reason = `At ${counted(close.length, 'point')}, such as this, the error bar may end at a neighbour’s cap.`;
  return close.length > MOST_CLOSE_CAPS * count ? [{ reason, at: { px: close[0].px, py: close[0].py } }] : [];
}
