// Names a series by the label that stands beside it.
import { least, min } from 'd3-array';
import { heightOf, widthOf } from '../../core/drawing/boxes.ts';
import type { Box } from '../../core/image/region.ts';
import type { FoundSeries } from '../../core/project/found.ts';
import { hasHue } from '../image/colour.ts';
import { densified } from '../image/plane.ts';
import type { Note } from '../layout/legend/notes.ts';

/** In text heights: how far a label may stand from its series, if it is black and if it has the series' colour. */
const [NEAR, NEAR_IN_COLOUR] = [1.3, 6];
/** Any other series, and any other label, must be this many times as far. */
const CLEAR_LEAD = 2;

const distanceFrom =
  ({ left, top, right, bottom }: Box) =>
  (px: number, py: number) =>
    Math.hypot(Math.max(0, left - px, px - right), Math.max(0, top - py, py - bottom));

/** A wrong name is worse than none, so each must be plainly the other's nearest. */
export function withNoteNames<Found extends FoundSeries>(all: readonly Found[], notes: readonly Note[]): Found[] {
  const pairs = all.flatMap((series) => {
    const places = series.kind === 'curve' ? densified(series.points, 4) : series.points;
    return notes.flatMap((note) => {
      if (note.hue && !hasHue(series.colour, note.hue)) return [];
      const away =
        (min(places, ({ px, py }) => distanceFrom(note.box)(px, py)) ?? Infinity) /
        Math.min(heightOf(note.box), widthOf(note.box));
      return { series, note, cost: (away + 0.2) / (note.hue ? NEAR_IN_COLOUR : NEAR) };
    });
  });
  return all.map((series) => {
    const best = least(
      pairs.filter((pair) => pair.series === series),
      ({ cost }) => cost,
    );
    // A black word beside a marker or a bar is about that one alone.
    const mayName = best && !series.name && best.cost < 1 && (series.kind === 'curve' || best.note.hue);
    const isRival = (pair: (typeof pairs)[number]) =>
      pair !== best &&
      (pair.series === series || pair.note === best?.note) &&
      pair.cost < CLEAR_LEAD * (best?.cost ?? 0);
    return mayName && best.note.text.length > 1 && !pairs.some(isRival) ? { ...series, name: best.note.text } : series;
  });
}
