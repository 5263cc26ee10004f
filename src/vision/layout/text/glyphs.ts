// Finds the blobs of a page that could be glyphs.
import { heightOf, longSideOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { Box } from '../../../core/image/region.ts';
import { blobsOf, type Blob } from '../../image/blobs.ts';
import type { Page } from './page.ts';

export interface Glyph extends Box {
  /** It fills its box, as a dot or a dash does. */
  readonly isSolid: boolean;
}

export const SMALLEST_GLYPH = 5;
const TEXT_CONTRAST = 0.27;
const TILES_ALONG = 16;

function inkMask({ width, height, dark }: Page): Uint8Array {
  const mask = new Uint8Array(dark.length);
  const tile = Math.max(48, Math.ceil(Math.max(width, height) / TILES_ALONG));
  for (let top = 0; top < height; top += tile) {
    for (let left = 0; left < width; left += tile) {
      const [right, bottom] = [Math.min(width, left + tile), Math.min(height, top + tile)];
      const samples = Uint8Array.from({ length: 169 }, (_, k) => {
        const [x, y] = [left + ((k % 13) * (right - left)) / 13, top + (k * (bottom - top)) / 169];
        return dark[Math.floor(y) * width + Math.floor(x)];
      });
      const paper = Math.min(samples.sort()[50], 110);
      const limit = paper + TEXT_CONTRAST * (255 - paper);
      for (let y = top; y < bottom; y++) {
        for (let i = y * width + left; i < y * width + right; i++) if (dark[i] > limit) mask[i] = 1;
      }
    }
  }
  return mask;
}

const known = new WeakMap<Page, readonly Glyph[]>();

/** Every blob of ink that is small enough to be a glyph, or a few that have run together. */
export function glyphsOf(page: Page): readonly Glyph[] {
  const glyphs = known.get(page) ?? findGlyphs(page);
  known.set(page, glyphs);
  return glyphs;
}

function findGlyphs(page: Page): Glyph[] {
  const largest = Math.max(30, 0.07 * Math.max(page.width, page.height));
  const isGlyph = (box: Box) => Math.min(widthOf(box), heightOf(box)) <= largest && longSideOf(box) <= 4 * largest;
  const blobs = blobsOf(inkMask(page), page.width);
  // A label may touch its axis. What else hangs on a line, such as a tick, is thin.
  const freed = blobsOf(
    withoutLongLines(
      blobs.filter((blob) => !isGlyph(blob)),
      page,
      2 * largest,
    ),
    page.width,
  ).filter(
    (blob) =>
      isGlyph(blob) &&
      blob.runs.length > 3.6 * heightOf(blob) &&
      Math.min(widthOf(blob), heightOf(blob)) > SMALLEST_GLYPH,
  );
  return [...blobs.filter(isGlyph), ...freed].map(({ left, top, right, bottom, area }) => ({
    left,
    top,
    right,
    bottom,
    isSolid: area > 0.6 * (right - left) * (bottom - top),
  }));
}

function withoutLongLines(blobs: readonly Blob[], { width, height }: Page, shortest: number): Uint8Array {
  const mask = new Uint8Array(width * height);
  const forEachRun = (act: (start: number, end: number) => void) => {
    for (const { runs } of blobs)
      for (let k = 0; k < runs.length; k += 3) act(runs[k] * width + runs[k + 1], runs[k] * width + runs[k + 2]);
  };
  forEachRun((start, end) => mask.fill(1, start, end));
  forEachRun((start, end) => {
    for (let top = start; top < end; top++) {
      if (mask[top - width] || mask[top] !== 1) continue;
      let below = top;
      while (mask[below]) below += width;
      if (below - top >= shortest * width) for (let i = top; i < below; i += width) mask[i] = 2;
    }
  });
  forEachRun((start, end) => {
    for (let i = start; i < end; i++) if (end - start >= shortest || mask[i] === 2) mask[i] = 0;
  });
  return mask;
}
