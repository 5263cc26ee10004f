import { areaOf, cornersOf, gridArea, lineAt } from '../../../core/axes/check-grid.ts';
import type { Table } from '../../../core/project/table/table.ts';
import { snapModeOf, toleranceBand } from '../../../core/snap/axis-snapper.ts';
import { INK, polyline, stroke, type Pen } from '../../canvas/draw/pen.ts';
import { screenDistance, toScreen, type ScreenPoint, type Size, type View } from '../../ui/view.ts';

/** Guides closer than this on screen would hide the chart, so some are left out until the user zooms in. */
const MIN_SPACING = 6;

/** A line across the image at each snap value: dashed while the active series lacks it, faint once it has it. */
export function drawGuides(
  pen: Pen,
  view: View,
  table: Table,
  { width, height }: Size,
  missing: readonly number[],
): void {
  const { calibration, snapper, axes } = table;
  if (!calibration || !snapper?.values.length) return;
  const size = { width, height };
  const {
    x: [left, right],
    y: span,
  } = axes.kind === 'xy' ? areaOf(cornersOf(size), calibration, calibration.ranges) : gridArea(axes, calibration, size);
  const guideAt = (x: number) => {
    const within = Math.min(Math.max(x, left), right);
    return lineAt(calibration, 'x', within, axes.kind === 'ternary' ? [0, axes.total - within] : span);
  };

  pen.save();
  pen.beginPath();
  pen.rect(view.left, view.top, width * view.scale, height * view.scale);
  pen.clip();
  const lacking = new Set(missing);
  let previous: ScreenPoint | undefined;
  for (const value of snapper.values.filter((x) => x >= left && x <= right)) {
    const guide = guideAt(value);
    const end = toScreen(view, guide[guide.length - 1]);
    if (previous && screenDistance(previous, end) < MIN_SPACING) continue;
    previous = end;
    if (snapModeOf(axes) === 'tolerance') {
      const [low, high] = toleranceBand(value, axes.snap.tolerance).map(guideAt);
      pen.beginPath();
      polyline(pen, view, [...low, ...high.reverse()]);
      pen.fillStyle = `${INK.guide}22`;
      pen.fill();
    }
    const look = lacking.has(value) ? { dash: [6, 4], opacity: 0.9 } : { opacity: 0.35 };
    stroke(pen, { colour: INK.guide, ...look }, () => polyline(pen, view, guide));
  }
  pen.restore();
}

/** A line across the plot at each listed Y. */
export function drawYGuides(pen: Pen, view: View, { calibration, listed, axes }: Table, size: Size): void {
  if (!calibration || !listed.y.length) return;
  const { x: span } = gridArea(axes, calibration, size);
  let previous: ScreenPoint | undefined;
  for (const value of listed.y) {
    const guide = lineAt(calibration, 'y', value, axes.kind === 'ternary' ? [0, axes.total - value] : span);
    const start = toScreen(view, guide[0]);
    if (previous && screenDistance(previous, start) < MIN_SPACING) continue;
    previous = start;
    stroke(pen, { colour: INK.guide, opacity: 0.5 }, () => polyline(pen, view, guide));
  }
}
