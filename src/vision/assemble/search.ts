import { grown, unionOf } from '../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { boxAround, isBounded, isInBox, regionTest, type Box, type Region } from '../../core/image/region.ts';
import type { FoundSeries } from '../../core/project/finds/found.ts';
import { OutOfTime } from '../../core/time-limit.ts';
import { thickestLine } from '../image/background.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { insetsOf } from '../layout/axes/plot.ts';
import { centreOfCell } from '../recognise/recognition.ts';
import { Claims } from './claims.ts';
import { wholeOf } from './in-paths.ts';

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
  /** Set by the part of the search that has to end before it has tried all the ink. */
  readonly cut: { reason?: string; isOutOfTime?: boolean };
}

/** Without corners, the whole figure is searched. */
export function searchIn(analysis: FigureAnalysis, corners: readonly ImagePoint[] | undefined, limit?: Region): Search {
  const { raster, recognition, layout } = analysis;
  const area = boxAround(corners ?? wholeOf(raster));
  const insets = insetsOf(layout, area, recognition.textSize);
  const legend = layout.legend
    .filter(({ isInColumn }) => isInColumn)
    .map(({ name, sample }) => unionOf([name, sample]));
  const foreign = [...layout.labels, ...legend, ...(corners ? insets : [])];
  const claims = new Claims(recognition);
  for (const box of foreign) claims.claimBox(box);
  for (const { tail, tip } of layout.plots.flatMap(({ arrows = [] }) => arrows))
    claims.claimLine([tail, tip], recognition.cell);
  const region = limit && isBounded(limit) ? limit : { ...limit, box: grown(area, thickestLine(raster)) };
  return {
    analysis,
    corners: corners ?? wholeOf(raster),
    area,
    region,
    claims,
    cut: {},
    isForeign: (at: ImagePoint) => foreign.some((box) => isInBox(at, box)),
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
