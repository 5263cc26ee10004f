// Which of a figure's axes a place belongs to.
import { extent, least, mean, sort } from 'd3-array';
import { checkGrid } from '../../axes/check-grid.ts';
import { calibrate } from '../../axes/kinds.ts';
import type { ImagePoint } from '../../geometry/points.ts';
import { boxAround, isInBox, regionTest, type Box } from '../../image/region.ts';
import { shareX, type Axes, type Figure, type Mark } from '../document.ts';
import { doubtWithin, withDoubts } from '../finds/doubts.ts';
import { isOnPlot, type FoundAxes, type FoundSeries } from '../finds/found.ts';
import type { Table } from '../table/table.ts';
import { isLine } from '../series/kinds.ts';

export interface Panels {
  readonly figure: Figure;
  /** The one in hand, among `tables`. */
  readonly table: Table;
  readonly tables: readonly Table[];
  /** As read from the figure. Their frames say more than marks, which may cover only part of a panel. */
  readonly plots?: readonly FoundAxes[];
}

export type YSide = 'left' | 'right';

interface Place {
  readonly box: Box;
  /** Where the axis lines run. Data may lie beyond the marks, but seldom behind an axis, among its labels. */
  readonly lines?: { readonly px?: number; readonly py?: number };
}

interface Panel extends Place {
  readonly table: Table;
}

/** A pixel behind an axis counts as this many beyond the last mark. */
const BEHIND_AXIS = 10;
/** A panel inside another is an inset if its area is under this share. A larger one is a second scale of the same plot. */
const INSET_SHARE = 0.5;

/** The axes of an inset lie on the plot round it too, so the smallest counts. */
export const plotOf = <Plot extends Pick<FoundAxes, 'corners'>>(axes: Axes, plots: readonly Plot[] = []) =>
  least(
    plots.filter(({ corners }) => isOnPlot(axes, corners)),
    ({ corners }) => areaOf(boxAround(corners)),
  );

/** The left and the right Y axes of a plot that has both. Of any other, these alone. */
export function yAxesWith(axes: Axes, { figure, plots }: Pick<Panels, 'figure' | 'plots'>): Axes[] {
  const plot = plotOf(axes, plots);
  const pair = figure.axes.filter((other) => shareX(other, axes) && plotOf(other, plots) === plot);
  return plot?.secondY && pair.length === 2 ? sort(pair, placeOfY) : [axes];
}

/** Of a plot with two Y axes, the one that these are. */
export function ySideOf(axes: Axes, { corners }: Pick<FoundAxes, 'corners'>): YSide {
  const { left, right } = boxAround(corners);
  return placeOfY(axes) > (left + right) / 2 ? 'right' : 'left';
}

export const placeOfY = ({ y }: Axes) => mean(y.marks, ({ px }) => px) ?? 0;

/** Of the panel that holds the point, or else the nearest. Where several are as good, the one in hand. */
export function tableAt(panels: Panels, at: ImagePoint): Table {
  return panels.tables.length < 2 ? panels.table : nearestTable(allPanels(panels), panels.table, at);
}

/**
 * Without the markers and bars that stand in another panel. A curve is one thing, so it is whole or, where most of it
 * runs elsewhere, nothing. Doubts stay where they apply to what is left, and lie within the search mask.
 */
export function ownPart<Found extends FoundSeries>(panels: Panels, whole: Found): Found | undefined {
  const { searchMask } = panels.figure;
  const isSearched = searchMask && regionTest(searchMask);
  const found = isSearched ? withDoubtsIn(whole, ({ px, py }) => isSearched(px, py)) : whole;
  if (panels.tables.length < 2) return found;
  const all = allPanels(panels);
  const isOwn = (point: ImagePoint) => nearestTable(all, panels.table, point) === panels.table;
  const points = found.points.filter(isOwn);
  if (isLine(found)) return 2 * points.length >= found.points.length ? found : undefined;
  return points.length ? withDoubtsIn({ ...found, points }, isOwn) : undefined;
}

const withDoubtsIn = <Found extends FoundSeries>(found: Found, isInside: (place: ImagePoint) => boolean) =>
  withDoubts(found, found.doubts?.flatMap((doubt) => doubtWithin(doubt, isInside) ?? []) ?? []);

const allPanels = (panels: Panels) => panels.tables.flatMap((table) => panelOf(table, panels) ?? []);

