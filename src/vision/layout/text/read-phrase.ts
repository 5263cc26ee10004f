// Reads a title or a name: from the file's own text where it has any there, and otherwise from the pixels.
import { centreOf, grown, heightOf, transformedBox, unionOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { Drawing } from '../../../core/drawing/drawing.ts';
import { isInBox, type Box } from '../../../core/image/region.ts';
import { cutOut, type Direction } from './cutout.ts';
import type { Page } from './page.ts';
import { readLine, type TextReader } from './read-line.ts';

export interface Reader {
  readonly page: Page;
  readonly textReader: TextReader;
  readonly drawing?: Drawing;
}

const LEAST_CONFIDENCE = 0.35;

/** Empty where it cannot be read. `box` is on the page. */
export async function readPhrase(
  { page, textReader, drawing }: Reader,
  box: Box,
  direction: Direction,
): Promise<string> {
  const printed = drawing && printedIn(drawing, transformedBox(box, page.toImage), direction);
  if (printed) return printed;
  const cutout = cutOut(page, box, direction);
  const { text, confidence } = (await readLine(cutout, textReader)).free;
  // The model often drops the space before a unit.
  return confidence < LEAST_CONFIDENCE
    ? ''
    : text.replace(/(?<=\p{L}{3})(?=[([][^([]*[)\]]$)/u, ' ').replace(/\s+/g, ' ');
}

function printedIn({ texts }: Drawing, box: Box, direction: Direction): string {
  const along = ({ px, py }: { px: number; py: number }) =>
    direction === 'right' ? px : direction === 'up' ? -py : py;
  const glyphs = texts
    .flatMap(({ glyphs, size }) => glyphs.map((glyph) => ({ ...glyph, size })))
    .filter((glyph) => glyph.text.trim() && isInBox(centreOf(glyph.box), grown(box, 0.2 * glyph.size)))
    .sort((a, b) => along(a.from) - along(b.from));
  const lengthOf = direction === 'right' ? widthOf : heightOf;
  const isWhole = glyphs.length > 0 && lengthOf(unionOf(glyphs.map((glyph) => glyph.box))) > 0.85 * lengthOf(box);
  const spaced = glyphs.map(({ text, from, size }, k) =>
    k && along(from) - along(glyphs[k - 1].to) > 0.15 * size ? ` ${text}` : text,
  );
  const text = spaced.join('').normalize('NFC');
  // A font without a map to Unicode gives codes, not letters.
  return isWhole && !/[\p{C}\ufffd]/u.test(text) ? text : '';
}
