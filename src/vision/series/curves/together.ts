// What curves say about each other. Two of one look cross rather than bounce, and one that runs in under another and
// does not come out goes on with it.
import { cross, greatest, least, mean, median, range, sort } from 'd3-array';
import { remembered } from '../../../core/remembered.ts';
import { medianColour, angleOf } from '../../image/colour.ts';
import { densified, angleBetween, direction, dot, itemNear, lastOf, type Point } from '../../image/plane.ts';
import { cellAt } from '../../recognise/recognition.ts';
import { areEndToEnd, isClosed } from './follow.ts';
import { explanationOf, type Proposal } from './proposal.ts';
import { OTHER_HUE, inkNear, placeOf, valueAt, type Ridges } from './ridges.ts';

/** A stretch over which two tracks run as one: its first and last index in each. */
export interface Contact {
  readonly own: readonly [number, number];
  readonly other: readonly [number, number];
}

/** In cells: how near two tracks are to touch, and over what length their headings are taken. */
const [TOUCHING, HEADING_LENGTH] = [2, 14];
const [MOST_SWAPS, LEAST_GAIN] = [200, 0.05];
const MUCH_MORE_DASHED = 0.7;
const ONE_LOOK = 0.8;
/** In radians. */
const SLIGHT_BEND = 0.2;
/** The cosines of the sharpest turn into another curve, which is less by the share that the two have run as one, and into the frame. */
const [MERGING, LANDING] = [0.5, 0.85];

/** For a cell: the index of the nearest cell of the track that it touches, if any. */
function touchFinder({ analysis }: Ridges, track: readonly number[]): (cell: number) => number | undefined {
  const indices = new Map<number, number>();
  const offsets = cross(range(-TOUCHING, TOUCHING + 1), range(-TOUCHING, TOUCHING + 1))
    .sort((a, b) => Math.hypot(...b) - Math.hypot(...a))
    .map(([dx, dy]) => dy * analysis.recognition.columns + dx);
  for (const by of offsets) for (const [index, cell] of track.entries()) indices.set(cell + by, index);
  return (cell) => indices.get(cell);
}

const finders = new WeakMap<readonly number[], ReturnType<typeof touchFinder>>();

function touchOn(ridges: Ridges, track: readonly number[]) {
  const finder = finders.get(track) ?? touchFinder(ridges, track);
  finders.set(track, finder);
  return finder;
}

export function contactsOf(ridges: Ridges, own: readonly number[], other: readonly number[]): Contact[] {
  const [contacts, touched] = [[] as Contact[], touchOn(ridges, other)];
  for (const [index, cell] of own.entries()) {
    const [beside, last] = [touched(cell), contacts.at(-1)];
    if (beside === undefined) continue;
    const goesOn = last && index - last.own[1] <= 2 * TOUCHING;
    if (goesOn) contacts.pop();
    contacts.push({ own: [goesOn ? last.own[0] : index, index], other: [goesOn ? last.other[0] : beside, beside] });
  }
  return contacts;
}

/** Away from a place on a track, backwards for a negative `way`. */
const headingAt = (ridges: Ridges, track: readonly number[], index: number, way: number): Point =>
  direction(placeOf(ridges, track[index]), placeOf(ridges, itemNear(track, index + way * HEADING_LENGTH)));

/** From 0 to 1: how well each could pass for the other, where they are apart. */
export function likenessBetween(ridges: Ridges, a: Proposal, b: Proposal): number {
  const oneWay = (own: Proposal, other: Proposal) => {
    const touched = touchOn(ridges, own.cells);
    const apart = other.cells.filter((cell) => touched(cell) === undefined);
    return mean(apart, (cell) => valueAt(ridges, own.likeness, cell)) ?? 1;
  };
  return (oneWay(a, b) + oneWay(b, a)) / 2;
}

/** One straight curve and one with a corner are likelier than two that both bend. */
const bendCostOf = (angle: number) => Math.log(1 + (angle / SLIGHT_BEND) ** 2);

export function bendingOf(ridges: Ridges, track: readonly number[]): number {
  const inner = range(HEADING_LENGTH, track.length - HEADING_LENGTH, HEADING_LENGTH / 2);
  return (
    mean(inner, (k) =>
      bendCostOf(Math.PI - Math.abs(angleBetween(headingAt(ridges, track, k, -1), headingAt(ridges, track, k, 1)))),
    ) ?? 0
  );
}

