// What stands further out than an axis's labels: its title, and a multiplier or offset that they share.
import { least } from 'd3-array';
import { centreOf, meets } from '../../../core/drawing/boxes.ts';
import { transformed } from '../../../core/geometry/matrix.ts';
import { cutOut } from '../text/cutout.ts';
import { glyphsOf } from '../text/glyphs.ts';
import { readLabel } from '../text/read-label.ts';
import { readPhrase, type Reader } from '../text/read-phrase.ts';
import { PHRASE_SPACE, wordsOf, type Word } from '../text/words.ts';
import type { LabelRow } from './label-row.ts';
import { numberIn } from './label-values.ts';
import { distanceTo, labelsOf, type Plot } from './plot.ts';
import { alongOf, depthOf, lengthOf, middleOf } from './side.ts';
import type { Axis } from './ticks.ts';

const reachOf = (axis: Axis, { labels }: LabelRow) => Math.max(0, ...labels.map(({ word }) => depthOf(axis, word).to));

/** The glyphs outside the axis, no deeper than `deepest`, that are no part of a label. */
function spareGlyphs({ page }: Reader, axis: Axis, { labels }: LabelRow, shallowest: number, deepest: number) {
  const used = labels.map(({ word }) => word);
  return glyphsOf(page).filter((glyph) => {
    const { from, to } = depthOf(axis, glyph);
    const isUsed = used.some(
      (word) =>
        glyph.left >= word.left && glyph.right <= word.right && glyph.top >= word.top && glyph.bottom <= word.bottom,
    );
    return from >= shallowest && to <= deepest && !isUsed;
  });
}

export async function titleOf(reader: Reader, axis: Axis, row: LabelRow, plots: readonly Plot[]): Promise<string> {
  const [reach, size] = [reachOf(axis, row), row.textSize];
  const glyphs = spareGlyphs(reader, axis, row, reach - 0.6 * size, reach + 9 * size);
  const offCentre = (phrase: Word) => Math.abs(middleOf(alongOf(axis, phrase)) - middleOf(axis)) / lengthOf(axis);
  const phrases = wordsOf(glyphs, axis.name === 'y', PHRASE_SPACE).filter(
    (phrase) =>
      offCentre(phrase) < 0.25 &&
      plots.every((plot) => distanceTo(plot, transformed(centreOf(phrase), reader.page.toImage)) > 0) &&
      phrase.size > 0.6 * size &&
      depthOf(axis, phrase).from < reach + 6.5 * size,
  );
  const title = least(phrases, (phrase) => depthOf(axis, phrase).from / size + 8 * offCentre(phrase));
  return title ? readPhrase(reader, title, axis.name === 'x' ? 'right' : 'up') : '';
}

export interface Multiplier {
  readonly factor: number;
  readonly offset: number;
}

/** Undefined where something that looks like one stands at the axis's end but cannot be read. */
export async function multiplierOf(
  reader: Reader,
  axis: Axis,
  row: LabelRow,
  plots: readonly Plot[],
): Promise<Multiplier | undefined> {
  const size = row.textSize;
  const reach = reachOf(axis, row);
  const glyphs = spareGlyphs(reader, axis, row, axis.name === 'y' ? -12 * size : -2 * size, reach + 3 * size);
  const isAtEnd = (word: Word) => {
    const [along, depth] = [alongOf(axis, word), depthOf(axis, word)];
    if (axis.name === 'y')
      return along.to < axis.from + 0.5 * size && along.to > axis.from - 2.2 * size && depth.to > -1.5 * size;
    return (
      along.to > axis.to - 1.5 * size && along.from < axis.to + 2.5 * size && (depth.from > 0 || along.from > axis.to)
    );
  };
  const words = wordsOf(glyphs, false).filter(
    (word) =>
      isAtEnd(word) &&
      !labelsOf(plots).some((label) => meets(label, word)) &&
      word.size > 0.6 * size &&
      word.right - word.left < 13 * size &&
      word.right - word.left > 1.2 * size,
  );
  for (const word of words) {
    const label = await readLabel(cutOut(reader.page, word), reader.textReader);
    const multiplier = multiplierIn(label.digits);
    if (multiplier && label.digitsConfidence > 0.02) return multiplier;
    if (
      /^[(x×*+-]*[1lI](\.?\d*[eE][+-]?\w{1,3}|[0O]\^.*)\)?$|^\(?[x×*] ?1[0O]/.test(label.text) &&
      label.text.length < 14
    )
      return undefined;
  }
  return { factor: 1, offset: 0 };
}

/** "1e6", "×10^-3", "×1000", "+2.01e3", and "1e-5+1". */
export function multiplierIn(text: string): Multiplier | undefined {
  const parts = /^(1e-?\d+|[x×.]10\^-?\d+|[x×]1(?:000)+)?([+-][\d.]+(?:e-?\d+|[x×]10\^-?\d+)?)?$/i.exec(text);
  const [factor, offset] = [parts?.at(1), parts?.at(2)];
  if (!factor && !/^\+|[e^]/.test(offset ?? '')) return undefined;
  const values = { factor: numberIn(factor?.replace(/^[x×.]/, '') ?? '1'), offset: numberIn(offset ?? '0') };
  return values.factor && values.offset !== undefined ? { factor: values.factor, offset: values.offset } : undefined;
}
