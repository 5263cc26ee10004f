import { isUnsure } from '../../core/project/finds/doubts.ts';
import { quoted } from '../../core/text/parsed.ts';
import { axesAdvice } from '../features/axes/marks.ts';
import { activeSeriesOf, allCautions, type Session } from '../store/editor.ts';
import { doubtsIn, offersFor } from '../store/proposal/state.ts';
import { useProposal } from '../store/proposal/store.ts';

/** What to do now, in a sentence. */
export function nextStep(session: Session): string {
  const { table, tool } = session;
  const advice = axesAdvice(session);
  if (advice) return offerAdvice(session) ?? advice;

  const caution = allCautions(session).at(0);
  if (caution) return `${caution} Review it before you export.`;
  if (!table.series.some(({ vertices }) => vertices.length)) {
    const then =
      tool === 'add' ? 'click each data point. Scroll to zoom' : 'choose “Find all series”, Extract or “Add points”';
    return `Check that the blue grid meets the chart’s ticks, then ${then}.`;
  }
  const active = activeSeriesOf(session);
  if (tool === 'add' && !active?.rows.length) return 'Click the points of this series.';
  if (tool === 'select' && session.selection.size) {
    return 'Drag or use the arrow keys to move (Shift for finer steps). Delete removes.';
  }
  const unsure = session.figure.series.find(isUnsure);
  if (unsure) return `${quoted(unsure.name)} is not sure. Check its marked places before you export.`;
  if (!table.axes.snap.values.length)
    return 'When all points are in, list the X values you want under Snap X, or export as is.';
  if (active?.missing.length) return 'Dashed guides mark X values without a point. Fill them, or export as is.';
  return table.series.some(({ missing }) => missing.length)
    ? 'Another series still lacks X values. Pick it under Series, or export as is.'
    : 'Every X value has its point. Export when you are ready.';
}

function offerAdvice(session: Session): string | undefined {
  const reading = useProposal.getState().axes;
  const { shown } = offersFor(session, reading);
  if (!shown)
    return reading.stage === 'reading' && !session.table.axes.x.marks.length
      ? 'Reading the axes. Wait a moment, or choose “Set axes by hand”.'
      : undefined;
  if (doubtsIn(shown).length && (shown.x.uneven ?? shown.y.uneven))
    return 'The labels are not evenly spaced. Check those listed in the side panel, then choose “Use the uneven scale”.';
  return doubtsIn(shown).length
    ? 'Some labels are unsure. Type two values into the boxes on that axis, or set the axes by hand.'
    : 'Check the values shown at the ticks, correct any that is wrong, then choose “Use these axes”.';
}
