// Where curves cross or touch, and the pieces between those places.
import type { ImagePoint } from '../geometry/points.ts';
import type { Series } from '../project/document.ts';
import { lengthOf } from './along.ts';
import { contactsOf, EXACT, meetingsOf, spanOf, type Meeting, type Place } from './meetings.ts';
import { strokesOf } from './strokes.ts';

/** In pixels. A trace that takes a wrong turn may only come this near the curve that it should have crossed. */
const TOUCH = 2;

/** In pixels. Curves that stay together for longer have a node where they join and another where they part. */
const MAX_NODE_LENGTH = 24;

export interface CurvePlace {
  readonly seriesId: string;
  readonly stroke: number;
  readonly along: number;
}

export interface Junction extends ImagePoint {
  readonly places: readonly [CurvePlace, CurvePlace];
}

export interface Piece {
  readonly seriesId: string;
  readonly stroke: number;
  readonly from: number;
  readonly to: number;
}

/** A stroke has a junction with itself only where it truly crosses, so that a narrow peak has none. */
export function junctionsOf(curves: readonly Series[]): Junction[] {
  const owners = curves.flatMap((series) => strokesOf(series).map((_, stroke) => ({ seriesId: series.id, stroke })));
  const lines = curves.flatMap(strokesOf);
  const isOwn = ({ a, b }: Meeting) => a.line === b.line;
  const exact = meetingsOf(lines, EXACT);
  const crossings = new Set(exact);
  const between = [...exact, ...meetingsOf(lines, TOUCH)].filter((meeting) => !isOwn(meeting));
  const loops = exact.filter((meeting) => {
    const size = meeting.b.along - meeting.a.along;
    return isOwn(meeting) && size > MAX_NODE_LENGTH && size < lengthOf(lines[meeting.a.line]);
  });
  const nodes = [...contactsOf(between, lines, TOUCH), ...contactsOf(loops, lines, EXACT)].flatMap((contact) => {
    const crossed = contact.filter((meeting) => crossings.has(meeting));
    if (crossed.length === 1) return crossed;
    if (spanOf(contact) > MAX_NODE_LENGTH) return endsOf(contact);
    const choice = crossed.length ? crossed : contact;
    return [choice[choice.length >> 1]];
  });
  const placeOf = ({ line, along }: Place) => ({ ...owners[line], along });
  return nodes.map(({ px, py, a, b }) => ({ px, py, places: [placeOf(a), placeOf(b)] }));
}

const endsOf = (contact: readonly Meeting[]) => contact.filter((_, k) => k === 0 || k === contact.length - 1);

/** From the junction or end before a place to the one after it. */
export function pieceAt({ seriesId, stroke, along }: CurvePlace, junctions: readonly Junction[]): Piece {
  let [from, to] = [0, Infinity];
  for (const place of junctions.flatMap(({ places }) => places)) {
    if (place.seriesId !== seriesId || place.stroke !== stroke) continue;
    if (place.along < along) from = Math.max(from, place.along);
    else to = Math.min(to, place.along);
  }
  return { seriesId, stroke, from, to };
}
