// Markers in a drawing: one small shape, or a few together, painted again and again.
import { groups, mean, median } from 'd3-array';
import { centreOf, heightOf, longSideOf, widthOf } from '../../../core/drawing/boxes.ts';
import { areaInside, isRectangle, isRule, SAME, type Shape } from '../../../core/drawing/shapes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { distance, gridOf, lastOf, minus } from '../../image/plane.ts';
import { slopeOf } from './bars.ts';

export interface MarkerSet {
  /** In the order of painting. */
  readonly centres: readonly ImagePoint[];
  /** From a centre to the furthest ink. */
  readonly reach: number;
  /** For each part of the marker, its copies. The largest is first. */
  readonly parts: readonly (readonly Shape[])[];
}

const [FEWEST_OF_ANY_SIZE, MOST_OF_ONE_SHADE] = [5, 200];
/** With more sizes than this in one paint, the size is a value. */
const MOST_SIZES = 4;
/** Copies differ by so much where a program rounds their corners to its own pixels. */
const SAME_SIZE = 0.17;

const isFigure = (shape: Shape) =>
  shape.points.length > 2 &&
  !isRule(shape) &&
  (shape.closed || shape.path.fill !== undefined || distance(shape.points[0], lastOf(shape.points)) < SAME);

const cornersOf = ({ points }: Shape) =>
  points.filter((point, k) => distance(point, points[(k + 1) % points.length]) > SAME / 2);

/** A triangle as high as it is wide is placed by its box, and any other polygon by the mean of its corners. */
function centreOfShape(shape: Shape): ImagePoint {
  const { box } = shape;
  const corners = shape.curved ? [] : cornersOf(shape);
  if (corners.length < 3 || (corners.length === 3 && Math.abs(widthOf(box) - heightOf(box)) < SAME))
    return centreOf(box);
  return { px: mean(corners, ({ px }) => px) ?? NaN, py: mean(corners, ({ py }) => py) ?? NaN };
}

/** A name for its form, whatever its size. */
export function formOf(shape: Shape): string {
  const { box, points, curved, path } = shape;
  if (longSideOf(box) < SAME) return 'dot';
  if (!isFigure(shape)) return `arm ${slopeOf(shape)}`;
  const fullness = areaInside(points) / (widthOf(box) * heightOf(box));
  const corners = curved ? [] : cornersOf(shape);
  if (curved || corners.length > 12)
    return path.fill?.pattern ?? (fullness > 0.88 ? '4 full' : fullness > 0.66 ? 'round' : 'curved');
  const lean = (field: keyof ImagePoint) =>
    Math.round((8 * ((mean(corners, (at) => at[field]) ?? 0) - centreOf(box)[field])) / longSideOf(box));
  return corners.length === 3
    ? `3 ${lean('px') + 0} ${lean('py') + 0}`
    : `${corners.length} ${fullness > 0.62 ? 'full' : 'lean'}`;
}

/** Shapes of one paint, form and size. */
function copiesAmong(shapes: readonly Shape[]): Shape[][] {
  return groups(shapes, (shape) => `${shape.style} ${formOf(shape)}`).flatMap(([, alike]) => {
    const sets: Shape[][] = [];
    for (const shape of alike) {
      const [width, height] = [widthOf(shape.box), heightOf(shape.box)];
      const slack = 2 * SAME + SAME_SIZE * Math.max(width, height);
      const own = sets.findLast(
        ([{ box }]) => Math.abs(widthOf(box) - width) < slack && Math.abs(heightOf(box) - height) < slack,
      );
      if (own) own.push(shape);
      else sets.push([shape]);
    }
    return sets.length > MOST_SIZES && alike.every(isSquat) ? [alike] : sets;
  });
}

const isSquat = ({ box }: Shape) => Math.abs(widthOf(box) - heightOf(box)) < 0.3 * longSideOf(box);

const setOf = (shapes: readonly Shape[]): MarkerSet => ({
  centres: shapes.map(centreOfShape),
  reach: longSideOf(shapes[0].box) / 2 + (shapes[0].path.stroke?.width ?? 0) / 2,
  parts: [shapes],
});

/** A marker that is drawn as a thick dot, on error bars that are all of one length. */
function isBeadOn({ parts: [[dot]], reach }: MarkerSet, stems: MarkerSet): boolean {
  const [[stem]] = stems.parts;
  return (
    formOf(dot) === 'dot' && !isFigure(stem) && stems.reach > 1.5 * reach && reach > (stem.path.stroke?.width ?? 0)
  );
}

