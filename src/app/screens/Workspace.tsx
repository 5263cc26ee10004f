import { FigureCanvas } from '../canvas/FigureCanvas.tsx';
import { Toolbar, ToolOptions } from '../canvas/Toolbar.tsx';
import { ViewControls } from '../canvas/ViewControls.tsx';
import { useExtraction } from '../extract/state.ts';
import { FigureTabs } from '../figures/FigureTabs.tsx';
import { useMeasuring } from '../measure/state.ts';
import { nextStep } from '../next-step.ts';
import { AxesPanel } from '../panels/AxesPanel.tsx';
import { DataTable } from '../panels/DataTable.tsx';
import { ExportButtons } from '../panels/ExportButtons.tsx';
import { ExportPanel } from '../panels/ExportPanel.tsx';
import { Magnifier } from '../panels/Magnifier.tsx';
import { Replot } from '../panels/Replot.tsx';
import { SelectionBar } from '../panels/SelectionBar.tsx';
import { SeriesPanel } from '../panels/SeriesPanel.tsx';
import { SnapPanel } from '../panels/SnapPanel.tsx';
import { OfferedTicks } from '../proposal/OfferedTicks.tsx';
import { useReading } from '../proposal/state.ts';
import { useSession } from '../store/editor.ts';
import { TOOLS } from '../tools/index.ts';
import { Announcer } from './Announcer.tsx';

export function Workspace() {
  return (
    <main className="workspace">
      <section className="steps" aria-label="Steps">
        <div className="scroller">
          <AxesPanel />
          <SeriesPanel />
          <SnapPanel />
          <ExportPanel />
        </div>
        <ExportButtons />
      </section>
      <div className="stage">
        <Toolbar />
        <NextStep />
        <FigureCanvas />
        <OfferedTicks />
        <ToolOptions />
        <div className="stage-foot">
          <FigureTabs />
          <ViewControls />
        </div>
      </div>
      <div className="results">
        <Magnifier />
        <section className="data" aria-label="Data">
          <SelectionBar />
          <DataTable />
        </section>
        <Replot />
      </div>
      <Announcer />
    </main>
  );
}

function NextStep() {
  // Hints read these too.
  useExtraction(({ mode, limiting, firstEnd, guidedId }) => [mode, limiting, firstEnd?.px, guidedId].join());
  useMeasuring(({ kind }) => kind);
  useReading();
  return (
    <p className="next-step" role="status" aria-label="Next step">
      <strong>Next</strong>
      {useSession((session) => TOOLS[session.tool].hint?.(session) ?? nextStep(session))}
    </p>
  );
}
