// Where two series cross. Markers count as the line that joins them from left to right.
import type { ImagePoint } from '../geometry/points.ts';
import type { Series } from '../project/document.ts';
import { contactsOf, EXACT, meetingsOf } from './meetings.ts';
import { kindOf } from '../project/series/kinds.ts';

const linesOf = (series: Series) =>
  kindOf(series)
    .linesOf(series)
    .filter((line) => line.size() > 1);

/** From left to right. Where the two run together, the ends of that stretch are given. */
export function crossingsOf(first: Series, second: Series): ImagePoint[] {
  const [own, lines] = [linesOf(first).length, [first, second].flatMap(linesOf)];
  const meetings = meetingsOf(lines, EXACT).filter(({ a, b }) => a.line < own && b.line >= own);
  const ends = contactsOf(meetings, lines, EXACT).flatMap((contact) => [contact[0], contact[contact.length - 1]]);
  const distinct = new Map(ends.map(({ px, py }) => [`${px} ${py}`, { px, py }]));
  return [...distinct.values()].sort((a, b) => a.px - b.px || a.py - b.py);
}
