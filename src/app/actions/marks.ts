import type { ImagePoint } from '../../core/geometry/points.ts';
import { newId } from '../../core/project/create.ts';
import { AXIS_NAMES, markName, type Axes, type AxisName } from '../../core/project/document.ts';
import { addMark, clearMarks } from '../../core/project/edits/axes.ts';
import { applyEdit, currentSession, NOTHING_SELECTED, updateSession, type Session } from '../store/editor.ts';
import { focusSoon } from '../ui/focus-soon.ts';

export const marksOf = (axes: Axes) =>
  AXIS_NAMES.flatMap((axis) => axes[axis].marks.map((mark, index) => ({ ...mark, axis, name: markName(axis, index) })));

export const axisShortOfMarks = (axes: Axes) => AXIS_NAMES.find((axis) => axes[axis].marks.length < 2);

/** The mark that a click would place now. */
export function nextMark({
  table: { axes },
  tool,
  extraMarkAxis,
}: Session): { axis: AxisName; name: string } | undefined {
  const axis = tool === 'calibrate' ? (axisShortOfMarks(axes) ?? extraMarkAxis) : undefined;
  return axis && { axis, name: markName(axis, axes[axis].marks.length) };
}

export const startPlacingMarks = (extraMarkAxis?: AxisName) =>
  updateSession({ ...NOTHING_SELECTED, tool: 'calibrate', extraMarkAxis });

export function restartCalibration(): void {
  applyEdit(clearMarks(currentSession().table.axes.id));
  startPlacingMarks();
}

export function placeMark(at: ImagePoint): void {
  const next = nextMark(currentSession());
  if (!next) return;
  const id = newId();
  const also = { ...NOTHING_SELECTED, selectedMarkId: id, extraMarkAxis: undefined };
  applyEdit(addMark(currentSession().table.axes.id, next.axis, id, at), { also });
  const { axes } = currentSession().table;
  const isLast = !axisShortOfMarks(axes);
  if (isLast) updateSession({ tool: 'select' });
  // Suits both habits: typing after each click, and typing all four at the end.
  const field = isLast ? (marksOf(axes).find(({ text }) => !text)?.id ?? id) : id;
  focusSoon(markFieldId(field));
}

export const markFieldId = (markId: string) => `mark-${markId}`;
