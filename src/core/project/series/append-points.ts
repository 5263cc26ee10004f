import { concatenated, filtered } from '../../geometry/sequences.ts';
import type { Series } from '../document.ts';
import type { Indices } from './series-kind.ts';

export const ascending = (indices: Indices) => Uint32Array.from(indices).sort();

/** `target` with these points of `source`, and their details, after its own. */
export function withAppended(target: Series, source: Series, indices: Indices): Series {
  const size = target.points.size();
  const details = new Map(target.details);
  ascending(indices).forEach((index, k) => {
    const own = source.details.get(index);
    if (own) details.set(size + k, own);
  });
  const points = concatenated([target.points, filtered(source.points, (index) => indices.has(index))]);
  return { ...target, points, details };
}
