// The phrases in and beside plots that are no part of an axis or a legend. Some name the curve that they stand by.
import { centreOf, grown, meets, widthOf } from '../../../core/drawing/boxes.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { isInBox, type Box } from '../../../core/image/region.ts';
import { hueOfText } from '../ink-colour.ts';
import type { Entry } from './entries.ts';
import type { Wording } from './wordings.ts';

export interface Note extends Pick<Wording, 'box' | 'spine' | 'size'> {
  readonly text: string;
  readonly hue?: string;
}

/** Of those that must be read from their pixels. */
const MOST_NOTES = 40;
/** In font sizes: a label may stand beyond the end of its curve. */
const BEYOND_THE_END = 6;

export async function notesOf(
  raster: Raster,
  wordings: readonly Wording[],
  areas: readonly Box[],
  legend: readonly Entry[],
): Promise<Note[]> {
  const near = wordings.filter(({ box, size }) =>
    areas.some((area) => isInBox(centreOf(box), { ...area, right: area.right + BEYOND_THE_END * size })),
  );
  const unread = near.filter(({ isOutlined }) => isOutlined).slice(MOST_NOTES);
  const notes: Note[] = [];
  for (const { box, spine, size, read } of near.filter((wording) => !unread.includes(wording))) {
    const text = legend.some(({ name }) => meets(name, grown(box, -1))) ? '' : await read();
    if (/[\p{L}\d]/u.test(text)) notes.push({ text, box, spine, size, hue: hueOfText(raster, box) });
  }
  return notes;
}

/** In font sizes. */
const [TITLE_REACH, SHORTEST_TITLE] = [3, 3];

export async function titlesOver(wordings: readonly Wording[], areas: readonly Box[]) {
  const titles = wordings.filter(
    ({ box, size }) =>
      widthOf(box) > SHORTEST_TITLE * size &&
      areas.some((area) => isInBox(centreOf(box), { ...area, top: area.top - TITLE_REACH * size, bottom: area.top })),
  );
  const all: Pick<Note, 'box' | 'text'>[] = [];
  for (const { box, read } of titles.slice(0, 2 * areas.length)) all.push({ box, text: await read() });
  return all;
}
