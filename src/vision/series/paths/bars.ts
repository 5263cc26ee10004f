// Bars in a drawing: rectangles that stand on a baseline, or on each other.
import { greatest, groups, rollups } from 'd3-array';
import { centreOf, coincide, grown, heightOf, overlapOf, widthOf } from '../../../core/drawing/boxes.ts';
import { colourOf, isLevel, isRectangle, isRule, isUpright, SAME, type Shape } from '../../../core/drawing/shapes.ts';
import { isInBox, type Box } from '../../../core/image/region.ts';
import type { FoundPoint } from '../../../core/project/finds/found.ts';
import { gridOf } from '../../image/plane.ts';
import { isBlank } from './furniture.ts';

/** With its fill, its outline and its hatching, which may each be painted several times. */
interface Block {
  readonly box: Box;
  readonly shapes: Shape[];
}

export interface Bar extends Block {
  readonly point: FoundPoint;
  readonly breadth: number;
  readonly isStacked: boolean;
}

/** What the axes say. */
export interface Footing {
  readonly plot: Box;
  /** The column and the row of the value 0, or else of the plot's left and bottom. */
  readonly zero: { readonly px: number; readonly py: number };
  readonly categories?: 'x' | 'y';
}

/** In pixels: edges this close meet. */
const MEETING = 1.2;
/** Of the rectangles that are painted alike: with fewer standing, they are something else. */
const LEAST_STANDING = 0.7;

const MOST_HATCHED = 500;

function blocksOf(shapes: readonly Shape[]): Block[] {
  const shown = ({ box, path }: Shape) => overlapOf(box, path.clip);
  const rectangles = shapes.filter(isRectangle).sort((a, b) => Number(!a.path.fill) - Number(!b.path.fill));
  const notMarkers = groups(rectangles, ({ style }) => style).flatMap(([, own]) => {
    const [width, height] = [widthOf(own[0].box), heightOf(own[0].box)];
    const isSquare = ({ box }: Shape) => Math.abs(widthOf(box) - heightOf(box)) < 0.06 * widthOf(box) + SAME;
    const isCopy = ({ box }: Shape) => Math.abs(widthOf(box) - width) < SAME && Math.abs(heightOf(box) - height) < SAME;
    const places = new Set(own.slice(0, 50).map(({ box }) => `${Math.round(box.left)} ${Math.round(box.top)}`));
    return places.size > 1 && (own.every(isSquare) || (places.size > 3 && own.every(isCopy))) ? [] : own;
  });
  const near = gridOf(notMarkers, (shape) => centreOf(shown(shape)), 16);
  const taken = new Set<Shape>();
  const blocks = notMarkers.flatMap((shape) => {
    if (taken.has(shape)) return [];
    const box = shown(shape);
    const slackOf = ({ path }: Shape) => SAME + 0.6 * (path.stroke?.width ?? 0);
    const own = near(centreOf(box), 2 * MEETING).filter(
      (other) => !taken.has(other) && coincide(box, shown(other), slackOf(other)),
    );
    for (const other of own) taken.add(other);
    return { box, shapes: [shape, ...own.filter((other) => other !== shape)] };
  });
  const strokes = blocks.length ? shapes.filter((shape) => !taken.has(shape) && shape.points.length < 6) : [];
  const blockNear = gridOf(blocks, ({ box }) => centreOf(box), 16);
  for (const shape of strokes) {
    const { clip } = shape.path;
    const clipped = blockNear(centreOf(clip), 2 * MEETING).find(({ box }) => coincide(box, clip, 2 * MEETING));
    const cut =
      shape.points.length === 2 && blocks.length < MOST_HATCHED
        ? blocks.find(({ box }) => runsAcross(shape, box))
        : undefined;
    (clipped ?? cut)?.shapes.push(shape);
  }
  // One or two level or upright strokes are an error bar, or a median.
  for (const { shapes: own } of blocks) {
    const others = own.filter((shape) => isRectangle(shape) || !isRule(shape));
    if (![isLevel, isUpright].some((runs) => own.filter(runs).length > 2)) own.splice(0, own.length, ...others);
  }
  return blocks.filter((block) => !block.shapes.every(isBlank));
}

const runsAcross = (shape: Shape, box: Box) =>
  shape.points.every((end) => isInBox(end, grown(box, MEETING)) && !isInBox(end, grown(box, -MEETING))) &&
  isInBox(centreOf(shape.box), grown(box, isRule(shape) ? -MEETING : 0));

