// Finds the row of labels beside an axis, and the tick that each belongs to.
import { greatest, least, median, pairs, sum } from 'd3-array';
import type { Page } from '../page.ts';
import { isLevel, wordsOf, type Word } from '../text/words.ts';
import { alongOf, depthOf, lengthOf, middleOf, overlapAlong, type Side } from './side.ts';
import { gridLinesOf, seenTicksOf, ticksOf, type Axis, type Tick } from './ticks.ts';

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
const FURTHEST_ROW = 3.4;
/** Crowded labels come apart only at a narrower space than that within a word. */
const NARROW_SPACES = [0.72, 0.52, 0.4, 0.3];
const WIDE_SPACE = 0.95;

const isSlanted = ({ line }: Word) => Math.abs(Math.sin(2 * line.angle)) > 0.1;
const runsAlong = (side: Side, word: Word) => !isSlanted(word) && (side.name === 'x') === isLevel(word);

/** Where along the side a word points: a slanted one with its nearer end. */
function anchorOf(side: Side, word: Word): number {
  const { centre, length, height, angle } = word.line;
  if (!isSlanted(word)) return middleOf(alongOf(side, word));
  const [along, across] = side.name === 'x' ? [Math.cos(angle), Math.sin(angle)] : [Math.sin(angle), Math.cos(angle)];
  const reach = length / 2 + 0.3 * height;
  return (side.name === 'x' ? centre.px : centre.py) - side.outward * Math.sign(across) * along * reach;
}

/** The nearest words outside a side that stand in line, in order along it. One long word may be several labels. */
export function wordsBeside(side: Side, words: readonly Word[]): Word[] {
  const near = words
    .filter((word) => {
      const [depth, anchor] = [depthOf(side, word), anchorOf(side, word)];
      const isAlong = anchor > side.from - 0.9 * word.size && anchor < side.to + 0.9 * word.size;
      return isAlong && depth.from > -0.25 * word.size - 1 && depth.from < (FURTHEST_ROW + 5) * word.size;
    })
    .sort((a, b) => depthOf(side, a).from - depthOf(side, b).from);
  const unhidden = near.filter(
    (word, k) => isSlanted(word) || !near.slice(0, k).some((other) => hides(side, other, word)),
  );
  const rows = unhidden
    .filter((word) => depthOf(side, word).from < FURTHEST_ROW * word.size)
    .map((first) => unhidden.filter((word) => areInLine(side, first, word)))
    .filter((row) => row.length > 1 || lengthOf(alongOf(side, row[0])) > 0.7 * lengthOf(side));
  const nearness = (row: Word[]) =>
    Math.min(row.length, 5) -
    2 * Math.max(0.3, median(row, (word) => depthOf(side, word).from / word.size) ?? 0) +
    row.length / 100;
  return (greatest(rows, nearness) ?? []).sort((a, b) => anchorOf(side, a) - anchorOf(side, b));
}

function hides(side: Side, nearer: Word, word: Word): boolean {
  const [a, b] = [alongOf(side, nearer), alongOf(side, word)];
  return nearer.size > 0.6 * word.size && overlapAlong(a, b) > 0.4 * Math.min(lengthOf(a), lengthOf(b));
}

function areInLine(side: Side, a: Word, b: Word): boolean {
  if (Math.max(a.size, b.size) > 1.7 * Math.min(a.size, b.size) || Math.abs(a.line.angle - b.line.angle) > 0.3)
    return false;
  const [first, second] = [depthOf(side, a), depthOf(side, b)];
  if (overlapAlong(first, second) <= 0) return false;
  const offsets = [first.from - second.from, first.to - second.to, middleOf(first) - middleOf(second)].map(Math.abs);
  const isWithin = !isLevel(a) && second.from > first.from && second.to < first.to;
  return runsAlong(side, a)
    ? Math.min(...offsets) < 0.5 * a.size
    : isWithin || offsets[0] < 0.9 * a.size || Math.min(...offsets) < 0.4 * a.size;
}

/** The ticks of an axis, by each way of finding them. Of equals the first is best. `depth` is how far inwards the plot reaches. */
export function tickKinds(page: Page, axis: Axis, depth: number, textSize: number): Tick[][] {
  const measured = [
    ticksOf(page, axis, 1, textSize),
    ticksOf(page, axis, -1, textSize),
    gridLinesOf(page, axis, depth, textSize),
  ];
  // The recogniser places a tick to within a cell.
  const exact = (tick: Tick) => ({
    ...tick,
    at: measured.flat().find(({ at }) => Math.abs(at - tick.at) < page.cell / 2)?.at ?? tick.at,
  });
  return [...measured, seenTicksOf(page, axis).map(exact)];
}

