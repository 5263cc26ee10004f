import { nearestOn } from '../../curves/along.ts';
import type { ImagePoint } from '../../geometry/points.ts';
import { distanceToVertex } from '../../geometry/segments.ts';
import { vertexOf } from '../../geometry/sequences.ts';
import type { Series } from '../document.ts';

const SAMPLES = 24;
const MOST_ASTRAY = 0.1;
/** In pixels. In a cloud of many points any place is near one, so there only the very same place counts. */
const SAME_PLACE = { usual: 2, inCloud: 0.05, cloudFrom: 2000 };

type Points = Series['points'];

/** Cautions ask after every edit, which leaves all but one series' points as they were. */
const verdicts = new WeakMap<Points, WeakMap<Points, boolean>>();

/** Whether both lie on the same ink, so that extracting it again would only double it. */
export function isSameSeries(a: Series, b: Series): boolean {
  if (a.kind !== b.kind) return false;
  const known = verdicts.get(a.points) ?? new WeakMap<Points, boolean>();
  const verdict = known.get(b.points) ?? (liesOn(a, b) && liesOn(b, a));
  verdicts.set(a.points, known.set(b.points, verdict));
  return verdict;
}

function liesOn({ points }: Series, other: Series): boolean {
  const count = Math.min(SAMPLES, points.size());
  let astray = 0;
  for (let k = 0; k < count && astray <= MOST_ASTRAY * count; k++) {
    const index = Math.round((k * (points.size() - 1)) / Math.max(count - 1, 1));
    if (!touches(other, vertexOf(points, index), index)) astray++;
  }
  return count > 0 && astray <= MOST_ASTRAY * count;
}

/** A copy has the point at or near the same `index`, so the search spreads from there. */
function touches({ kind, points }: Series, point: ImagePoint, index: number): boolean {
  const { xy } = points;
  const size = points.size();
  const reach = kind === 'curve' || size < SAME_PLACE.cloudFrom ? SAME_PLACE.usual : SAME_PLACE.inCloud;
  const isAt = (k: number) =>
    k >= 0 &&
    k < size &&
    Math.abs(xy[2 * k] - point.px) <= reach &&
    distanceToVertex(xy, k, point.px, point.py) <= reach;
  if (kind === 'curve') return isAt(index) || nearestOn(points, point, reach) !== undefined;
  for (let step = 0; step < Math.max(size, index + 1); step++)
    if (isAt(index + step) || isAt(index - step)) return true;
  return false;
}
