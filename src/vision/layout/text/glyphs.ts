// The blobs of ink where the recogniser sees text.
import { centreOf, grown, heightOf, longSideOf, overlapOf, widthOf } from '../../../core/drawing/boxes.ts';
import { overlap, type Box } from '../../../core/image/region.ts';
import { blobsOf, type Blob } from '../../image/blobs.ts';
import { darkAt } from '../grey.ts';
import { seenAt, type Page } from '../page.ts';

export type Glyph = Box;

/** Of 255, in the map of text: where to look, and where text surely is. */
const [MAYBE_TEXT, SURELY_TEXT] = [70, 128];
/** Of the way from the paper to the ink. */
const [EDGE_OF_INK, PALEST_EDGE] = [0.36, 0.16];
const FAINTEST_INK = 20;
/** The share of a blob that must lie in text, or of a small one surely so. With less, it runs on into something else. */
const [WHOLE_GLYPH, SMALL_GLYPH] = [0.7, 0.45];
/** In font sizes. */
const LARGEST_GLYPH = 1.8;
/** The map fades over a 1 or a minus at the end of a word: its least likelihood there, and the gap in glyph sizes. */
const [FAINT_TEXT, LETTER_GAP] = [0.06, 0.65];
const [OTHER_THING, ASCENDER] = [0.3, 0.45];

/** The connected parts of the map of text, in cells. */
export function textAreas({ maps: { text } }: Page, level: number): Blob[] {
  const mask = new Uint8Array(text.dark.length);
  for (let i = 0; i < mask.length; i++) if (text.dark[i] > level) mask[i] = 1;
  return blobsOf(mask, text.width);
}

export function glyphsOf(page: Page): Glyph[] {
  const parts = textAreas(page, MAYBE_TEXT).map((area) => glyphsIn(page, area));
  const seen = parts.flatMap(({ own }) => own);
  // A window also shows the glyphs of the areas next to it, at a level of its own.
  const faint: Glyph[] = [];
  for (const glyph of parts.flatMap(({ beside }) => beside)) {
    if (![seen, faint].some((all) => all.some((other) => overlap(other, glyph)))) faint.push(glyph);
  }
  return [...seen, ...faint];
}

/** In one line with a glyph, level or turned, and no further from it than letters are. */
function standsBeside(blob: Box, glyph: Box): boolean {
  const [width, height] = [widthOf(glyph), heightOf(glyph)];
  const across = Math.max(blob.left - glyph.right, glyph.left - blob.right);
  const down = Math.max(blob.top - glyph.bottom, glyph.top - blob.bottom);
  const isLevel = blob.top >= glyph.top - ASCENDER * height && blob.bottom <= glyph.bottom + 1.5;
  const isTurned = blob.left >= glyph.left - ASCENDER * width && blob.right <= glyph.right + 1.5;
  return (isLevel && down < 0 && across < LETTER_GAP * height) || (isTurned && across < 0 && down < LETTER_GAP * width);
}

function isOneOrMinus(blob: Box, glyph: Box): boolean {
  const [size, lift] = [heightOf(glyph), Math.abs(centreOf(blob).py - centreOf(glyph).py)];
  const isMinus =
    blob.right <= glyph.left && widthOf(blob) > Math.max(0.4 * size, 3 * heightOf(blob)) && lift < 0.25 * size;
  return isMinus || (Math.abs(heightOf(blob) - size) < 0.15 * size + 0.5 && widthOf(blob) < 0.6 * size);
}

function forEachPixel({ runs }: Blob, width: number, act: (index: number) => void): void {
  for (let k = 0; k < runs.length; k += 3) for (let x = runs[k + 1]; x < runs[k + 2]; x++) act(runs[k] * width + x);
}

/** A window on the page round an area of text: its darkness, and the likelihood of text, which is 0 outside the area. */
function windowOn(page: Page, area: Blob) {
  const { cell, maps } = page;
  const [left, top, right, bottom] = [area.left, area.top, area.right, area.bottom].map((at) => Math.round(at * cell));
  const whole = { left: 0, top: 0, right: page.width, bottom: page.height };
  const box = overlapOf(grown({ left, top, right, bottom }, Math.ceil(1.1 * page.fontSize)), whole);
  const [width, height, columns] = [widthOf(box), heightOf(box), widthOf(area)];
  const own = new Uint8Array(columns * heightOf(area));
  forEachPixel(area, columns, (index) => (own[index - area.top * columns - area.left] = 1));
  const [dark, text] = [new Uint8Array(width * height), new Uint8Array(width * height)];
  for (let y = box.top, i = 0; y < box.bottom; y++) {
    dark.set(page.dark.subarray(y * page.width + box.left, y * page.width + box.right), i);
    const v = (y + 0.5) / cell;
    for (let x = box.left; x < box.right; x++, i++) {
      const u = (x + 0.5) / cell;
      if (u < area.left || u >= area.right || v < area.top || v >= area.bottom) continue;
      if (!own[((v | 0) - area.top) * columns + (u | 0) - area.left]) continue;
      const likelihood = darkAt(maps.text, u, v);
      const isOther = Math.max(darkAt(maps.frame, u, v), darkAt(maps.legendKey, u, v)) > likelihood;
      text[i] = isOther ? 1 : likelihood;
    }
  }
  return { box, width, dark, text };
}

