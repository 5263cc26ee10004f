// The ends of a point's error bars, and the base of a bar.
import type { ImagePoint } from '../../geometry/points.ts';
import { ERROR_BAR_ENDS, type PointDetails, type PointSelection, type Series } from '../document.ts';
import { editSeries, together, type Edit } from './edit.ts';

export const END_NAMES = [...ERROR_BAR_ENDS, 'base'] as const;
export type EndName = (typeof END_NAMES)[number];

/** An end given as undefined is removed. */
export type Ends = Readonly<Partial<Record<EndName, ImagePoint | undefined>>>;

export const setEnds = (seriesId: string, index: number, ends: Ends): Edit =>
  editSeries('base' in ends ? 'move base of bar' : 'set error bar', seriesId, (series) =>
    withEnds(series, [index], ends),
  );

export function removeErrorBars(selection: PointSelection): Edit {
  const name = 'remove error bars';
  const none = Object.fromEntries(ERROR_BAR_ENDS.map((end) => [end, undefined]));
  const edits = [...selection].map(([id, indices]) =>
    editSeries(name, id, (series) => withEnds(series, indices, none)),
  );
  return together(name, ...edits);
}

export const hasErrorBar = (details?: PointDetails) => ERROR_BAR_ENDS.some((end) => details?.[end]);

function withEnds(series: Series, indices: Iterable<number>, ends: Ends): Series {
  const details = new Map(series.details);
  for (const index of indices) {
    const kept = Object.entries<unknown>({ ...details.get(index), ...ends }).filter(([, value]) => value !== undefined);
    if (kept.length) details.set(index, Object.fromEntries(kept));
    else details.delete(index);
  }
  return { ...series, details };
}
