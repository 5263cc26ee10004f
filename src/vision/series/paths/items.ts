// The shapes that a page paints inside a plot, without its frame, grid, ticks and legend.
import { rollup } from 'd3-array';
import {
  boxOfSubpaths,
  centreOf,
  encloses,
  grown,
  heightOf,
  longSideOf,
  meets,
  overlapOf,
  widthOf,
} from '../../../core/drawing/boxes.ts';
import type { Drawing, PaintedPath, Subpath } from '../../../core/drawing/drawing.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround, type Box } from '../../../core/image/region.ts';
import { fromHex } from '../../image/colour.ts';
import type { Entry } from '../../layout/legend/entries.ts';

export interface Item extends Subpath {
  readonly box: Box;
  readonly path: PaintedPath;
  /** Equal for items that are painted alike. */
  readonly style: string;
}

/** In pixels: how far from the frame that was found in the image its path may lie. */
const ON_FRAME = 2.5;
/** In pixels: coordinates closer than this are the same number, rounded twice. */
export const SAME = 0.3;
/** Of the plot's shorter side. */
const LONGEST_TICK = 0.05;

export const isUpright = ({ box }: Item) => widthOf(box) < SAME && heightOf(box) >= SAME;
export const isLevel = ({ box }: Item) => heightOf(box) < SAME && widthOf(box) >= SAME;
export const isRule = (item: Item) => isUpright(item) || isLevel(item);

export const colourOf = ({ path: { fill, stroke } }: Item) =>
  (fill && (fill.colour !== '#ffffff' || !stroke) ? fill : stroke)?.colour ?? '#000000';

export function isRectangle({ points, box, curved }: Item): boolean {
  const isAtCorner = ({ px, py }: ImagePoint) =>
    Math.min(px - box.left, box.right - px) < SAME && Math.min(py - box.top, box.bottom - py) < SAME;
  const isSquareTurn = (point: ImagePoint, k: number) => {
    const next = points[(k + 1) % points.length];
    return Math.min(Math.abs(next.px - point.px), Math.abs(next.py - point.py)) < SAME;
  };
  return !curved && points.length >= 4 && points.every(isAtCorner) && points.every(isSquareTurn);
}

const isGrey = (colour: string) => Math.hypot(...fromHex(colour).slice(1)) < 10;

function itemsOf({ paths }: Drawing): Item[] {
  return paths.flatMap((path) => {
    const { fill, stroke } = path;
    if (!fill?.opacity && !stroke?.opacity) return [];
    const style = JSON.stringify([
      fill,
      stroke && [stroke.colour, stroke.width.toFixed(2), stroke.dash.map((length) => length.toFixed(1))],
    ]);
    // The hole of a ring or a letter is no shape of its own.
    const whole = boxOfSubpaths(path.subpaths);
    const outer =
      fill &&
      path.subpaths.length < 4 &&
      path.subpaths.find(({ points }) => points.length > 2 && encloses(boxAround(points), whole));
    return (outer ? [outer] : path.subpaths).map((subpath) => ({
      ...subpath,
      box: boxAround(subpath.points),
      path,
      style,
    }));
  });
}

export function dataItems(drawing: Drawing, plot: Box, legend: readonly Entry[]): Item[] {
  const near = itemsOf(drawing).filter(
    ({ box, path }) => meets(box, path.clip) && meets(overlapOf(box, path.clip), grown(plot, ON_FRAME)),
  );
  const spans = ({ box }: Item, size: typeof widthOf) => size(overlapOf(box, plot)) > 0.92 * size(plot);
  const crossesPlot = (item: Item) =>
    (isLevel(item) && spans(item, widthOf)) || (isUpright(item) && spans(item, heightOf));
  const crossings = near.filter(crossesPlot);
  const isGridStyle = (item: Item) =>
    isGrey(colourOf(item)) || crossings.filter(({ style }) => style === item.style).length > 2;
  const gridStyles = new Set(crossings.filter(isGridStyle).map(({ style }) => style));
  const isOnFrame = ({ px, py }: ImagePoint) =>
    Math.min(px - plot.left, plot.right - px, py - plot.top, plot.bottom - py) < ON_FRAME;
  const longestTick = LONGEST_TICK * Math.min(widthOf(plot), heightOf(plot));

  function isFurniture(item: Item): boolean {
    const { points, box, path, style } = item;
    if (isRule(item) && points.some(isOnFrame))
      return gridStyles.has(style) || (longSideOf(box) < longestTick && isGrey(colourOf(item)));
    if (isRectangle(item) && spans(item, widthOf) && spans(item, heightOf)) return true;
    const runsAlongFrame = points.every(
      (point, k) =>
        isOnFrame(point) &&
        (!k || isOnFrame({ px: (point.px + points[k - 1].px) / 2, py: (point.py + points[k - 1].py) / 2 })),
    );
    return (
      (runsAlongFrame && longSideOf(box) > longestTick) ||
      (path.fill?.colour === '#ffffff' && !path.fill.pattern && !path.stroke)
    );
  }

  function isLegend(item: Item): boolean {
    const isFrame =
      (item.closed || item.path.fill !== undefined) &&
      item.points.length < 80 &&
      legend.some(({ name }) => encloses(item.box, name));
    const isBoxLike = isRectangle(item) || item.curved;
    return (
      (isFrame && isBoxLike) ||
      legend.some(({ name, sample }) =>
        [name, sample].some((box) => encloses(grown(box, 0.45 * heightOf(sample)), item.box)),
      )
    );
  }

  return withSliversAsRules(near.filter((item) => !isFurniture(item) && !isLegend(item)));
}

/** Some tools draw a cap as a thin filled rectangle. Unlike a short bar, it has many exact copies. */
function withSliversAsRules(items: readonly Item[]): Item[] {
  const isSliver = (item: Item) =>
    isRectangle(item) && Math.min(widthOf(item.box), heightOf(item.box)) < longSideOf(item.box) / 4;
  const keyOf = ({ style, box }: Item) => [style, Math.round(widthOf(box) * 10), Math.round(heightOf(box) * 10)].join();
  const copies = rollup(items.filter(isSliver), ({ length }) => length, keyOf);
  const inStyle = rollup(
    items.filter(isRectangle),
    ({ length }) => length,
    ({ style }) => style,
  );
  return items.map((item) => {
    const count = isSliver(item) ? (copies.get(keyOf(item)) ?? 0) : 0;
    if (
      count < 4 ||
      count < 0.8 * (inStyle.get(item.style) ?? 0) ||
      Math.min(widthOf(item.box), heightOf(item.box)) > 6
    )
      return item;
    const [{ px, py }, { left, top, right, bottom }] = [centreOf(item.box), item.box];
    const points =
      widthOf(item.box) > heightOf(item.box)
        ? [
            { px: left, py },
            { px: right, py },
          ]
        : [
            { px, py: top },
            { px, py: bottom },
          ];
    return { ...item, points, closed: false, box: boxAround(points) };
  });
}
