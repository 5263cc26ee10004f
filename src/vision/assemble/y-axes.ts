// Which of two Y axes a series is drawn against.
import { median } from 'd3-array';
import { grown, widthOf } from '../../core/drawing/boxes.ts';
import { isLevel, type Shape } from '../../core/drawing/shapes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { isInBox } from '../../core/image/region.ts';
import { Y_AXIS_DOUBTS, type FoundAxis, type FoundSeries } from '../../core/project/finds/found.ts';
import { hasHue } from '../image/colour.ts';
import { nearestOnLine } from '../image/plane.ts';
import type { Arrow } from '../layout/axes/arrows.ts';
import type { Plot } from '../layout/axes/plot.ts';
import { withDoubt } from './search.ts';

/** In pixels. */
const LONGEST_TICK = 40;
const [SAYS_RIGHT, SAYS_LEFT] = [/\b(right|rhs|secondary)\b|\(r\.?\)|→/i, /\b(left|lhs|primary)\b|\(l\.?\)/i];

export interface Painted extends FoundSeries {
  /** The Y axis that a file's order of painting puts it with. */
  readonly paintedWith?: number;
}

/** Most programs paint one axis with its series, and then the other. Gives the side for a place in that order. */
export function sidesByOrder(shapes: readonly Shape[], { y, secondY }: Plot, orders: readonly number[]) {
  const [left, right] = [y, secondY].map((axis) => {
    const isTick = ({ box }: Shape) =>
      axis?.ticks.some((tick) => isInBox(tick, grown(box, 2))) && widthOf(box) < LONGEST_TICK;
    return (
      median(
        shapes.filter((shape) => isLevel(shape) && isTick(shape)),
        ({ order }) => order,
      ) ?? NaN
    );
  });
  const countBefore = (border: number) => orders.filter((order) => order < border).length;
  const borders = [left, right].filter((border) => countBefore(border) % orders.length);
  const isClear = left + right >= 0 && new Set(borders.map(countBefore)).size === 1;
  return (order: number) => (isClear ? Number(order > borders[0] === right > left) : undefined);
}

const wordsIn = (text = ''): string[] => text.toLowerCase().match(/\p{L}{3,}/gu) ?? [];

/** `side` is 1 for the right. Where nothing decides, the series is on the left and says so. `all` are the plot's. */
export function onItsY<Found extends Painted>(series: Found, plot?: Plot, all?: readonly Found[]) {
  // The text of a screenshot has coloured fringes.
  const plainUnlessUsed = ({ hue, ...axis }: FoundAxis): FoundAxis =>
    hue && all?.some(({ colour }) => hasHue(colour, hue)) !== false ? { ...axis, hue } : axis;
  const side = plot?.secondY
    ? yAxisOf(series, [plainUnlessUsed(plot.y), plainUnlessUsed(plot.secondY)], plot.arrows)
    : 0;
  const isDecided = side !== undefined;
  return { series: isDecided ? series : withDoubt(series, Y_AXIS_DOUBTS.undecided), side: side ?? 0, isDecided };
}

/** By its name, the order of painting, an arrow, its colour, or the words that it shares with a title. */
function yAxisOf(
  { name = '', colour, points, paintedWith }: Painted,
  axes: readonly [FoundAxis, FoundAxis],
  arrows: readonly Arrow[] = [],
): number | undefined {
  const only = (test: (axis: FoundAxis, index: number) => boolean) =>
    axes.filter(test).length === 1 ? axes.findIndex(test) : undefined;
  const titleWords = axes.map(({ title }) => wordsIn(title));
  const isOwnWord = (word: string, index: number) =>
    titleWords[index].includes(word) && !titleWords[1 - index].includes(word);
  // One that ends on the series too is a stretch of it.
  const awayOf = (at: ImagePoint) => (points.length > 1 ? nearestOnLine(at, points).away : Infinity);
  const own = arrows.filter(({ tail, tip, reach }) => awayOf(tail) < reach && awayOf(tip) > reach / 5);
  return (
    only((_, index) => [SAYS_LEFT, SAYS_RIGHT][index].test(name)) ??
    paintedWith ??
    only((_, index) => own.some(({ side }) => side === index)) ??
    only(({ hue }) => hue !== undefined && hasHue(colour, hue)) ??
    only((_, index) => wordsIn(name).some((word) => isOwnWord(word, index))) ??
    // Where one axis is coloured to match its series, the others are on the plain one.
    only(({ hue }) => hue === undefined)
  );
}
