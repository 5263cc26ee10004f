import { mean } from 'd3-array';
import { formatQuantity, measureAll, type Quantity } from '../../../core/measure/measure.ts';
import type { Measurement } from '../../../core/project/document.ts';
import type { Session } from '../../store/editor.ts';
import { toScreen, type View } from '../../ui/view.ts';
import { circle, INK, stroke, tag, type Pen } from '../../canvas/draw/pen.ts';

const MEASURE_INK = '#0e7490';

export function drawMeasurements(pen: Pen, view: View, { figure, tables }: Session): void {
  for (const { measurement, quantities } of measureAll(figure, tables))
    drawMeasurement(pen, view, measurement, quantities[0]);
}

export function drawMeasurement(
  pen: Pen,
  view: View,
  { kind, points }: Pick<Measurement, 'kind' | 'points'>,
  quantity?: Quantity,
): void {
  const corners = points.map((point) => toScreen(view, point));
  stroke(pen, { colour: MEASURE_INK, width: 1.5, halo: true }, () => {
    corners.forEach(({ sx, sy }, k) => (k ? pen.lineTo(sx, sy) : pen.moveTo(sx, sy)));
    if (kind === 'area') pen.closePath();
    for (const corner of corners) circle(pen, corner, 3);
  });
  if (!quantity) return;
  const about = kind === 'angle' ? [corners[1]] : corners;
  const at = {
    sx: mean(about, ({ sx }) => sx) ?? 0,
    sy: (mean(about, ({ sy }) => sy) ?? 0) - (kind === 'area' ? 0 : 16),
  };
  tag(pen, formatQuantity(quantity), at, { ground: MEASURE_INK, text: INK.halo });
}
