// Finds room for a callout near a place, where it hides the least of the chart.
import { cross, least, range, sum } from 'd3-array';
import { rasterOf, type Picture } from '../../picture/picture.ts';
import { screenDistance, toImage, type ScreenPoint, type Size, type View } from '../../ui/view.ts';

/** In screen pixels: from the place to the callout. */
const GAPS = [34, 60, 90, 125, 170, 230];
const DIRECTIONS = 16;
/** In screen pixels. The upper margin is where a tool's options lie. */
const MARGIN = { top: 46, side: 6 };
/** In screen pixels: how far it keeps from the places of doubts, and from points. */
const CLEARANCE = { place: 26, point: 8 };
/** Costs, against 1 for each pixel of distance: of hiding ink all over, a doubt's place, and any points at all. */
const [INK_COST, PLACE_COST, POINTS_COST] = [5000, 1000, 400];
/** The step in a channel, out of 255, that makes an edge in a thumbnail. */
const EDGE = 14;

interface Edges extends Size {
  readonly cells: Uint8Array;
}

const known = new WeakMap<Picture, Edges>();

/** Of the smallest level. Edges rather than darkness, because paper may be of any colour. */
function edgesOf(picture: Picture): Edges | undefined {
  const tiles = picture.levels[picture.levels.length - 1];
  if (known.has(picture) || !tiles.length) return known.get(picture);
  const { width, height } = tiles[0].bitmap;
  const { data } = rasterOf({ width, height, levels: [tiles] });
  const differ = (a: number, b: number) => [0, 1, 2].some((k) => Math.abs(data[4 * a + k] - data[4 * b + k]) > EDGE);
  const cells = new Uint8Array(width * height).map((_, at) => Number(differ(at, at + 1) || differ(at, at + width)));
  known.set(picture, { width, height, cells });
  return known.get(picture);
}

function inkShare(picture: Picture, view: View, corner: ScreenPoint, size: Size): number {
  const edges = edgesOf(picture);
  if (!edges) return 0;
  const [from, to] = [corner, { sx: corner.sx + size.width, sy: corner.sy + size.height }].map((each) => {
    const { px, py } = toImage(view, each);
    return [px, py].map((value) => Math.round((value * edges.width) / picture.width));
  });
  const [left, right] = [from[0], to[0] + 1].map((x) => Math.max(0, Math.min(edges.width, x)));
  const rows = range(Math.max(0, from[1]), Math.min(edges.height, to[1] + 1));
  const count = sum(rows, (y) => sum(edges.cells.subarray(y * edges.width + left, y * edges.width + right)));
  return count / ((to[0] + 1 - from[0]) * (to[1] + 1 - from[1]));
}

const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(high, value));

/** The point of a box that is nearest to a place. */
export const nearestIn = (corner: ScreenPoint, { width, height }: Size, { sx, sy }: ScreenPoint): ScreenPoint => ({
  sx: clamp(sx, corner.sx, corner.sx + width),
  sy: clamp(sy, corner.sy, corner.sy + height),
});

interface Sights {
  readonly picture: Picture;
  /** The place that the callout is about. */
  readonly at: ScreenPoint;
  /** Of its remedy, and of other doubts. */
  readonly places: readonly ScreenPoint[];
  /** Of any series. */
  readonly points: readonly ScreenPoint[];
}

/** The callout's top left corner, always within the view. */
export function freeSpot(view: View, size: Size, { picture, at, places, points }: Sights): ScreenPoint {
  const corners = cross(GAPS, range(DIRECTIONS), (gap, k) => {
    const [dx, dy] = [Math.cos, Math.sin].map((part) => part((2 * Math.PI * k) / DIRECTIONS));
    const start = (step: number, side: number) => step * gap + (clamp(1.5 * step, -1, 1) - 1) * (side / 2);
    return {
      sx: clamp(at.sx + start(dx, size.width), MARGIN.side, view.width - size.width - MARGIN.side),
      sy: clamp(at.sy + start(dy, size.height), MARGIN.top, view.height - size.height - MARGIN.side),
    };
  });
  const costOf = (corner: ScreenPoint) => {
    const gapTo = (place: ScreenPoint) => screenDistance(nearestIn(corner, size, place), place);
    const hides = (some: readonly ScreenPoint[], by: number) => Number(some.some((place) => gapTo(place) < by));
    return (
      gapTo(at) +
      PLACE_COST * (2 * hides([at], CLEARANCE.place) + hides(places, CLEARANCE.place)) +
      POINTS_COST * hides(points, CLEARANCE.point) +
      INK_COST * inkShare(picture, view, corner, size)
    );
  };
  return least(corners, costOf) ?? at;
}
