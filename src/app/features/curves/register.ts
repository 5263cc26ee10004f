import { PenLine, Scissors } from 'lucide-react';
import { isLine } from '../../../core/project/series/kinds.ts';
import { isShownCurve } from '../../canvas/grab.ts';
import { lazyTool } from '../../canvas/lazy-tool.ts';
import { registerTool } from '../../canvas/tools.ts';
import { registerPanel } from '../../ui/slots.ts';
import { ClashPanel } from './ClashPanel.tsx';
import { CurvePanel } from './CurvePanel.tsx';

const draw = lazyTool(
  async () => (await import('./draw-tool.ts')).drawTool,
  () => 'Drag along the curve, or click along it and press Enter. Start on a curve to redraw it from there.',
);

const repair = lazyTool(
  async () => (await import('./repair-tool.ts')).repairTool,
  ({ figure }) =>
    figure.series.some(isShownCurve)
      ? 'Click a crossing where a trace took the wrong curve, or a piece to delete or reassign it. Drag a point to move it.'
      : 'There is no curve to repair yet. Trace or draw one first.',
);

export function registerCurves(): void {
  registerPanel('under-series', CurvePanel);
  registerPanel('over-figure', ClashPanel);
  registerTool(
    'draw',
    { ...draw, entersPanel: () => true },
    {
      place: 3,
      label: 'Draw',
      icon: PenLine,
      key: 'D',
      purpose: 'Draw a curve, freehand or click by click',
    },
  );
  registerTool(
    'repair',
    { ...repair, entersPanel: () => true },
    {
      place: 5,
      label: 'Repair',
      icon: Scissors,
      key: 'R',
      purpose: 'Cut curves, and mend them where they cross',
      applies: ({ figure }) => figure.series.some((series) => isLine(series) && series.points.size()),
    },
  );
}
