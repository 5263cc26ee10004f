// Settling one doubt on purpose. A curve's remedy needs a search, and so is a mend together with `dismissDoubt`.
import { least, range } from 'd3-array';
import { pixelDistance, type ImagePoint } from '../../geometry/points.ts';
import { vertexOf } from '../../geometry/sequences.ts';
import type { Doubt, Series } from '../document.ts';
import { withDoubts } from '../finds/doubts.ts';
import type { Remedy } from '../finds/found.ts';
import { editSeries, together, type Edit } from './edit.ts';
import { withMissed } from './found.ts';
import { deletePoints } from './points.ts';
import { kindOf } from '../series/kinds.ts';

/** In pixels. */
const SAME_POINT = 1;

function indexAt({ points }: Series, at: ImagePoint): number | undefined {
  const missOf = (index: number) => pixelDistance(vertexOf(points, index), at);
  return least(
    range(points.size()).filter((index) => missOf(index) <= SAME_POINT),
    missOf,
  );
}

/** As much of a doubt's remedy as can still be applied to the series. */
export function remedyFor(series: Series, { remedy }: Doubt): Remedy | undefined {
  if (!remedy || !kindOf(series).remedies.includes(remedy.kind)) return undefined;
  if (remedy.kind === 'via') return series.points.size() > 1 ? remedy : undefined;
  const adds = remedy.kind === 'add';
  const points = remedy.points.filter((point) => (indexAt(series, point) === undefined) === adds);
  return points.length ? { ...remedy, points } : undefined;
}

export const dismissDoubt = (seriesId: string, doubt: Doubt): Edit =>
  editSeries('dismiss doubt', seriesId, (series) =>
    withDoubts(series, series.doubts?.filter((each) => each !== doubt) ?? []),
  );

/** Adds or takes out the points that the doubt's remedy names. */
export function remedyPoints(series: Series, doubt: Doubt): Edit {
  const remedy = remedyFor(series, doubt);
  const dismiss = dismissDoubt(series.id, doubt);
  if (!remedy || remedy.kind === 'via') return dismiss;
  const edit =
    remedy.kind === 'add'
      ? editSeries('add points', series.id, (own) => remedy.points.reduce(withMissed, own))
      : deletePoints(new Map([[series.id, new Set(remedy.points.flatMap((point) => indexAt(series, point) ?? []))]]));
  return together(edit.name, dismiss, edit);
}
