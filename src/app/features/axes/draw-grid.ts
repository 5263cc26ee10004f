import { checkGrid, type GridLine } from '../../../core/axes/check-grid.ts';
import { chartTicks } from '../../../core/project/finds/chart-ticks.ts';
import type { AxisName } from '../../../core/project/document.ts';
import { countRows } from '../../../core/project/table/table.ts';
import { INK, polyline, stroke, type Pen } from '../../canvas/draw/pen.ts';
import type { Session } from '../../store/editor.ts';
import type { View } from '../../ui/view.ts';

export function gridOf({ figure, plots = [], table: { axes, calibration } }: Session): GridLine[] {
  if (!calibration) return [];
  const isFlat = axes.kind === 'xy' || axes.kind === 'perspective';
  const ticksOn = (name: AxisName) => chartTicks(axes, plots, name, calibration);
  return checkGrid(axes, calibration, figure, isFlat ? { x: ticksOn('x'), y: ticksOn('y') } : undefined);
}

/** It fades once there are series to look at. */
export function drawGrid(pen: Pen, view: View, { table }: Session, lines: readonly GridLine[]): void {
  const strength = countRows(table) ? 0.55 : 1;
  for (const { major, points } of lines) {
    stroke(pen, { colour: INK.grid, opacity: strength * (major ? 0.5 : 0.16) }, () => polyline(pen, view, points));
  }
}
