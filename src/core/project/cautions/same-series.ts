import { vertexOf } from '../../geometry/sequences.ts';
import type { Series } from '../document.ts';
import { kindOf } from '../series/kinds.ts';

const SAMPLES = 24;
const MOST_ASTRAY = 0.1;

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
    if (!kindOf(other).touches(other, vertexOf(points, index), index)) astray++;
  }
  return count > 0 && astray <= MOST_ASTRAY * count;
}
