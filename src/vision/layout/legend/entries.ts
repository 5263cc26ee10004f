// Finds a legend's entries without reading them: words with a sample level beside them, in a flush column.
import { cross, median, range } from 'd3-array';
import { centreOf, grown, meets, transformedBox, widthOf } from '../../../core/drawing/boxes.ts';
import { transformed } from '../../../core/geometry/matrix.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { boxAround, isInBox, type Box } from '../../../core/image/region.ts';
import { inkAt } from '../../image/background.ts';
import { perRaster } from '../../image/per-raster.ts';
import { findPlots } from '../axes/find-plots.ts';
import { labelsOf } from '../axes/plot.ts';
import { pageOf, type Page } from '../text/page.ts';
import type { Word } from '../text/words.ts';
import { looksLikeText, namesOn } from './lettering.ts';

export interface Entry {
  /** On the figure's Page. */
  readonly word: Word;
  /** These two are in the image's pixels. */
  readonly name: Box;
  readonly sample: Box;
  /** Another entry stands flush above or below it. */
  readonly isInColumn: boolean;
}

/** In glyph sizes. */
const [FURTHEST_SAMPLE, LONGEST_SAMPLE, WIDEST_DASH_GAP, FURTHEST_ROW] = [3.2, 8, 1.1, 3.4];
/** Above the palest grid lines and frames, which run through a legend. */
const SAMPLE_CONTRAST = 45;

export const legendEntries = perRaster((raster): readonly Entry[] => {
  const page = pageOf(raster);
  const plots = findPlots(raster);
  const labels = labelsOf(plots);
  const frames = plots.map(({ corners }) => boxAround(corners));
  const usual = median(labels, ({ size }) => size);
  const isSized = ({ size }: Word) => !usual || (size > 0.5 * usual && size < 1.9 * usual);
  const words = namesOn(raster, page).filter((word) => isSized(word) && !labels.some((label) => meets(label, word)));
  const texts = words.filter((word) => looksLikeText(page, word));
  const [before, after] = ([-1, 1] as const).map((way) => {
    const pairs = words.flatMap((word) => {
      const sample = sampleBeside(raster, page, word, way);
      const isTaken = (other: Box) => other !== word && sample !== undefined && meets(other, sample);
      if (!sample || texts.some((text) => text.glyphs.length > 1 && isTaken(text)) || labels.some(isTaken)) return [];
      const [own, name] = [sample, word].map((box) => centreOf(transformedBox(box, page.toImage)));
      const isByAxis = (frame: Box) =>
        name.px < frame.left &&
        name.px > frame.left - 12 * word.size &&
        name.py > frame.top &&
        name.py < frame.bottom &&
        frames.length === 1;
      return frames.some((frame) => isByAxis(frame) || isInBox(name, frame) !== isInBox(own, grown(frame, 2)))
        ? []
        : [{ word, sample }];
    });
    const neighboursOf = (pair: Pair, among: readonly Pair[]) =>
      among.filter(
        (other) =>
          isNextRow(pair, other.word, way, 0.25) &&
          Math.abs(centreOf(pair.sample).px - centreOf(other.sample).px) < 1.5 + 0.5 * pair.word.size,
      );
    const sure = pairs.filter((pair) => {
      const neighbours = neighboursOf(pair, pairs);
      return (
        [pair, ...neighbours].some(({ word }) => texts.includes(word)) &&
        (neighbours.length > 0 || widthOf(pair.word) > 1.7 * pair.word.size)
      );
    });
    const all = completed(raster, page, sure, texts, way);
    return all.map(({ word, sample }) => ({
      word,
      name: transformedBox(word, page.toImage),
      sample: transformedBox(sample, page.toImage),
      isInColumn: all.some((other) => isNextRow({ word, sample }, other.word, way, 1.2)),
    }));
  });
  // A name between two samples belongs to the one on the side where most are.
  const weight = (entries: readonly Entry[]) => entries.length + entries.filter(({ isInColumn }) => isInColumn).length;
  const chosen = weight(after) > weight(before) ? after : before;
  const grouped = chosen.filter((entry) => entry.isInColumn || hasLevelEntry(entry, chosen));
  // Under a plot, a lone word is more likely its title.
  return grouped.length
    ? grouped
    : chosen.filter(({ name }) => !frames.length || frames.some((frame) => name.top < frame.bottom));
});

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

const hasLevelEntry = (entry: Entry, all: readonly Entry[]) =>
  all.some(
    (other) => other !== entry && Math.abs(centreOf(other.word).py - centreOf(entry.word).py) < 0.4 * entry.word.size,
  );

/** A short run of ink at the height of the word's middle, with bare paper before and beyond. On the page. */
function sampleBeside(raster: Raster, page: Page, word: Word, way: 1 | -1): Box | undefined {
  const { size } = word;
  const middle = centreOf(word).py;
  const inkOn = (px: number, py: number) => {
    const at = transformed({ px, py }, page.toImage);
    return inkAt(raster, at.px, at.py);
  };
  const start = (way > 0 ? word.right : word.left) + way * 1.5;
  const strongest = Math.max(
    ...range(FURTHEST_SAMPLE * size).flatMap((step) =>
      range(-0.3 * size, 0.3 * size).map((by) => inkOn(start + way * step, middle + by)),
    ),
  );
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
  let [first, last] = [NaN, NaN];
  for (let step = 0; step < (FURTHEST_SAMPLE + LONGEST_SAMPLE) * size; step++) {
    if (Number.isNaN(first) ? step > FURTHEST_SAMPLE * size : step - last > WIDEST_DASH_GAP * size) break;
    const px = start + way * step;
    if (!inkedRows(px, 0.3 * size + 0.5).length || isRule(px)) continue;
    if (Number.isNaN(first)) first = step;
    last = step;
  }
  if (!(last - first >= 0.3 * size && last - first < LONGEST_SAMPLE * size && first > 0.1 * size)) return undefined;
  const [left, right] = [start + way * first, start + way * last].sort((a, b) => a - b);
  return { left: left - 0.5, right: right + 0.5, top: middle - 0.85 * size, bottom: middle + 0.85 * size };
}

/** Whether a point is on a legend's sample or name. */
export const isInLegend = (raster: Raster, at: ImagePoint) =>
  legendEntries(raster).some(({ sample, name }) => isInBox(at, sample) || isInBox(at, name));
