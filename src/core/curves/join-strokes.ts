import { least } from 'd3-array';
import { pixelDistance } from '../geometry/points.ts';
import { concatenated, reversed, subLine, vertexOf, type Line } from '../geometry/sequences.ts';
import { between, lengthOf, verticesUpTo } from './along.ts';
import { contactsOf, EXACT, meetingsOf, type Meeting, type Place } from './meetings.ts';

/** The longest loose end that counts as an overshoot, in tolerances. */
export const OVERSHOOT = 3;

/** One end of a stroke, and where the stroke is cut to join another there. */
interface Cut extends Place {
  readonly isStart: boolean;
}

type Joint = readonly [Cut, Cut];

/**
 * Joins the strokes whose ends come within the tolerance of each other, overshoot each other a little, or overlap.
 * Strokes are only turned round, trimmed at a joint and put end to end: each keeps its order, its Z and its M, however
 * it crosses itself or the others. A joined line runs the way of its earliest stroke, and takes that stroke's place.
 */
export function joinedStrokes(strokes: readonly Line[], tolerance: number): Line[] {
  const lines = strokes.filter((stroke) => stroke.size());
  if (lines.length < 2) return lines;
  const partners = chosenJoints(possibleJoints(lines, tolerance), lines.length);
  const used = new Set<number>();
  return lines.flatMap((_, line) => (used.has(line) ? [] : [chainThrough(line, lines, partners, used, tolerance)]));
}

/** The best first: true crossings, then overlaps, then whatever trims least. */
function possibleJoints(lines: readonly Line[], tolerance: number): Joint[] {
  const ofTwoStrokes = ({ a, b }: Meeting) => a.line !== b.line;
  const toEnd = ({ line, along }: Place) => Math.min(along, lengthOf(lines[line]) - along);
  const cutAt = (place: Place): Cut => ({ ...place, isStart: place.along < lengthOf(lines[place.line]) / 2 });
  const nearEnds = (meetings: readonly Meeting[]) =>
    meetings
      .filter(({ a, b }) => Math.max(toEnd(a), toEnd(b)) <= OVERSHOOT * tolerance)
      .sort((p, q) => toEnd(p.a) + toEnd(p.b) - toEnd(q.a) - toEnd(q.b))
      .map(({ a, b }): Joint => [cutAt(a), cutAt(b)]);
  const near = meetingsOf(lines, tolerance).filter(ofTwoStrokes);
  return [
    ...nearEnds(meetingsOf(lines, EXACT).filter(ofTwoStrokes)),
    ...contactsOf(near, lines, tolerance).flatMap((contact) => overlapJoint(contact, lines, tolerance)),
    ...nearEnds(near),
  ];
}

/** Where one stroke starts by going over the end of another, the earlier keeps its end and the later goes on from it. */
function overlapJoint(contact: readonly Meeting[], lines: readonly Line[], tolerance: number): Joint[] {
  const [first, last] = [contact[0], contact[contact.length - 1]];
  if (last.a.along - first.a.along <= tolerance) return [];
  const isAt = ({ line, along }: Place, isStart: boolean) =>
    (isStart ? along : lengthOf(lines[line]) - along) <= OVERSHOOT * tolerance;
  const runAlike = last.b.along > first.b.along;
  const joint = ({ a, b }: Meeting, isStart: boolean): Joint => [
    { ...a, isStart },
    { ...b, isStart: isStart !== runAlike },
  ];
  // The later stroke must begin inside the earlier one, and lead beyond it.
  if (isAt(last.a, false) && isAt(first.b, runAlike) && !isAt(last.b, !runAlike)) return [joint(last, false)];
  if (isAt(first.a, true) && isAt(last.b, !runAlike) && !isAt(first.b, runAlike)) return [joint(first, true)];
  return [];
}

/** By the key of an end: its own cut, and the cut that it is joined to. */
type Partners = ReadonlyMap<number, Joint>;

const keyOf = (line: number, isStart: boolean) => 2 * line + Number(isStart);

/** Each end joins once, and no chain closes on itself. */
function chosenJoints(joints: readonly Joint[], count: number): Partners {
  const partners = new Map<number, Joint>();
  const chains = Array.from({ length: count }, (_, line) => line);
  const chainOf = (line: number): number => (chains[line] === line ? line : (chains[line] = chainOf(chains[line])));
  for (const [a, b] of joints) {
    const [keyA, keyB] = [keyOf(a.line, a.isStart), keyOf(b.line, b.isStart)];
    if (partners.has(keyA) || partners.has(keyB) || chainOf(a.line) === chainOf(b.line)) continue;
    partners.set(keyA, [a, b]).set(keyB, [b, a]);
    chains[chainOf(b.line)] = chainOf(a.line);
  }
  return partners;
}

function chainThrough(seed: number, lines: readonly Line[], partners: Partners, used: Set<number>, tolerance: number) {
  const beyond = (line: number, isStart: boolean) => partners.get(keyOf(line, isStart))?.[1];
  let head = { line: seed, isStart: true };
  for (let cut = beyond(seed, true); cut; cut = beyond(head.line, head.isStart)) {
    head = { line: cut.line, isStart: !cut.isStart };
  }
  const parts: Line[] = [];
  for (let entry: typeof head | undefined = head; entry; entry = beyond(entry.line, !entry.isStart)) {
    const { line, isStart } = entry;
    const [from, to] = [true, false].map((end) => partners.get(keyOf(line, end))?.[0].along);
    const trimmed = between(lines[line], from ?? 0, to ?? Infinity);
    const part = isStart ? trimmed : reversed(trimmed);
    parts.push(parts.length ? pastJoint(parts[parts.length - 1], part, tolerance) : part);
    used.add(line);
  }
  return concatenated(parts);
}

/** `next` without the vertex that merges into the end of `before`, and without any that would step back from there. */
function pastJoint(before: Line, next: Line, tolerance: number): Line {
  const joint = vertexOf(before, before.size() - 1);
  const candidates = Array.from({ length: verticesUpTo(next, tolerance) }, (_, index) => index);
  const merged = least(candidates, (index) => pixelDistance(vertexOf(next, index), joint)) ?? 0;
  return subLine(next, Math.min(merged + 1, next.size() - 1), next.size());
}

/** All strokes as one line, with straight bridges between the nearest ends. It runs the way of the first stroke. */
export function bridgedStrokes(strokes: readonly Line[]): Line {
  const chain = strokes.slice(0, 1);
  const left = new Set(strokes.slice(1));
  const endOf = (line: Line, isStart: boolean) => vertexOf(line, isStart ? 0 : line.size() - 1);
  while (left.size) {
    let best = { gap: Infinity, stroke: chain[0], atHead: false, isStart: true };
    for (const atHead of [false, true]) {
      const loose = endOf(chain[atHead ? 0 : chain.length - 1], atHead);
      for (const stroke of left) {
        for (const isStart of [true, false]) {
          const gap = pixelDistance(loose, endOf(stroke, isStart));
          if (gap < best.gap) best = { gap, stroke, atHead, isStart };
        }
      }
    }
    left.delete(best.stroke);
    chain.splice(best.atHead ? 0 : chain.length, 0, best.atHead === best.isStart ? reversed(best.stroke) : best.stroke);
  }
  return concatenated(chain);
}
