// Every series of boxes in a plot. What is drawn on a box, or in line with it, belongs to it.
import { grown } from '../../core/drawing/boxes.ts';
import { boxAround } from '../../core/image/region.ts';
import { endsOf } from '../../core/project/details.ts';
import type { FoundSeries } from '../../core/project/found.ts';
import { findBoxes } from '../series/boxes/find-boxes.ts';
import { cellsWhere, type Search } from './search.ts';

const MOST_FAILURES = 4;
/** Of 255. */
const IN_BOX = 150;

export function allBoxes(search: Search): FoundSeries[] {
  const { analysis, region, claims } = search;
  const { maps, cell } = analysis.recognition;
  const worth = (index: number) => maps.bar[index] - maps.barSide[index] - maps.legendKey[index];
  const seeds = cellsWhere(search, (index) => worth(index) > IN_BOX).sort((a, b) => worth(b) - worth(a));
  const tried = claims.copy();
  const found: FoundSeries[] = [];
  let failures = 0;
  for (const at of tried.freeAmong(seeds)) {
    const boxes = findBoxes(analysis, at, { region, mustBePlain: true });
    const reach = (boxes?.style.width ?? 0) / 2 + cell;
    tried.claimAround(at, Math.max(4 * cell, reach));
    const isNew = boxes?.points.every(claims.isFree);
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
