// What stands further out than an axis's labels: its title, and a multiplier or offset that they share.
import { least, sort } from 'd3-array';
import { centreOf } from '../../../core/drawing/boxes.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { isInBox, type Box } from '../../../core/image/region.ts';
import { withCarets } from '../text/alphabet.ts';
import type { Lettering } from '../text/lettering.ts';
import type { Reader } from '../text/reader.ts';
import { PHRASE_SPACE, upsideDown, wordsOf, type Word } from '../text/words.ts';
import { numberIn } from './label-values.ts';
import { wordsOn, type LabelledAxis } from './read-side.ts';
import { alongOf, depthOf, lengthOf, middleOf, type Side } from './side.ts';

export interface Surroundings {
  readonly raster: Raster;
  readonly reader: Reader;
  /** Without the labels of any axis. */
  readonly spare: Lettering;
  readonly areas: readonly Box[];
}

const reachOf = (side: Side, labels: readonly Word[]) => Math.max(0, ...labels.map((word) => depthOf(side, word).to));

/** `size` is that of its labels. */
export async function titleOf(
  { reader, spare, areas }: Surroundings,
  axis: Side,
  labels: readonly Word[],
  size: number,
): Promise<{ text: string; word?: Word }> {
  const [reach, isTurned] = [reachOf(axis, labels), axis.name === 'y'];
  const glyphs = (isTurned ? spare.turned : spare.level)
    .filter((word) => depthOf(axis, word).from > reach - 0.9 * size && depthOf(axis, word).to < reach + 9 * size)
    .flatMap((word) => word.glyphs);
  const offCentre = (phrase: Word) => Math.abs(middleOf(alongOf(axis, phrase)) - middleOf(axis)) / lengthOf(axis);
  // Physicists set a title flush with the axis's far end.
  const isFlush = (phrase: Word) =>
    Math.abs(isTurned ? phrase.top - axis.from : phrase.right - axis.to) < size && phrase.line.length > 3 * size;
  const isOwnArea = (area: Box) => labels.length > 0 && isInBox(centreOf(labels[0]), area);
  const phrases = wordsOf(reader.page, glyphs, { isTurned, space: PHRASE_SPACE }).filter(
    (phrase) =>
      (offCentre(phrase) < 0.25 || isFlush(phrase)) &&
      areas.every((area) => !isInBox(centreOf(phrase), area) || isOwnArea(area)) &&
      phrase.size > 0.6 * size &&
      depthOf(axis, phrase).from < reach + 6.5 * size,
  );
  const word = least(phrases, (phrase) => depthOf(axis, phrase).from / size + 8 * Math.min(0.2, offCentre(phrase)));
  if (!word) return { text: '' };
  const isNextLine = (phrase: Word) => {
    const gap = depthOf(axis, phrase).from - depthOf(axis, word).to;
    const offset = middleOf(alongOf(axis, phrase)) - middleOf(alongOf(axis, word));
    const isAlike = Math.abs(Math.log(phrase.size / word.size)) < 0.4;
    return phrase !== word && isAlike && Math.abs(gap / word.size - 0.2) < 0.45 && Math.abs(offset) < 1.5 * word.size;
  };
  const lines = [word, ...phrases.filter(isNextLine).slice(0, 1)];
  const texts = [];
  for (const { line } of isTurned ? sort(lines, ({ left }) => left) : lines)
    texts.push((await reader.phrase(line)) || (isTurned ? await reader.phrase(upsideDown(line)) : ''));
  // Under an X title, any other line than its unit is a caption.
  const isOwn = (text: string, k: number) => text && (isTurned || !k || /^[([][^()]+[)\]]$/.test(text));
  return { word, text: texts.filter(isOwn).join(' ') };
}

export interface Multiplier {
  readonly factor: number;
  readonly offset: number;
}

/** Undefined where something that looks like one stands at the axis's end but cannot be read. */
export async function multiplierOf(
  { reader, spare }: Surroundings,
  axis: LabelledAxis,
  isLinear: boolean,
): Promise<Multiplier | undefined> {
  const [size, reach] = [axis.row.textSize, reachOf(axis, wordsOn(axis))];
  const isAtEnd = (word: Word) => {
    const [along, depth] = [alongOf(axis, word), depthOf(axis, word)];
    if (depth.to > reach + (axis.name === 'y' ? 3 : 3.5) * size) return false;
    if (axis.name === 'y')
      return along.to < axis.from + 0.5 * size && along.to > axis.from - 2.2 * size && depth.to > -1.5 * size;
    return (
      along.to > axis.to - 1.5 * size &&
      along.from < axis.to + 2.5 * size &&
      (depth.from > 0 || (along.from > axis.to && depth.from > -2 * size))
    );
  };
  const near = spare.level.filter(
    (word) => alongOf(axis, word).to < axis.from + size || alongOf(axis, word).to > axis.to - 6 * size,
  );
  const words = wordsOf(
    reader.page,
    near.flatMap(({ glyphs }) => glyphs),
    { space: 0.9 },
  ).filter(
    (word) => isAtEnd(word) && word.size > 0.6 * size && word.line.length < 13 * size && word.line.length > 1.2 * size,
  );
  for (const word of words) {
    const readings = (await reader.readings(word.line)).map(({ text, likelihood }) => ({
      // Its sign may have been taken for a marker. On a linear scale, a power of ten is no label.
      text: withCarets(text)
        .replace(/[\s()]/g, '')
        .replace(/^(?=10\^)/, isLinear ? '×' : ''),
      likelihood,
    }));
    const best = readings.find(({ text, likelihood }) => likelihood > 0.1 && multiplierIn(text));
    if (best) return best.likelihood > 0.4 ? multiplierIn(best.text) : undefined;
    if (/^[+-]?[1lI]\.?\d*[eE][+-]?\w{1,3}$|^[x×*]1[0O]/.test(readings[0].text) && readings[0].text.length < 14)
      return undefined;
  }
  return { factor: 1, offset: 0 };
}

/** "1e6", "×10^-3", "×1000", "+2.01e3", and "1e-5+1". */
export function multiplierIn(text: string): Multiplier | undefined {
  const parts = /^(1e-?\d+|[x×X·*]10\^-?\d+|[x×]1(?:000)+)?([+-][\d.]+(?:e-?\d+|[x×]10\^-?\d+)?)?$/i.exec(text);
  const [factor, offset] = [parts?.at(1), parts?.at(2)];
  if (!factor && !/^\+|[e^]/.test(offset ?? '')) return undefined;
  const values = { factor: numberIn(factor?.replace(/^[x×X·*]/, '') ?? '1'), offset: numberIn(offset ?? '0') };
  return values.factor && values.offset !== undefined ? { factor: values.factor, offset: values.offset } : undefined;
}
