import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { ERROR_BAR_ENDS, type PointDetails } from '../../../core/project/document.ts';
import { whiskerEnds } from '../whiskers/ends.ts';
import { pairsOf } from '../whiskers/pairs.ts';

const HEADINGS = { xLow: { dx: -1, dy: 0 }, xHigh: { dx: 1, dy: 0 }, yLow: { dx: 0, dy: 1 }, yHigh: { dx: 0, dy: -1 } };
/** Half the widest cap, in marker reaches. */
const LONGEST_ARM = 4;

export interface ErrorBars {
  readonly ends: PointDetails;
  /** Whether one of them may be a neighbour's. */
  readonly isCloseCall: boolean;
}

export function errorBarsOf(analysis: FigureAnalysis, markers: readonly ImagePoint[], reach: number): ErrorBars[] {
  const sides = ERROR_BAR_ENDS.map((name) =>
    whiskerEnds(analysis, markers, HEADINGS[name], reach, LONGEST_ARM * reach + 4),
  );
  const [across, upright] = [sides.slice(0, 2), sides.slice(2)].map((opposite) => pairsOf(markers, opposite));
  return markers.map((_, i) => {
    const ends = [...across[i].ends, ...upright[i].ends];
    return {
      ends: Object.fromEntries(ERROR_BAR_ENDS.flatMap((name, side) => (ends[side] ? [[name, ends[side]]] : []))),
      isCloseCall: across[i].isCloseCall || upright[i].isCloseCall,
    };
  });
}
