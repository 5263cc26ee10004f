import type { ImagePoint } from '../../core/geometry/points.ts';
import { selectingOnly, selectMark, togglePoint } from '../actions/selection.ts';
import { currentSession, NOTHING_SELECTED, updateSession } from '../store/editor.ts';
import { dragBox } from './box.ts';
import { curveAt, dragMarkAt, dragPointAt, markAt, pointAt } from './grab.ts';
import type { Tool } from './tool.ts';

export const select: Tool = {
  cursor: (at) => (pointAt(at) || markAt(at) ? 'move' : 'default'),
  click(at, extend) {
    const [point, mark] = [pointAt(at), markAt(at)];
    if (point && extend) togglePoint(point);
    else if (point) updateSession(selectingOnly(point));
    else if (mark) selectMark(mark.id);
    else if (!extend) takeUpCurveAt(at);
  },
  drag(from, extend) {
    const grabbed = extend ? undefined : (dragPointAt(from) ?? dragMarkAt(from));
    // With no points to select, a drag can only mean a pan.
    const hasPoints = currentSession().table.series.some(({ vertices }) => vertices.length);
    return grabbed ?? (hasPoints ? dragBox(from, extend) : undefined);
  },
};

/** Clears the selection. A click on a curve between its vertices also makes that curve the active series. */
function takeUpCurveAt(at: ImagePoint): void {
  const { table, activeSeriesId } = currentSession();
  const candidates = table.series.map(({ series }) => series);
  updateSession({ ...NOTHING_SELECTED, activeSeriesId: curveAt(at, candidates)?.seriesId ?? activeSeriesId });
}