/** The ends of a block along the bars' length, and its middle and breadth across. */
function spanOf({ left, top, right, bottom }: Box, isFlat: boolean) {
  return isFlat
    ? { ends: [left, right], middle: (top + bottom) / 2, breadth: bottom - top }
    : { ends: [bottom, top], middle: (left + right) / 2, breadth: right - left };
}

function standingOn(blocks: readonly Block[], baseline: number, isFlat: boolean): Bar[] {
  const spans = blocks.map((block) => {
    const { ends, middle, breadth } = spanOf(block.box, isFlat);
    const [base, tip] = ends.sort((a, b) => Math.abs(a - baseline) - Math.abs(b - baseline));
    return { block, base, tip, middle, breadth };
  });
  const tips = new Map<number, number[]>();
  return spans
    .sort(
      (a, b) =>
        Math.abs(a.base - baseline) - Math.abs(b.base - baseline) ||
        Math.abs(a.tip - baseline) - Math.abs(b.tip - baseline),
    )
    .flatMap(({ block, base, tip, middle, breadth }) => {
      const column = Math.round(middle);
      const isStacked = Math.abs(base - baseline) > MEETING;
      const below = [-1, 0, 1].flatMap((by) => tips.get(column + by) ?? []);
      if (isStacked && !below.some((end) => Math.abs(end - base) < 3 * MEETING)) return [];
      tips.set(column, [...(tips.get(column) ?? []), tip]);
      const at = (end: number) => (isFlat ? { px: end, py: middle } : { px: middle, py: end });
      return { ...block, point: { ...at(tip), details: { base: at(base) } }, breadth, isStacked };
    });
}

/** The values that most of these share, the commonest first. */
const commonest = (values: readonly number[]) =>
  rollups(
    values,
    (own) => own,
    (value) => Math.round(value / MEETING),
  )
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([, own]) => own);

/** Hatching counts by its slopes, since a short bar has fewer lines of it. */
const paintOf = ({ shapes }: Block) =>
  [...new Set(shapes.map((shape) => (isRectangle(shape) ? shape.style : `${colourOf(shape)} ${slopeOf(shape)}`)))]
    .sort()
    .join();

export const slopeOf = ({ points: [a, b] }: Shape) =>
  (Math.round(Math.atan2(b.py - a.py, b.px - a.px) / (Math.PI / 8)) + 8) % 8;

/** The bars of each paint, in order along their baseline. */
export function barSets(shapes: readonly Shape[], { plot, zero, categories }: Footing): Bar[][] {
  const blocks = blocksOf(shapes);
  const stances = [false, true].flatMap((isFlat) => {
    const [origin, isNamed] = isFlat ? [zero.px, categories === 'y'] : [zero.py, categories === 'x'];
    const edges = commonest(blocks.flatMap(({ box }) => spanOf(box, isFlat).ends));
    const isAtOrigin = (edge: number) => Math.abs(edge - origin) < 3 * MEETING;
    const baselines = edges.filter(
      (own, k) => (k < 3 && own.length > 2) || (isAtOrigin(own[0]) && (own.length > 1 || isNamed)),
    );
    return baselines.map(([baseline]) => {
      const bars = standingOn(blocks, baseline, isFlat);
      const even = commonest(bars.map(({ breadth }) => breadth)).at(0)?.length ?? 0;
      const worth =
        (bars.length + even) * (isNamed ? 2 : 1) - Math.abs(baseline - origin) / (widthOf(plot) + heightOf(plot));
      return { bars, isFlat, worth };
    });
  });
  const { bars = [], isFlat = false } = greatest(stances, ({ worth }) => worth) ?? {};
  const counts = new Map(rollups(blocks, ({ length }) => length, paintOf));
  // What reaches right across the plot is a shaded stretch, unless shorter bars are as broad.
  const isFull = ({ box }: Bar) => (isFlat ? widthOf(box) / widthOf(plot) : heightOf(box) / heightOf(plot)) > 0.98;
  const isStretch = (bar: Bar) =>
    bar.breadth > 0.95 * (isFlat ? heightOf : widthOf)(plot) ||
    (isFull(bar) && !bars.some((other) => !isFull(other) && Math.abs(other.breadth - bar.breadth) < MEETING));
  return groups(bars, paintOf)
    .filter(([paint, own]) => own.length >= LEAST_STANDING * (counts.get(paint) ?? 0) && !own.every(isStretch))
    .map(([, own]) => own.sort((a, b) => (isFlat ? a.point.py - b.point.py : a.point.px - b.point.px)));
}
