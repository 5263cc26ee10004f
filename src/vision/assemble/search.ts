import type { ImagePoint } from '../../core/geometry/points.ts';
import { regionTest, type Box, type Region } from '../../core/image/region.ts';
import type { FoundSeries } from '../../core/project/found.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { centreOfCell } from '../recognise/recognition.ts';
import type { Claims } from './claims.ts';

/** One plot, being searched for all its series. */
export interface Search {
  readonly analysis: FigureAnalysis;
  /** Clockwise from the top left, and the box round them. */
  readonly corners: readonly ImagePoint[];
  readonly area: Box;
  readonly region: Region;
  /** Legends, labels and insets. */
  readonly isForeign: (at: ImagePoint) => boolean;
  readonly claims: Claims;
}

/** The indices of the cells in the search's region that pass a test. */
export function cellsWhere({ analysis: { recognition }, region }: Search, test: (index: number) => boolean): number[] {
  const isInside = regionTest(region);
  const cells: number[] = [];
  for (let index = 0; index < recognition.columns * recognition.rows; index++) {
    const at = test(index) && centreOfCell(recognition, index);
    if (at && isInside(at.px, at.py)) cells.push(index);
  }
  return cells;
}

export const withDoubt = <Found extends FoundSeries>(
  found: Found,
  reason: string,
  at: ImagePoint = found.points[found.points.length >> 1],
): Found => ({
  ...found,
  doubts: [...(found.doubts ?? []), { reason, at: { px: at.px, py: at.py } }],
});