/** The darkness that a share of the counted pixels stay at or under. */
function levelAt(histogram: Uint32Array, share: number): number {
  let left = Math.floor(share * histogram.reduce((a, b) => a + b));
  for (let level = 0; level < histogram.length; level++) if ((left -= histogram[level]) < 0) return level;
  return NaN;
}

/** Undefined where the window has no sure text, or no contrast. */
function inkMask({ dark, text, width }: ReturnType<typeof windowOn>, fontSize: number): Uint8Array | undefined {
  const [inText, outside] = [new Uint32Array(256), new Uint32Array(256)];
  let surest = 0;
  for (let i = 0; i < dark.length; i++) {
    (text[i] > MAYBE_TEXT ? inText : outside)[dark[i]]++;
    surest = Math.max(surest, text[i]);
  }
  if (surest <= SURELY_TEXT) return undefined;
  const [level, around] = [(share: number) => levelAt(inText, share), levelAt(outside, 0.5)];
  const isLight = around - level(0.03) > 2 * (level(0.97) - around) + FAINTEST_INK;
  const [paper, ink] = isLight ? [level(0.75), level(0.03)] : [level(0.25), level(0.97)];
  if (!(Math.abs(ink - paper) >= FAINTEST_INK)) return undefined;
  const mask = new Uint8Array(dark.length);
  const shareAt = (i: number) => (dark[i] - paper) / (ink - paper);
  const reach = Math.ceil(fontSize / 2);
  // A pale title may stand in one area with black labels.
  function isPaleInk(i: number): boolean {
    for (let y = -reach; y <= reach; y++) {
      for (let x = -reach; x <= reach; x++) if (shareAt(i) <= EDGE_OF_INK * shareAt(i + y * width + x)) return false;
    }
    return true;
  }
  for (let i = 0; i < dark.length; i++) {
    if (shareAt(i) > EDGE_OF_INK || (shareAt(i) > PALEST_EDGE && text[i] > MAYBE_TEXT && isPaleInk(i))) mask[i] = 1;
  }
  return mask;
}

function glyphsIn(page: Page, area: Blob): { own: Glyph[]; beside: Glyph[] } {
  const window = windowOn(page, area);
  const [{ box, width, text }, mask] = [window, inkMask(window, page.fontSize)];
  if (!mask) return { own: [], beside: [] };
  const isCutOff = ({ left, top, right, bottom }: Box) =>
    (!left && box.left > 0) ||
    (!top && box.top > 0) ||
    (right === width && box.right < page.width) ||
    (bottom === heightOf(box) && box.bottom < page.height);
  function isMarker(blob: Box): boolean {
    const at = { px: box.left + centreOf(blob).px, py: box.top + centreOf(blob).py };
    const isRound = Math.min(widthOf(blob), heightOf(blob)) > 0.88 * longSideOf(blob);
    return isRound && Math.max(seenAt(page, 'marker', at), seenAt(page, 'legendKey', at)) > seenAt(page, 'text', at);
  }
  const attached = new Uint8Array(mask.length);
  const blobs = blobsOf(mask, width);
  const whole = blobs.filter((blob) => {
    let [inside, sure] = [0, 0];
    forEachPixel(blob, width, (i) => {
      inside += Number(text[i] > MAYBE_TEXT);
      sure += Number(text[i] > SURELY_TEXT);
    });
    // A bracket may reach out of the map, and an open marker into it.
    const isSmall = longSideOf(blob) < LARGEST_GLYPH * page.fontSize && !isCutOff(blob);
    const isWhole =
      (inside > WHOLE_GLYPH * blob.area || (isSmall && sure > SMALL_GLYPH * blob.area)) && !isMarker(blob);
    if (!isWhole && sure && !(isSmall && isMarker(blob)))
      forEachPixel(blob, width, (i) => (attached[i] = Number(text[i] > SURELY_TEXT)));
    return isWhole;
  });
  // A label may touch its axis. What else reaches into text, such as a tick, is thin.
  const freed = blobsOf(attached, width).filter(
    (blob) => Math.min(widthOf(blob), heightOf(blob)) > Math.max(2, 0.22 * page.fontSize),
  );
  function isFaintText(blob: Box, glyph: Box): boolean {
    const at = { px: box.left + centreOf(blob).px, py: box.top + centreOf(blob).py };
    const other = Math.max(...(['marker', 'legendKey', 'tick'] as const).map((name) => seenAt(page, name, at)));
    const isSeen =
      seenAt(page, 'text', at) > Math.max(FAINT_TEXT, Math.min(other, SURELY_TEXT / 255), seenAt(page, 'frame', at));
    return standsBeside(blob, glyph) && (isSeen || (other < OTHER_THING && isOneOrMinus(blob, glyph)));
  }
  const [chain, small] = [[...whole], blobs.filter((blob) => !isCutOff(blob) && longSideOf(blob) < page.fontSize)];
  for (const glyph of chain) chain.push(...small.filter((blob) => !chain.includes(blob) && isFaintText(blob, glyph)));
  const beside = chain.slice(whole.length);
  const onPage = ({ left, top, right, bottom }: Box) => ({
    left: left + box.left,
    top: top + box.top,
    right: right + box.left,
    bottom: bottom + box.top,
  });
  return { own: [...whole, ...freed].map(onPage), beside: beside.map(onPage) };
}
