// Selecting points or a mark, and acting on what is selected.
import { rollup, sum } from 'd3-array';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { vertexOf } from '../../core/geometry/sequences.ts';
import type { PointSelection } from '../../core/project/document.ts';
import { moveMark, removeMark } from '../../core/project/edits/axes.ts';
import { deletePoints, movePoints, transferPoints } from '../../core/project/edits/points.ts';
import { marksOf } from '../../core/axes/marks.ts';
import { applyEdit, currentSession, NOTHING_SELECTED, updateSession, type Session, type ToolName } from './editor.ts';
import { focusOn } from './viewport.ts';

export interface PointRef {
  readonly seriesId: string;
  readonly index: number;
}

export const isSelected = (selection: PointSelection, { seriesId, index }: PointRef) =>
  selection.get(seriesId)?.has(index) ?? false;

export const countSelected = (selection: PointSelection) => sum(selection.values(), ({ size }) => size);

/** Picking one point also makes its series the active one. */
export const selectingOnly = (point: PointRef): Partial<Session> => ({
  ...selecting([point]),
  activeSeriesId: point.seriesId,
});

export const selectPoints = (points: readonly PointRef[] | PointSelection) =>
  updateSession('size' in points ? { selection: points, selectedMarkId: undefined } : selecting(points));

let lastMarkId: string | undefined;

/** It outlasts the selection, which a mark loses when its field is left. */
export const lastSelectedMarkId = () => lastMarkId;

export function selectMark(selectedMarkId: string): void {
  lastMarkId = selectedMarkId;
  updateSession({ ...NOTHING_SELECTED, selectedMarkId });
}

export const clearSelection = () => updateSession(NOTHING_SELECTED);

/** Lets go of a mark, which a stray arrow key would otherwise move, and every value with it. */
export const chooseTool = (tool: ToolName) => updateSession({ tool, selectedMarkId: undefined });

export function togglePoint({ seriesId, index }: PointRef): void {
  const selection = new Map(currentSession().selection);
  const indices = new Set(selection.get(seriesId));
  if (!indices.delete(index)) indices.add(index);
  if (indices.size) selection.set(seriesId, indices);
  else selection.delete(seriesId);
  selectPoints(selection);
}

/** The points of the visible series that match by where they are drawn, and those of `kept`. */
export function visiblePoints(matches?: (drawnAt: ImagePoint) => boolean, kept?: PointSelection): PointSelection {
  const selection = new Map(kept);
  for (const { series, vertices } of currentSession().table.series) {
    if (!series.visible) continue;
    const indices = new Set(kept?.get(series.id));
    for (const { landing, index } of vertices) if (!matches || matches(landing)) indices.add(index);
    if (indices.size) selection.set(series.id, indices);
  }
  return selection;
}

/** The magnifier follows, where there is one thing to follow. */
export function moveSelection(by: ImagePoint, gesture: string): void {
  const { table, selection, selectedMarkId } = currentSession();
  applyEdit(selectedMarkId ? moveMark(table.axes.id, selectedMarkId, by) : movePoints(selection, by), { gesture });
  const moved = soleSelection(currentSession());
  if (moved) focusOn(moved);
}

export function deleteSelection(): void {
  const { table, selection, selectedMarkId } = currentSession();
  applyEdit(selectedMarkId ? removeMark(table.axes.id, selectedMarkId) : deletePoints(selection), {
    also: NOTHING_SELECTED,
  });
}

export function transferSelection(seriesId: string): void {
  applyEdit(transferPoints(currentSession().selection, seriesId), { also: NOTHING_SELECTED });
}

function selecting(points: readonly PointRef[]): Partial<Session> {
  const indicesOf = (own: PointRef[]) => new Set(own.map(({ index }) => index));
  return { selection: rollup(points, indicesOf, ({ seriesId }) => seriesId), selectedMarkId: undefined };
}

function soleSelection({ table, selection, selectedMarkId }: Session): ImagePoint | undefined {
  if (selectedMarkId) return marksOf(table.axes).find(({ id }) => id === selectedMarkId);
  if (countSelected(selection) !== 1) return undefined;
  const [[seriesId, [index]]] = selection;
  const points = table.series.find(({ series }) => series.id === seriesId)?.series.points;
  return points && vertexOf(points, index);
}
