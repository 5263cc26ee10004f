// What speaks against a chosen curve, each with the place to look.
import { extent, greatest, groups, max, mean, pairs, sum } from 'd3-array';
import { widthOf } from '../../../core/drawing/boxes.ts';
import { DOUBTFUL_UNCERTAINTY } from '../../../core/project/document.ts';
import type { Sign } from '../../../core/project/finds/found.ts';
import { signOf } from '../../assess/confidence.ts';
import { keyVertices, between, distance, itemNear, lastOf } from '../../image/plane.ts';
import { explainedBy, worthOf } from '../select.ts';
import type { TracedCurve } from './describe.ts';
import { ownShareOf } from './follow.ts';
import { BY_PLACE, RIDGE_BREADTH, sizeOf, type Proposal } from './proposal.ts';
import { placeOf, presenceOf, valueAt, type Ridges } from './ridges.ts';
import { stretchesLeft } from './seeds.ts';
import { contactsOf, likenessBetween } from './together.ts';

/** In cells: how far along another branch a remedy is put. */
const BRANCH = 20;

/** The share of a track for which `amountAt` holds, on a scale that makes much of a little, and the middle of its longest stretch. */
function signAlong(
  ridges: Ridges,
  track: readonly number[],
  name: string,
  reason: string,
  amountAt: (cell: number) => number,
) {
  const amounts = track.map(amountAt);
  const [usual, most] = [mean(amounts) ?? 0, max(amounts) ?? 0];
  const high = [...track.keys()].filter((k) => amounts[k] > most / 2);
  const [, longest = []] =
    greatest(
      groups(high, (index, k) => index - k),
      ([, run]) => run.length,
    ) ?? [];
  return signOf(name, Math.sqrt(usual), reason, placeOf(ridges, track[longest.at(longest.length >> 1) ?? 0]));
}

/** Where another curve of this look meets it, either may be the one that goes on. */
function forkIn(ridges: Ridges, own: Proposal, others: readonly Proposal[]): Sign[] {
  const forks = others.flatMap((other) => {
    const contact = greatest(contactsOf(ridges, own.cells, other.cells), ({ own: [first, last] }) => last - first);
    if (!contact) return [];
    // They part at the end of the contact that has more of the curve beyond it.
    const side = Number(own.cells.length - contact.own[1] > contact.own[0]);
    const via = placeOf(ridges, itemNear(other.cells, contact.other[side] + (side ? BRANCH : -BRANCH)));
    const strength = likenessBetween(ridges, own, other) ** 2 * Math.min(1, (contact.own[1] - contact.own[0]) / BRANCH);
    const at = placeOf(ridges, own.cells[contact.own[side]]);
    return signOf('fork', strength, 'The curve could also take the other way from here.', at, { kind: 'via', at: via });
  });
  return forks.sort((a, b) => b.strength - a.strength).slice(0, 1);
}

function lineLeftOver(ridges: Ridges, own: Proposal, all: readonly Proposal[]): Sign[] {
  const likeIn = (stretch: number[]) => sum(stretch, (cell) => ownShareOf(valueAt(ridges, own.likeness, cell)));
  const stretches = stretchesLeft(ridges, explainedBy(all, ridges.cells.length), BY_PLACE / 2);
  const likest = greatest(stretches, likeIn);
  const at = likest && placeOf(ridges, likest[likest.length >> 1]);
  const strength = Math.sqrt(sum(stretches, likeIn) / RIDGE_BREADTH / own.cells.length);
  return signOf(
    'leftOver',
    2 * strength,
    'A line like this one is here, and in no series.',
    at,
    at && { kind: 'via', at },
  );
}

function shortfallOf(ridges: Ridges, track: readonly number[], all: readonly Proposal[]): Sign[] {
  const { columns } = ridges.analysis.recognition;
  const spanOf = (cells: readonly number[]) => extent(cells, (cell) => cell % columns).map(Number);
  const [[left, right], [first, last]] = [spanOf(track), spanOf(all.flatMap(({ cells }) => cells))];
  const end = placeOf(ridges, left - first > last - right ? track[0] : lastOf(track));
  const reason = 'The trace ends here, and the curve may go on.';
  return [
    ...signOf('shorter', Math.sqrt(Math.max(0, 1 - (right - left + 3) / (last - first + 1))), reason, end),
    ...signOf('short', 1 - (right - left) / (0.7 * widthOf(ridges.window)), reason, end),
  ];
}

