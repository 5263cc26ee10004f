import { guidesOf } from '../../../core/axes/kinds.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { newId } from '../../../core/project/create.ts';
import { marksIn, type Axes, type AxisName, type MarkGroup } from '../../../core/project/document.ts';
import { addMark, changeAxis, clearMarks, setMarkText, typeAtMark } from '../../../core/project/edits/axes.ts';
import { together, type Edit } from '../../../core/project/edits/edit.ts';
import { axisShortOfMarks, blankMarksOf, marksOf } from '../../../core/axes/marks.ts';
import { countRows } from '../../../core/project/table/table.ts';
import { inWords } from '../../../core/text/parsed.ts';
import {
  applyEdit,
  currentSession,
  NOTHING_SELECTED,
  updateSession,
  type Session,
  type ToolName,
} from '../../store/editor.ts';
import { focusSoon } from '../../ui/focus-soon.ts';

/** The mark that a click would place now. */
export function nextMark({
  table: { axes },
  tool,
  extraMarkAxis,
}: Session): { axis: MarkGroup; name: string; where: string } | undefined {
  const axis = tool === 'calibrate' ? (axisShortOfMarks(axes) ?? extraMarkAxis) : undefined;
  const guide = guidesOf(axes).find(({ group }) => group === axis);
  if (!guide) return undefined;
  const index = marksIn(axes, guide.group).length;
  return { axis: guide.group, name: guide.name(index), where: guide.needed.at(index) ?? guide.further ?? '' };
}

/** What the axes still need, in a sentence. */
export function axesAdvice(session: Session): string | undefined {
  const { axes, problems, calibration } = session.table;
  const mark = nextMark(session);
  if (mark) return `Place ${mark.name}: click ${mark.where}.`;
  if (axisShortOfMarks(axes)) return 'First, set the axes: choose “Set axes by hand” in the side panel.';
  const faulty = marksOf(axes).find(({ id }) => id === problems.at(0)?.markId);
  if (faulty) return `Correct ${faulty.name}: the side panel says what is wrong.`;
  const blank = blankMarksOf(axes)
    .filter(({ axis }) => !calibration || axis === 'z' || axis === 'secondX')
    .map(({ name }) => name);
  if (!blank.length) return undefined;
  const or =
    axes.kind === 'perspective' && !calibration ? ', after dragging each to a labelled tick' : ' in the side panel';
  return `Type the chart’s value at ${inWords(blank)}${or}.`;
}

export const takesData = (tool: ToolName) => ['extract', 'add', 'draw'].includes(tool);

/** The user has gone on from the axes to the points. */
export const isTakingData = ({ tool, table }: Session) => takesData(tool) || countRows(table) > 0;

export const startPlacingMarks = (extraMarkAxis?: MarkGroup) =>
  updateSession({ ...NOTHING_SELECTED, tool: 'calibrate', extraMarkAxis });

/** Applies an edit that may change which marks are needed, and takes up or puts down the tool to suit. */
export function editAndGuide(edit: Edit): void {
  applyEdit(edit);
  const { table, tool } = currentSession();
  if (axisShortOfMarks(table.axes)) startPlacingMarks();
  else if (tool === 'calibrate') updateSession({ tool: 'select' });
}

export const restartCalibration = () => editAndGuide(clearMarks(currentSession().table.axes.id));

export function placeMark(at: ImagePoint): void {
  const next = nextMark(currentSession());
  if (!next) return;
  const id = newId();
  const before = currentSession().table.axes;
  const edit = together('place mark', addMark(before.id, next.axis, id, at), ...helpAfter(before, next.axis, id, at));
  applyEdit(edit, { also: { ...NOTHING_SELECTED, selectedMarkId: id, extraMarkAxis: undefined } });
  const { axes } = currentSession().table;
  const isLast = !axisShortOfMarks(axes);
  if (isLast) updateSession({ tool: 'select' });
  // Suits both habits: typing after each click, and typing all at the end.
  const field = isLast ? (blankMarksOf(axes).find(({ text }) => !text)?.id ?? id) : id;
  focusSoon(markFieldId(field));
}

/** A new axis is linear only for want of a choice. A scale bar starts at 0. A photo's corners are a first guess at its marks. */
function helpAfter(axes: Axes, group: MarkGroup, id: string, at: ImagePoint): Edit[] {
  const placed = [...marksIn(axes, group), at];
  const opened = (name: AxisName) =>
    axes[name].scale === 'linear' && !axes[name].piecewise ? [changeAxis(axes.id, name, { isScaleOpen: true })] : [];
  if (axes.kind === 'xy' && (group === 'x' || group === 'y') && placed.length === 1) return opened(group);
  if (axes.kind === 'map' && group === 'x' && placed.length === 1) return [setMarkText(axes.id, id, '0')];
  if (axes.kind !== 'perspective' || group !== 'anchors' || placed.length !== 4) return [];
  const [bottomLeft, bottomRight, , topLeft] = placed;
  return (
    [
      ['x', bottomRight],
      ['y', topLeft],
    ] as const
  )
    .filter(([name]) => !axes[name].marks.length && axes[name].scale !== 'category')
    .flatMap(([name, end]) => [
      ...opened(name),
      ...[bottomLeft, end].map((corner) => addMark(axes.id, name, newId(), corner)),
    ]);
}

export function typeMarkText(markId: string, text: string): void {
  const { table, plots } = currentSession();
  applyEdit(typeAtMark(table.axes, markId, text, plots), { gesture: markId });
}

export const markFieldId = (markId: string) => `mark-${markId}`;
