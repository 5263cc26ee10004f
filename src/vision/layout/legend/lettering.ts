// The words that could be a legend's names, parted from the samples that stand close beside them.
import { greatest, pairs, range } from 'd3-array';
import { centreOf, heightOf, widthOf } from '../../../core/drawing/boxes.ts';
import { transformed } from '../../../core/geometry/matrix.ts';
import type { Raster } from '../../../core/image/raster.ts';
import type { Box } from '../../../core/image/region.ts';
import { inkAt } from '../../image/background.ts';
import { colourAt, difference, type Colour } from '../../image/colour.ts';
import { glyphsOf, SMALLEST_GLYPH, type Glyph } from '../text/glyphs.ts';
import type { Page } from '../text/page.ts';
import { wordsOf, type Word } from '../text/words.ts';

/** In glyph sizes. A name's own hyphens and points are left out, so its gaps are wide. */
const [NAME_SPACE, NARROWEST_GAP] = [0.9, 0.42];

export function namesOn(raster: Raster, page: Page): Word[] {
  function hueOf({ left, top, right, bottom }: Box): Colour {
    const across = range(left + 0.5, right).map((px) => transformed({ px, py: (top + bottom) / 2 }, page.toImage));
    const { px, py } = greatest(across, (at) => inkAt(raster, at.px, at.py)) ?? across[0];
    const [, blueness, redness] = colourAt(raster, px, py);
    return [0, blueness, redness];
  }
  const letters = glyphsOf(page).filter((glyph) => heightOf(glyph) >= SMALLEST_GLYPH && !isSample(page, glyph));
  return wordsOf(letters, false, NAME_SPACE).flatMap((word) => {
    const glyphs = word.glyphs.toSorted((a, b) => a.left - b.left);
    const gaps = pairs(
      glyphs,
      (a, b) => b.left - a.right >= NARROWEST_GAP * Math.min(word.size, 1.3 * Math.min(heightOf(a), heightOf(b))),
    );
    const [head, tail] = [
      glyphs.slice(0, gaps.indexOf(true) + 1),
      glyphs.slice(gaps.lastIndexOf(true) + 1 || glyphs.length),
    ];
    const [first, second] = glyphs;
    const standsOut =
      glyphs.length > 1 &&
      isMarker([first]) &&
      ((first.isSolid && heightOf(first) > 8) || difference(hueOf(first), hueOf(second)) > 18);
    const foreign = [
      standsOut ? [first] : isMarker(head) || areDashes(head) ? head : [],
      areDashes(tail) ? tail : [],
    ].flat();
    return foreign.length
      ? wordsOf(
          glyphs.filter((glyph) => !foreign.includes(glyph)),
          false,
          NAME_SPACE,
        )
      : [word];
  });
}

const isMarker = (glyphs: readonly Glyph[]) =>
  glyphs.length === 1 && Math.abs(widthOf(glyphs[0]) / heightOf(glyphs[0]) - 1.06) < 0.2;

const areDashes = (glyphs: readonly Glyph[]) =>
  glyphs.length > 0 &&
  glyphs.every((glyph) => glyph.isSolid && (glyphs.length > 3 || widthOf(glyph) > 0.85 * heightOf(glyph)));

/** A swatch, or a marker on a stretch of line: wide, and inked along nearly all of its middle. */
function isSample({ width, dark }: Page, box: Box): boolean {
  if (heightOf(box) < SMALLEST_GLYPH || widthOf(box) < 1.5 * heightOf(box)) return false;
  const middle = Math.floor(centreOf(box).py);
  const inked = (y: number) =>
    dark.subarray(y * width + box.left, y * width + box.right).filter((value) => value > 75).length;
  const most = Math.max(...[-1, 0, 1].map((by) => inked(middle + by)));
  // An open marker leaves a hole in its line, and so do letters. Only the line is thin at both ends.
  const isThinAt = (x: number) =>
    range(box.top, box.bottom).filter((y) => dark[y * width + x] > 75).length < 0.4 * heightOf(box);
  const hasThinEnds = range(0.15 * widthOf(box)).every((by) => isThinAt(box.left + by) && isThinAt(box.right - 1 - by));
  return most > 0.93 * widthOf(box) || (hasThinEnds && most > widthOf(box) - heightOf(box));
}

/** Rows through letters cross several thin strokes. Rows through markers and dashes cross one for each. */
export function looksLikeText({ width, dark }: Page, word: Word): boolean {
  const tall = word.glyphs.filter((glyph) => heightOf(glyph) > 0.55 * word.size);
  const baseline = tall.map(({ bottom }) => bottom).sort((a, b) => a - b)[tall.length >> 1];
  const standing = tall.filter(({ bottom }) => Math.abs(bottom - baseline) <= 1 + 0.05 * word.size);
  const rows = range(Math.ceil(baseline - 0.62 * word.size), baseline - 0.12 * word.size).map((y) =>
    dark.subarray(y * width + word.left - 1, y * width + word.right),
  );
  const level =
    (Math.min(...rows.map((row) => Math.min(...row))) + Math.max(...rows.map((row) => Math.max(...row)))) / 2.3;
  const strokes =
    rows.reduce((sum, row) => sum + row.filter((value, x) => value > level && row[x - 1] <= level).length, 0) /
    rows.length;
  const areAlike =
    tall.length > 1 &&
    tall.every((glyph) => Math.abs(widthOf(glyph) - word.size) <= 1.5 && heightOf(glyph) >= word.size - 1);
  return (
    !areAlike && standing.length >= 0.6 * tall.length && strokes >= 2.4 && strokes > (1.15 * widthOf(word)) / word.size
  );
}
