// Where two series cross. Markers count as the line that joins them from left to right.
import { range } from 'd3-array';
import { AffineCoordinateSequence } from '../geometry/affine-coordinate-sequence.ts';
import type { ImagePoint } from '../geometry/points.ts';
import type { Line } from '../geometry/sequences.ts';
import type { Series } from '../project/document.ts';
import { contactsOf, EXACT, meetingsOf } from './meetings.ts';
import { strokesOf } from './strokes.ts';

function linesOf(series: Series): Line[] {
  const { kind, points } = series;
  const inOrder = () =>
    range(points.size())
      .sort((a, b) => points.getX(a) - points.getX(b))
      .flatMap((k) => [points.getX(k), points.getY(k)]);
  return (kind === 'curve' ? strokesOf(series) : [new AffineCoordinateSequence(inOrder())]).filter(
    (line) => line.size() > 1,
  );
}

/** From left to right. Where the two run together, the ends of that stretch are given. */
export function crossingsOf(first: Series, second: Series): ImagePoint[] {
  const [own, lines] = [linesOf(first).length, [first, second].flatMap(linesOf)];
  const meetings = meetingsOf(lines, EXACT).filter(({ a, b }) => a.line < own && b.line >= own);
  const ends = contactsOf(meetings, lines, EXACT).flatMap((contact) => [contact[0], contact[contact.length - 1]]);
  const distinct = new Map(ends.map(({ px, py }) => [`${px} ${py}`, { px, py }]));
  return [...distinct.values()].sort((a, b) => a.px - b.px || a.py - b.py);
}
