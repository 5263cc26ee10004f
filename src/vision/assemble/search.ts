import type { ImagePoint } from '../../core/geometry/points.ts';
import { isInBox, regionTest, type Region } from '../../core/image/region.ts';
import type { FoundSeries } from '../../core/project/finds/found.ts';
import { OutOfTime } from '../../core/time-limit.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import type { Plot } from '../layout/axes/plot.ts';
import { centreOfCell } from '../recognise/recognition.ts';
import { groundOf, type Ground } from '../series/ground.ts';
import { Claims } from './claims.ts';

/** One plot, being searched for all its series. */
export interface Search extends Ground {
  readonly analysis: FigureAnalysis;
  readonly ground: Ground;
  readonly isForeign: (at: ImagePoint) => boolean;
  readonly claims: Claims;
  /** Set by the part of the search that has to end before it has tried all the ink. */
  readonly cut: { reason?: string; isOutOfTime?: boolean };
}

/** Without a plot, the whole figure is searched. */
export function searchIn(analysis: FigureAnalysis, plot?: Plot, limit?: Region): Search {
  const { recognition, layout } = analysis;
  const ground = groundOf(analysis, plot, limit);
  const claims = new Claims(recognition);
  for (const box of ground.covers) claims.claimBox(box);
  for (const { tail, tip } of layout.plots.flatMap(({ arrows = [] }) => arrows))
    claims.claimLine([tail, tip], recognition.cell);
  return {
    ...ground,
    ground,
    analysis,
    claims,
    cut: {},
    isForeign: (at) => ground.covers.some((box) => isInBox(at, box)),
  };
}

/** Any other error is thrown again. */
export function noteOutOfTime({ cut }: Search, error: unknown): undefined {
  if (!(error instanceof OutOfTime)) throw error;
  Object.assign(cut, { reason: error.message, isOutOfTime: true });
}

/** Undefined once the time is up, so that what the search has found by then is kept. */
export function inTime<Result>(search: Search, step: () => Result): Result | undefined {
  try {
    search.analysis.checkTime?.();
    return step();
  } catch (error) {
    noteOutOfTime(search, error);
    return undefined;
  }
}

export function giveUp({ cut }: Search, what: string): void {
  cut.reason ??= `The search for ${what} ended before it had tried all the ink, so series may be missing.`;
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
