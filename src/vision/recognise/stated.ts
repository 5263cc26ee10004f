// What a vector file states of itself, in the recogniser's terms: its frames, grids and ticks. The layout adds its text.
import { groups, median, pairs } from 'd3-array';
import Flatbush from 'flatbush';
import { coincide, grown, heightOf, longSideOf, meets, widthOf } from '../../core/drawing/boxes.ts';
import type { Drawing } from '../../core/drawing/drawing.ts';
import { phrasesOf } from '../../core/drawing/phrases.ts';
import { isRectangle, SAME, shapesOf, type Shape } from '../../core/drawing/shapes.ts';
import { boxAround, type Box } from '../../core/image/region.ts';
import { MAP_NAMES, type Grid, type MapName, type Recognition } from './recognition.ts';
import { BEST_LINE_WIDTH, BEST_TEXT_SIZE, STRIDE } from './tiles.ts';

/** In font sizes. */
const [LONGEST_TICK, SHORTEST_RULE] = [1.2, 2.2];
/** In pixels: strokes this near touch. */
const TOUCH = 1.5;
/** The two caps of an error bar are not its ticks. */
const [FEWEST_TICKS, FEWEST_GRID_LINES] = [3, 2];
/** A path with more vertices is data. */
const MOST_VERTICES = 12;

/** Level or upright. */
interface Segment extends Box {
  readonly isLevel: boolean;
  readonly style: string;
}

function segmentsOf(shape: Shape, textSize: number): Segment[] {
  const { points, closed, curved, box, path, style } = shape;
  if (curved || points.length > MOST_VERTICES) return [];
  if (!path.stroke) {
    const isLevel = widthOf(box) > heightOf(box);
    const isThin = Math.min(widthOf(box), heightOf(box)) < textSize / 6;
    return isThin && isRectangle(shape) ? [{ ...box, isLevel, style }] : [];
  }
  return pairs(closed ? [...points, points[0]] : points).flatMap((ends) => {
    const own = boxAround(ends);
    const [isLevel, isUpright] = [heightOf(own) < SAME, widthOf(own) < SAME];
    return isLevel === isUpright ? [] : { ...own, isLevel, style };
  });
}

/** The rules that have ticks, and those of their style that meet them at a corner or face them. */
function framesAmong(rules: readonly Segment[], ticks: readonly Segment[]): Segment[] {
  if (!ticks.length) return [];
  const index = new Flatbush(ticks.length);
  for (const { left, top, right, bottom } of ticks) index.add(left, top, right, bottom);
  index.finish();
  const ticked = rules.filter((rule) => {
    const { left, top, right, bottom } = grown(rule, TOUCH);
    return index.search(left, top, right, bottom, (k) => ticks[k].isLevel !== rule.isLevel).length >= FEWEST_TICKS;
  });
  const endsOf = ({ left, top, right, bottom }: Box) =>
    [boxAround([{ px: left, py: top }]), boxAround([{ px: right, py: bottom }])] as const;
  const sharesCorner = (a: Segment, b: Segment) =>
    a.style === b.style && endsOf(a).some((end) => endsOf(b).some((other) => coincide(end, other, TOUCH)));
  const sides = rules.filter((rule) => ticked.some((axis) => sharesCorner(rule, axis)));
  return rules.filter((rule) => sides.some((side) => sharesCorner(rule, side)));
}

/** Rules of one style that start and end together, or that cross a frame. */
const gridLinesAmong = (rules: readonly Segment[], frames: readonly Segment[]) =>
  groups(rules, ({ isLevel, style, left, top, right, bottom }) =>
    [style, isLevel, ...(isLevel ? [left, right] : [top, bottom]).map(Math.round)].join(),
  ).flatMap(([, family]) =>
    family.length >= FEWEST_GRID_LINES || frames.some((frame) => meets(grown(frame, TOUCH), family[0])) ? family : [],
  );

/** A cell to either side of the segment's middle, as the recogniser's ridges are. */
function paint(map: Uint8Array, { columns, rows, cell }: Grid, segment: Segment): void {
  const { left, top, right, bottom, isLevel } = segment;
  const [middle, from, to] = isLevel ? [(top + bottom) / 2, left, right] : [(left + right) / 2, top, bottom];
  const [lines, length, across, along] = isLevel ? [rows, columns, columns, 1] : [columns, rows, 1, columns];
  const [first, end] = [Math.max(0, Math.round(from / cell - 0.7)), Math.min(length, Math.round(to / cell + 0.7))];
  for (let line = Math.max(0, Math.floor(middle / cell) - 1); line < Math.min(lines, middle / cell + 1); line++) {
    const likelihood = 255 * Math.min(1, 1.35 - Math.abs(line + 0.5 - middle / cell));
    for (let at = first, i = line * across + at * along; at < end; at++, i += along)
      map[i] = Math.max(map[i], likelihood);
  }
}

export function statedRecognition(drawing: Drawing): Recognition {
  const phrases = phrasesOf(drawing);
  const numbers = phrases.filter(({ sorts }) => /\d/.test(sorts[sorts.length - 1].text));
  const textSize = median(numbers.length ? numbers : phrases, ({ size }) => size) ?? BEST_TEXT_SIZE;
  const cell = (STRIDE * textSize) / BEST_TEXT_SIZE;
  const [columns, rows] = [drawing.width, drawing.height].map((side) => Math.max(2, Math.ceil(side / cell)));
  const segments = shapesOf(drawing).flatMap((shape) => segmentsOf(shape, textSize));
  const rules = segments.filter((segment) => longSideOf(segment) > SHORTEST_RULE * textSize);
  const ticks = segments.filter((segment) => longSideOf(segment) < LONGEST_TICK * textSize);
  const frames = framesAmong(rules, ticks);
  const others = rules.filter((rule) => !frames.includes(rule));

  const blank = new Uint8Array(columns * rows);
  const painted = (all: readonly Segment[]) => {
    const map = blank.slice();
    for (const segment of all) paint(map, { columns, rows, cell }, segment);
    return map;
  };
  const maps = {
    ...(Object.fromEntries(MAP_NAMES.map((name) => [name, blank])) as Record<MapName, Uint8Array>),
    frame: painted(frames),
    grid: painted(gridLinesAmong(others, frames)),
    tick: painted(ticks),
  };
  const lineWidth = (BEST_LINE_WIDTH * cell) / STRIDE;
  return {
    columns,
    rows,
    cell,
    maps,
    directions: blank,
    dashes: blank,
    traitsAt: new Uint32Array(),
    traits: new Uint8Array(),
    markers: [],
    textSize,
    lineWidth,
    isStated: true,
  };
}
