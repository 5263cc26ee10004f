// A user who corrects a series at the place of a doubt has looked there, and so has settled it.
import { range } from 'd3-array';
import { nearestOn } from '../../curves/along.ts';
import { strokesOf } from '../../curves/strokes.ts';
import { isWaypoint } from '../../curves/waypoints.ts';
import { pixelDistance, type ImagePoint } from '../../geometry/points.ts';
import { vertexOf } from '../../geometry/sequences.ts';
import type { Doubt, Figure, Series } from '../document.ts';
import { doubtWithin, withDoubts } from './doubts.ts';

/** How near a correction must be: a share of the figure's longer side, but some pixels at least. */
const [REACH_SHARE, LEAST_REACH] = [0.01, 6];
/** In pixels. A curve that is traced afresh or resampled moves by less, and is still the same line. */
const SAME_LINE = 2;

const reachIn = ({ width, height }: Figure) => Math.max(LEAST_REACH, REACH_SHARE * Math.max(width, height));

/** A waypoint that would mend a curve is a place of its doubt too. */
const placesOf = ({ at, remedy }: Doubt) => (remedy?.kind === 'via' ? [at, remedy.at] : [at]);

/** A correction at another of the points that a remedy names takes only that point out of the remedy. */
export function settledAt(series: Series, figure: Figure, corrected: () => readonly ImagePoint[]): Series {
  if (!series.doubts) return series;
  if (!series.points.size()) return withDoubts(series, []);
  const [places, reach] = [corrected(), reachIn(figure)];
  const isClear = (place: ImagePoint, by: number) => places.every((each) => pixelDistance(each, place) > by);
  const left = series.doubts
    .filter((doubt) => placesOf(doubt).every((place) => isClear(place, reach)))
    .flatMap((doubt) => doubtWithin(doubt, (place) => isClear(place, reach / 2)) ?? []);
  return withDoubts(series, left);
}

const passes = (curve: Series, at: ImagePoint, within: number) =>
  strokesOf(curve).some((stroke) => nearestOn(stroke, at, within));

/** Settled wherever the curve now runs another way, or has a new waypoint. */
export function settledAlong(after: Series, before: Series, figure: Figure): Series {
  const reach = reachIn(figure);
  const places = after.doubts?.flatMap(placesOf) ?? [];
  const nearIn = ({ points }: Series) =>
    range(points.size())
      .map((index) => ({ ...vertexOf(points, index), isWaypoint: isWaypoint(points, index) }))
      .filter((point) => places.some((place) => pixelDistance(place, point) <= reach));
  return settledAt(after, figure, () => {
    const [old, fresh] = [nearIn(before), nearIn(after)];
    const wasWaypoint = (point: ImagePoint) => old.some((each) => each.isWaypoint && !pixelDistance(each, point));
    return [
      ...old.filter((point) => !passes(after, point, SAME_LINE)),
      ...fresh.filter((point) => !passes(before, point, SAME_LINE) || (point.isWaypoint && !wasWaypoint(point))),
    ];
  });
}

/** The doubts of `donors` that lie on what a curve has gained. */
export function inherited(after: Series, before: Series, donors: readonly Series[], figure: Figure): Doubt[] {
  const reach = reachIn(figure);
  return donors
    .flatMap(({ id, doubts = [] }) => (id === after.id ? [] : doubts))
    .filter(({ at }) => passes(after, at, reach) && !passes(before, at, reach));
}
