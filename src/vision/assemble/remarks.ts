// What a search of the pixels says about a plot as a whole.
import { areaOf, centreOf, cornersOf, overlapOf } from '../../core/drawing/boxes.ts';
import { boxAround, isInBox, type Box } from '../../core/image/region.ts';
import type { FoundSeries } from '../../core/project/finds/found.ts';
import type { FigureDoubt } from '../../core/project/review/parts.ts';
import { picturesIn } from '../layout/pictures.ts';
import { claimSeries, leftOverIn } from './left-over.ts';
import type { Search } from './search.ts';

/** Of a plot: with more under a picture, the plot is one. */
const MOSTLY = 0.5;

const remarkOn = (box: Box, code: FigureDoubt['code'], text: string): FigureDoubt => ({
  code,
  text,
  corners: cornersOf(box),
});

/** With `isAll`, nothing is left of the plot to search. */
export function pictureRemarks({ analysis, area }: Search): { remarks: FigureDoubt[]; isAll: boolean } {
  const own = picturesIn(analysis).filter(({ box }) => isInBox(centreOf(box), area));
  const whole = own.find(({ box, isCloud }) => isCloud || areaOf(overlapOf(box, area)) > MOSTLY * areaOf(area));
  const text = !whole
    ? 'A picture in this plot was left out. It may cover some of the data.'
    : whole.isCloud
      ? 'This is a cloud of markers, most of which hide each other. Only those that stand clear can be read, by a click on one.'
      : 'This plot is a picture or a heat map, and has no series to find. A colour bar gives the values of points that you place on it.';
  return {
    remarks: (whole ? [whole] : own).map(({ box }) => remarkOn(box, 'picture', text)),
    isAll: whole !== undefined,
  };
}

export function strayInkRemarks(search: Search, all: readonly FoundSeries[]): FigureDoubt[] {
  for (const series of all) claimSeries(search, series);
  const at = all.length ? leftOverIn(search) : undefined;
  const text = 'Some ink in this plot looks like data, and is in no series.';
  return at ? [remarkOn(boxAround([at], 2 * search.analysis.recognition.textSize), 'stray-ink', text)] : [];
}
