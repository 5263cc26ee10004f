// Tells a legend's sample from data by what stands around it: a name level with it, and other entries in line.
import type { Raster } from '../../core/image/raster.ts';
import { isInBox, type Box } from '../../core/image/region.ts';
import { centreOf, heightOf, widthOf } from './blobs.ts';
import { difference } from './colour.ts';
import { phrasesOf, type Phrase } from './lettering.ts';
import { inkAt, paperAt } from './paper.ts';

/** From a sample's edge to its name, in text heights. */
const FURTHEST_NAME = 4;
const FURTHEST_ROW = 3.2;
const SAMPLE_CONTRAST = 30;
const AXIS_CONTRAST = 100;

const gapBetween = (a: Box, b: Box) => Math.max(a.left - b.right, b.left - a.right);

function namesBeside(phrases: readonly Phrase[], sample: Box): Phrase[] {
  const { py } = centreOf(sample);
  return phrases.filter((phrase) => {
    const [gap, height] = [gapBetween(phrase, sample), heightOf(phrase)];
    const isLevel = Math.abs((phrase.top + phrase.bottom) / 2 - py) <= 1 + 0.35 * height;
    return isLevel && gap >= 1 && gap <= FURTHEST_NAME * height && heightOf(sample) <= 3 * height;
  });
}

/** An axis, or the edge of a panel, between the two makes the text a tick label. */
function isAcrossAxis(raster: Raster, sample: Box, name: Phrase): boolean {
  const [{ px, py }, height] = [centreOf(sample), heightOf(name)];
  if (name.left > px) return false;
  if (difference(paperAt(raster, name.left - height, py), paperAt(raster, sample.right + height, py)) > 12) return true;
  const isLine = (x: number, side: number) =>
    [1, 1.4, 1.8, 2.2, 2.6, 3, 3.4, 3.8, 4.2].every(
      (step) => inkAt(raster, x, py + side * step * height) > AXIS_CONTRAST,
    );
  for (let x = name.right; x <= px + 1; x++) if (isLine(x, -1) || isLine(x, 1)) return true;
  return false;
}

function hasSampleAt(raster: Raster, sample: Box, py: number): boolean {
  const { px } = centreOf(sample);
  const reach = Math.ceil(Math.max(2, 0.3 * heightOf(sample)));
  const hasInk = (x: number) =>
    Array.from({ length: 4 * reach + 1 }, (_, i) => inkAt(raster, x, py + i - 2 * reach)).some(
      (ink) => ink > SAMPLE_CONTRAST,
    );
  return hasInk(px - 1.5) && hasInk(px) && hasInk(px + 1.5);
}

/** Another name just above or below, flush with this one, that has a sample in the same column. */
function hasNextRow(raster: Raster, sample: Box, name: Phrase): boolean {
  const height = heightOf(name);
  const side = name.left > sample.left ? 'left' : 'right';
  return phrasesOf(raster).some((other) => {
    const step = Math.abs(centreOf(other).py - centreOf(name).py);
    const isNext = step >= 0.9 * height && step <= FURTHEST_ROW * Math.max(height, heightOf(other));
    const isFlush = Math.abs(other[side] - name[side]) <= 1 + 0.2 * height;
    const isAlike = Math.abs(heightOf(other) - height) <= (name.isSurelyText ? 0.5 : 0.1) * height;
    return isNext && isFlush && isAlike && hasSampleAt(raster, sample, centreOf(other).py);
  });
}

/** Whether a short phrase is too narrow to be a marker, or has several glyphs on one baseline. */
const looksLikeText = (phrase: Phrase) =>
  phrase.isSurelyText ||
  phrase.glyphs.every(
    (glyph) => Math.abs(glyph.bottom - phrase.bottom) <= 1 && heightOf(glyph) < 3.5 * widthOf(glyph) + 4,
  );

/** 0 for data; 1 for a sample with a name beside it; 2 where a second entry confirms it. */
function legendEvidence(raster: Raster, sample: Box, phrases: readonly Phrase[]): number {
  const names = namesBeside(phrases, sample).filter((name) => !isAcrossAxis(raster, sample, name));
  if (names.some((name) => hasNextRow(raster, sample, name))) return 2;
  const isName = (name: Phrase) =>
    name.isSurelyText ||
    (name.glyphs.length > 1 && name.glyphs.every((glyph) => widthOf(glyph) < 0.9 * heightOf(glyph)));
  return names.some(isName) ? 1 : 0;
}

/** The marks that are a legend's samples. Where many have a name beside them, those are labelled data. */
export function legendSamples<Mark>(raster: Raster, marks: readonly Mark[], boxOf: (mark: Mark) => Box): Set<Mark> {
  const centres = marks.map((mark) => centreOf(boxOf(mark)));
  const isOwnMark = (phrase: Phrase) => !phrase.isSurelyText && centres.some((centre) => isInBox(centre, phrase));
  const phrases = phrasesOf(raster).filter((phrase) => looksLikeText(phrase) && !isOwnMark(phrase));
  const evidence = marks.map((mark) => legendEvidence(raster, boxOf(mark), phrases));
  const named = evidence.filter((value) => value > 0).length;
  const needed = evidence.includes(2) || named > 2 || named === marks.length ? 2 : 1;
  return new Set(marks.filter((_, i) => evidence[i] >= needed));
}

/** Whether the box is one of the letters of a text, or a part of one. */
export function isInText(raster: Raster, box: Box): boolean {
  const centre = centreOf(box);
  return phrasesOf(raster).some(
    (phrase) => phrase.isSurelyText && isInBox(centre, phrase) && heightOf(box) <= heightOf(phrase) + 2,
  );
}
