// A legend's entries: words with a sample level beside them, in a flush column.
import { cross, max, median, min, range, sort } from 'd3-array';
import { centreOf, grown, meets, transformedBox, unionOf } from '../../../core/drawing/boxes.ts';
import { transformed } from '../../../core/geometry/matrix.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { isInBox, type Box } from '../../../core/image/region.ts';
import { inkAt } from '../../image/background.ts';
import type { Surroundings } from '../axes/captions.ts';
import { seenAt, type Page } from '../page.ts';
import { wordsOf, type Word } from '../text/words.ts';

export interface Entry {
  /** Empty where it cannot be read. */
  readonly text: string;
  readonly name: Box;
  readonly sample: Box;
  /** Another entry stands flush above or below it. */
  readonly isInColumn: boolean;
  /** Where a file's paths draw the sample: the `order` of each of its shapes. */
  readonly shapes?: readonly number[];
}

/** In glyph sizes. */
const [FURTHEST_SAMPLE, LONGEST_SAMPLE, WIDEST_DASH_GAP, FURTHEST_ROW] = [3.2, 8, 1.1, 3.4];
const [SIGN_ROOM, SIGN_SPACE] = [2.1, 0.65];
/** Above the palest grid lines and frames, which run through a legend. */
const SAMPLE_CONTRAST = 45;

/** The recogniser's likelihood of a legend's sample, from which an entry needs no other above or below it. */
export const KEY_ALONE = 0.15;
const MOST_ENTRIES = 80;

export async function legendOf(
  { raster, reader, areas }: Surroundings,
  phrases: readonly Word[],
  labels: readonly Word[],
): Promise<Entry[]> {
  const { page } = reader;
  const usual = median(labels, ({ size }) => size);
  const sized = phrases.filter(({ size }) => !usual || (size > 0.45 * usual && size < 2.2 * usual));
  const words = joinedOverSigns(raster, page, sized);
  const keyOf = ({ sample }: Pair) =>
    Math.max(
      ...range(sample.left, sample.right, page.cell / 2).map((px) =>
        seenAt(page, 'legendKey', { px, py: centreOf(sample).py }),
      ),
    );
  const [before, after] = ([-1, 1] as const).map((way) => {
    const pairs = words.flatMap((word) => {
      const sample = sampleBeside(raster, page, word, way, [...words, ...labels]);
      const straddles = (area: Box) =>
        sample && isInBox(centreOf(word), area) !== isInBox(centreOf(sample), grown(area, 2));
      return !sample || areas.some(straddles) ? [] : [{ word, sample }];
    });
    const columnOf = (pair: Pair) =>
      pairs.filter(
        (other) =>
          isNextRow(pair, other.word, way, 0.25) &&
          Math.abs(centreOf(pair.sample).px - centreOf(other.sample).px) < 1.5 + 0.5 * pair.word.size,
      );
    const sure = pairs.filter((pair) => columnOf(pair).length > 0 || keyOf(pair) > KEY_ALONE);
    const all = completed(raster, page, sure, words, way);
    return all.map((pair) => ({ ...pair, isInColumn: all.some((other) => isNextRow(pair, other.word, way, 1.2)) }));
  });
  // A name between two samples belongs to the one on the side where most are.
  const weight = (entries: typeof before) => entries.length + entries.filter(({ isInColumn }) => isInColumn).length;
  const entries: Entry[] = [];
  const areSamplesAfter = weight(after) > weight(before);
  const chosen = (areSamplesAfter ? after : before).slice(0, MOST_ENTRIES);
  for (const pair of chosen) {
    const lines = [pair.word, ...(areSamplesAfter ? [] : secondLineOf(pair, chosen, words))];
    const texts = [];
    for (const { line } of lines) texts.push(await reader.phrase(line));
    const [name, sample] = [unionOf(lines), pair.sample].map((box) => transformedBox(box, page.toImage));
    // Some legends put a colon between the sample and its name.
    entries.push({
      text: texts
        .join(' ')
        .replace(/^[:;] ?/, '')
        .trim(),
      name,
      sample,
      isInColumn: pair.isInColumn,
    });
  }
  return entries;
}

/** A sign within a name, as in “n = 80”, passes for a sample. It is as narrow as a letter, and a space from both words. */
function joinedOverSigns(raster: Raster, page: Page, phrases: readonly Word[]): Word[] {
  const joined: Word[] = [];
  for (const word of sort(phrases, ({ left }) => left)) {
    const gapTo = (other: Word) => (word.left - other.right) / word.size;
    const index = joined.findIndex(
      (other) =>
        gapTo(other) > 0 &&
        gapTo(other) < SIGN_ROOM &&
        Math.abs(centreOf(other).py - centreOf(word).py) < word.size / 3,
    );
    const sign = index < 0 ? undefined : sampleBeside(raster, page, word, -1, phrases);
    const isSign = sign && Math.max(word.left - sign.right, sign.left - joined[index].right) < SIGN_SPACE * word.size;
    const whole = isSign ? wordsOf(page, [...joined[index].glyphs, ...word.glyphs], { space: 2 * SIGN_ROOM }) : [];
    if (whole.length === 1) joined[index] = whole[0];
    else joined.push(word);
  }
  return sort(joined, ({ glyphs }) => phrases.findIndex((phrase) => glyphs.includes(phrase.glyphs[0])));
}

