// Finding the point or mark under the pointer, and dragging it.
import { nearestOn } from '../../core/curves/along.ts';
import type { CurvePlace } from '../../core/curves/junctions.ts';
import { strokesOf } from '../../core/curves/strokes.ts';
import { pixelDistance, type ImagePoint } from '../../core/geometry/points.ts';
import type { Series } from '../../core/project/document.ts';
import { marksOf } from '../../core/axes/marks.ts';
import { isLine } from '../../core/project/series/kinds.ts';
import { currentSession, updateSession } from '../store/editor.ts';
import {
  isSelected,
  lastSelectedMarkId,
  moveSelection,
  selectingOnly,
  selectMark,
  type PointRef,
} from '../store/selection.ts';
import { currentView } from '../store/viewport.ts';
import type { Drag } from './tool.ts';
import { lookOf } from './looks/looks.ts';

const REACH_ON_SCREEN = 10;

export const reach = () => REACH_ON_SCREEN / currentView().scale;

/** Of two on one spot, the later wins. */
export function pointAt(at: ImagePoint, onlySeriesId?: string, within = reach()): PointRef | undefined {
  let found: PointRef | undefined;
  let nearest = within;
  for (const own of currentSession().table.series) {
    const { series, vertices } = own;
    if (!series.visible || (onlySeriesId && series.id !== onlySeriesId)) continue;
    const distanceTo = lookOf(series).distancesFrom(at, own);
    for (let index = 0; index < vertices.length; index++) {
      const distance = distanceTo(index);
      if (distance <= nearest) [found, nearest] = [{ seriesId: series.id, index }, distance];
    }
  }
  return found;
}

export const isShownCurve = (series: Series) => isLine(series) && series.visible;

/** The nearest place on any of the visible curves. */
export function curveAt(at: ImagePoint, candidates: readonly Series[]): CurvePlace | undefined {
  let found: CurvePlace | undefined;
  let nearest = reach();
  for (const series of candidates.filter(isShownCurve)) {
    for (const [stroke, line] of strokesOf(series).entries()) {
      const place = nearestOn(line, at, nearest);
      if (place) [found, nearest] = [{ seriesId: series.id, stroke, along: place.along }, place.distance];
    }
  }
  return found;
}

/** The mark that was selected last wins, so that either of two in one corner can be had by way of its field. */
export function markAt(at: ImagePoint) {
  const { table, selectedMarkId = lastSelectedMarkId() } = currentSession();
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
