import { guidesOf } from '../../../core/axes/kinds.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { newId } from '../../../core/project/create.ts';
import { MARK_GROUPS, marksIn, type Axes, type MarkGroup } from '../../../core/project/document.ts';
import { addMark, changeAxis, clearMarks, setMarkText } from '../../../core/project/edits/axes.ts';
import { together, type Edit } from '../../../core/project/edits/edit.ts';
import { axisShortOfMarks, blankMarksOf, marksOf } from '../../../core/project/marks.ts';
import { countRows } from '../../../core/project/table.ts';
import { parseDate } from '../../../core/text/parse-date.ts';
import { parseNumber } from '../../../core/text/parse-number.ts';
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
    .filter(({ axis }) => !calibration || axis === 'z')
    .map(({ name }) => name);
  if (!blank.length) return undefined;
  const or =
    axes.kind === 'perspective' && !calibration ? ', after dragging each to a labelled tick' : ' in the side panel';
  return `Type the chart’s value at ${new Intl.ListFormat('en-GB').format(blank)}${or}.`;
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

/** A scale bar starts at 0, and the corners of a photographed frame are a first guess at its marks. */
function helpAfter(axes: Axes, group: MarkGroup, id: string, at: ImagePoint): Edit[] {
  const placed = [...marksIn(axes, group), at];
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
    .flatMap(([name, end]) => [bottomLeft, end].map((corner) => addMark(axes.id, name, newId(), corner)));
}

/** A date typed on a linear X or Y axis makes it a date axis, unless another mark says otherwise. */
export function typeMarkText(markId: string, text: string): void {
  const { axes } = currentSession().table;
  const group = MARK_GROUPS.find((each) => marksIn(axes, each).some(({ id }) => id === markId));
  const isDate = (typed: string) => parseDate(typed).error === undefined;
  const becomesDate =
    (axes.kind === 'xy' || axes.kind === 'perspective') &&
    (group === 'x' || group === 'y') &&
    axes[group].scale === 'linear' &&
    parseNumber(text).error !== undefined &&
    isDate(text) &&
    axes[group].marks.every((mark) => mark.id === markId || !mark.text || isDate(mark.text));
  const edit = setMarkText(axes.id, markId, text);
  applyEdit(becomesDate ? together(edit.name, edit, changeAxis(axes.id, group, { scale: 'date' })) : edit, {
    gesture: markId,
  });
}

export const markFieldId = (markId: string) => `mark-${markId}`;