/** A row for each way of parting the words into labels, the likeliest first. */
export function labelRows(page: Page, axis: Axis, given: readonly Word[], depth: number): LabelRow[] {
  const words = runsAlong(axis, given[0]) ? withTails(page, axis, given) : given;
  const textSize = median(words, ({ size }) => size) ?? 10;
  const kinds = tickKinds(page, axis, depth, textSize);
  const others = runsAlong(axis, words[0])
    ? NARROW_SPACES.map((space) => regrouped(page, axis, words, space))
    : NARROW_SPACES.map((space) =>
        words.map((word) => (isSlanted(word) ? word : nearestPart(page, axis, word, space))),
      );
  const inkOf = (grouping: readonly Word[]) => grouping.map(({ glyphs }) => glyphs.length).join();
  const groupings = [words, ...others].filter(
    (grouping, k, all) => grouping.length > 1 && all.findIndex((other) => inkOf(other) === inkOf(grouping)) === k,
  );
  const rows = groupings.flatMap((grouping, g) => {
    const choices = anchorings(axis, grouping).flatMap((centres, a) =>
      kinds.map((ticks, k) => {
        const labels = placed(axis, grouping, centres, ticks, textSize);
        // Among dense ticks, anything stands at one.
        const chance = Math.min(1, (1.3 * textSize * ticks.filter(({ isMajor }) => isMajor).length) / lengthOf(axis));
        // Crowding parts many labels. One word more is a number cut at its comma.
        const penalty = (grouping.length === words.length + 1 ? 0.8 : 0) + 0.2 * g + 0.1 * k + 0.12 * a * labels.length;
        return {
          labels,
          ticks,
          textSize,
          score: (1 - 0.3 * chance) * sum(labels, (label) => worth(label, textSize)) - penalty,
        };
      }),
    );
    return greatest(choices, ({ score }) => score) ?? [];
  });
  return rows.sort((a, b) => b.score - a.score);
}

/** Slanted labels may be centred on their ticks, and level ones may sit on their grid lines. */
function anchorings(axis: Axis, words: readonly Word[]): number[][] {
  const usual = words.map((word) => anchorOf(axis, word));
  if (isSlanted(words[0])) return [usual, words.map((word) => middleOf(alongOf(axis, word)))];
  return axis.name === 'y' && isLevel(words[0])
    ? [usual, words.map(({ bottom, size }) => bottom + 0.35 * size)]
    : [usual];
}

/** A narrow digit after a word, as in "Day 1", stands further off than a space. It belongs if the row is then even. */
function withTails(page: Page, axis: Axis, words: readonly Word[]): readonly Word[] {
  const joined: Word[] = [];
  for (const word of words) {
    const last = joined.at(-1);
    const isTail = last && last.line.length > 1.5 * last.size && word.line.length < 1.5 * word.size;
    const whole = isTail
      ? wordsOf(page, [...last.glyphs, ...word.glyphs], { isTurned: !isLevel(word), space: WIDE_SPACE })
      : [];
    if (whole.length === 1) joined.splice(-1, 1, ...whole);
    else joined.push(word);
  }
  const isEven = (row: readonly Word[]) => {
    const steps = pairs(row, (a, b) => anchorOf(axis, b) - anchorOf(axis, a));
    return Math.max(...steps) < 1.1 * Math.min(...steps);
  };
  return joined.length > 1 && isEven(joined) && !isEven(words) ? joined : words;
}

/** A label may have run into the axis's title. */
const nearestPart = (page: Page, axis: Axis, word: Word, space: number) =>
  least(regrouped(page, axis, [word], space), (part) => depthOf(axis, part).from) ?? word;

function regrouped(page: Page, axis: Axis, words: readonly Word[], space: number): Word[] {
  return words
    .flatMap((word) => wordsOf(page, word.glyphs, { isTurned: !isLevel(word), space }))
    .sort((a, b) => alongOf(axis, a).from - alongOf(axis, b).from);
}

function worth({ centre, ticks }: PlacedLabel, textSize: number): number {
  const tick = ticks.at(0);
  return tick ? (tick.isMajor ? 1 : 0.45) * (1 - 0.4 * Math.min(1, Math.abs(tick.at - centre) / textSize)) : -0.3;
}

function placed(
  axis: Axis,
  words: readonly Word[],
  centres: readonly number[],
  ticks: readonly Tick[],
  textSize: number,
): PlacedLabel[] {
  const spans = words.map((word) => alongOf(axis, word));
  const pitch = least(pairs(centres, (a, b) => b - a)) ?? Infinity;
  return words.map((word, k) => {
    const centre = centres[k];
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
