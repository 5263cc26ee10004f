// Finds every series of a plot in its pixels. docs/methods.md has the method.
import type { FoundSeries } from '../../core/project/finds/found.ts';
import { type FigureDoubt } from '../../core/project/review/parts.ts';
import { curvesIn } from '../series/curves/plot-curves.ts';
import { allBars } from './all-bars.ts';
import { allBoxes } from './all-boxes.ts';
import { allCurves } from './all-curves.ts';
import { allMarkers } from './all-markers.ts';
import { withAllBands } from './bands.ts';
import { pictureRemarks, strayInkRemarks } from './remarks.ts';
import { areArrows } from './roles.ts';
import { inTime, withDoubt, type Search } from './search.ts';

export async function findAll(search: Search): Promise<{ seen: FoundSeries[]; remarks: FigureDoubt[] }> {
  const { remarks, isAll } = pictureRemarks(search);
  if (isAll) return { seen: [], remarks };
  // A box claims the dots in line with it, which are its outliers. Those on bars are a series of their own.
  const boxes = allBoxes(search);
  const markers = await allMarkers(search);
  const { curves } = await curvesIn(search.analysis, search.ground, 'line');
  const marks = [...boxes, ...allBars(search, curves), ...markers];
  const found = [...marks, ...(await allCurves(search, marks))];
  // In a legend, arrows are limits, which are data.
  const data = found.filter((series) => search.keys.length > 0 || !areArrows(series, found));
  const all = inTime(search, () => withAllBands(search.analysis, data)) ?? data;
  const { isOutOfTime, reason = '' } = search.cut;
  if (isOutOfTime) return { seen: all.map((series) => withDoubt(series, reason)), remarks };
  const joins = markers.flatMap((series) =>
    series.isJoined ? (series.line?.traced() ?? { ...series, kind: 'curve' as const }) : [],
  );
  return { seen: all, remarks: [...remarks, ...strayInkRemarks(search, [...data, ...joins])] };
}