/** How much less the two would bend at a contact if they exchanged what comes after it. */
function gainOfSwap(ridges: Ridges, a: readonly number[], b: readonly number[], { own, other }: Contact): number {
  const isInner = ([first, last]: Contact['own'], { length }: readonly number[]) =>
    first <= last && first > TOUCHING && last < length - 1 - TOUCHING;
  if (!isInner(own, a) || !isInner(other, b)) return -Infinity;
  const [intoA, intoB] = [headingAt(ridges, a, own[0], -1), headingAt(ridges, b, other[0], -1)];
  const [outOfA, outOfB] = [headingAt(ridges, a, own[1], 1), headingAt(ridges, b, other[1], 1)];
  const bend = (back: Point, on: Point) => bendCostOf(Math.PI - Math.abs(angleBetween(back, on)));
  return bend(intoA, outOfA) + bend(intoB, outOfB) - bend(intoA, outOfB) - bend(intoB, outOfA);
}

const along = (ridges: Ridges, proposal: Proposal, cells: readonly number[]): Proposal => ({
  ...proposal,
  ...explanationOf(ridges, cells, proposal.likeness),
  cells,
});

function swapped(ridges: Ridges, a: readonly number[], b: readonly number[], { own, other }: Contact): number[][] {
  // The middle of the contact is where the two are one.
  const cut = (own[0] + own[1]) >> 1;
  const otherCut = touchOn(ridges, b)(a[cut]) ?? (other[0] + other[1]) >> 1;
  // Each has turned away short of the crossing, so the join is straight, and keeps clear of their corners.
  function joined(head: readonly number[], tail: readonly number[]): number[] {
    const { recognition } = ridges.analysis;
    const [before, after] = [
      head.slice(0, Math.max(1, head.length - TOUCHING)),
      tail.slice(Math.min(TOUCHING, tail.length - 1)),
    ];
    const ends = [lastOf(before), after[0]].map((cell) => placeOf(ridges, cell));
    const between = densified(ends, recognition.cell).map((at) => cellAt(recognition, at));
    return [...before, ...between.slice(1, -1), ...after];
  }
  return [joined(a.slice(0, cut), b.slice(otherCut)), joined(b.slice(0, otherCut), a.slice(cut))];
}

export function uncrossed(ridges: Ridges, curves: readonly Proposal[]): Proposal[] {
  const all = [...curves];
  const open = range(all.length).filter((k) => !isClosed(all[k].cells));
  const pairs = cross(open, open).filter(([i, j]) => i < j && likenessBetween(ridges, all[i], all[j]) > 0.55);
  for (let swaps = 0, isChanged = true; isChanged && swaps < MOST_SWAPS;) {
    isChanged = false;
    for (const [i, j] of pairs) {
      const [a, b] = [all[i].cells, all[j].cells];
      const contact = contactsOf(ridges, a, b).find((each) => gainOfSwap(ridges, a, b, each) > LEAST_GAIN);
      if (!contact) continue;
      [all[i], all[j]] = swapped(ridges, a, b, contact).map((cells, k) => along(ridges, all[k ? j : i], cells));
      isChanged = true;
      swaps++;
    }
  }
  return all;
}

const dashesAlong = ({ analysis }: Ridges, cells: readonly number[]) =>
  (median(cells, (cell) => analysis.recognition.dashes[cell]) ?? 0) / 255;

/** By hue alone, since dashes and thin strokes look paler than they are. */
function haveOneInk(ridges: Ridges, ...tracks: [readonly number[], readonly number[]]): boolean {
  const { raster, recognition } = ridges.analysis;
  const [a, b] = tracks.map((cells) => {
    const inks = cells.map((cell) => inkNear(raster, placeOf(ridges, cell), recognition.cell));
    return medianColour(sort(inks, (ink) => -Math.hypot(...ink)).slice(0, Math.ceil(inks.length / 3)));
  });
  return angleOf(a, b) < OTHER_HUE;
}

const areMostlyApart = (ridges: Ridges, own: readonly number[], other: readonly number[]) =>
  own.filter((cell) => touchOn(ridges, other)(cell) !== undefined).length < own.length / 4;

