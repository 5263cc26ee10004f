// Strokes that were turned into outlines: thin filled shapes of even width, given back as the lines along their middles.
import { bisectRight, least, range, sum } from 'd3-array';
import { areaInside, SAME, withPoints, type Shape } from '../../../core/drawing/shapes.ts';
import { between, direction, distance, dot, lastOf, lengthOf, nearestOnLine, type Point } from '../../image/plane.ts';

/** In widths: the shortest dash with square ends, and the shortest line of any other outline. */
const [SHORTEST_DASH, SHORTEST_LINE] = [2.2, 12];
const MOST_VERTICES = 8000;
/** The share of one side that must be a width from the other, and by how much that may be off. */
const [MOSTLY, UNEVEN] = [0.8, 0.25];

/** Any other shape is left as it is. `widest` is in pixels. */
export function asStroke(shape: Shape, widest: number): Shape {
  const { fill, stroke, clip } = shape.path;
  if (!fill || fill.pattern || (stroke && stroke.colour !== fill.colour) || shape.points.length > MOST_VERTICES)
    return shape;
  const corners = shape.points.filter((point, k, all) => distance(point, all[(k + 1) % all.length]) > SAME / 10);
  const middle =
    corners.length === 4 ? middleOfStrip(corners) : corners.length > 4 ? middleOfRibbon(corners, widest) : undefined;
  if (!middle || middle.width > widest) return shape;
  const path = { subpaths: [], stroke: { ...fill, width: Number(middle.width.toFixed(1)), dash: [] }, clip };
  return {
    ...withPoints(shape, middle.points),
    closed: false,
    path,
    style: `${shape.style} ${middle.width.toFixed(0)}`,
  };
}

function middleOfStrip(corners: readonly Point[]) {
  const [a, b, c, d] =
    distance(corners[0], corners[1]) < distance(corners[1], corners[2]) ? corners : [...corners.slice(1), corners[0]];
  const width = distance(a, b);
  const isStrip =
    Math.abs(dot(direction(a, b), direction(b, c))) < 0.3 && Math.abs(distance(c, d) - width) < UNEVEN * width;
  if (!isStrip || distance(b, c) < SHORTEST_DASH * width) return undefined;
  return {
    width,
    points: [between(a, b, 0.5), between(c, d, 0.5)].sort((p, q) =>
      Math.abs(p.px - q.px) < SAME ? p.py - q.py : p.px - q.px,
    ),
  };
}

function middleOfRibbon(corners: readonly Point[], widest: number) {
  const ring = [...corners, corners[0]];
  const round = lengthOf(ring);
  const width = (2 * areaInside(corners)) / round;
  if (!width || width > widest || round < 2 * SHORTEST_LINE * width) return undefined;
  const lengths = [0];
  for (let k = 1; k < ring.length; k++) lengths.push(lengths[k - 1] + distance(ring[k - 1], ring[k]));
  const wrapped = (along: number) => ((along % round) + round) % round;
  function pointAt(along: number): Point {
    const k = Math.min(ring.length - 1, bisectRight(lengths, wrapped(along)));
    return between(ring[k - 1], ring[k], (wrapped(along) - lengths[k - 1]) / (lengths[k] - lengths[k - 1]));
  }
  // At an end the outline folds back on itself for good; at a peak, only for a while.
  const foldAmong = (places: readonly number[], spans: readonly number[]) =>
    least(places, (at) => sum(spans, (span) => distance(pointAt(at + span), pointAt(at - span)) ** 2)) ?? 0;
  const rough = foldAmong(
    range(0, round / 2, Math.max(width, round / 4000)),
    range(1, 9).map((k) => (k * round) / 36),
  );
  const reach = 3 * width + round / 50;
  const [start, end] = [rough, rough + round / 2].map((at) =>
    foldAmong(range(at - reach, at + reach, width / 8), [width, 2 * width, 5 * width]),
  );
  const sideFrom = (from: number, length: number) =>
    [...corners.keys()]
      .map((k) => ({ at: corners[k], along: wrapped(lengths[k] - from) }))
      .filter(({ along }) => along > width && along < length - width)
      .sort((a, b) => a.along - b.along)
      .map(({ at }) => at);
  const one = sideFrom(start, end - start);
  const other = [pointAt(end + width), ...sideFrom(end, round - end + start), pointAt(start - width)];
  const isEven = (at: Point) => Math.abs(nearestOnLine(at, other).away - width) < UNEVEN * width;
  const probes = range(0.05, 1, 0.05).map((share) => pointAt(start + share * (end - start)));
  if (probes.filter(isEven).length < MOSTLY * probes.length) return undefined;
  const inner = one.map((corner) => {
    const { at, index } = nearestOnLine(corner, other);
    const twin = least(other.slice(index, index + 2), (vertex) => distance(vertex, at)) ?? at;
    return between(corner, distance(twin, at) < width ? twin : at, 0.5);
  });
  const points = [pointAt(start), ...inner, pointAt(end)];
  return { width, points: points[0].px > lastOf(points).px ? points.reverse() : points };
}
