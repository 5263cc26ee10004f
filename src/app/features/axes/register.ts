import { registerLayer } from '../../canvas/layers.ts';
import { registerTool } from '../../canvas/tools.ts';
import { registerPanel } from '../../ui/slots.ts';
import { AxesPanel } from './AxesPanel.tsx';
import { AxesSwitcher } from './AxesSwitcher.tsx';
import { calibrate } from './calibrate-tool.ts';
import { drawGrid, gridOf } from './draw-grid.ts';
import { drawMarks } from './draw-marks.ts';
import { drawValues } from './draw-values.ts';
import { OfferedTicks } from './proposal/OfferedTicks.tsx';
import './axes.css';
import './proposal/proposal.css';

export function registerAxes(): void {
  registerPanel('above-steps', AxesSwitcher);
  registerPanel('steps', AxesPanel);
  registerPanel('over-figure', OfferedTicks);
  registerTool('calibrate', calibrate);
  registerLayer('grid', (pen, { view, session, showsGrid, withLabels }) => {
    const lines = showsGrid ? gridOf(session) : [];
    drawGrid(pen, view, session, lines);
    if (withLabels) drawValues(pen, view, session, lines);
  });
  registerLayer('marks', drawMarks);
}