/** Whether each of `part` stands by one of `whole` in the same way. A clip may have taken a few of either. */
function isPartOf(part: MarkerSet, whole: MarkerSet): boolean {
  const [count, other] = [part.centres.length, whole.centres.length];
  const isArm = !isFigure(part.parts[0][0]);
  if (Math.min(count, other) < 0.85 * Math.max(count, other) || (isArm && part.reach > 1.5 * whole.reach)) return false;
  if (isBeadOn(part, whole)) return false;
  const within = Math.max(2 * SAME, (isArm || count < 3 ? 0.35 : 0.6) * whole.reach);
  if (count === other) {
    const offset = minus(part.centres[0], whole.centres[0]);
    const isInStep = (at: ImagePoint, k: number) =>
      distance(minus(at, whole.centres[k]), offset) < 2 * SAME + 0.1 * whole.reach;
    if (Math.hypot(offset.px, offset.py) < within && part.centres.every(isInStep)) return true;
  }
  if (count < 7 || count > 5000) return false;
  const near = gridOf(whole.centres, (centre) => centre, 8);
  return part.centres.filter((centre) => near(centre, within / 3).length).length >= 0.9 * Math.min(count, other);
}

/** `small` are the shapes of a marker's size. `isText` tells letters that are drawn as outlines. */
export function markerSets(small: readonly Shape[], isText: (shape: Shape) => boolean): MarkerSet[] {
  const isMostlyText = (shapes: readonly Shape[]) =>
    shapes.length < 20 && 2 * shapes.filter(isText).length > shapes.length;
  const figures = copiesAmong(small.filter(isFigure)).filter((shapes) => !isMostlyText(shapes));
  // Points that are coloured by a third value have no copies.
  const varied = groups(figures, ([first]) => formOf(first))
    .filter(
      ([, sets]) =>
        new Set(sets.map(([{ style }]) => style)).size >= FEWEST_OF_ANY_SIZE &&
        (median(sets, ({ length }) => length) ?? 0) < 3,
    )
    .map(([, sets]) =>
      sets
        .filter(({ length }) => length < MOST_OF_ONE_SHADE)
        .flat()
        .filter(isSquat)
        .sort((a, b) => a.order - b.order),
    )
    .filter(({ length }) => length);
  const isVaried = new Set(varied.flat());
  const bySize = (sets: readonly Shape[][]) => sets.map(setOf).sort((a, b) => b.reach - a.reach);
  const arms = copiesAmong(small.filter(({ points }) => points.length === 2)).filter((shapes) => !isMostlyText(shapes));

  // A fill and its outline, the arms of a cross, and the dot in a ring are one marker.
  const merged: MarkerSet[] = [];
  for (const set of [...bySize([...figures.filter(([first]) => !isVaried.has(first)), ...varied]), ...bySize(arms)]) {
    const k = merged.findIndex((other) => isPartOf(set, other));
    if (k < 0) merged.push(set);
    else merged[k] = { ...merged[k], parts: [...merged[k].parts, ...set.parts] };
  }
  const isMarker = ({ parts, centres }: MarkerSet) => {
    const [[first]] = parts;
    if (isFigure(first)) return isSquat(first) || (centres.length > 2 && !isRectangle(first));
    return formOf(first) === 'dot' || new Set(parts.map(([part]) => formOf(part))).size > 1;
  };
  return withoutCentreDots(merged.filter(isMarker).map(withoutRepeats));
}

/** gnuplot puts a dot in the middle of its open markers, whatever their series. */
function withoutCentreDots(sets: readonly MarkerSet[]): MarkerSet[] {
  return sets.filter(({ parts: [[first]], centres, reach }) => {
    if (formOf(first) !== 'dot') return true;
    const larger = sets.filter((other) => other.reach > 3 * reach).flatMap((other) => other.centres);
    const near = gridOf(larger, (centre) => centre, 8);
    return centres.some((centre) => !near(centre, 2 * SAME).length);
  });
}

/** A marker's fill and outline may be two paths of one paint, and a whole series may be painted twice. */
function withoutRepeats(set: MarkerSet): MarkerSet {
  const { centres } = set;
  const half = centres.length / 2;
  if (half % 1) return set;
  const isTwin = (a: number, b: number) => distance(centres[a], centres[b]) < SAME / 10;
  const firsts = [...centres.keys()].slice(0, half);
  if (firsts.every((k) => isTwin(2 * k, 2 * k + 1)))
    return withoutRepeats({ ...set, centres: firsts.map((k) => centres[2 * k]) });
  return firsts.every((k) => isTwin(k, k + half)) ? withoutRepeats({ ...set, centres: centres.slice(0, half) }) : set;
}
