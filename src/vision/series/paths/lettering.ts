// Finds where text stands, without reading it: small blobs of thin strokes, side by side on one baseline.
// Text that is turned, or joined to a dark line, is missed.
import type { Raster } from '../../../core/image/raster.ts';
import { isInBox, type Box } from '../../../core/image/region.ts';
import { inkMask } from '../../image/background.ts';
import { blobsOf, centreOf, heightOf, widthOf, type Blob } from '../../image/blobs.ts';
import { middleOf } from '../../image/colour.ts';
import { perRaster } from '../../image/per-raster.ts';

interface Phrase extends Box {
  readonly glyphs: readonly Box[];
  /** False for one or two glyphs, which could as well be markers. */
  readonly isSurelyText: boolean;
}

const TEXT_CONTRAST = 88;
const LOWEST_GLYPH = 4;
/** As a share of the image's longer side. */
const HIGHEST_GLYPH = 0.06;
/** In glyph heights. */
const WIDEST_SPACE = 0.85;

/** How many strokes a row of the blob crosses, on average. A filled marker has 1. */
const strokesAcross = (blob: Blob) => blob.runs.length / 3 / heightOf(blob);
const isSolid = (blob: Blob) =>
  strokesAcross(blob) < 1.1 &&
  blob.area > 0.45 * widthOf(blob) * heightOf(blob) &&
  widthOf(blob) > 0.55 * heightOf(blob);

function follows(last: Box, next: Box): boolean {
  const [low, high] = [Math.min(heightOf(last), heightOf(next)), Math.max(heightOf(last), heightOf(next))];
  const shared = Math.min(last.bottom, next.bottom) - Math.max(last.top, next.top);
  const isLevel = Math.min(Math.abs(last.bottom - next.bottom), Math.abs(last.top - next.top)) <= 1 + 0.3 * high;
  return next.left - last.right <= WIDEST_SPACE * high && shared >= 0.6 * low && high <= 2.3 * low && isLevel;
}

function toPhrase(glyphs: readonly Blob[]): Phrase {
  const [top, bottom] = [Math.min(...glyphs.map((g) => g.top)), Math.max(...glyphs.map((g) => g.bottom))];
  const [left, right] = [glyphs[0].left, Math.max(...glyphs.map((g) => g.right))];
  const baseline = middleOf(glyphs.map((glyph) => glyph.bottom));
  const standing = glyphs.filter((glyph) => Math.abs(glyph.bottom - baseline) <= 0.6 + 0.05 * (bottom - top));
  // Markers that happen to stand in a row: most are as wide as high, and of one size.
  const size = Math.min(...glyphs.map(heightOf));
  const alike = glyphs.filter((glyph) => heightOf(glyph) <= size + 1 && widthOf(glyph) >= size - 1);
  const areAlike = alike.length === glyphs.length || glyphs.every((glyph) => widthOf(glyph) >= size - 0.5);
  const strokes = glyphs.reduce((sum, glyph) => sum + strokesAcross(glyph), 0);
  const isSurelyText =
    standing.length >= Math.max(2, 0.6 * glyphs.length) &&
    !areAlike &&
    strokes >= 3.5 &&
    right - left >= 1.7 * (bottom - top);
  return { left, top, right, bottom, glyphs, isSurelyText };
}

const phrasesOf = perRaster((raster): readonly Phrase[] => {
  const highest = Math.max(24, HIGHEST_GLYPH * Math.max(raster.width, raster.height));
  const glyphs = blobsOf(inkMask(raster, TEXT_CONTRAST), raster.width)
    .filter((blob) => heightOf(blob) >= LOWEST_GLYPH && heightOf(blob) <= highest)
    .filter((blob) => widthOf(blob) <= (strokesAcross(blob) > 2.5 ? 8 : 1.8) * heightOf(blob) && !isSolid(blob))
    .sort((a, b) => a.left - b.left);
  const rows: Blob[][] = [];
  let open: Blob[][] = [];
  for (const glyph of glyphs) {
    open = open.filter((row) => glyph.left - row[row.length - 1].right <= highest);
    const row = open.find((other) => other.slice(-2).some((last) => follows(last, glyph)));
    if (row) row.push(glyph);
    else open.push(rows[rows.push([glyph]) - 1]);
  }
  return rows.map(toPhrase);
});

/** Whether the box is one of the letters of a text, or a part of one. */
export function isInText(raster: Raster, box: Box): boolean {
  const centre = centreOf(box);
  return phrasesOf(raster).some(
    (phrase) => phrase.isSurelyText && isInBox(centre, phrase) && heightOf(box) <= heightOf(phrase) + 2,
  );
}
