import { extent } from 'd3-array';
import type { Table } from '../../../core/project/table.ts';
import { toleranceBand } from '../../../core/snap/axis-snapper.ts';
import { screenDistance, toScreen, type ScreenPoint, type Size, type View } from '../view.ts';
import { INK, line, stroke, type Pen } from './pen.ts';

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
  const corners = [0, width].flatMap((px) => [0, height].map((py) => calibration.toData({ px, py })));
  const [left = NaN, right = NaN] = extent(corners, ({ x }) => x);
  const [bottom = NaN, top = NaN] = extent(corners, ({ y }) => y);
  const endsAt = (x: number) =>
    [bottom, top].map((y) => toScreen(view, calibration.toPixel({ x: Math.min(Math.max(x, left), right), y })));

  pen.save();
  pen.beginPath();
  pen.rect(view.left, view.top, width * view.scale, height * view.scale);
  pen.clip();
  const lacking = new Set(missing);
  let previous: ScreenPoint | undefined;
  for (const value of snapper.values.filter((x) => x >= left && x <= right)) {
    const [from, to] = endsAt(value);
    if (previous && screenDistance(previous, from) < MIN_SPACING) continue;
    previous = from;
    if (axes.snap.mode === 'tolerance') {
      const [low, high] = toleranceBand(value, axes.snap.tolerance).map(endsAt);
      fillBand(pen, [...low, ...high.reverse()]);
    }
    const look = lacking.has(value) ? { dash: [6, 4], opacity: 0.9 } : { opacity: 0.35 };
    stroke(pen, { colour: INK.guide, ...look }, () => line(pen, from, to));
  }
  pen.restore();
}

function fillBand(pen: Pen, corners: readonly ScreenPoint[]): void {
  pen.beginPath();
  for (const { sx, sy } of corners) pen.lineTo(sx, sy);
  pen.fillStyle = `${INK.guide}22`;
  pen.fill();
}
