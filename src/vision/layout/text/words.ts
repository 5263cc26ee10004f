// Groups glyphs into words, without reading them.
import { range } from 'd3-array';
import Flatbush from 'flatbush';
import { centreOf, heightOf, unionOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { Box } from '../../../core/image/region.ts';
import { seenAt, type Page } from '../page.ts';
import type { Glyph } from './glyphs.ts';
import type { TextLine } from './strip.ts';

export interface Word extends Box {
  /** One that runs up or down the page is taken to read upwards. */
  readonly line: TextLine;
  /** Of its tallest glyph, across the way it runs. */
  readonly size: number;
  readonly glyphs: readonly Glyph[];
}

/** In glyph sizes: the widest space in a title. */
export const PHRASE_SPACE = 1.25;
/** The gaps that always lie within a turned word and a level one, and that do if the recogniser sees text across them. */
const [LETTER_SPACE, THIN_SPACE, WIDEST_BRIDGE] = [0.3, 0.55, 1.5];
/** The likelihood of text across such a gap. The map fades beside a 1, which in a turned word stands well apart. */
const [BRIDGE, TURNED_BRIDGE] = [0.4, 0.2];
const SMALLEST_GLYPH = 4;

export const isLevel = ({ line }: Word) => line.angle === 0;

export const upsideDown = (line: TextLine): TextLine => ({ ...line, angle: line.angle + Math.PI });

const transposed = ({ left, top, right, bottom }: Box): Box => ({ left: top, top: left, right: bottom, bottom: right });

export interface Grouping {
  readonly isTurned?: boolean;
  /** The widest gap within a word, in glyph sizes. Without it, the recogniser says where words end. */
  readonly space?: number;
}

/** Dots and dashes join a word, but make none. */
export function wordsOf(page: Page, glyphs: readonly Glyph[], { isTurned = false, space }: Grouping = {}): Word[] {
  const placed = (box: Box) => (isTurned ? transposed(box) : box);
  function isBridged(a: Box, b: Box, seed: Box): boolean {
    const [from, to, { py }] = [Math.min(a.right, b.right), Math.max(a.left, b.left), centreOf(seed)];
    return (
      to - from < (isTurned ? LETTER_SPACE : THIN_SPACE) * heightOf(seed) ||
      range(from, to, page.cell / 2).every(
        (px) => seenAt(page, 'text', isTurned ? { px: py, py: px } : { px, py }) > (isTurned ? TURNED_BRIDGE : BRIDGE),
      )
    );
  }
  const rows = rowsOf(glyphs.map(placed), space ?? WIDEST_BRIDGE, space ? () => true : isBridged);
  return (isTurned ? rows : withExponents(rows)).map((row) => {
    const [own, box] = [row.map(placed), unionOf(row)];
    const line = {
      centre: centreOf(placed(box)),
      length: widthOf(box),
      height: heightOf(box),
      angle: isTurned ? -Math.PI / 2 : 0,
    };
    return { ...placed(box), line, size: heightOf(row[0]), glyphs: own };
  });
}

/** Each starts with its tallest. */
function rowsOf(boxes: readonly Box[], space: number, isBridged: (a: Box, b: Box, seed: Box) => boolean): Box[][] {
  if (!boxes.length) return [];
  const index = new Flatbush(boxes.length);
  for (const { left, top, right, bottom } of boxes) index.add(left, top, right, bottom);
  index.finish();
  const taken = new Set<Box>();
  const rows: Box[][] = [];
  for (const seed of boxes.toSorted((a, b) => heightOf(b) - heightOf(a))) {
    const size = heightOf(seed);
    if (taken.has(seed) || size < SMALLEST_GLYPH) continue;
    taken.add(seed);
    const row = [seed];
    for (const member of row) {
      const [left, right] = [member.left - space * size, member.right + space * size];
      for (const other of index
        .search(left, seed.top - 0.4 * size, right, seed.bottom + 0.2 * size)
        .map((k) => boxes[k])) {
        if (taken.has(other) || !standsInLine(other, seed, member) || !isBridged(member, other, seed)) continue;
        taken.add(other);
        row.push(other);
      }
    }
    rows.push(row);
  }
  return rows;
}

/** On the seed's line, or a script beside its neighbour. */
function standsInLine(box: Box, seed: Box, neighbour: Box): boolean {
  const [size, middle] = [heightOf(seed), centreOf(box).py];
  if (middle >= seed.top && middle <= seed.bottom + 0.12 * size) return true;
  const gap = Math.max(box.left - neighbour.right, neighbour.left - box.right);
  const isRaised = box.bottom > seed.top - (heightOf(box) < 0.3 * size ? 0.3 : -0.1) * size && middle < seed.top;
  const isLowered = box.top < seed.bottom - 0.2 * size && middle > seed.bottom;
  return gap >= -1 && gap < 0.5 * size && (isRaised || isLowered);
}

const hasPoint = ([seed, ...others]: readonly Box[]) =>
  others.some((glyph) => glyph.top > seed.bottom - 0.35 * heightOf(seed));

/** Some programs set an exponent as large as its base, and wholly above it. */
function withExponents(rows: readonly Box[][]): Box[][] {
  const short = rows
    .map((row) => ({ row, box: unionOf(row.filter((glyph) => heightOf(glyph) > 0.5 * heightOf(row[0]))) }))
    .filter(({ box }) => widthOf(box) < 2.6 * heightOf(box));
  const joined = new Map<Box[], Box[]>();
  for (const { row, box } of short) {
    const size = heightOf(box);
    const exponent = short.find(({ row: other, box: raised }) => {
      const [gap, lift] = [(raised.left - box.right) / size, (box.bottom - raised.bottom) / size];
      const isSized = heightOf(raised) > 0.5 * size && heightOf(raised) < 1.15 * size;
      return !joined.has(other) && isSized && gap > -0.35 && gap < 1.1 && lift > 0.35 && lift < 1.25;
    });
    if (exponent && !joined.has(row) && widthOf(box) > size && widthOf(box) < 1.9 * size && !hasPoint(row))
      joined.set(row, [...row, ...exponent.row]).set(exponent.row, []);
  }
  return rows.map((row) => joined.get(row) ?? row).filter(({ length }) => length);
}
