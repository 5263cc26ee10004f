// Where lines meet, as places along them. The noder only finds the places: no line is moved.
import { groups, pairs } from 'd3-array';
import { AffineCoordinateSequence } from '../geometry/affine-coordinate-sequence.ts';
import type { ImagePoint } from '../geometry/points.ts';
import { subLine, type Line } from '../geometry/sequences.ts';
import { SnappingNoder } from '../snap/snapping-noder.ts';
import { between, distancesOf, nearestOn, pointAlong } from './along.ts';

/** In pixels: a tolerance that forgives only rounding. */
export const EXACT = 1e-6;

export interface Place {
  readonly line: number;
  readonly along: number;
}

/** `a` is on the earlier line, or earlier on the same one. */
export interface Meeting extends ImagePoint {
  readonly a: Place;
  readonly b: Place;
}

export function meetingsOf(lines: readonly Line[], tolerance: number): Meeting[] {
  const noder = new SnappingNoder<number>(tolerance);
  // Seen first, the ends stay where they are, so a gap is measured between the true ends.
  const ends = lines.flatMap((line) => [subLine(line, 0, 1), subLine(line, line.size() - 1, line.size())]);
  noder.computeNodes([
    ...ends.map((coordinates) => ({ coordinates })),
    ...lines.map((line, data) => ({ data, coordinates: withDistanceAsM(line) })),
  ]);
  const visits = noder.getNodedSubstrings().flatMap(({ coordinates, data: line = 0 }, k, pieces) => {
    const indices = pieces[k - 1]?.data === line ? [coordinates.size() - 1] : [0, coordinates.size() - 1];
    return indices.map((i) => ({ px: coordinates.getX(i), py: coordinates.getY(i), line, along: coordinates.getM(i) }));
  });
  return groups(visits, ({ px, py }) => `${px} ${py}`).flatMap(([, here]) =>
    here.flatMap((a, k) => here.slice(k + 1).map((b) => ({ px: a.px, py: a.py, a, b }))),
  );
}

const withDistanceAsM = (line: Line) => new AffineCoordinateSequence(line.xy, null, distancesOf(line));

/** The meetings of each two lines, gathered into the stretches over which the lines stay within the tolerance. */
export function contactsOf(meetings: readonly Meeting[], lines: readonly Line[], tolerance: number): Meeting[][] {
  return groups(meetings, ({ a, b }) => `${a.line} ${b.line}`).flatMap(([, ofPair]) => {
    const ordered = ofPair.sort((p, q) => p.a.along - q.a.along);
    const contacts = [[ordered[0]]];
    for (const [before, meeting] of pairs(ordered)) {
      if (stayTogether(before, meeting, lines, tolerance)) contacts[contacts.length - 1].push(meeting);
      else contacts.push([meeting]);
    }
    return contacts;
  });
}

/** Each of the four places may be a tolerance off. */
const PLACE_ERRORS = 4;

function stayTogether(p: Meeting, q: Meeting, lines: readonly Line[], tolerance: number): boolean {
  const [from, to] = [Math.min(p.b.along, q.b.along), Math.max(p.b.along, q.b.along)];
  if (Math.abs(q.a.along - p.a.along - (to - from)) > PLACE_ERRORS * tolerance) return false;
  const middle = pointAlong(lines[p.a.line], (p.a.along + q.a.along) / 2);
  return nearestOn(between(lines[p.b.line], from - tolerance, to + tolerance), middle, tolerance) !== undefined;
}

export const spanOf = (contact: readonly Meeting[]) => contact[contact.length - 1].a.along - contact[0].a.along;
