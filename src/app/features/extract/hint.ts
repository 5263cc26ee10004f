import { axisShortOfMarks } from '../../../core/project/marks.ts';
import { activeSeriesOf, type Session } from '../../store/editor.ts';
import { useExtraction } from './state.ts';

export function extractHint(session: Session): string | undefined {
  // Values that the axes still lack, and doubts about them, come first.
  if (session.cautions.length || (!axisShortOfMarks(session.table.axes) && !session.table.calibration))
    return undefined;
  const { mode, limiting, firstEnd, guidedId } = useExtraction.getState();
  if (limiting === 'box') return 'Drag a box round the part to search.';
  if (limiting === 'brush') return 'Paint over the part to search, then click the series inside it.';
  if (mode === 'guided') {
    if (guidedId) return 'Where the trace strays, click the right line to add a waypoint. Then choose “Next curve”.';
    return firstEnd ? 'Now click its other end.' : 'Click one end of the curve.';
  }
  const active = activeSeriesOf(session)?.series;
  if (!active?.route) return 'Click a curve, a marker or a bar to take its series, or choose “Find all series”.';
  return active.kind === 'curve'
    ? 'Click the next series. If this trace strays, drag it or its ends onto the right line.'
    : 'Click the next series. To mend this one, use “Add points” and Select.';
}
