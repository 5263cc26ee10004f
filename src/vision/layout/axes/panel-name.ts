// What a panel is called: its letter, or else its title.
import { least } from 'd3-array';
import { centreOf, heightOf, meets, widthOf } from '../../../core/drawing/boxes.ts';
import { isInBox, type Box } from '../../../core/image/region.ts';
import { PHRASE_SPACE, wordsOf, type Word } from '../text/words.ts';
import type { Surroundings } from './captions.ts';

const LETTER = /^\(?([A-Za-z])[).]?(?: |$)/;

/** Empty where it has neither. */
export async function panelName({ reader, spare, areas }: Surroundings, area: Box): Promise<string> {
  const { fontSize } = reader.page;
  const isOwn = (word: Word) => !areas.some((other) => other !== area && isInBox(centreOf(word), other));
  const titles = spare.turned.filter(({ line, size }) => line.length > 4 * size);
  const near = spare.level.filter(
    (word) =>
      isOwn(word) &&
      !titles.some((title) => meets(title, word)) &&
      word.bottom > area.top - 3.5 * fontSize &&
      word.top < area.top + Math.min(2 * fontSize, 0.2 * heightOf(area)) &&
      word.left > area.left - 12 * fontSize &&
      word.right < area.right + fontSize,
  );
  const phrases = wordsOf(
    reader.page,
    near.flatMap(({ glyphs }) => glyphs),
    { space: PHRASE_SPACE },
  );
  const isTitle = (word: Word) =>
    word.bottom < area.top &&
    Math.min(Math.abs(centreOf(word).px - centreOf(area).px), Math.abs(word.left - area.left)) <
      fontSize + 0.03 * widthOf(area);
  const fromCorner = ({ left, top }: Word) => Math.hypot(left - area.left, top - area.top);
  for (const word of phrases.toSorted((a, b) => fromCorner(a) - fromCorner(b))) {
    const isShort = word.line.length < 2.2 * word.size;
    const parts = isShort || word.bottom < area.top ? LETTER.exec(await reader.phrase(word.line)) : null;
    if (parts) return parts[1];
  }
  const title = least(phrases.filter(isTitle), ({ bottom }) => area.top - bottom);
  const text = title ? await reader.phrase(title.line) : '';
  // The labels of a scale along the top run together.
  return /^[\d .]{6,}$/.test(text) ? '' : text;
}
