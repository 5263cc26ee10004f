// The phrases in and beside plots that are no part of an axis or a legend. Some name the curve that they stand by.
import { centreOf, grown, meets, transformedBox } from '../../../core/drawing/boxes.ts';
import { isInBox, type Box } from '../../../core/image/region.ts';
import type { Surroundings } from '../axes/captions.ts';
import { hueOfText } from '../ink-colour.ts';
import type { Word } from '../text/words.ts';
import type { Entry } from './entries.ts';

export interface Note {
  readonly text: string;
  readonly box: Box;
  readonly hue?: string;
}

const MOST_NOTES = 40;

export async function notesOf(
  { raster, reader, areas }: Surroundings,
  phrases: readonly Word[],
  legend: readonly Entry[],
): Promise<Note[]> {
  const { page } = reader;
  const reaches = areas.map((area) => ({ ...area, right: area.right + 6 * page.fontSize }));
  const notes: Note[] = [];
  for (const word of phrases
    .filter((phrase) => reaches.some((area) => isInBox(centreOf(phrase), area)))
    .slice(0, MOST_NOTES)) {
    const box = transformedBox(word, page.toImage);
    const text = legend.some(({ name }) => meets(name, grown(box, -1))) ? '' : await reader.phrase(word.line);
    if (/[\p{L}\d]/u.test(text)) notes.push({ text, box, hue: hueOfText(raster, box) });
  }
  return notes;
}
