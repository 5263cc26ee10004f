// Finds the row of labels beside an axis, and the tick that each belongs to.
import { greatest, least, median, pairs, sum } from 'd3-array';
import type { Page } from '../text/page.ts';
import { wordsOf, type Word } from '../text/words.ts';
import { alongOf, depthOf, lengthOf, middleOf, type Side } from './side.ts';
import { gridLinesOf, ticksOf, type Axis, type Tick } from './ticks.ts';

export interface PlacedLabel {
  readonly word: Word;
  /** Both along the axis. */
  readonly centre: number;
  readonly extent: number;
  /** The ticks that it could belong to, the likeliest first. */
  readonly ticks: readonly Tick[];
}

export interface LabelRow {
  readonly labels: readonly PlacedLabel[];
  /** All ticks of the kind that the labels stand at. */
  readonly ticks: readonly Tick[];
  readonly textSize: number;
  /** About the number of labels that stand at a tick. */
  readonly score: number;
}

/** In glyph sizes. */
const FURTHEST_ROW = 3;
/** Crowded labels come apart only at a narrower space than that within a word. */
const NARROW_SPACES = [0.52, 0.4, 0.3];

/** The nearest words outside a side that stand in line, in order along it. One long word may be several labels. */
export function wordsBeside(side: Side, words: readonly Word[]): Word[] {
  const near = words
    .filter((word) => {
      const [depth, centre] = [depthOf(side, word), middleOf(alongOf(side, word))];
      const isAlong = centre > side.from - 0.6 * word.size && centre < side.to + 0.6 * word.size;
      return isAlong && depth.from > -1 && depth.from < (FURTHEST_ROW + 5) * word.size;
    })
    .sort((a, b) => depthOf(side, a).from - depthOf(side, b).from);
  const unhidden = near.filter((word, k) => !near.slice(0, k).some((other) => hides(side, other, word)));
  const rows = unhidden
    .filter((word) => depthOf(side, word).from < FURTHEST_ROW * word.size)
    .map((first) => unhidden.filter((word) => areInLine(side, first, word)))
    .filter((row) => row.length > 1 || lengthOf(alongOf(side, row[0])) > 0.7 * lengthOf(side));
  const nearness = (row: Word[]) =>
    Math.min(row.length, 4) - (2 * depthOf(side, row[0]).from) / row[0].size + row.length / 100;
  return (greatest(rows, nearness) ?? []).sort((a, b) => alongOf(side, a).from - alongOf(side, b).from);
}

function hides(side: Side, nearer: Word, word: Word): boolean {
  const [a, b] = [alongOf(side, nearer), alongOf(side, word)];
  return (
    nearer.size > 0.6 * word.size &&
    Math.min(a.to, b.to) - Math.max(a.from, b.from) > 0.4 * Math.min(lengthOf(a), lengthOf(b))
  );
}

function areInLine(side: Side, a: Word, b: Word): boolean {
  if (Math.max(a.size, b.size) > 1.6 * Math.min(a.size, b.size)) return false;
  const [first, second] = [depthOf(side, a), depthOf(side, b)];
  if (Math.max(first.from, second.from) >= Math.min(first.to, second.to)) return false;
  const runsAlong = (side.name === 'x') !== a.isTurned;
  const offsets = [first.from - second.from, first.to - second.to, middleOf(first) - middleOf(second)].map(Math.abs);
  return runsAlong
    ? Math.min(...offsets) < 0.35 * a.size
    : offsets[0] < 0.8 * a.size || Math.min(...offsets) < 0.4 * a.size;
}

/** `depth` is how far inwards the plot reaches. */
export function labelRow(page: Page, axis: Axis, words: readonly Word[], depth: number): LabelRow {
  const textSize = median(words, ({ size }) => size) ?? 10;
  const kinds = [
    ticksOf(page, axis, 1, textSize),
    ticksOf(page, axis, -1, textSize),
    gridLinesOf(page, axis, depth, textSize),
  ];
  const runsAlong = words.length > 0 && (axis.name === 'x') !== words[0].isTurned;
  const groupings = [words, ...(runsAlong ? NARROW_SPACES : []).map((space) => regrouped(axis, words, space))];
  // Of equals the first wins: the coarsest words, and ticks before grid lines.
  const rows = groupings.flatMap((grouping, g) =>
    kinds.map((ticks, k) => {
      const labels = placed(axis, grouping, ticks, textSize);
      // Crowding parts many labels. One word more is a number cut at its comma.
      // Among dense ticks, anything stands at one.
      const chance = Math.min(1, (1.3 * textSize * ticks.filter(({ isMajor }) => isMajor).length) / lengthOf(axis));
      return {
        labels,
        ticks,
        textSize,
        score:
          (1 - 0.3 * chance) * sum(labels, (label) => worth(label, textSize)) -
          0.8 * (grouping.length > words.length && grouping.length < words.length + 2 ? 1 : 0) -
          0.2 * g -
          0.1 * k,
      };
    }),
  );
  return greatest(rows, ({ score }) => score) ?? rows[0];
}

function regrouped(axis: Axis, words: readonly Word[], space: number): Word[] {
  return words
    .flatMap(({ glyphs, isTurned }) => wordsOf(glyphs, isTurned, space))
    .sort((a, b) => alongOf(axis, a).from - alongOf(axis, b).from);
}

function worth({ centre, ticks }: PlacedLabel, textSize: number): number {
  const tick = ticks.at(0);
  return tick ? (tick.isMajor ? 1 : 0.45) * (1 - 0.4 * Math.min(1, Math.abs(tick.at - centre) / textSize)) : -0.3;
}

function placed(axis: Axis, words: readonly Word[], ticks: readonly Tick[], textSize: number): PlacedLabel[] {
  const spans = words.map((word) => alongOf(axis, word));
  const pitch = least(pairs(spans.map(middleOf), (a, b) => b - a)) ?? Infinity;
  return words.map((word, k) => {
    const centre = middleOf(spans[k]);
    const within = (reach: number) => ticks.filter(({ at }) => Math.abs(at - centre) <= reach);
    const near = within(Math.min(0.4 * pitch, Math.max(0.65 * textSize, 0.25 * lengthOf(spans[k]))));
    // The outer labels may be pushed inwards, to end at their ticks.
    const isOuter = k === 0 || k === words.length - 1;
    const flush = isOuter ? within(lengthOf(spans[k]) / 2 + 0.3 * textSize).filter(({ isMajor }) => isMajor) : [];
    const cost = ({ at, isMajor }: Tick) => Math.abs(at - centre) + (isMajor ? 0 : textSize);
    return {
      word,
      centre,
      extent: lengthOf(spans[k]),
      ticks: [...new Set([...near, ...flush])].sort((a, b) => cost(a) - cost(b)),
    };
  });
}
