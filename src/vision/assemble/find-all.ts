// Finds every series of a plot in its pixels. docs/methods.md has the method.
import type { FoundSeries } from '../../core/project/finds/found.ts';
import { allBars } from './all-bars.ts';
import { allBoxes } from './all-boxes.ts';
import { allCurves } from './all-curves.ts';
import { allMarkers } from './all-markers.ts';
import { withAllBands } from './bands.ts';
import { withRoles } from './roles.ts';
import { inTime, withDoubt, type Search } from './search.ts';

/** Boxes and bars come first, then markers, then curves: each kind leaves the next what it does not account for. */
export async function findAll(search: Search): Promise<FoundSeries[]> {
  const marks = [...allBoxes(search), ...allBars(search), ...(await allMarkers(search))];
  const found = [...marks, ...withRoles(search, allCurves(search), marks)];
  const all = inTime(search, () => withAllBands(search.analysis, found)) ?? found;
  const { isOutOfTime, reason = '' } = search.cut;
  return isOutOfTime ? all.map((series) => withDoubt(series, reason)) : all;
}