/** Both on the page. */
interface Pair {
  readonly word: Word;
  readonly sample: Box;
}

/** `slack` is how far from flush the two may be on the samples' side, in glyph sizes. */
function isNextRow({ word }: Pair, other: Word, way: 1 | -1, slack: number): boolean {
  const size = Math.max(word.size, other.size);
  const step = Math.abs(centreOf(word).py - centreOf(other).py);
  const offFlush = Math.abs(way < 0 ? word.left - other.left : word.right - other.right);
  return (
    Math.min(word.size, other.size) > 0.55 * size &&
    step > 0.8 * size &&
    step < FURTHEST_ROW * size &&
    offFlush < 1 + slack * size
  );
}

/** Flush under a name, with no sample of its own, and clearly closer than the entries are to each other. */
function secondLineOf(pair: Pair, all: readonly Pair[], words: readonly Word[]): Word[] {
  const stepTo = (word: Word) => centreOf(word).py - centreOf(pair.word).py;
  const flush = all.filter(({ word }) => word !== pair.word && Math.abs(word.left - pair.word.left) < pair.word.size);
  const pitch = min(flush, ({ word }) => Math.abs(stepTo(word))) ?? 0;
  const isSecond = (word: Word) => stepTo(word) > 0 && stepTo(word) < Math.min(0.7 * pitch, 2 * word.size);
  return words
    .filter((word) => isSecond(word) && isNextRow(pair, word, -1, 0.25) && all.every((other) => other.word !== word))
    .slice(0, 1);
}

/** With the rows whose sample could not be made out by itself, but has ink where the next row's is. */
function completed(raster: Raster, page: Page, sure: readonly Pair[], texts: readonly Word[], way: 1 | -1): Pair[] {
  const all = [...sure];
  for (const pair of all) {
    for (const word of texts.filter(
      (text) => isNextRow(pair, text, way, 1.2) && !all.some((known) => known.word === text),
    )) {
      const [{ px }, { py }] = [centreOf(pair.sample), centreOf(word)];
      const near = cross(range(-0.6, 0.7, 0.1), range(-0.3, 0.35, 0.06), (u, v) =>
        transformed({ px: px + u * word.size, py: py + v * word.size }, page.toImage),
      );
      const sample = { ...pair.sample, top: py - 0.85 * word.size, bottom: py + 0.85 * word.size };
      if (
        near.some((at) => inkAt(raster, at.px, at.py) > SAMPLE_CONTRAST) &&
        !texts.some((text) => text.glyphs.length > 2 && meets(text, sample))
      )
        all.push({ word, sample });
    }
  }
  return all;
}

/** A short run of ink at the height of the word's middle, with bare paper before and beyond. On the page. */
function sampleBeside(raster: Raster, page: Page, word: Word, way: 1 | -1, words: readonly Word[]): Box | undefined {
  const { size } = word;
  const middle = centreOf(word).py;
  const inkOn = (px: number, py: number) => {
    const at = transformed({ px, py }, page.toImage);
    return inkAt(raster, at.px, at.py);
  };
  const start = (way > 0 ? word.right : word.left) + way * 1.5;
  const strongest =
    max(range(FURTHEST_SAMPLE * size), (step) =>
      max(range(-0.3 * size, 0.3 * size), (by) => inkOn(start + way * step, middle + by)),
    ) ?? 0;
  const isInk = (px: number, py: number) => inkOn(px, py) > Math.max(SAMPLE_CONTRAST, 0.4 * strongest);
  const inkedRows = (px: number, reach: number) =>
    range(Math.floor(middle - reach) + 0.5, middle + reach).filter((py) => isInk(px, py));
  // A grid line or a legend's frame runs on, far above or below.
  const isRule = (px: number) =>
    [-1, 1].some(
      (side) => range(0.9 * size, 1.9 * size).filter((by) => isInk(px, middle + side * by)).length > 0.85 * size,
    ) && !isThick(px);
  const isThick = (px: number) =>
    [-1, 1].some((side) => range(0, 0.35 * size + 2).every((by) => isInk(px + side * by, middle)));
  const inRow = words.filter((other) => other !== word && other.top < middle && other.bottom > middle);
  let [first, last] = [NaN, NaN];
  for (let step = 0; step < (FURTHEST_SAMPLE + LONGEST_SAMPLE) * size; step++) {
    if (Number.isNaN(first) ? step > FURTHEST_SAMPLE * size : step - last > WIDEST_DASH_GAP * size) break;
    const px = start + way * step;
    if (inRow.some((other) => px >= other.left - 1 && px <= other.right + 1)) break;
    if (!inkedRows(px, 0.3 * size + 0.5).length || isRule(px)) continue;
    if (Number.isNaN(first)) first = step;
    last = step;
  }
  if (!(last - first >= 0.3 * size && last - first < LONGEST_SAMPLE * size && first > 0.1 * size)) return undefined;
  const [left, right] = [start + way * first, start + way * last].sort((a, b) => a - b);
  return { left: left - 0.5, right: right + 0.5, top: middle - 0.85 * size, bottom: middle + 0.85 * size };
}
