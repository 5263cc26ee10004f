// The ends of a point's error bars, the base of a bar, and the parts of a box.
import type { ImagePoint } from '../../geometry/points.ts';
import { vertexOf } from '../../geometry/sequences.ts';
import { endsOf } from '../series/point-ends.ts';
import {
  ERROR_BAR_ENDS,
  QUARTILES,
  type END_NAMES,
  type Figure,
  type PointDetails,
  type PointSelection,
  type Series,
} from '../document.ts';
import { settledAt } from '../finds/settle-doubts.ts';
import { editSeries, together, type Edit } from './edit.ts';

export type EndName = (typeof END_NAMES)[number];

/** An end given as undefined is removed. */
export type Ends = Readonly<Partial<Record<EndName, ImagePoint | undefined>> & Pick<PointDetails, 'outliers'>>;

function editName(ends: Ends): string {
  if ('base' in ends) return 'move base of bar';
  return [...QUARTILES, 'outliers'].some((name) => name in ends) ? 'change box' : 'set error bar';
}

export const setEnds = (seriesId: string, index: number, ends: Ends): Edit =>
  editSeries(editName(ends), seriesId, (series, figure) => withEnds(series, [index], ends, figure));

export function removeErrorBars(selection: PointSelection): Edit {
  const name = 'remove error bars';
  const none = Object.fromEntries(ERROR_BAR_ENDS.map((end) => [end, undefined]));
  const edits = [...selection].map(([id, indices]) =>
    editSeries(name, id, (series, figure) => withEnds(series, indices, none, figure)),
  );
  return together(name, ...edits);
}

export const hasErrorBar = (details?: PointDetails) => ERROR_BAR_ENDS.some((end) => details?.[end]);

function withEnds(series: Series, indices: Iterable<number>, ends: Ends, figure: Figure): Series {
  const details = new Map(series.details);
  for (const index of indices) {
    const kept = Object.entries<unknown>({ ...details.get(index), ...ends }).filter(([, value]) => value !== undefined);
    if (kept.length) details.set(index, Object.fromEntries(kept));
    else details.delete(index);
  }
  const placesAt = (index: number) => [
    vertexOf(series.points, index),
    ...[series.details, details].flatMap((all) => endsOf(all.get(index))),
  ];
  return settledAt({ ...series, details }, figure, () => [...indices].flatMap(placesAt));
}
