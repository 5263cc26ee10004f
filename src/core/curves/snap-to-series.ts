import { AffineCoordinateSequence } from '../geometry/affine-coordinate-sequence.ts';
import { lineString } from '../geometry/geometry.ts';
import { asLine, concatenated, reversed, sampled, withoutRepeats, type Line } from '../geometry/sequences.ts';
import { GeometrySnapper } from '../snap/geometry-snapper.ts';
import { mergedLines } from '../snap/merged-lines.ts';
import { between, lengthOf } from './along.ts';
import { contactsOf, meetingsOf, spanOf, type Meeting } from './meetings.ts';
import { resampled } from './reshape.ts';

/** In tolerances. Curves that are close over less than this only cross, and snapping would put a kink there. */
const MIN_SHARED = 6;

const snapped = (line: Line, target: Line, tolerance: number) =>
  withoutRepeats(asLine(new GeometrySnapper(lineString(line)).snapTo(lineString(target), tolerance).coordinates));

/** Makes the line pass through the markers that are within the tolerance of it. */
export function snappedToMarkers(line: Line, markers: Line, tolerance: number): Line {
  // Markers closer together than the tolerance would hand the line on from one to the next.
  const { xy, starts } = mergedLines([markers], tolerance);
  return snapped(line, new AffineCoordinateSequence(xy.subarray(0, 2 * starts[1])), tolerance);
}

/** Gives the line the other curve's vertices wherever the two run within the tolerance. Z and M stay its own. */
export function snappedToCurve(line: Line, strokes: readonly Line[], tolerance: number): Line {
  const lines = [line, ...strokes];
  const meetings = meetingsOf(lines, tolerance).filter(({ a, b }) => a.line === 0 && b.line > 0);
  const shared = contactsOf(meetings, lines, tolerance)
    .filter((contact) => spanOf(contact) >= MIN_SHARED * tolerance)
    .sort((p, q) => p[0].a.along - q[0].a.along);
  const parts: Line[] = [];
  let done = 0;
  for (const contact of shared) {
    const [first, last] = [contact[0], contact[contact.length - 1]];
    if (first.a.along < done) continue;
    if (first.a.along > done) parts.push(between(line, done, first.a.along));
    parts.push(laidOn(between(line, first.a.along, last.a.along), guideOf(lines, first, last), tolerance));
    done = last.a.along;
  }
  if (!parts.length) return line;
  if (done < lengthOf(line)) parts.push(between(line, done, Infinity));
  return withoutRepeats(concatenated(parts));
}

function guideOf(lines: readonly Line[], { b: from }: Meeting, { b: to }: Meeting): Line {
  const guide = between(lines[from.line], Math.min(from.along, to.along), Math.max(from.along, to.along));
  return from.along < to.along ? guide : reversed(guide);
}

/** Where the guide's vertices are dense the snapper takes them in any order, so the guide's own is restored. */
function laidOn(part: Line, guide: Line, tolerance: number): Line {
  const result = snapped(resampled(part, tolerance), guide, 2 * tolerance);
  const placesOf = ({ xy }: Line) => Array.from({ length: xy.length / 2 }, (_, i) => `${xy[2 * i]} ${xy[2 * i + 1]}`);
  const indices = new Map(placesOf(result).map((place, index) => [place, index]));
  const order = placesOf(guide).flatMap((place) => indices.get(place) ?? []);
  return order.length > 1 ? sampled(result, order) : part;
}