/** Whether a place lies on a track that crosses this one in the same ink. One that is always near may be its own noise. */
export function rivalTest(ridges: Ridges, own: readonly number[], others: readonly (readonly number[])[]) {
  const isRival = remembered(
    (other: readonly number[]) => areMostlyApart(ridges, own, other) && haveOneInk(ridges, own, other),
  );
  return (at: Point) =>
    others.some(
      (other) => touchOn(ridges, other)(cellAt(ridges.analysis.recognition, at)) !== undefined && isRival(other),
    );
}

/** Two of one look that meet at both ends are the branches of a loop, however sharp its tips. */
export function withLoopsClosed(ridges: Ridges, curves: readonly Proposal[]): Proposal[] {
  const pair = cross(curves, curves).find(
    ([a, b]) =>
      a !== b &&
      ridges.kind === 'line' &&
      !isClosed(a.cells) &&
      areEndToEnd(ridges, a.cells[0], b.cells[0]) &&
      areEndToEnd(ridges, lastOf(a.cells), lastOf(b.cells)) &&
      likenessBetween(ridges, a, b) > ONE_LOOK &&
      areMostlyApart(ridges, a.cells, b.cells),
  );
  if (!pair) return [...curves];
  const [a, b] = pair;
  const loop = along(ridges, a, [...a.cells, ...b.cells.toReversed(), a.cells[0]]);
  return withLoopsClosed(ridges, [loop, ...curves.filter((curve) => !pair.includes(curve))]);
}

/** What is left of the track that the end of another lies on, the way that the other runs. */
function restOfHost(ridges: Ridges, track: readonly number[], hosts: readonly (readonly number[])[], way: number) {
  const back = headingAt(ridges, track, track.length - 1, -1);
  const rests = hosts.flatMap((host) => {
    const touches = track.slice(-HEADING_LENGTH).map(touchOn(ridges, host));
    const index = touches.slice(-TOUCHING - 1).findLast((each) => each !== undefined);
    const rest = index === undefined ? [] : way > 0 ? host.slice(index + 1) : host.slice(0, index).reverse();
    // The longer the two have run as one, the sharper the host may turn.
    const merged = touches.filter((each) => each !== undefined).length / HEADING_LENGTH;
    // A solid line would show between the dashes.
    const canHide = dashesAlong(ridges, rest) - dashesAlong(ridges, track) < MUCH_MORE_DASHED;
    return rest.length > TOUCHING && canHide ? { rest, fit: merged - dot(back, headingAt(ridges, rest, 0, 1)) } : [];
  });
  const best = greatest(rests, ({ fit }) => fit);
  return best && best.fit > MERGING ? best.rest : undefined;
}

/** A curve that has come down flat onto the frame lies on it for as far as the other curves go. */
function restOnFrame(ridges: Ridges, track: readonly number[], others: readonly (readonly number[])[], way: number) {
  const { columns, maps } = ridges.analysis.recognition;
  const end = lastOf(track);
  const furthest = greatest(others.flat(), (cell) => way * (cell % columns)) ?? end;
  const rowFrom = (start: number) =>
    range(1, way * ((furthest % columns) - (end % columns)) + 1).map((k) => start + way * k);
  const frameOn = (row: readonly number[]) => mean(row, (cell) => Math.max(maps.frame[cell], maps.line[cell])) ?? 0;
  const row =
    least(
      range(-TOUCHING, TOUCHING + 1).map((by) => rowFrom(end + by * columns)),
      (each) => -frameOn(each),
    ) ?? [];
  const isFlat = -way * headingAt(ridges, track, track.length - 1, -1).px > LANDING;
  return isFlat && row.length > TOUCHING && frameOn(row) > 128 ? row : undefined;
}

/** Each curve's cells, with those at its ends on which it is not seen. */
export function withUnseenEnds(ridges: Ridges, curves: readonly Proposal[]): number[][] {
  return curves.map((curve) => {
    let track = [...curve.cells];
    if (isClosed(track)) return track;
    const others = curves.flatMap((other) => (other === curve || isClosed(other.cells) ? [] : [other.cells]));
    for (const way of [-1, 1]) {
      track.reverse();
      for (let hosts = 0, rest; hosts <= others.length; hosts++) {
        if (!(rest = restOfHost(ridges, track, others, way) ?? restOnFrame(ridges, track, others, way))) break;
        track = [...track, ...rest];
      }
    }
    return track;
  });
}
