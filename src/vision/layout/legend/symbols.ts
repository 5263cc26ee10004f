// The symbols by which a caption keys its series, such as ● and □. The reader knows only letters, so they go by outline.
import { cross, greatest, mean, range, rollup } from 'd3-array';
import { heightOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { Box } from '../../../core/image/region.ts';
import { blobsOf, indicesOf, type Blob } from '../../image/blobs.ts';
import { darkAt, type Grey } from '../grey.ts';

/** In the order of the recogniser's shapes. `depthAt` takes a place from -1 to 1 in the box, and is 0 on the outline. */
export const SYMBOLS = [
  { word: 'circle', filled: '●', open: '○', depthAt: (u: number, v: number) => 1 - Math.hypot(u, v) },
  { word: 'square', filled: '■', open: '□', depthAt: (u: number, v: number) => 1 - Math.max(Math.abs(u), Math.abs(v)) },
  { word: 'diamond', filled: '◆', open: '◇', depthAt: (u: number, v: number) => 0.7 * (1 - Math.abs(u) - Math.abs(v)) },
  {
    word: 'triangle',
    filled: '▲',
    open: '△',
    depthAt: (u: number, v: number) => Math.min(1 - v, 0.45 * (1 + v) - 0.9 * Math.abs(u)),
  },
  {
    word: 'inverted triangle',
    filled: '▼',
    open: '▽',
    depthAt: (u: number, v: number) => Math.min(1 + v, 0.45 * (1 - v) - 0.9 * Math.abs(u)),
  },
] as const;

export interface SeenSymbol extends Box {
  readonly symbol: string;
}

/** In the line's sizes: a symbol's height, and that of a stroke through it. */
const [SMALLEST, LARGEST, STROKE] = [0.5, 1.5, 0.22];
/** The share of its box in which a filled symbol agrees with the ink, and of an open one's outline that is inked. */
const [AGREEING, OUTLINED, NEARLY] = [0.88, 0.94, 0.05];
const INK = 110;
const PLACES = cross(range(-0.95, 1, 0.1), range(-0.95, 1, 0.1));

/** Without the line that may run through it. */
function bodyOf(blob: Blob, width: number, size: number): Box {
  const spans = rollup(
    indicesOf(blob, width),
    (own) => (Math.max(...own) - Math.min(...own)) / width + 1,
    (at) => at % width,
  );
  const tall = [...spans].filter(([, span]) => span > STROKE * size).map(([column]) => column);
  const hasLine = widthOf(blob) > 1.5 * heightOf(blob) && tall.length > 0;
  return hasLine ? { ...blob, left: Math.min(...tall), right: Math.max(...tall) + 1 } : blob;
}

/** An open circle is left to the reader, since it is also a letter. */
function symbolIn(page: Grey, box: Box): string | undefined {
  const isInk = (u: number, v: number) =>
    darkAt(page, box.left + (widthOf(box) * (u + 1)) / 2, box.top + (heightOf(box) * (v + 1)) / 2) > INK;
  const hasCore = PLACES.some(([u, v]) => Math.hypot(u, v) < 0.15 && isInk(u, v));
  const fits = SYMBOLS.map(({ filled, open, depthAt }) => {
    const shareOf = (low: number, high: number, test: (u: number, v: number) => boolean) =>
      mean(PLACES, ([u, v]) => (depthAt(u, v) > low && depthAt(u, v) < high ? Number(test(u, v)) : undefined)) ?? 1;
    const isBare = (u: number, v: number) => !isInk(u, v);
    if (hasCore) {
      const isSolid = shareOf(0.25, 2, isInk) === 1;
      return {
        symbol: filled,
        lead: Number(isSolid) * shareOf(-2, 2, (u, v) => isInk(u, v) === depthAt(u, v) > 0) - AGREEING,
      };
    }
    const isNearInk = (u: number, v: number) => [0.9, 1, 1.1].some((by) => isInk(by * u, by * v));
    return {
      symbol: open,
      lead: Math.min(shareOf(0.02, 0.14, isNearInk), shareOf(-2, -0.2, isBare), shareOf(0.5, 2, isBare)) - OUTLINED,
    };
  });
  const best = greatest(fits, ({ lead }) => lead);
  const isLetter = !hasCore && fits[0].lead > -NEARLY;
  return best && best.lead > 0 && !isLetter ? best.symbol : undefined;
}

/** From left to right, each with any line through it. `size` is that of the line's tallest letters. */
export function symbolsIn(page: Grey, line: Box, size: number): SeenSymbol[] {
  const [left, top] = [Math.floor(line.left), Math.floor(line.top - 0.2 * size)];
  const [width, height] = [Math.ceil(widthOf(line)) + 1, Math.ceil(heightOf(line) + 0.4 * size)];
  const mask = new Uint8Array(width * height).map((_, at) =>
    Number(darkAt(page, left + (at % width) + 0.5, top + Math.floor(at / width) + 0.5) > INK),
  );
  const onPage = (box: Box): Box => ({
    left: left + box.left,
    right: left + box.right,
    top: top + box.top,
    bottom: top + box.bottom,
  });
  return blobsOf(mask, width)
    .filter((blob) => heightOf(blob) > SMALLEST * size && heightOf(blob) < LARGEST * size)
    .flatMap((blob) => {
      const body = bodyOf(blob, width, size);
      const isCompact = Math.abs(Math.log(widthOf(body) / heightOf(body))) < 0.35;
      const symbol = isCompact ? symbolIn(page, onPage(body)) : undefined;
      return symbol ? { ...onPage(blob), symbol } : [];
    })
    .sort((a, b) => a.left - b.left);
}
