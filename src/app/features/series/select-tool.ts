import type { ImagePoint } from '../../../core/geometry/points.ts';
import { curveAt, dragMarkAt, dragPointAt, markAt, pointAt } from '../../canvas/grab.ts';
import type { Tool } from '../../canvas/tool.ts';
import { currentSession, NOTHING_SELECTED, updateSession } from '../../store/editor.ts';
import { tableFor } from '../../store/panels.ts';
import { selectingOnly, selectMark, togglePoint } from '../../store/selection.ts';
import { dragBox } from './box.ts';
import { EndHandles } from './EndHandles.tsx';
import { dragEndAt, handleAt, selectedHandles } from './ends.ts';

const canGrab = (at: ImagePoint) => Boolean(pointAt(at) ?? markAt(at) ?? handleAt(at));

export const select: Tool = {
  cursor: (at) => (canGrab(at) ? 'move' : 'default'),
  // Selecting changes nothing, so it gives no panel new axes.
  entersPanel: (at) => !canGrab(at) && tableFor(currentSession(), at) !== undefined,
  click(at, extend) {
    const [point, mark] = [pointAt(at), markAt(at)];
    if (point && extend) togglePoint(point);
    else if (point) updateSession(selectingOnly(point));
    else if (mark) selectMark(mark.id);
    else if (!extend && !handleAt(at)) takeUpCurveAt(at);
  },
  drag(from, extend) {
    const grabbed = dragEndAt(from, extend) ?? (extend ? undefined : (dragPointAt(from) ?? dragMarkAt(from)));
    // With no points to select, a drag can only mean a pan.
    const hasPoints = currentSession().table.series.some(({ vertices }) => vertices.length);
    return grabbed ?? (hasPoints ? dragBox(from, extend) : undefined);
  },
  hint: (session) =>
    session.table.calibration && selectedHandles(session, 1).length
      ? 'Drag the point to move it, or drag a + to the end of its error bar. Shift sets both ends.'
      : undefined,
  Overlay: EndHandles,
};

/** Clears the selection. A click on a curve between its vertices also makes that curve the active series. */
function takeUpCurveAt(at: ImagePoint): void {
  const { table, activeSeriesId } = currentSession();
  const candidates = table.series.map(({ series }) => series);
  updateSession({ ...NOTHING_SELECTED, activeSeriesId: curveAt(at, candidates)?.seriesId ?? activeSeriesId });
}
