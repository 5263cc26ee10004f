// Finds points that lie far outside their axes. Marks may cover only a part of a plot, so a point beyond them counts only
// with more evidence: the plot's frame, another panel, the image's edge, or a long empty stretch before it.
import { boxAround, isInBox, overlap, type Box } from '../../image/region.ts';
import { remembered } from '../../remembered.ts';
import { shareX, type Axes, type Figure, type Series } from '../document.ts';
import type { FoundAxes } from '../finds/found.ts';
import { panelBox, plotOf } from '../panels/panels.ts';
import type { Table } from '../table/table.ts';

/** As a share of the plot's size: how far data may overshoot its frame. */
const OVERSHOOT = 0.1;
/** Marks that span less than this share of the image say little of where their plot ends. */
const TELLING_SPAN = 0.25;

export function pointsFarOutside({ axes, calibration, series }: Table, figure: Figure, plots: readonly FoundAxes[]) {
  if (!calibration || !['xy', 'perspective', 'ternary'].includes(axes.kind)) return [];
  const marked = markedBox(axes);
  const near = widened(marked, OVERSHOOT);
  const beyond = series.filter((own) => own.vertices.length && !contains(near, boundsOf(own.series.points)));
  if (!beyond.length) return [];

  const frame = axes.kind === 'xy' ? plotOf(axes, plots)?.corners : undefined;
  const all = series.map((own) => own.series);
  const allowed = frame
    ? widened(boxAround([...frame, ...marksOn(axes)]), OVERSHOOT)
    : axes.kind === 'ternary'
      ? near
      : plausibleBox(axes, all, figure);
  const panels = figure.axes
    .filter((other) => !frame && !shareX(axes, other))
    .flatMap((other) => panelBox(other, { figure, plots }) ?? [])
    .filter((box) => !overlap(box, marked));
  return beyond.flatMap(({ series, vertices }) => {
    if (contains(allowed, boundsOf(series.points)) && !panels.some((box) => overlap(box, boundsOf(series.points))))
      return [];
    let count = 0;
    for (const { pixel, typed } of vertices) {
      const isFar = !isInBox(pixel, allowed) || (!isInBox(pixel, near) && panels.some((box) => isInBox(pixel, box)));
      if (isFar && typed?.x === undefined && typed?.y === undefined) count++;
    }
    return count ? { series, count } : [];
  });
}

const marksOn = ({ x, y, anchors = [] }: Axes) => [...x.marks, ...y.marks, ...anchors];

const markedBox = (axes: Axes) => boxAround(marksOn(axes));

function widened({ left, top, right, bottom }: Box, share: number): Box {
  const [dx, dy] = [share * (right - left), share * (bottom - top)];
  return { left: left - dx, top: top - dy, right: right + dx, bottom: bottom + dy };
}

const contains = (outer: Box, inner: Box) =>
  inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top && inner.bottom <= outer.bottom;

const boundsOf = remembered(({ xy }: Series['points']): Box => {
  const [[left, right], [top, bottom]] = [extentOf([xy], 0), extentOf([xy], 1)];
  return { left, top, right, bottom };
});

/** Of one ordinate of lists of pairs, among the values from `least` to `most`. */
function extentOf(lists: readonly Float64Array[], ordinate: number, least = -Infinity, most = Infinity) {
  let [low, high] = [Infinity, -Infinity];
  for (const xy of lists) {
    for (let k = ordinate; k < xy.length; k += 2) {
      if (xy[k] < least || xy[k] > most) continue;
      low = Math.min(low, xy[k]);
      high = Math.max(high, xy[k]);
    }
  }
  return [low, high];
}

/** Where the frame is not known: as far as the data lead on from the marks, without a gap longer than all before it. */
function plausibleBox(axes: Axes, series: readonly Series[], { width, height }: Figure): Box {
  const marked = markedBox(axes);
  const lists = series.map(({ points }) => points.xy);
  const hasCategories = [axes.x, axes.y].some(({ scale }) => scale === 'category');
  function ledOn(ordinate: number, start: number, end: number, size: number): number[] {
    if (hasCategories || end - start < TELLING_SPAN * size) return [Math.min(0, start), Math.max(size, end)];
    for (let [low, high] = [start, end]; ;) {
      const [least, most] = [
        Math.max(2 * low - high, Math.min(0, start)),
        Math.min(2 * high - low, Math.max(size, end)),
      ];
      const [from, to] = extentOf(lists, ordinate, least, most);
      if (from >= low && to <= high) return [least, most];
      [low, high] = [Math.min(low, from), Math.max(high, to)];
    }
  }
  const [left, right] = ledOn(0, marked.left, marked.right, width);
  const [top, bottom] = ledOn(1, marked.top, marked.bottom, height);
  const near = widened(marked, OVERSHOOT);
  return {
    left: Math.min(left, near.left),
    top: Math.min(top, near.top),
    right: Math.max(right, near.right),
    bottom: Math.max(bottom, near.bottom),
  };
}