export function offItsInk({ points, support }: TracedCurve): Sign[] {
  const unseen = pairs(points).filter((ends) =>
    ends.every(({ uncertainty = 0 }) => uncertainty >= DOUBTFUL_UNCERTAINTY),
  );
  const longest = greatest(unseen, ([a, b]) => (a.uncertainty ?? 0) + distance(a, b) / 1e3);
  const reason = 'Some of the trace is not on the curve’s own ink, as here.';
  return signOf('offInk', Math.sqrt(1 - support), reason, longest && between(...longest, 0.5));
}

/** `track` is the curve's own cells with its unseen ends, and `all` are the curves that were chosen with it. */
export function signsOf(
  ridges: Ridges,
  own: Proposal,
  track: readonly number[],
  curve: TracedCurve,
  all: readonly Proposal[],
) {
  const { recognition } = ridges.analysis;
  const { maps, columns } = recognition;
  const others = all.filter((other) => other !== own);
  const [seen, byOthers] = [new Set(own.cells), explainedBy(others, ridges.cells.length)];
  const heightAt = (cell: number) => valueAt(ridges, ridges.heights, cell);
  const along = signAlong.bind(undefined, ridges, track);
  const runsBack = sum(pairs(track), ([a, b]) => Math.max(0, (a % columns) - (b % columns))) / track.length;
  const middle = placeOf(ridges, track[track.length >> 1]);
  const turns = pairs(
    own.cells.filter((_, k) => k % 3 === 0).map((cell) => Math.floor(cell / columns)),
    (a, b) => b - a,
  );
  const reversals = pairs(turns.filter((turn) => Math.abs(turn) > 1)).filter(([a, b]) => a * b < 0).length;
  const isBeside = (cell: number) =>
    Number([-3, 3].some((by) => heightAt(cell + by * columns) > 0.4 && heightAt(cell + by) > 0.4));
  return [
    ...along('unseenEnd', 'Here the curve is not seen, and the trace follows another line.', (cell) =>
      Number(!seen.has(cell)),
    ),
    ...along('unlike', 'The line that the trace follows here looks like another.', (cell) =>
      seen.has(cell) ? presenceOf(heightAt(cell)) * (1 - ownShareOf(valueAt(ridges, own.likeness, cell))) : 0,
    ),
    ...along('faint', 'The line is hard to see here.', (cell) =>
      seen.has(cell) ? (1 - presenceOf(heightAt(cell))) ** 2 : 0,
    ),
    ...along('shared', 'The trace runs along another series here.', (cell) =>
      Number(valueAt(ridges, byOthers, cell) > 0.3),
    ),
    ...along('crowded', 'Lines lie close together here, and the trace may cut through them.', isBeside),
    ...along(
      'furniture',
      'This may be part of an axis, a grid, an error bar or an arrow.',
      (cell) =>
        (Math.max(maps.frame[cell], maps.grid[cell], maps.annotation[cell], maps.whisker[cell], maps.barSide[cell]) /
          255) **
        2,
    ),
    ...signOf(
      'jagged',
      (8 * reversals) / track.length,
      'The curve is jagged, and the trace may cut its peaks.',
      middle,
    ),
    ...signOf('turnsBack', 5 * runsBack, 'The trace turns back, and may have changed to another curve.', middle),
    ...signOf(
      'slight',
      1 - Math.sqrt(Math.max(0, worthOf(own, byOthers)) / RIDGE_BREADTH / sizeOf(ridges)),
      'Little ink is this curve’s alone, so it may be no series.',
      middle,
    ),
    ...along(
      'marked',
      'The trace runs through markers here, and may be no line.',
      (cell) => (maps.marker[cell] / 255) ** 2,
    ),
    ...signOf(
      'straight',
      Number(keyVertices(curve.points, recognition.cell).length === 2),
      'This is straight, and may be a reference line or an arrow.',
      middle,
    ),
    ...forkIn(ridges, own, others),
    ...lineLeftOver(ridges, own, all),
    ...shortfallOf(ridges, track, all),
    ...offItsInk(curve),
  ];
}
