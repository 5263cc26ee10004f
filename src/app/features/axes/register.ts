import { countRows } from '../../../core/project/table.ts';
import { registerLayer } from '../../canvas/layers.ts';
import { registerTool } from '../../canvas/tools.ts';
import { registerPanel } from '../../ui/slots.ts';
import { AxesPanel } from './AxesPanel.tsx';
import { calibrate } from './calibrate-tool.ts';
import { drawGrid } from './draw-grid.ts';
import { drawMarks } from './draw-marks.ts';
import { OfferedTicks } from './proposal/OfferedTicks.tsx';
import { watchFigures } from './proposal/watch.ts';
import './axes.css';
import './proposal/proposal.css';

export function registerAxes(): void {
  registerPanel('steps', AxesPanel);
  registerPanel('over-figure', OfferedTicks);
  registerTool('calibrate', calibrate);
  // A label could cover the very point to click. The grid's stay until the first one, to be checked.
  registerLayer('grid', (pen, { view, session: { table, tool }, showsGrid, withLabels }) => {
    const namesLines = withLabels && (tool !== 'add' || !countRows(table));
    if (showsGrid && table.calibration) drawGrid(pen, view, table.axes, table.calibration, namesLines);
  });
  registerLayer('marks', (pen, { view, session: { table, tool, selectedMarkId }, withLabels }) =>
    drawMarks(pen, view, table.axes, selectedMarkId, withLabels && tool !== 'add'),
  );
  watchFigures();
}
