import { useCallback, useSyncExternalStore } from 'react';
import { FigureCanvas } from '../canvas/FigureCanvas.tsx';
import { Magnifier } from '../canvas/Magnifier.tsx';
import { Toolbar, ToolOptions } from '../canvas/Toolbar.tsx';
import { toolNamed } from '../canvas/tools.ts';
import { ViewControls } from '../canvas/ViewControls.tsx';
import { useReviewAdvice } from '../features/review/advice.ts';
import { useSession } from '../store/editor.ts';
import { useProposal } from '../store/proposal/store.ts';
import { Slot } from '../ui/slots.ts';
import { Announcer } from './Announcer.tsx';
import { nextStep } from './next-step.ts';
import './features.ts';
import './workspace.css';

export function Workspace() {
  return (
    <main className="workspace">
      <section className="steps" aria-label="Steps">
        <Slot name="above-steps" />
        <div className="scroller">
          <Slot name="steps" />
        </div>
        <Slot name="under-steps" />
      </section>
      <div className="stage">
        <Toolbar />
        <NextStep />
        <FigureCanvas />
        <Slot name="over-figure" />
        <ToolOptions />
        <div className="stage-foot">
          <Slot name="under-figure" />
          <ViewControls />
        </div>
      </div>
      <div className="results">
        <Magnifier />
        <Slot name="results" />
      </div>
      <div className="below-stage">
        <Slot name="below-stage" />
      </div>
      <Announcer />
    </main>
  );
}

function NextStep() {
  const session = useSession((session) => session);
  const tool = toolNamed(session.tool);
  // The general advice reads this too.
  useProposal();
  const review = useReviewAdvice();
  const subscribe = useCallback((onChange: () => void) => tool.state?.subscribe(onChange) ?? (() => undefined), [tool]);
  const hint = useSyncExternalStore(subscribe, () => tool.hint?.(session));
  return (
    <p className="next-step" role="status" aria-label="Next step">
      <strong>Next</strong>
      {review ?? hint ?? nextStep(session)}
    </p>
  );
}
