// Every series of boxes in a plot. What is drawn on a box, or in line with it, belongs to it.
import { groups, mean, range } from 'd3-array';
import { centreOf, grown } from '../../core/drawing/boxes.ts';
import { boxAround } from '../../core/image/region.ts';
import { endsOf } from '../../core/project/series/point-ends.ts';
import { AXIS_NAMES } from '../../core/project/document.ts';
import type { FoundSeries } from '../../core/project/finds/found.ts';
import { inkAt } from '../image/background.ts';
import { lastOf } from '../image/plane.ts';
import { plotAt } from '../layout/axes/plot.ts';
import { cellAt } from '../recognise/recognition.ts';
import { findBoxes } from '../series/boxes/find-boxes.ts';
import { markerAt } from '../series/markers/seed.ts';
import { cellsWhere, inTime, type Search } from './search.ts';

const MOST_FAILURES = 4;
const CLEAR_MARKER = 0.4;
/** Of 255. */
const [IN_BOX, STEM_INK] = [150, 70];

/** In cells: the shortest whisker, and the least room between two for a box. */
const [SHORTEST_WHISKER, SHORTEST_BOX] = [6, 8];

/** A broad, hollow box is more than the recogniser sees at once. It lies between two whiskers in line with a tick. */
function cellsBetweenWhiskers({ analysis: { raster, recognition, layout }, area }: Search): number[] {
  const { cell } = recognition;
  const plot = plotAt(layout.plots, centreOf(area));
  return AXIS_NAMES.flatMap((name) =>
    (plot?.[name].ticks ?? []).flatMap((tick) => {
      const [from, to] = name === 'x' ? [area.top, area.bottom] : [area.left, area.right];
      const placeAt = (along: number, aside = 0) =>
        name === 'x' ? { px: tick.px + aside, py: along } : { px: along, py: tick.py + aside };
      const isInked = (along: number) =>
        [-1, 0, 1].map((aside) => placeAt(along, aside)).some(({ px, py }) => inkAt(raster, px, py) > STEM_INK);
      const runs = groups(range(Math.ceil(from), to).filter(isInked), (along, k) => along - k).map(([, run]) => run);
      const stems = runs.filter(({ length }) => length > SHORTEST_WHISKER * cell);
      const [start, end] = stems.length === 2 ? [lastOf(stems[0]), stems[1][0]] : [0, 0];
      return end - start > SHORTEST_BOX * cell ? cellAt(recognition, placeAt(start + (end - start) / 4)) : [];
    }),
  );
}

export function allBoxes(search: Search): FoundSeries[] {
  const { analysis, region, claims } = search;
  const { maps, cell } = analysis.recognition;
  const worth = (index: number) => maps.bar[index] - maps.barSide[index] - maps.legendKey[index];
  const seeds = cellsWhere(search, (index) => worth(index) > IN_BOX).sort((a, b) => worth(b) - worth(a));
  const tried = claims.copy();
  const found: FoundSeries[] = [];
  let failures = 0;
  for (const at of tried.freeAmong([...seeds, ...cellsBetweenWhiskers(search)])) {
    const boxes = inTime(search, () => findBoxes(analysis, at, { region, mustBePlain: true }));
    const reach = (boxes?.style.width ?? 0) / 2 + cell;
    tried.claimAround(at, Math.max(4 * cell, reach));
    // A square marker with error bars looks like a box.
    const areMarkers =
      mean(boxes?.points ?? [], (point) => markerAt(analysis.recognition, point)?.likelihood ?? 0) ?? 0;
    const isNew = areMarkers < CLEAR_MARKER && boxes?.points.every(claims.isFree);
    for (const { details } of boxes?.points ?? []) {
      const extent = boxAround(endsOf(details));
      const isFlat = details?.xLow !== undefined;
      const [dx, dy] = isFlat ? [0, reach] : [reach, 0];
      const own = grown(
        { left: extent.left - dx, right: extent.right + dx, top: extent.top - dy, bottom: extent.bottom + dy },
        2 * cell,
      );
      for (const each of isNew ? [tried, claims] : [tried]) each.claimBox(own);
    }
    if (boxes && isNew) found.push(boxes);
    else if (++failures >= MOST_FAILURES) break;
  }
  return found.sort((a, b) => a.points[0].px - b.points[0].px || a.points[0].py - b.points[0].py);
}
