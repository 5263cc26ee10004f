// Markers in a drawing: one small shape, painted again and again.
import { groups, mean } from 'd3-array';
import { centreOf, heightOf, longSideOf, widthOf } from '../../../core/drawing/boxes.ts';
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import { gridOf } from '../../image/plane.ts';
import { colourOf, SAME, type Item } from './items.ts';

export interface MarkerSet {
  readonly centres: readonly ImagePoint[];
  readonly colour: string;
  /** From a centre to the furthest ink. */
  readonly reach: number;
  readonly items: readonly Item[];
}

const FEWEST_OF_ANY_SIZE = 5;

const isShape = ({ closed, points, path }: Item) =>
  points.length > 2 &&
  (closed || path.fill !== undefined || pixelDistance(points[0], points[points.length - 1]) < SAME);

/** A triangle as high as it is wide is placed by its box, and any other polygon by the mean of its corners. */
function centreOfShape({ points, box, curved }: Item): ImagePoint {
  const corners = points.filter((point, k) => pixelDistance(point, points[(k + 1) % points.length]) > SAME);
  if (curved || corners.length < 3 || (corners.length === 3 && Math.abs(widthOf(box) - heightOf(box)) < SAME))
    return centreOf(box);
  return { px: mean(corners, ({ px }) => px) ?? NaN, py: mean(corners, ({ py }) => py) ?? NaN };
}

/** Items of one style whose corners lie alike. */
function copiesAmong(items: readonly Item[]): Item[][] {
  const isCopy = (a: Item, b: Item) =>
    Math.abs(widthOf(a.box) - widthOf(b.box)) < 2 * SAME &&
    Math.abs(heightOf(a.box) - heightOf(b.box)) < 2 * SAME &&
    (a.curved ||
      a.points.every(({ px, py }) =>
        b.points.some(
          (other) =>
            Math.hypot(px - a.box.left - other.px + b.box.left, py - a.box.top - other.py + b.box.top) < 3 * SAME,
        ),
      ));
  return groups(items, ({ style, curved }) => `${style} ${String(curved)}`).flatMap(([, alike]) => {
    const sets: Item[][] = [];
    for (const item of alike) {
      const own = sets.findLast(([first]) => isCopy(first, item));
      if (own) own.push(item);
      else sets.push([item]);
    }
    return sets;
  });
}

const setOf = (items: readonly Item[]): MarkerSet => ({
  centres: items.map(centreOfShape),
  colour: colourOf(items[0]),
  reach: longSideOf(items[0].box) / 2 + (items[0].path.stroke?.width ?? 0) / 2,
  items,
});

/** Whether nearly every centre of `part` is one of `whole`. */
function liesOn(part: MarkerSet, whole: MarkerSet): boolean {
  const within = Math.max(2 * SAME, 0.15 * whole.reach);
  // Dashes drawn one by one make thousands of sets of one.
  if (whole.centres.length === 1)
    return part.centres.every((centre) => pixelDistance(centre, whole.centres[0]) <= within);
  const near = gridOf(whole.centres, (centre) => centre, 8);
  return part.centres.filter((centre) => near(centre, within).length).length >= 0.9 * part.centres.length;
}

/** `small` are the items of a marker's size. `isText` tells letters that are drawn as outlines. */
export function markerSets(small: readonly Item[], isText: (item: Item) => boolean): MarkerSet[] {
  const isMostlyText = (items: readonly Item[]) => 2 * items.filter(isText).length > items.length;
  const shapes = copiesAmong(small.filter(isShape)).filter((items) => !isMostlyText(items));
  // Bubbles, and points coloured by a third value, have no copies.
  const odd = groups(shapes.filter(({ length }) => length < 3).flat(), ({ curved, points }) =>
    curved ? 0 : points.length,
  ).map(([, items]) => items);
  const varied = odd.filter(
    (items) =>
      items.length >= FEWEST_OF_ANY_SIZE &&
      items.every(({ box }) => Math.abs(widthOf(box) - heightOf(box)) < 0.2 * widthOf(box)),
  );
  const isVaried = new Set(varied.flat());
  const outlines = [...shapes.filter(([first]) => !isVaried.has(first)), ...varied].map(setOf);
  const strokes = copiesAmong(small.filter((item) => item.points.length <= 2)).map(setOf);

  // A fill and its outline, the arms of a cross, and the dot in a ring are one marker.
  const merged: { set: MarkerSet; parts: number }[] = [];
  for (const set of [...outlines, ...strokes.sort((a, b) => b.reach - a.reach)]) {
    const host = merged.find(
      (other) => liesOn(set, other.set) && liesOn(other.set, set) && set.reach < 1.5 * other.set.reach,
    );
    if (!host) merged.push({ set, parts: 1 });
    else [host.set, host.parts] = [{ ...host.set, items: [...host.set.items, ...set.items] }, host.parts + 1];
  }
  const isDot = ({ items: [{ box }] }: MarkerSet) => longSideOf(box) < SAME;
  return merged
    .filter(({ set, parts }) => isShape(set.items[0]) || parts > 1 || isDot(set))
    .map(({ set }) => ({
      ...set,
      colour: set.items.map(colourOf).find((colour) => colour !== '#ffffff') ?? set.colour,
    }));
}
