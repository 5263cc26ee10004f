// The names along a category axis. Each place gets its own, since a point takes the name that is nearest.
import { least, max, median, pairs, range } from 'd3-array';
import { encloses } from '../../../core/drawing/boxes.ts';
import type { Box } from '../../../core/image/region.ts';
import { isLevel, upsideDown, type Word } from '../text/words.ts';
import type { Surroundings } from './captions.ts';
import { wordsOn, type LabelledAxis } from './read-side.ts';
import { alongOf, depthOf, middleOf } from './side.ts';

interface Place {
  readonly at: number;
  readonly word?: Word;
}

/** Of the step between names. */
const ON_PLACE = 0.25;

/** The places that the row of labels leaves out: where its even step meets a tick. Ragged names are missed like this. */
function skippedPlaces({ spare }: Surroundings, axis: LabelledAxis, named: readonly number[]): Place[] {
  const step = median(pairs(named, (a, b) => b - a)) ?? 0;
  const ticks = axis.row.ticks.filter(({ isMajor }) => isMajor).map(({ at }) => at);
  const isAt = (place: number) => (at: number) => Math.abs(at - place) < ON_PLACE * step;
  if (!step || !named.every((place) => ticks.some(isAt(place)))) return [];
  const [words, last] = [wordsOn(axis), named[named.length - 1]];
  const reach = max(words, (word) => depthOf(axis, word).to) ?? 0;
  const others = (isLevel(words[0]) ? spare.level : spare.turnedPhrases).filter(
    (word) => depthOf(axis, word).from > 0 && depthOf(axis, word).from < reach,
  );
  const offset = median(words, (word, k) => middleOf(alongOf(axis, word)) - named[k]) ?? 0;
  const wordAt = (at: number) =>
    least(
      others.filter((word) => isAt(at + offset)(middleOf(alongOf(axis, word)))),
      (word) => depthOf(axis, word).from,
    );
  const placesAt = (due: number[]) =>
    due.flatMap((place) => ticks.find(isAt(place)) ?? []).map((at) => ({ at, word: wordAt(at) }));
  const inGaps = pairs(named).flatMap(([a, b]) => range(a + step, b - step / 2, step));
  const pastEnds = [...range(named[0] - step, axis.from, -step), ...range(last + step, axis.to, step)];
  // An axis often ends in a tick of no category.
  return [...placesAt(inGaps), ...placesAt(pastEnds).filter(({ word }) => word)];
}

/** With its further words and lines. */
async function nameFrom({ reader, spare }: Surroundings, axis: LabelledAxis, first: Word): Promise<string> {
  const whole =
    first.line.angle === -Math.PI / 2 ? spare.turnedPhrases.find((phrase) => encloses(phrase, first)) : undefined;
  const lines = [whole && whole.size < 1.5 * first.size ? whole : first];
  const continues = (last: Box, word: Box) =>
    word.top > last.bottom - 2 &&
    word.top < last.bottom + 0.75 * first.size &&
    Math.abs(word.left + word.right - last.left - last.right) < first.size;
  for (const last of axis.name === 'x' && isLevel(first) ? lines : []) {
    lines.push(
      ...spare.level.filter((word) => continues(last, word) && word.size < 1.15 * axis.row.textSize).slice(0, 1),
    );
  }
  const texts = [];
  for (const { line } of lines) texts.push(await reader.phrase(line));
  const name = texts.join(' ').trim();
  const holdsTick = axis.name === 'y' && depthOf(axis, first).from < 0.15 * first.size;
  return holdsTick ? name.replace(/ ?-$/, '') : name;
}

/** `named` is where the axis's labels stand. A name that cannot be read gives way to its number. */
export async function categoriesOf(around: Surroundings, axis: LabelledAxis, named: readonly number[]) {
  const words = wordsOn(axis);
  const readsDown = words[0].line.angle === Math.PI / 2;
  const skipped = skippedPlaces(around, axis, named).map(({ at, word }) => ({
    at,
    word: word && readsDown ? { ...word, line: upsideDown(word.line) } : word,
  }));
  const places: Place[] = [...named.map((at, k) => ({ at, word: words[k] })), ...skipped];
  const categories = [];
  for (const [k, { at, word }] of places.sort((a, b) => a.at - b.at).entries()) {
    const name = word ? await nameFrom(around, axis, word) : '';
    categories.push({ at, text: name || String(k + 1), value: null });
  }
  return categories;
}
