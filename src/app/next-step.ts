import { countRows } from '../core/project/table.ts';
import { axisShortOfMarks, marksOf, nextMark } from './actions/marks.ts';
import { activeSeriesOf, type Session } from './store/editor.ts';

/** What to do now, in a sentence. */
export function nextStep(session: Session): string {
  const { table, tool } = session;
  const mark = nextMark(session);
  if (mark) {
    const axis = mark.axis.toUpperCase();
    const placed = table.axes[mark.axis].marks.length;
    const which = placed === 0 ? `near the start of the ${axis} axis` : `near the far end of the ${axis} axis`;
    return `Place ${mark.name}: click a labelled tick ${placed < 2 ? which : `on the ${axis} axis`}.`;
  }
  if (axisShortOfMarks(table.axes)) return 'First, set the axes: choose “Set axes by hand” in the side panel.';
  const marks = marksOf(table.axes);
  const faulty = marks.find(({ id }) => id === table.problems.at(0)?.markId);
  if (faulty) return `Correct ${faulty.name}: the side panel says what is wrong.`;
  const blank = marks.filter(({ value }) => value === null).map(({ name }) => name);
  if (blank.length) return `Type the chart’s value at ${new Intl.ListFormat('en-GB').format(blank)} in the side panel.`;

  const caution = session.cautions.at(0);
  if (caution) return `${caution} See the side panel before you export.`;
  if (!countRows(table)) {
    const then = tool === 'add' ? 'click each data point. Scroll to zoom' : 'choose “Add points”';
    return `Check that the blue grid meets the chart’s ticks, then ${then}.`;
  }
  const active = activeSeriesOf(session);
  if (tool === 'add' && !active?.rows.length) return 'Click the points of this series.';
  if (tool === 'select' && session.selection.size) {
    return 'Drag or use the arrow keys to move (Shift for finer steps). Delete removes.';
  }
  if (!table.axes.snap.values.length)
    return 'When all points are in, list the X values you want under Snap X, or export as is.';
  if (active?.missing.length) return 'Dashed guides mark X values without a point. Fill them, or export as is.';
  return table.series.some(({ missing }) => missing.length)
    ? 'Another series still lacks X values. Pick it under Series, or export as is.'
    : 'Every X value has its point. Export when you are ready.';
}
