// Names a series by the label that stands beside it.
import { groups, least, min } from 'd3-array';
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { FoundSeries } from '../../core/project/finds/found.ts';
import { endsOf } from '../../core/project/series/point-ends.ts';
import { hasHue, isGrey } from '../image/colour.ts';
import { between, densified, distance, nearestOnSegment } from '../image/plane.ts';
import type { Note } from '../layout/legend/notes.ts';

/** In text heights: how far a label may stand from its series, if it is black and if it has the series' colour. */
const [NEAR, NEAR_IN_COLOUR] = [1.3, 6];
/** Any other series, and any other label, must be this many times as far. */
const CLEAR_LEAD = 2;

/** Of a font's size. */
const LETTER_HEIGHT = 0.75;

/** In text heights. */
function distanceFrom({ spine: [a, b], size }: Note, at: ImagePoint): number {
  const inset = Math.min(0.5, (LETTER_HEIGHT * size) / 2 / distance(a, b));
  const away = distance(at, nearestOnSegment(at, between(a, b, inset), between(b, a, inset)));
  return Math.max(0, away / (LETTER_HEIGHT * size) - 0.5);
}

/**
 * Labels of one pattern, as "G = 10" and "G = 100", often stand between their curves. The outermost has only one curve
 * near it, and so settles the next.
 */
function ladderNames<Found>(near: readonly { series: Found; note: Note }[]): Map<Found, string> {
  const names = new Map<Found, string>();
  for (const [pattern, family] of groups(near, ({ note }) =>
    note.text.replace(/[\d.,]+|\s/g, (part) => (part === ' ' ? '' : '#')),
  )) {
    const count = new Set(family.map(({ note }) => note)).size;
    const own = new Map<Found, string>();
    for (
      let open = family, lone;
      (lone = open.find((pair) => open.every((other) => other === pair || other.note !== pair.note)));
    ) {
      const { series, note } = lone;
      own.set(series, note.text);
      open = open.filter((pair) => pair.series !== series && pair.note !== note);
    }
    const isWhole = pattern.includes('#') && count > 1 && own.size === count;
    for (const [series, name] of isWhole ? own : []) names.set(series, name);
  }
  return names;
}

/** A wrong name is worse than none, so each must be plainly the other's nearest. */
export function withNoteNames<Found extends FoundSeries>(all: readonly Found[], notes: readonly Note[]): Found[] {
  const pairs = all.flatMap((series) => {
    const places =
      series.kind === 'curve'
        ? densified(series.points, 4)
        : series.points.flatMap((at) => [at, ...endsOf(at.details)]);
    return notes.flatMap((note) => {
      const isInItsHue = note.hue !== undefined && hasHue(series.colour, note.hue);
      if (note.hue && !isInItsHue && !isGrey(series.colour)) return [];
      const away = min(places, (at) => distanceFrom(note, at)) ?? Infinity;
      return { series, note, cost: (away + 0.2) / (isInItsHue ? NEAR_IN_COLOUR : NEAR) };
    });
  });
  const laddered = ladderNames(
    pairs.filter(
      ({ series, cost }) =>
        (series.kind === 'curve' || (series.kind === 'markers' && notes.length <= all.length)) &&
        !series.name &&
        cost < 1,
    ),
  );
  return all.map((series) => {
    if (laddered.has(series)) return { ...series, name: laddered.get(series) };
    const best = least(
      pairs.filter((pair) => pair.series === series),
      ({ cost }) => cost,
    );
    // A black word beside a marker or a bar is about that one alone, unless there is one for each series at most.
    const mayName =
      best &&
      !series.name &&
      best.cost < 1 &&
      (series.kind === 'curve' ||
        best.note.hue !== undefined ||
        (series.kind === 'markers' && all.length > 1 && notes.length <= all.length));
    const isRival = (pair: (typeof pairs)[number]) =>
      pair !== best &&
      (pair.series === series || pair.note === best?.note) &&
      pair.cost < CLEAR_LEAD * (best?.cost ?? 0);
    return mayName && !pairs.some(isRival) ? { ...series, name: best.note.text } : series;
  });
}
