// Reads the labels along one side of a plot area, whichever way they run.
import { greatest, mean, range } from 'd3-array';
import { heightOf, meets, widthOf } from '../../../core/drawing/boxes.ts';
import { darkAt } from '../grey.ts';
import type { Lettering } from '../text/lettering.ts';
import type { Reader } from '../text/reader.ts';
import { isLevel, upsideDown, type Word } from '../text/words.ts';
import { brokenVerdict } from './broken-scale.ts';
import { judgeLabels, type Verdict } from './judge-labels.ts';
import { labelRows, wordsBeside, type LabelRow } from './label-row.ts';
import type { Label } from './label-values.ts';
import { isFrame, type Rule } from './rules.ts';
import { depthOf, lengthOf, overlapAlong, type Side } from './side.ts';
import { measuredAxis, type Axis } from './ticks.ts';

export interface LabelledAxis extends Axis {
  readonly row: LabelRow;
  readonly labels: readonly Label[];
  readonly verdict: Verdict;
}

const MOST_LABELS = 80;
/** Of a verdict's worth: pieces of labels, read the wrong way round, can make a scale by chance. */
const NOT_LEVEL = 0.4;

export const isSureScale = ({ verdict }: LabelledAxis) => !verdict.doubt && verdict.scale !== 'category';

export const wordsOn = ({ row }: LabelledAxis) => row.labels.map(({ word }) => word);

/** `depth` is how far inwards the plot reaches. Undefined where no row of words stands there. */
export async function readSide(
  reader: Reader,
  { level, turned, slanted }: Lettering,
  rules: readonly Rule[],
  side: Side,
  depth: number,
): Promise<LabelledAxis | undefined> {
  const attempts: LabelledAxis[] = [];
  const across = rules.filter(
    (rule) =>
      rule.name !== side.name &&
      isFrame(rule) &&
      lengthOf(rule) > Math.abs(depth) / 2 &&
      Math.min(Math.abs(rule.from - side.edge), Math.abs(rule.to - side.edge)) < reader.page.fontSize,
  );
  let axis: Axis | undefined;
  for (const all of [level, turned, slanted]) {
    const words = wordsBeside(side, all);
    if (!words.length || words.length > MOST_LABELS || !isClear(side, words, rules)) continue;
    // Glyphs one by one are the ends of level labels.
    if (
      all === turned &&
      attempts.length &&
      words.every(({ line }) => line.length < 1.3 * line.height) &&
      !isAlone(words, level)
    )
      continue;
    axis ??= measuredAxis(reader.page, side);
    for (const [k, whole] of labelRows(reader.page, axis, words, depth).entries()) {
      for (const row of all === turned ? [whole, readDownwards(whole)] : [whole]) {
        const labels: Label[] = [];
        for (const { word } of row.labels.slice(0, MOST_LABELS)) labels.push(await readLabel(reader, word));
        if (labels.length < row.labels.length) continue;
        const first = judgeLabels(row, labels);
        const plain = (first.doubt && all === level ? await withLostStarts(reader, row, labels) : undefined) ?? first;
        const verdict = (plain.doubt ? brokenVerdict(reader.page, axis, row, labels, across) : undefined) ?? plain;
        // Names can be parted anywhere, so only their ticks can say where.
        const doubted = (all === level ? 0 : NOT_LEVEL) + (verdict.scale === 'category' ? k : 0.2 * k);
        const attempt = { ...axis, row, labels, verdict: { ...verdict, worth: verdict.worth - doubted } };
        if (isSureScale(attempt) && verdict.ticks.length >= Math.max(3, labels.length) && isPlain(labels))
          return attempt;
        // Letters one by one can pass for digits.
        if (all === level && !k && verdict.scale === 'category' && isPlain(labels) && labels.every(isWord))
          return attempt;
        attempts.push(attempt);
      }
    }
  }
  return greatest(attempts, ({ verdict }) => verdict.worth);
}

/** What a reading is worth that has fewer characters than there are glyphs. It has lost a digit, or a glyph is broken. */
const TOO_SHORT = 0.01;

async function readLabel(reader: Reader, word: Word): Promise<Label> {
  const readings = await reader.readings(word.line);
  const tall = isLevel(word)
    ? word.glyphs.filter((glyph) => heightOf(glyph) > 0.85 * word.size && widthOf(glyph) > 0.45 * word.size)
    : [];
  const weighed = readings.map(({ text, likelihood }) => ({
    text,
    likelihood: likelihood * (text.length < tall.length ? TOO_SHORT : 1),
  }));
  return weighed.sort((a, b) => b.likelihood - a.likelihood);
}

/** In glyph sizes: how far before a label a lost glyph may start, and the room that it leaves to the label before. */
const [LOST_GLYPH, CLEAR_OF_LAST] = [1.4, 0.4];
const INK = 90;

/** The recogniser may miss a 1 or a minus at the start of a label. Undefined unless the ink there makes the scale sure. */
async function withLostStarts(reader: Reader, row: LabelRow, labels: readonly Label[]): Promise<Verdict | undefined> {
  const again = [...labels];
  for (const [k, { word }] of row.labels.entries()) {
    const { left, top, right, bottom, size } = word;
    const from = left - LOST_GLYPH * size;
    const isInk = (px: number) => range(top, bottom).some((py) => darkAt(reader.page, px, py) > INK);
    const start = range(from, left - 1).find(isInk);
    if (start === undefined || range(start - CLEAR_OF_LAST * size, start - 1).some(isInk)) continue;
    const line = { ...word.line, length: right - start, centre: { ...word.line.centre, px: (start + right) / 2 } };
    again[k] = await readLabel(reader, { ...word, line });
  }
  const verdict = again.some((label, k) => label !== labels[k]) ? judgeLabels(row, again) : undefined;
  return verdict && !verdict.doubt && verdict.scale !== 'category' ? verdict : undefined;
}

const isAlone = (words: readonly Word[], level: readonly Word[]) =>
  words.some((word) => level.every((other) => !meets(word, other) || widthOf(other) < 1.3 * widthOf(word)));

const isWord = ([{ text }]: Label) => /\p{L}{3}/u.test(text);

const isPlain = (labels: readonly Label[]) => (mean(labels, ([{ likelihood }]) => likelihood) ?? 0) > 0.7;

const readDownwards = (row: LabelRow): LabelRow => ({
  ...row,
  labels: row.labels.map((label) => ({ ...label, word: { ...label.word, line: upsideDown(label.word.line) } })),
});

/** No axis line runs between the side and its labels. */
function isClear(side: Side, row: readonly Word[], rules: readonly Rule[]): boolean {
  const gap = Math.min(...row.map((word) => depthOf(side, word).from));
  return !rules.some((rule) => {
    const depth = (rule.at - side.edge) * side.outward;
    const isBetween = rule.name === side.name && depth > 0.3 * row[0].size + 2 && depth < gap;
    return isBetween && isFrame(rule) && overlapAlong(rule, side) > 0.8 * lengthOf(side);
  });
}
