// Finding the point or mark under the pointer, and dragging it.
import { pixelDistance, type ImagePoint } from '../../core/geometry/points.ts';
import { marksOf } from '../actions/marks.ts';
import { isSelected, moveSelection, selectingOnly, selectMark, type PointRef } from '../actions/selection.ts';
import { currentSession, updateSession } from '../store/editor.ts';
import { currentView } from '../store/viewport.ts';
import type { Drag } from './tool.ts';

const REACH_ON_SCREEN = 10;

const reach = () => REACH_ON_SCREEN / currentView().scale;

/** A snapped point answers both where it was clicked and where it is drawn. Of two on one spot, the later wins. */
export function pointAt(at: ImagePoint, onlySeriesId?: string): PointRef | undefined {
  let found: PointRef | undefined;
  let nearest = reach();
  for (const { series, rows } of currentSession().table.series) {
    if (!series.visible || (onlySeriesId && series.id !== onlySeriesId)) continue;
    for (const { pixel, landing, index } of rows) {
      const distance = Math.min(pixelDistance(at, pixel), pixelDistance(at, landing));
      if (distance <= nearest) [found, nearest] = [{ seriesId: series.id, index }, distance];
    }
  }
  return found;
}

/** The selected mark wins, so that either of two in one corner can be had by way of its field. */
export function markAt(at: ImagePoint) {
  const { table, selectedMarkId } = currentSession();
  const near = marksOf(table.axes)
    .filter((mark) => pixelDistance(at, mark) <= reach())
    .sort((a, b) => pixelDistance(at, a) - pixelDistance(at, b));
  return near.find(({ id }) => id === selectedMarkId) ?? near.at(0);
}

export function dragPointAt(from: ImagePoint, onlySeriesId?: string): Drag | undefined {
  const point = pointAt(from, onlySeriesId);
  if (!point) return undefined;
  if (!isSelected(currentSession().selection, point)) updateSession(selectingOnly(point));
  return dragSelection(from);
}

export function dragMarkAt(from: ImagePoint): Drag | undefined {
  const mark = markAt(from);
  if (!mark) return undefined;
  selectMark(mark.id);
  return dragSelection(from);
}

function dragSelection(from: ImagePoint): Drag {
  let last = from;
  return {
    move(to) {
      moveSelection({ px: to.px - last.px, py: to.py - last.py }, 'drag');
      last = to;
    },
  };
}
