// The rows of a forest plot: level lines that swell at their estimates, and diamonds. They make its Y axis.
import { greatest, groups, max, median, pairs, quantile, range, sum } from 'd3-array';
import { centreOf, grown, heightOf, widthOf } from '../../../core/drawing/boxes.ts';
import { isInBox, type Box } from '../../../core/image/region.ts';
import { blobsOf } from '../../image/blobs.ts';
import { darkAt } from '../grey.ts';
import type { Page } from '../page.ts';

export interface ForestRow {
  readonly level: number;
  /** Along X. */
  readonly estimate: number;
  readonly from: number;
  readonly to: number;
  /** An end is an arrow or hidden in the marker, or no marker is seen. */
  readonly isCut: boolean;
  readonly size: number;
}

/** Of 255, above the paper. */
const INK = 38;
/** In font sizes: the shortest run that is no upright line, and the tallest marker. */
const [SHORTEST_RUN, TALLEST] = [0.3, 2.6];
const FEWEST_ROWS = 3;

/** Without upright lines, which would join the rows. */
function levelInk({ width, dark, fontSize }: Page, { left, top, right, bottom }: Box, paper: number): Uint8Array {
  const mask = new Uint8Array(width * bottom);
  for (let row = top * width; row < mask.length; row += width) {
    for (let [from, x] = [left, left]; x <= right; x++) {
      if (x < right && dark[row + x] > paper + INK) continue;
      if (x - from > Math.max(4, SHORTEST_RUN * fontSize)) mask.fill(1, row + from, row + x);
      from = x + 1;
    }
  }
  return mask;
}

/** Of whole numbers in order. */
function longestRun(numbers: readonly number[]): number[] {
  return (
    greatest(
      groups(numbers, (number, k) => number - k),
      ([, run]) => run.length,
    )?.[1] ?? []
  );
}

function rowIn(page: Page, box: Box, paper: number): ForestRow | undefined {
  const isInk = (px: number, py: number) => darkAt(page, px, py) > paper + INK;
  const xs = range(box.left + 0.5, box.right);
  const rows = range(box.top + 0.5, box.bottom).map((py) => ({ py, length: xs.filter((px) => isInk(px, py)).length }));
  const longest = max(rows, ({ length }) => length) ?? 0;
  const level =
    median(
      rows.filter(({ length }) => length > 0.93 * longest),
      ({ py }) => py,
    ) ?? 0;
  const room = heightOf(box) / 2 + 0.45 * page.fontSize;
  const reachAt = (px: number, way: number) => range(0.5, room, 0.5).find((by) => !isInk(px, level + way * by)) ?? NaN;
  // An open marker shows its rim, and an upright line has no end in reach.
  const rimAt = (px: number, way: number) =>
    range(0.5, heightOf(box) / 2 + 1, 0.5).findLast((by) => isInk(px, level + way * by)) ?? 0;
  const heights = xs.map((px) => 2 * Math.min(...[-1, 1].map((way) => Math.max(reachAt(px, way), rimAt(px, way)))));
  const thinnest = quantile(heights, 0.12) ?? 0;
  const swellings: number[][] = [];
  for (const [k, height] of heights.entries()) {
    const isThick = height > thinnest + 1.2 || (Number.isNaN(height) && swellings.at(-1)?.at(-1) === k - 1);
    if (isThick && swellings.at(-1)?.at(-1) === k - 1) swellings[swellings.length - 1].push(k);
    else if (isThick) swellings.push([k]);
  }
  const isInner = (own: number[]) => own[0] > 1 && own[own.length - 1] < xs.length - 2;
  const marker = greatest(swellings, (own) => sum(own, (k) => heights[k]) * (isInner(own) ? 4 : 1));
  const size = quantile(marker ?? [], 0.85, (k) => heights[k]) ?? 0;
  const isSolid = Math.abs(widthOf(box) - heightOf(box)) < 0.3 * heightOf(box);
  const unclear = {
    level,
    estimate: centreOf(box).px,
    from: box.left,
    to: box.right,
    isCut: true,
    size: heightOf(box),
  };
  if (!marker)
    return isSolid || (widthOf(box) > 2 * page.fontSize && heightOf(box) < 0.4 * page.fontSize) ? unclear : undefined;
  const broad = marker.filter((k) => heights[k] > 0.75 * size);
  const isDiamond = marker.length > 0.6 * xs.length && broad.length < 0.55 * marker.length;
  if (!isDiamond && broad.length > 1.5 * size + 3) return undefined;
  const body = isDiamond ? broad : longestRun(marker.filter((k) => !(heights[k] < (size + thinnest) / 2)));
  const [first, last] = [body[0], body[body.length - 1]].map((k) => xs[k]);
  const ends = [-1, 1].map((way) => {
    const tip = way < 0 ? box.left : box.right;
    const outer = swellings.find(
      (own) => own !== marker && (way < 0 ? own[0] <= 3 : own[own.length - 1] >= xs.length - 4),
    );
    const isArrow = outer !== undefined && outer.length > 0.25 * page.fontSize + 1;
    const full = Math.max(INK, darkAt(page, tip - 1.5 * way, level) - paper);
    const faint = 1 - Math.min(1, (darkAt(page, tip - 0.5 * way, level) - paper) / full);
    const isHidden = !isDiamond && Math.abs(tip - (way < 0 ? first : last)) < 1.5;
    return { at: tip - way * (outer && !isArrow ? outer.length / 2 : faint), isCut: isArrow || isHidden };
  });
  return {
    level,
    estimate: (first + last) / 2,
    from: ends[0].at,
    to: ends[1].at,
    isCut: ends.some(({ isCut }) => isCut),
    size,
  };
}

/** From the top down. None unless `area` holds little else. */
export function forestRowsIn(page: Page, area: Box, writing: readonly Box[]): ForestRow[] {
  const [left, top, right, bottom] = [
    Math.max(0, area.left),
    Math.max(0, area.top),
    Math.min(page.width, area.right),
    Math.max(0, area.bottom),
  ].map(Math.round);
  const paper =
    median(range(97), (k) =>
      darkAt(page, left + (k / 97) * (right - left), top + ((k * 0.618) % 1) * (bottom - top)),
    ) ?? 0;
  const blobs = blobsOf(levelInk(page, { left, top, right, bottom }, paper), page.width).filter(
    (blob) =>
      !writing.some((word) => isInBox(centreOf(blob), grown(word, 1))) &&
      widthOf(blob) > 0.45 * page.fontSize &&
      // Grid lines run right across.
      ((blob.left > left && blob.right < right) || heightOf(blob) > 0.4 * page.fontSize),
  );
  const rows = blobs
    .flatMap((blob) => (heightOf(blob) < TALLEST * page.fontSize ? (rowIn(page, blob, paper) ?? []) : []))
    .sort((a, b) => a.level - b.level);
  const others = blobs.filter((blob) => heightOf(blob) > 0.4 * page.fontSize).length - rows.length;
  const standApart = pairs(rows).every(([a, b]) => b.level - a.level > 0.6 * page.fontSize);
  // A bare dot swells in its middle too.
  const whole = rows.filter(({ isCut, from, to, size }) => !isCut && to - from > 1.5 * size);
  return standApart && whole.length >= Math.max(FEWEST_ROWS, rows.length / 2) && others <= rows.length / 4 ? rows : [];
}