function nearestTable(all: readonly Panel[], inHand: Table, at: ImagePoint): Table {
  const own = all.find(({ table }) => table === inHand);
  const nearest = least(all, (a, b) => distanceTo(a, at) - distanceTo(b, at) || areaOf(a.box) - areaOf(b.box));
  // Axes without a place yet, such as those being set, may be meant for anywhere.
  if (!own || !nearest || isSamePlot(own, nearest)) return inHand;
  const isInset = areaOf(nearest.box) < INSET_SHARE * areaOf(own.box);
  if (isInBox(at, own.box) && !isInset) return inHand;
  // Of a plot with two Y axes, the first.
  return (all.find((each) => isSamePlot(each, nearest)) ?? nearest).table;
}

/** The plot round the point, if no axes are on it and those in hand are known to be elsewhere. */
export function vacantPlotAt(panels: Panels, at: ImagePoint): FoundAxes | undefined {
  const { table, tables, plots = [] } = panels;
  const holds = ({ corners }: FoundAxes) => isInBox(at, boxAround(corners));
  const isCovered = (each: Table) => {
    const box = panelOf(each, panels)?.box;
    return box !== undefined && isInBox(at, box);
  };
  if (!plotOf(table.axes, plots) || tables.some(isCovered)) return undefined;
  return plots.find((plot) => holds(plot) && !tables.some(({ axes }) => isOnPlot(axes, plot.corners)));
}

/** One table for each plot: of those that share one, the one in hand or else the first. */
export function oneTableAPlot(panels: Panels): Table[] {
  const kept: Panel[] = [];
  for (const table of [panels.table, ...panels.tables]) {
    const panel = panelOf(table, panels);
    if (panel && !kept.some((other) => other.table === table || isSamePlot(other, panel))) kept.push(panel);
  }
  return panels.tables.filter((table) => table === panels.table || kept.some((panel) => panel.table === table));
}

function panelOf(table: Table, panels: Panels): Panel | undefined {
  const place = placeOf(table, panels);
  return place && { ...place, table };
}

/** For axes whose table is not at hand. */
export const panelBox = (axes: Axes, panels: Pick<Panels, 'figure' | 'plots'>) =>
  placeOf({ axes, ...calibrate(axes) }, panels)?.box;

function placeOf(
  { axes, calibration }: Pick<Table, 'axes' | 'calibration'>,
  { figure, plots }: Pick<Panels, 'figure' | 'plots'>,
): Place | undefined {
  const plot = axes.kind === 'xy' && plotOf(axes, plots);
  if (plot) return { box: boxAround(plot.corners) };
  if (!calibration || axes.kind === 'map' || axes.kind === 'pixels') return undefined;
  if (axes.kind !== 'xy') {
    return { box: boxAround(checkGrid(axes, calibration, figure).flatMap(({ points }) => points)) };
  }
  // A figure that lies on its side has its X marks one above the other.
  const isUpright = (marks: readonly Mark[]) => {
    const { left, top, right, bottom } = boxAround(marks);
    return bottom - top > right - left;
  };
  const isOnSide =
    axes.x.marks.length > 1 ? isUpright(axes.x.marks) : axes.y.marks.length > 1 && !isUpright(axes.y.marks);
  const [level, upright] = isOnSide ? [axes.y.marks, axes.x.marks] : [axes.x.marks, axes.y.marks];
  const lines = { px: mean(upright, ({ px }) => px), py: mean(level, ({ py }) => py) };
  const [left = lines.px, right = lines.px] = extent(level, ({ px }) => px);
  const [top = lines.py, bottom = lines.py] = extent(upright, ({ py }) => py);
  if (left === undefined || right === undefined || top === undefined || bottom === undefined) return undefined;
  return { box: { left, top, right, bottom }, lines };
}

function distanceTo({ box: { left, top, right, bottom }, lines }: Panel, { px, py }: ImagePoint): number {
  const along = (at: number, low: number, high: number, line: number | undefined, usualSide: number) => {
    const outside = Math.max(0, low - at, at - high);
    if (line === undefined) return outside;
    const labelSide = Math.sign(line - (low + high) / 2) || usualSide;
    return outside + BEHIND_AXIS * Math.min(outside, Math.max(0, (at - line) * labelSide));
  };
  return Math.hypot(along(px, left, right, lines?.px, -1), along(py, top, bottom, lines?.py, 1));
}

const areaOf = ({ left, top, right, bottom }: Box) => Math.max(0, right - left) * Math.max(0, bottom - top);

function isSamePlot({ table, box: a }: Panel, { table: other, box: b }: Panel): boolean {
  const common = areaOf({
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  });
  // Stacked panels may share their X too, but do not overlap.
  return (
    table === other || common > (shareX(table.axes, other.axes) ? 0 : INSET_SHARE * Math.max(areaOf(a), areaOf(b)))
  );
}
