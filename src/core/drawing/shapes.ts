// A drawing as single shapes, each with its box and its paint, and what can be told from one alone.
import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import { boxAround, type Box } from '../image/region.ts';
import { remembered } from '../remembered.ts';
import { boxOfSubpaths, cornersOf, encloses, grown, heightOf, longSideOf, meets, widthOf } from './boxes.ts';
import type { Drawing, PaintedPath, Subpath } from './drawing.ts';

export interface Shape extends Subpath {
  readonly box: Box;
  readonly path: PaintedPath;
  /** Equal for shapes that are painted alike. */
  readonly style: string;
  /** Its place in the order of painting. */
  readonly order: number;
}

/** In pixels: coordinates closer than this are the same number, rounded twice. */
export const SAME = 0.3;
export const WHITE = '#ffffff';

/** A ring, a letter or a hollow square has no more parts than this, and is no larger, in pixels. */
const [MOST_PARTS, LARGEST_FIGURINE] = [6, 70];

export const isUpright = ({ box }: Shape) => widthOf(box) < SAME && heightOf(box) >= SAME;
export const isLevel = ({ box }: Shape) => heightOf(box) < SAME && widthOf(box) >= SAME;
export const isRule = (shape: Shape) => isUpright(shape) || isLevel(shape);

export const hasInk = ({ fill, stroke }: PaintedPath) =>
  [fill, stroke].some((paint) => paint && paint.colour !== WHITE);

/** What is seen of it most. */
export const colourOf = ({ path: { fill, stroke } }: Shape) =>
  (fill && (fill.colour !== WHITE || !stroke) ? fill : stroke)?.colour ?? '#000000';

/** Also with one side left open. */
export function isRectangle({ points, box, curved }: Shape): boolean {
  const isAtCorner = ({ px, py }: ImagePoint) =>
    Math.min(px - box.left, box.right - px) < SAME && Math.min(py - box.top, box.bottom - py) < SAME;
  const isSquareTurn = (point: ImagePoint, k: number) => {
    const next = points[(k + 1) % points.length];
    return Math.min(Math.abs(next.px - point.px), Math.abs(next.py - point.py)) < SAME;
  };
  return !curved && points.length >= 4 && points.every(isAtCorner) && points.every(isSquareTurn);
}

/** Of the polygon through these points. */
export function areaInside(points: readonly ImagePoint[]): number {
  let twice = 0;
  for (const [k, { px, py }] of points.entries()) {
    const next = points[(k + 1) % points.length];
    twice += px * next.py - py * next.px;
  }
  return Math.abs(twice) / 2;
}

export const withPoints = (shape: Shape, points: readonly ImagePoint[]): Shape => ({
  ...shape,
  points,
  box: boxAround(points),
});

/** The hole of a ring or a letter is no shape of its own, and nor is each side of a hollow square. */
function outlinesOf({ subpaths, fill }: PaintedPath): readonly Subpath[] {
  if (!fill || subpaths.length < 2 || subpaths.length > MOST_PARTS) return subpaths;
  const [whole, boxes] = [boxOfSubpaths(subpaths), subpaths.map(({ points }) => boxAround(points))];
  const outer = subpaths.find(({ points }, k) => points.length > 2 && encloses(grown(boxes[k], SAME), whole));
  if (outer) return [outer];
  const isSide = (box: Box) =>
    longSideOf(box) > longSideOf(whole) / 2 && boxes.filter((other) => meets(grown(box, SAME), other)).length > 2;
  const isHollow = subpaths.length === 4 && longSideOf(whole) < LARGEST_FIGURINE && boxes.every(isSide);
  return isHollow ? [{ points: cornersOf(whole), closed: true, curved: false }] : subpaths;
}

export function styleOf({ fill, stroke }: PaintedPath): string {
  const line = stroke && [stroke.colour, stroke.width.toFixed(2), ...stroke.dash.map((length) => length.toFixed(1))];
  return [fill?.colour, fill?.opacity, fill?.pattern, line].join();
}

const isSameRing = (filled: Subpath, { points, closed }: Subpath) =>
  (closed || pixelDistance(points[0], points[points.length - 1]) < SAME) &&
  points.length === filled.points.length &&
  points.every((point, k) => pixelDistance(point, filled.points[k]) < SAME);

const isOutlineOf = (filled: PaintedPath, edge?: PaintedPath): edge is PaintedPath =>
  !filled.stroke &&
  edge?.stroke !== undefined &&
  !edge.fill &&
  edge.subpaths.length === filled.subpaths.length &&
  edge.subpaths.every((ring, k) => isSameRing(filled.subpaths[k], ring));

/** One program may fill and stroke some marks of a series in one step, and others in two. */
function* withOutlinesJoined(paths: readonly PaintedPath[]): Generator<PaintedPath> {
  for (let k = 0; k < paths.length; k++) {
    const [path, next] = [paths[k], paths.at(k + 1)];
    const isOutlined = isOutlineOf(path, next);
    yield isOutlined ? { ...next, fill: path.fill } : path;
    if (isOutlined) k++;
  }
}

/** Those that show within their clips. */
export const shapesOf = remembered((drawing: Drawing): readonly Shape[] => {
  const shapes: Shape[] = [];
  const styles = new Map<string, string>();
  for (const path of withOutlinesJoined(drawing.paths)) {
    const [{ clip }, key] = [path, styleOf(path)];
    const style = styles.get(key) ?? key;
    styles.set(key, style);
    for (const { points, closed, curved } of outlinesOf(path)) {
      const box = boxAround(points);
      if (meets(grown(box, SAME), clip))
        shapes.push({ points, closed, curved, box, path, style, order: shapes.length });
    }
  }
  return shapes;
});
