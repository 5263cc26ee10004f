import { countRows } from '../../core/project/table.ts';
import { clearSelection, selectingOnly, selectMark, togglePoint } from '../actions/selection.ts';
import { currentSession, updateSession } from '../store/editor.ts';
import { dragBox } from './box.ts';
import { dragMarkAt, dragPointAt, markAt, pointAt } from './grab.ts';
import type { Tool } from './tool.ts';

export const select: Tool = {
  cursor: (at) => (pointAt(at) || markAt(at) ? 'move' : 'default'),
  click(at, extend) {
    const [point, mark] = [pointAt(at), markAt(at)];
    if (point && extend) togglePoint(point);
    else if (point) updateSession(selectingOnly(point));
    else if (mark) selectMark(mark.id);
    else if (!extend) clearSelection();
  },
  drag(from, extend) {
    const grabbed = extend ? undefined : (dragPointAt(from) ?? dragMarkAt(from));
    // With no points to select, a drag can only mean a pan.
    return grabbed ?? (countRows(currentSession().table) ? dragBox(from, extend) : undefined);
  },
};
