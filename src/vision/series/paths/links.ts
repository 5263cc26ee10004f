// The lines that only join a series' markers. They tell apart series that share a marker.
import { greatest, least, range } from 'd3-array';
import { SAME } from '../../../core/drawing/shapes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Box } from '../../../core/image/region.ts';
import { densified, direction, distance, gridOf, lastOf, moved, nearestOnSegment } from '../../image/plane.ts';
import { liesAlong, type Curve } from './curves.ts';
import { reachesFrame } from './furniture.ts';
import type { MarkerSet } from './markers.ts';

export interface LinkedSet extends MarkerSet {
  readonly links: readonly Curve[];
  /** A curve that has more vertices than these, and passes through them all. */
  readonly marked?: Curve;
}

/** In reaches: how far short of a marker its line may stop, and how far beside its centre it may pass. */
const [WIDEST_GAP, OFF_CENTRE] = [3.5, 0.35];
/** Of a set's markers. */
const LEAST_JOINED = 0.7;
const MOST_MARKERS = 20_000;

/** The markers that a curve passes, or points at from near by, in its order. */
function passedBy({ points }: Curve, { reach }: MarkerSet, near: (at: ImagePoint, within: number) => ImagePoint[]) {
  const within = 2 * SAME + OFF_CENTRE * reach;
  const beyond = (end: ImagePoint, before: ImagePoint) =>
    near(end, within).length ? [] : [moved(end, direction(before, end), WIDEST_GAP * reach)];
  const line = densified(
    [...beyond(points[0], points[1]), ...points, ...beyond(lastOf(points), points[points.length - 2])],
    2 * reach + 4,
  );
  const passed = range(1, line.length).flatMap((k) =>
    near(line[k], 2 * reach + 4 + within)
      .filter((at) => distance(at, nearestOnSegment(at, line[k - 1], line[k])) < within)
      .sort((a, b) => distance(a, line[k - 1]) - distance(b, line[k - 1])),
  );
  return [...new Set(passed)];
}

export function linkedSets(set: MarkerSet, curves: readonly Curve[], plot: Box): LinkedSet[] {
  const { centres, reach } = set;
  if (centres.length > MOST_MARKERS) return [{ ...set, links: [] }];
  const near = gridOf(centres, (centre) => centre, 4 * reach + 8);
  const passes = curves.map((curve) => ({ curve, passed: passedBy(curve, set, near) }));
  const slack = 2 * SAME + OFF_CENTRE * reach;
  const isAtMarker = (at: ImagePoint) => near(at, slack).length > 0;
  // Where a line runs on out of the plot, it ends at no marker.
  const bendsAtMarkers = (points: readonly ImagePoint[]) =>
    points.filter(isAtMarker).length >=
    Math.max(2, 0.85 * points.filter((at) => isAtMarker(at) || !reachesFrame(plot)(at)).length);
  const isLink = ({ curve: { points, line }, passed }: (typeof passes)[number]) =>
    passed.length > 1 &&
    (bendsAtMarkers(points) ||
      liesAlong(points, passed, slack) ||
      (line.curved && passed.length > 2 && [points[0], lastOf(points)].every(isAtMarker)));
  const links = passes.filter(isLink);
  if (new Set(links.flatMap(({ passed }) => passed)).size < LEAST_JOINED * centres.length) {
    return [{ ...set, links: [], marked: passes.find(({ passed }) => passed.length >= 0.9 * centres.length)?.curve }];
  }
  // Each series is painted from one end to the other, so the next one starts where X goes back.
  const way = Math.sign(centres[1].px - centres[0].px) || 1;
  const runs: { centres: ImagePoint[]; main?: Curve }[] = [];
  const starts = [...centres.keys()].filter((k) => !k || way * (centres[k].px - centres[k - 1].px) < -reach);
  for (const [k, start] of starts.entries()) {
    const own = new Set(centres.slice(start, starts.at(k + 1)));
    const main = greatest(
      links,
      ({ passed }) => passed.filter((at) => own.has(at)).length - passed.length / 1e5,
    )?.curve;
    const earlier = runs.find((run) => run.main === main);
    if (earlier) earlier.centres.push(...own);
    else runs.push({ centres: [...own], main });
  }
  const areSeries = runs.length > 1 && runs.every((run) => run.centres.length > 1);
  return (areSeries ? runs : [{ centres, main: undefined }]).map((run) => {
    const own = links.map(({ curve }) => curve).sort((a, b) => Number(b === run.main) - Number(a === run.main));
    return { ...set, centres: onVertices(run.centres, own, slack), links: own };
  });
}

/** The line says which point of a triangle is the data point. */
function onVertices(centres: readonly ImagePoint[], links: readonly Curve[], slack: number): ImagePoint[] {
  const vertices = links.filter(({ line }) => !line.curved && !line.dashes).flatMap(({ points }) => points);
  const near = gridOf(vertices, (vertex) => vertex, 4 * slack + 8);
  return centres.map((centre) => least(near(centre, 1.5 * slack), (vertex) => distance(vertex, centre)) ?? centre);
}

/** A star is a plus and a cross. Where other series have those alone, it comes out once with each. */
export function withStarsWhole(sets: readonly LinkedSet[]): LinkedSet[] {
  const isCross = ({ parts }: LinkedSet) => parts.every(([part]) => part.points.length === 2);
  const whole: LinkedSet[] = [];
  for (const set of sets) {
    const k = whole.findIndex(
      (other) =>
        [set, other].every(isCross) &&
        other.parts[0][0].style === set.parts[0][0].style &&
        other.centres.length === set.centres.length &&
        other.centres.every((at, n) => distance(at, set.centres[n]) < 2 * SAME),
    );
    if (k < 0) whole.push(set);
    else whole[k] = { ...whole[k], parts: [...whole[k].parts, ...set.parts] };
  }
  return whole;
}
