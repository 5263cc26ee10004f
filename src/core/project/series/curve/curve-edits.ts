// The points of a curve keep their order along its strokes.
import { xAt, xOf, type XDirection } from '../../../curves/along-x.ts';
import { insertionOf } from '../../../curves/insertion.ts';
import { joinedStrokes } from '../../../curves/join-strokes.ts';
import { inRisingX } from '../../../curves/rising-x.ts';
import { foundPointsOf, spliced } from '../../../curves/splice.ts';
import { detailsAt, fromStrokes, strokesOf } from '../../../curves/strokes.ts';
import { isRing } from '../../../geometry/geometry.ts';
import { isVertexAt } from '../../../geometry/segments.ts';
import type { Figure, FoundPoint, Series } from '../../document.ts';
import { createReader } from '../../table/axes-reader.ts';
import { ascending, withAppended } from '../append-points.ts';
import type { Indices, KindEdits } from '../series-kind.ts';
import { xDirectionOf } from './x-direction.ts';

/** Found strokes are exact to a fraction of a pixel, so only ends that all but touch are one place. */
const JOIN_TOLERANCE = 0.25;

export const curveEdits: KindEdits = {
  ordered(found, axes) {
    const joined = fromStrokes(inRisingX(joinedStrokes(strokesOf(found), JOIN_TOLERANCE), axes));
    return { ...found, ...joined, details: detailsAt(joined.points, [found]) };
  },

  withPoint: (curve, at, figure) => withInserted(curve, at, directionIn(figure, curve)),

  indexOfAdded(curve, at, figure) {
    const { stroke, index } = insertionOf(strokesOf(curve), at, directionIn(figure, curve));
    return (stroke && curve.breaks[stroke - 1]) + index;
  },

  // Later clicks may have gone in before it.
  indexOfClicked({ points }, { px, py }) {
    let index = points.size() - 1;
    while (index >= 0 && !isVertexAt(points.xy, index, px, py)) index--;
    return index;
  },

  // Passing a neighbour would fold the curve back over its own X values.
  keepsOrder(curve, index, to, figure) {
    const direction = directionIn(figure, curve);
    if (!direction) return true;
    const [before, after] = [xAt(curve.points, index, direction), xOf(to, direction)];
    return ![index - 1, index + 1].some((other) => {
      const x = xAt(curve.points, other, direction);
      return (before - x) * (after - x) < 0;
    });
  },

  // The two ends of a loop are one vertex.
  withTwins(curve, indices) {
    const twins = strokesOf(curve).flatMap((stroke, k) => {
      const start = k && curve.breaks[k - 1];
      const ends = [start, start + stroke.size() - 1];
      return isRing(stroke) && ends.some((end) => indices.has(end)) ? ends : [];
    });
    return twins.length ? new Set([...indices, ...twins]) : indices;
  },

  closesAgain: (stroke, rest) => isRing(stroke) && rest.size() > 2,

  withPointsOf: (curve, source, indices, from, figure) =>
    from.isLine ? withRunsOf(curve, source, indices) : withEachInserted(curve, source, indices, figure),

  remedies: ['via', 'remove'],
};

function directionIn({ axes }: Figure, curve: Series): XDirection | undefined {
  const own = axes.find(({ id }) => id === curve.axesId);
  return own && xDirectionOf(curve, own, createReader(own));
}

function withInserted(curve: Series, point: FoundPoint, direction?: XDirection): Series {
  const { stroke, index } = insertionOf(strokesOf(curve), point, direction);
  return spliced(curve, stroke, { start: index, end: index, points: [point] });
}

/** Separate points go to their places along the line. */
function withEachInserted(curve: Series, source: Series, indices: Indices, figure: Figure): Series {
  const [found, direction] = [foundPointsOf(source.points), directionIn(figure, curve)];
  const insert = (grown: Series, index: number) =>
    withInserted(grown, { ...found[index], details: source.details.get(index) }, direction);
  return [...ascending(indices)].reduce(insert, curve);
}

/** Each unbroken run of a line's points is a stroke. */
function withRunsOf(curve: Series, source: Series, indices: Indices): Series {
  const [size, strokeStarts] = [curve.points.size(), new Set(source.breaks)];
  const breaks = [...curve.breaks];
  ascending(indices).forEach((index, k) => {
    const startsRun = strokeStarts.has(index) || !indices.has(index - 1);
    if (startsRun && size + k > 0) breaks.push(size + k);
  });
  return { ...withAppended(curve, source, indices), breaks };
}
