import { isUnsure } from '../../../core/project/finds/doubts.ts';
import { axisShortOfMarks } from '../../../core/axes/marks.ts';
import { activeSeriesOf, allCautions, type Session } from '../../store/editor.ts';
import { useExtraction } from './state.ts';
import { lookOf } from '../../canvas/looks/looks.ts';

export function extractHint(session: Session): string | undefined {
  // Values that the axes still lack, and doubts about them, come first.
  if (allCautions(session).length || (!axisShortOfMarks(session.table.axes) && !session.table.calibration))
    return undefined;
  const { mode, maskTool, firstEnd, guidedId } = useExtraction.getState();
  if (maskTool === 'box') return 'Drag a box round the part to search.';
  if (maskTool === 'brush') return 'Paint over the part to search, then click the series inside it.';
  if (maskTool === 'eraser') return 'Rub out what the search should ignore, then press Esc and click the series.';
  if (mode === 'guided') {
    if (guidedId) return 'Click further along the curve, or wherever the trace strays. Then choose “Next curve”.';
    return firstEnd ? 'Now click further along it, or its other end.' : 'Click the start of the curve.';
  }
  const active = activeSeriesOf(session)?.series;
  if (!active?.route) return 'Click a curve, a marker or a bar to take its series, or choose “Find all series”.';
  if (isUnsure(active)) return 'Check the marked places of this series, then click the next.';
  return lookOf(active).words.nextStep;
}
