// All the words of a page, by the way that they run.
import { extent, mean, range, sum } from 'd3-array';
import { centreOf, grown, heightOf, meets, transformedBox, unionOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { Drawing } from '../../../core/drawing/drawing.ts';
import { phrasesOf } from '../../../core/drawing/phrases.ts';
import { inverted } from '../../../core/geometry/matrix.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround, isInBox, type Box } from '../../../core/image/region.ts';
import type { Blob } from '../../image/blobs.ts';
import type { Page } from '../page.ts';
import { glyphsOf, textAreas, type Glyph } from './glyphs.ts';
import { wordsOf, type Word } from './words.ts';

/** A short word is in more than one list, since only reading tells which way it runs. */
export interface Lettering {
  readonly level: readonly Word[];
  readonly turned: readonly Word[];
  /** With their spaces, as the names of categories have. */
  readonly turnedPhrases: readonly Word[];
  readonly slanted: readonly Word[];
}

/** Of 255: slanted labels stand close, and come apart only here. */
const CORE_OF_TEXT = 170;
/** In radians from level. */
const [LEAST_SLANT, MOST_SLANT] = [0.26, 1.31];
/** In glyph sizes. */
const NAME_SPACE = 0.7;
const LEAST_ELONGATION = 1.6;

export function letteringOf(page: Page, drawing?: Drawing): Lettering {
  const glyphs = glyphsOf(page);
  // A label may reach across to a letter of the title, which is then no less the title's.
  const level = wordsOf(page, glyphs).flatMap((word) => wordsOf(page, word.glyphs, { space: NAME_SPACE }));
  const turned = wordsOf(page, glyphs, { isTurned: true });
  // An axis's title would else run into the labels beside it.
  const without = (words: readonly Word[]) => {
    const taken = new Set(words.filter(isPlainlyText).flatMap((word) => word.glyphs.map(keyOf)));
    return glyphs.filter((glyph) => !taken.has(keyOf(glyph)));
  };
  return {
    level: withPrinted(page, wordsOf(page, without(turned)), drawing),
    turned: wordsOf(page, without(level), { isTurned: true }),
    turnedPhrases: wordsOf(page, without(level), { isTurned: true, space: NAME_SPACE }),
    slanted: textAreas(page, CORE_OF_TEXT).flatMap((area) => slantedWord(page, area, glyphs) ?? []),
  };
}

/** Lines of text that touch each other are one blob of ink. The file knows them apart. */
function withPrinted(page: Page, seen: readonly Word[], drawing?: Drawing): readonly Word[] {
  const phrases = drawing && !page.isTurned ? phrasesOf(drawing).filter(({ angle }) => Math.abs(angle) < 0.01) : [];
  const lines = phrases.map(({ box }) => transformedBox(box, inverted(page.toImage)));
  const isMiddleIn = (word: Word) => (line: Box) =>
    meets(word, { ...line, top: centreOf(line).py, bottom: centreOf(line).py });
  const areStacked = (own: readonly Box[]) =>
    own.some((a) =>
      own.some((b) => a.top > centreOf(b).py && b.bottom < centreOf(a).py && meets(a, { ...b, bottom: Infinity })),
    );
  const merged = seen.filter((word) => areStacked(lines.filter(isMiddleIn(word))));
  const parted = lines.filter((line) => merged.some((word) => isMiddleIn(word)(line)));
  return [...seen.filter((word) => !parted.some(isMiddleIn(word))), ...parted.flatMap((line) => wordsOf(page, [line]))];
}

const keyOf = ({ left, top }: Glyph) => left + 65_536 * top;

/** Long, and closely set in glyphs that stand across it. Labels above each other are neither. */
export function isPlainlyText({ glyphs, size, line }: Word): boolean {
  const [along, across] = line.angle ? [heightOf, widthOf] : [widthOf, heightOf];
  return (
    line.length > 2.4 * size &&
    glyphs.length > 3 &&
    sum(glyphs, along) > 0.66 * line.length &&
    2 * glyphs.filter((glyph) => across(glyph) > along(glyph)).length > glyphs.length
  );
}

/** Along the principal axis of an area of text. */
function slantedWord({ cell }: Page, { runs }: Blob, all: readonly Glyph[]): Word | undefined {
  const cells = range(0, runs.length, 3).flatMap((k) =>
    range(runs[k + 1], runs[k + 2]).map((x) => ({ px: (x + 0.5) * cell, py: (runs[k] + 0.5) * cell })),
  );
  const [x, y] = [mean(cells, ({ px }) => px) ?? 0, mean(cells, ({ py }) => py) ?? 0];
  const moment = (of: (dx: number, dy: number) => number) => mean(cells, ({ px, py }) => of(px - x, py - y)) ?? 0;
  const angle =
    Math.atan2(
      moment((dx, dy) => 2 * dx * dy),
      moment((dx, dy) => dx * dx - dy * dy),
    ) / 2;
  if (Math.abs(angle) < LEAST_SLANT || Math.abs(angle) > MOST_SLANT) return undefined;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const spanOf = (of: (at: ImagePoint) => number) => {
    const [from = 0, to = 0] = extent(cells, of);
    return { middle: (from + to) / 2, length: to - from + cell / 2 };
  };
  const [along, across] = [spanOf(({ px, py }) => px * cos + py * sin), spanOf(({ px, py }) => py * cos - px * sin)];
  const centre = { px: along.middle * cos - across.middle * sin, py: along.middle * sin + across.middle * cos };
  const box = grown(boxAround(cells), cell);
  const glyphs = all.filter((glyph) => {
    const { px, py } = centreOf(glyph);
    return isInBox({ px, py }, box) && Math.abs(py * cos - px * sin - across.middle) < across.length / 2;
  });
  if (along.length < LEAST_ELONGATION * across.length || !glyphs.length) return undefined;
  const line = { centre, length: along.length, height: across.length, angle };
  return { ...unionOf(glyphs), line, size: across.length, glyphs };
}
