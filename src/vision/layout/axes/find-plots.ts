// Finds the plots on a page without reading anything: two sides that meet, with labels that stand at their ticks.
import { greatest } from 'd3-array';
import { areaOf, cornersOf, heightOf, overlapOf } from '../../../core/drawing/boxes.ts';
import { transformed } from '../../../core/geometry/matrix.ts';
import type { Box } from '../../../core/image/region.ts';
import { perRaster } from '../../image/per-raster.ts';
import { glyphsOf, type Glyph } from '../text/glyphs.ts';
import { pageOf, type Page } from '../text/page.ts';
import { uprightWords, wordsOf, type Word } from '../text/words.ts';
import { sidesOf } from './edges.ts';
import { labelRow, wordsBeside, type LabelRow } from './label-row.ts';
import type { LabelledAxis, Plot } from './plot.ts';
import { alongOf, depthOf, lengthOf, middleOf, type Side } from './side.ts';
import { measuredAxis } from './ticks.ts';

/** Of a side's length: how far short of the other it may stop, as axes set off from the data do. */
const CORNER_GAP = 0.14;
const LEAST_SCORE = 2.6;
/** Axes on the top and on the right are second choice. */
const UNUSUAL_SIDE = 0.45;
/** Axes may cross in the middle, but a grid line with markers under it does so more often. */
const OFF_CORNER = 4;
/** A paler edge is no ink to the glyph finder, so the ticks on it stand alone. */
const PALEST_LINE = 75;
const MOST_SIDES = 400;

interface Candidate {
  readonly x: LabelledAxis;
  readonly y: LabelledAxis;
  readonly box: Box;
  readonly score: number;
}

/** In reading order. */
export const findPlots = perRaster((raster): readonly Plot[] => {
  const page = pageOf(raster);
  const sides = sidesOf(page)
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .slice(0, MOST_SIDES);
  const glyphs = glyphsOf(page);
  const words = bothWays(glyphs);
  const beside = new Map(
    sides.map((side) => {
      const ticks = new Set(side.contrast < PALEST_LINE ? glyphs.filter((glyph) => isTickOf(side, glyph)) : []);
      const isNear = (glyph: Glyph) =>
        !ticks.has(glyph) && depthOf(side, glyph).to > 0 && depthOf(side, glyph).from < lengthOf(side) / 2;
      const own = ticks.size > 2 ? bothWays(glyphs.filter(isNear)) : words;
      return [
        side,
        own.map((each) => wordsBeside(side, each)).filter((row) => row.length && isClear(side, row, sides)),
      ];
    }),
  );
  const labelled = labeller(page, beside);

  const [xs, ys] = (['x', 'y'] as const).map((name) => sides.filter((side) => side.name === name));
  const candidates = xs.flatMap((xSide) =>
    ys
      .filter(
        (ySide) =>
          Math.min(lengthOf(xSide), lengthOf(ySide)) > Math.max(lengthOf(xSide), lengthOf(ySide)) / 14 &&
          meets(xSide, ySide) &&
          meets(ySide, xSide) &&
          [xSide, ySide].some((side) => beside.get(side)?.length),
      )
      .map((ySide) => candidate(labelled(xSide, lengthOf(ySide)), labelled(ySide, lengthOf(xSide)), sides)),
  );
  const chosen: Candidate[] = [];
  for (const each of candidates.filter(({ score }) => score >= LEAST_SCORE).sort((a, b) => b.score - a.score)) {
    if (!chosen.some(({ box }) => areaOf(overlapOf(box, each.box)) > 0.1 * Math.min(areaOf(box), areaOf(each.box))))
      chosen.push(each);
  }
  return inReadingOrder(chosen).map(({ x, y, box }) => {
    const [a, b, c, d] = cornersOf(box).map((corner) => transformed(corner, page.toImage));
    const hasSecondY = candidates.some(
      (other) =>
        other.x.edge === x.edge &&
        other.y.outward !== y.outward &&
        other.y.rows[0].score > 1.5 &&
        spreadOf(other.y) > 0.45 &&
        Math.abs(other.y.edge - (y.outward < 0 ? box.right : box.left)) < 12,
    );
    return { x, y, corners: [a, b, c, d], hasSecondY };
  });
});

function bothWays(glyphs: readonly Glyph[]): Word[][] {
  const turned = wordsOf(glyphs, true);
  return [uprightWords(glyphs, turned), turned];
}

/** Without an axis line to hang on, a tick is a blob of its own, and would pass for a 1 or a dash. */
function isTickOf(side: Side, glyph: Glyph): boolean {
  const [along, depth] = [alongOf(side, glyph), depthOf(side, glyph)];
  const isThin = lengthOf(along) < lengthOf(depth) / 3 + 2;
  return (
    depth.from > -2 - lengthOf(along) &&
    depth.from < 2.5 + (glyph.isSolid ? lengthOf(along) : 0) &&
    isThin &&
    along.to > side.from - 4 &&
    along.from < side.to + 4
  );
}

