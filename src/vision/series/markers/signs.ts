// What speaks against a series of markers, each with the place to look.
import { greatest, least, mean, pairs } from 'd3-array';
import type { Doubt, FoundPoint, Sign } from '../../../core/project/finds/found.ts';
import { counted } from '../../../core/text/format-number.ts';
import { signOf } from '../../assess/confidence.ts';
import { between, gridOf, nearestOnLine } from '../../image/plane.ts';
import type { SeenMarker } from '../../recognise/recognition.ts';
import { gapIn } from '../even-row.ts';
import type { Candidate } from './candidates.ts';
import type { Choice } from './choose.ts';

/** Odds, as logarithms, between which a candidate is a close call. */
const [NEARLY_IN, NEARLY_OUT] = [-0.7, 0.6];
/** The odds from which a marker that the line passes by is worth a mention. */
const OFF_THE_LINE = 1;
/** In sizes: markers this near overlap. */
const [HEAPED, COVERING] = [0.9, 0.6];
/** Of the series. Fewer close calls at caps are only flagged on their points. */
const [MOST_CLOSE_CAPS, MOST_HEAPED] = [0.3, 0.7];
const FEWEST_IN_ROW = 6;
/** Among the recogniser's shapes. */
const STAR = 7;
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

export function signsOf(
  { chosen, leftOut, isJoined }: Choice,
  example: SeenMarker,
  pointOf: (candidate: Candidate) => FoundPoint,
): Sign[] {
  const near = gridOf([...chosen, ...leftOut.filter(({ any }) => any > 0.5)], (at) => at, example.size);
  const shareOf = ({ length }: readonly Candidate[]) => Math.sqrt(length / chosen.length);
  const passed = inLineWith(chosen, leftOut, example.size);
  // A joining line passes a few markers of other series where it crosses them.
  const inLine = isJoined && 2 * passed.length < chosen.length ? [] : passed;
  const missed = leftOut.filter((at) => at.odds > (isJoined ? OFF_THE_LINE : NEARLY_IN) || inLine.includes(at));
  const weak = chosen.filter((at) => (isJoined ? Math.min(at.odds, at.oddsIfLinked) < 0 : at.odds < NEARLY_OUT));
  const xs = chosen.map(({ px }) => px);
  const isRow = xs.length >= FEWEST_IN_ROW && pairs(xs).every(([a, b]) => b - a > example.size / 2);
  const gap = isRow && isJoined ? gapIn(xs) : undefined;
  const crowdAt = (at: Candidate) => near(at, HEAPED * example.size).length - 1;
  const [heaped, thickest] = [chosen.filter(crowdAt), greatest(chosen, crowdAt)];
  const doubled = pairs(chosen).flatMap(([a, b]) => (isJoined && b.px - a.px < example.size / 3 ? b : []));
  const rough = chosen.filter(({ isDrawn }) => !isDrawn);
  const faintest = least(chosen, ({ any }) => any);
  const [these, those] = [missed, weak].map(({ length }) => counted(length, 'marker'));
  return [
    ...signOf(
      'missed',
      shareOf(missed),
      `Left out: ${these} that may belong, such as this.`,
      greatest(missed, ({ odds }) => odds),
      { kind: 'add', points: missed.map(pointOf) },
    ),
    ...signOf(
      isJoined ? 'hidden' : 'weak',
      shareOf(weak),
      isJoined
        ? `The line leads to ${those} that cannot be seen clearly, such as this.`
        : `Taken in: ${those} that may not belong, such as this.`,
      least(weak, ({ odds }) => odds),
      { kind: 'remove', points: weak.map(pointOf) },
    ),
    ...(gap === undefined
      ? []
      : signOf(
          'gap',
          1,
          'The row has a gap here, where a marker may be hidden.',
          between(chosen[gap], chosen[gap + 1], 0.5),
        )),
    ...signOf(
      isJoined ? 'touching' : 'heaped',
      heaped.length / chosen.length,
      'Markers lie in heaps here, which may hide more.',
      thickest,
    ),
    ...signOf('doubled', shareOf(doubled), 'Two markers were found at one X here.', doubled.at(0)),
    ...signOf(
      'example',
      Number(near(example, COVERING * example.size).length > 1),
      'The marker that served as an example touches another. Click one that stands clear.',
      example,
    ),
    ...signOf(
      'rough',
      rough.length / chosen.length,
      'This marker’s outline is not clear, so its centre may be off.',
      rough.at(0),
    ),
    ...signOf('faint', 1 - (mean(chosen, ({ any }) => any) ?? 0), 'This may not be a marker.', faintest),
    ...signOf(
      'stars',
      isJoined ? 0 : example.shapes[STAR],
      'These may be stars that mark significance, and no data.',
      example,
    ),
    ...signOf('few', 1.5 / chosen.length, 'Few markers like this one were found.', chosen[0]),
  ];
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
