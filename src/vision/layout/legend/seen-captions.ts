// The captions that are a part of a picture. Their words are no titles and no names, but say what the figure shows.
import { least, median, pairs, sort } from 'd3-array';
import { centreOf, heightOf, meets, unionOf, widthOf } from '../../../core/drawing/boxes.ts';
import { afterOpening, joinedLines } from '../../../core/drawing/captions.ts';
import { isInBox, type Box } from '../../../core/image/region.ts';
import type { Reader } from '../text/reader.ts';
import { wordsOf, type Word } from '../text/words.ts';
import { symbolsIn } from './symbols.ts';

/** On the page. */
export interface SeenCaption {
  /** After its number. */
  readonly text: string;
  readonly box: Box;
  readonly lines: readonly Box[];
}

/** In glyph sizes: the widest space in a justified line, the widest step to the next, and the length of an opening. */
const [WIDEST_SPACE, WIDEST_STEP, OPENING_LENGTH] = [2.4, 2.1, 9];
const SHORTEST_OPENING = 3;
/** Lines are tried for an opening from the longest on. */
const MOST_TRIED = 24;

async function textIn(reader: Reader, box: Box): Promise<string> {
  const line = { centre: centreOf(box), length: widthOf(box), height: heightOf(box), angle: 0 };
  return widthOf(box) > 0 ? (await reader.readings(line))[0].text : '';
}

/** `block` is round the whole caption: a symbol at the end of a line is no part of its words. */
async function textOfLine(reader: Reader, line: Word, block: Box, size: number): Promise<string> {
  const reach = {
    ...line,
    left: Math.max(block.left, line.left - 2 * size),
    right: Math.min(block.right, line.right + 2 * size),
  };
  const symbols = symbolsIn(reader.page, reach, size);
  // The reader looks a little beyond the ends of what it is given.
  const margin = 0.2 * heightOf(line) + 1;
  const bounds = [
    { left: 0, right: line.left - margin, symbol: '' },
    ...symbols,
    { left: line.right + margin, right: 0, symbol: '' },
  ];
  const parts: string[] = [];
  for (const [before, after] of pairs(bounds))
    parts.push(
      await textIn(reader, { ...line, left: before.right + margin, right: after.left - margin }),
      after.symbol,
    );
  return parts
    .filter(Boolean)
    .join(' ')
    .replace(/(?<=\() | (?=[),;.](?!\d))/g, '');
}

/** With the lines under it, and those beside them after a wide space. */
function paragraphFrom(first: Word, all: readonly Word[]): Word[] {
  const lines = [first];
  for (const last of lines) {
    const column = { ...unionOf(lines), bottom: Infinity };
    const stepTo = (line: Word) => (centreOf(line).py - centreOf(last).py) / Math.max(first.size, line.size);
    const next = all.filter(
      (line) =>
        !lines.includes(line) &&
        Math.abs(Math.log(line.size / first.size)) < 0.5 &&
        (Math.abs(stepTo(line)) < 0.4
          ? line.left > last.right && line.left < last.right + 2 * WIDEST_SPACE * first.size
          : stepTo(line) > 0 && stepTo(line) < WIDEST_STEP && meets(line, column)),
    );
    const nearest = least(next, (line) => Math.round(stepTo(line) + 0.1) * 1e5 + line.left);
    if (nearest) lines.push(nearest);
  }
  return lines;
}

export async function seenCaptionsOf(
  reader: Reader,
  words: readonly Word[],
  areas: readonly Box[],
): Promise<SeenCaption[]> {
  const outside = words.filter((word) => areas.every((area) => !isInBox(centreOf(word), area)));
  const lines = wordsOf(
    reader.page,
    outside.flatMap(({ glyphs }) => glyphs),
    { space: WIDEST_SPACE },
  );
  const long = sort(
    lines.filter((line) => widthOf(line) > SHORTEST_OPENING * line.size),
    (line) => -widthOf(line),
  );
  const captions: SeenCaption[] = [];
  for (const first of sort(long.slice(0, MOST_TRIED), ({ top }) => top)) {
    if (captions.some(({ box }) => isInBox(centreOf(first), box))) continue;
    const opening = await textIn(reader, {
      ...first,
      right: Math.min(first.right, first.left + OPENING_LENGTH * first.size),
    });
    if (afterOpening(opening) === undefined) continue;
    const own = paragraphFrom(first, lines);
    const [box, size] = [unionOf(own), median(own, (line) => line.size) ?? first.size];
    const texts: string[] = [];
    for (const line of own) texts.push(await textOfLine(reader, line, box, size));
    const text = joinedLines(texts);
    captions.push({ text: afterOpening(text) ?? text, box, lines: own });
  }
  return captions;
}
