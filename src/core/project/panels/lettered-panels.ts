// A paper's figure whose panels have letters, as one figure for each: "Figure 3A", "Figure 3B".
import { max, min, minIndex } from 'd3-array';
import { blankAxes } from '../../axes/create-axes.ts';
import { centreOf } from '../../drawing/boxes.ts';
import { cropping } from '../../geometry/framing.ts';
import { pixelDistance } from '../../geometry/points.ts';
import { boxAround, type Box } from '../../image/region.ts';
import { createSeries, newId } from '../create.ts';
import type { Figure } from '../document.ts';
import { holds } from '../edits/edit.ts';
import { transformedFigure } from '../edits/figures.ts';
import { isOnPlot, type FoundAxes } from '../finds/found.ts';
import type { FigureDoubt } from '../review/parts.ts';

/** Of the gap to the next panel: labels stand to the left of a plot and under it, so most of the gap is theirs. */
const LABELS_SHARE = 0.8;

function roomOf(own: Box, all: readonly Box[], { width, height }: Figure): Box {
  const row = all.filter(({ top, bottom }) => top < own.bottom && bottom > own.top);
  const column = all.filter(({ left, right }) => left < own.right && right > own.left);
  const reach = (edge: number, next: number | undefined, end: number, share: number) =>
    next === undefined ? end : edge + share * (next - edge);
  const before = (boxes: Box[], side: keyof Box, edge: number) =>
    max(boxes, (box) => (box[side] <= edge ? box[side] : undefined));
  const after = (boxes: Box[], side: keyof Box, edge: number) =>
    min(boxes, (box) => (box[side] >= edge ? box[side] : undefined));
  return {
    left: reach(own.left, before(row, 'right', own.left), 0, LABELS_SHARE),
    top: reach(own.top, before(column, 'bottom', own.top), 0, 0.5),
    right: reach(own.right, after(row, 'left', own.right), width, 0.5),
    bottom: reach(own.bottom, after(column, 'top', own.bottom), height, LABELS_SHARE),
  };
}

/** Only once it has been read, since its panels may share a legend and labels. Any other figure stays whole. */
export function letteredPanelsOf(figure: Figure, plots: readonly FoundAxes[]): Figure[] {
  const letters = plots.map(({ name = '' }) => (/^[a-z]$/i.test(name) ? name.toUpperCase() : ''));
  const isNumbered = /Figure \S*\d$/.test(figure.name);
  if (!isNumbered || plots.length < 2 || new Set(letters.filter(Boolean)).size < plots.length) return [figure];
  const boxes = plots.map(({ corners }) => boxAround(corners));
  const panelOf = ({ corners = [] }: FigureDoubt) =>
    corners.length ? minIndex(boxes, (box) => pixelDistance(centreOf(box), centreOf(boxAround(corners)))) : 0;
  const panels = plots.flatMap(({ corners }, k) => {
    const axes = figure.axes.filter((each) => isOnPlot(each, corners));
    const series = figure.series.filter(({ axesId }) => axes.some(({ id }) => id === axesId));
    const doubts = figure.doubts?.filter((doubt) => panelOf(doubt) === k);
    const own = { ...figure, id: newId(), name: figure.name + letters[k], axes, series, ...(doubts && { doubts }) };
    if (series.length) return transformedFigure(own, cropping(roomOf(boxes[k], boxes, figure)));
    // A panel that could not be read keeps the whole picture, since it may share the labels of another.
    const blank = blankAxes('Axes 1');
    return doubts?.length ? { ...own, axes: [blank], series: [createSeries(blank.id, [])] } : [];
  });
  // An inset's axes lie on two plots.
  const isParted =
    panels.flatMap(({ series }) => series.filter(({ id }) => holds(figure.series, id))).length === figure.series.length;
  return panels.length && isParted ? panels : [figure];
}
