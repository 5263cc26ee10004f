import { nearestOn } from '../curves/along.ts';
import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import { vertexOf } from '../geometry/sequences.ts';
import type { Series } from './document.ts';

const SAMPLES = 24;
const SAME_PLACE = 2;
const MOST_ASTRAY = 0.1;

/** Whether both lie on the same ink, so that extracting it again would only double it. */
export const isSameSeries = (a: Series, b: Series) => a.kind === b.kind && liesOn(a, b) && liesOn(b, a);

function liesOn({ points }: Series, other: Series): boolean {
  const count = Math.min(SAMPLES, points.size());
  const indexOf = (k: number) => Math.round((k * (points.size() - 1)) / Math.max(count - 1, 1));
  const samples = Array.from({ length: count }, (_, k) => vertexOf(points, indexOf(k)));
  return count > 0 && samples.filter((point) => !touches(other, point)).length <= MOST_ASTRAY * count;
}

function touches({ kind, points }: Series, point: ImagePoint): boolean {
  if (kind === 'curve') return nearestOn(points, point, SAME_PLACE) !== undefined;
  for (let index = 0; index < points.size(); index++) {
    if (pixelDistance(vertexOf(points, index), point) <= SAME_PLACE) return true;
  }
  return false;
}
