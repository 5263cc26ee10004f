// Selecting points or a mark, and acting on what is selected.
import { rollup } from 'd3-array';
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { PointSelection } from '../../core/project/document.ts';
import { moveMark, removeMark } from '../../core/project/edits/axes.ts';
import { deletePoints, movePoints, transferPoints } from '../../core/project/edits/points.ts';
import type { Row } from '../../core/project/table.ts';
import {
  applyEdit,
  currentSession,
  NOTHING_SELECTED,
  updateSession,
  type Session,
  type ToolName,
} from '../store/editor.ts';
import { focusOn } from '../store/viewport.ts';
import { marksOf } from './marks.ts';

export interface PointRef {
  readonly seriesId: string;
  readonly index: number;
}

export const isSelected = (selection: PointSelection, { seriesId, index }: PointRef) =>
  selection.get(seriesId)?.has(index) ?? false;

export const selectedPoints = (selection: PointSelection): PointRef[] =>
  [...selection].flatMap(([seriesId, indices]) => [...indices].map((index) => ({ seriesId, index })));

/** Picking one point also makes its series the active one. */
export const selectingOnly = (point: PointRef): Partial<Session> => ({
  ...selecting([point]),
  activeSeriesId: point.seriesId,
});

export const selectPoints = (points: readonly PointRef[]) => updateSession(selecting(points));

export const selectMark = (selectedMarkId: string) => updateSession({ ...NOTHING_SELECTED, selectedMarkId });

export const clearSelection = () => updateSession(NOTHING_SELECTED);

/** Lets go of a mark, which a stray arrow key would otherwise move, and every value with it. */
export const chooseTool = (tool: ToolName) => updateSession({ tool, selectedMarkId: undefined });

export function togglePoint(point: PointRef): void {
  const { selection } = currentSession();
  const others = selectedPoints(selection).filter(
    ({ seriesId, index }) => seriesId !== point.seriesId || index !== point.index,
  );
  selectPoints(isSelected(selection, point) ? others : [...others, point]);
}

export function visiblePoints(matches: (row: Row) => boolean = () => true): PointRef[] {
  return currentSession().table.series.flatMap(({ series, rows }) =>
    series.visible ? rows.filter(matches).map(({ index }) => ({ seriesId: series.id, index })) : [],
  );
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
  const points = selectedPoints(selection);
  if (points.length !== 1) return undefined;
  return table.series.find(({ series }) => series.id === points[0].seriesId)?.rows[points[0].index].pixel;
}