/** No other long line runs between the side and its labels. */
function isClear(side: Side, row: readonly Word[], sides: readonly Side[]): boolean {
  const gap = Math.min(...row.map((word) => depthOf(side, word).from));
  return !sides.some((other) => {
    const depth = (other.edge - side.edge) * side.outward;
    const shared = Math.min(side.to, other.to) - Math.max(side.from, other.from);
    return (
      other.name === side.name &&
      other.outward === side.outward &&
      depth > 2 &&
      depth < gap &&
      shared > 0.8 * lengthOf(side)
    );
  });
}

/** Whether `other` stands at the side's inner end or crosses it, with room for a plot on its inner side. */
function meets(side: Side, other: Side): boolean {
  const [start, end] = other.outward < 0 ? [side.from, side.to] : [side.to, side.from];
  const share = (other.edge - start) / (end - start);
  return share > -CORNER_GAP && share < 0.85;
}

function labeller(page: Page, beside: ReadonlyMap<Side, readonly Word[][]>) {
  const known = new Map<Side, LabelledAxis>();
  return (side: Side, depth: number): LabelledAxis => {
    let labelled = known.get(side);
    if (!labelled) {
      const axis = measuredAxis(page, side);
      const found = beside.get(side) ?? [];
      const rows = (found.length ? found : [[]]).map((row) => labelRow(page, axis, row, depth));
      const rank = ({ score, labels }: LabelRow) => score - (labels.at(0)?.word.isTurned ? 1 + score / 4 : 0);
      known.set(side, (labelled = { ...axis, rows: rows.sort((a, b) => rank(b) - rank(a)) }));
    }
    return labelled;
  };
}

/** The share of an axis that its labels span. */
const spreadOf = (axis: LabelledAxis) =>
  ((axis.rows[0].labels.at(-1)?.centre ?? 0) - (axis.rows[0].labels.at(0)?.centre ?? 0)) / lengthOf(axis);

/** Labels without ticks count for a little, where they are evenly spaced. */
function scoreOf({ rows: [{ score, labels }] }: LabelledAxis): number {
  const steps = labels.slice(1).map(({ centre }, k) => centre - labels[k].centre);
  const isEven =
    steps.length > 0 &&
    Math.max(...steps) < 1.15 * Math.min(...steps) &&
    Math.min(...steps) > 1.3 * labels[0].word.size;
  return Math.max(0, score, isEven ? 0.5 * labels.length - 0.4 : 0);
}

function candidate(x: LabelledAxis, y: LabelledAxis, sides: readonly Side[]): Candidate {
  // A side's ink runs on into the ticks of those across it, which are no part of the plot.
  const extent = (side: LabelledAxis, other: LabelledAxis) =>
    ([-1, 1] as const).map((outward) => {
      const end = outward < 0 ? side.from : side.to;
      const isFrame = (each: Side) =>
        each.name === other.name &&
        each.outward === outward &&
        Math.abs(each.edge - end) < 1.5 * other.rows[0].textSize &&
        lengthOf(each) > 0.85 * lengthOf(other) &&
        each.from < middleOf(other) &&
        each.to > middleOf(other);
      const isOwn = other.outward === outward && outward * (end - other.edge) < 1.5 * other.rows[0].textSize;
      const frame = isOwn ? other : greatest(sides.filter(isFrame), lengthOf);
      return (frame?.edge ?? end) - (outward * other.thickness) / 2;
    });
  const [[left, right], [top, bottom]] = [extent(x, y), extent(y, x)];
  // A legend's names stand close together, as no axis's labels do.
  const worthOf = (axis: LabelledAxis, isUsual: boolean) =>
    scoreOf(axis) * (isUsual ? 1 : UNUSUAL_SIDE) * Math.min(1, spreadOf(axis) / 0.4);
  const [xScore, yScore] = [worthOf(x, x.outward > 0), worthOf(y, y.outward < 0)];
  const offCorner = (side: Side, other: Side) =>
    Math.abs(other.edge - (other.outward < 0 ? side.from : side.to)) / lengthOf(side);
  const score =
    xScore + yScore + 2 * Math.min(xScore, yScore, 1) - 1 - OFF_CORNER * (offCorner(x, y) + offCorner(y, x));
  return { x, y, box: { left, top, right, bottom }, score };
}

function inReadingOrder(plots: readonly Candidate[]): Candidate[] {
  const rowTop = ({ box }: Candidate) =>
    Math.min(
      ...plots.filter((other) => Math.abs(other.box.top - box.top) <= heightOf(box) / 2).map((other) => other.box.top),
    );
  return plots.toSorted((a, b) => rowTop(a) - rowTop(b) || a.box.left - b.box.left);
}
