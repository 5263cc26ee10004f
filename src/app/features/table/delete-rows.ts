import { counted } from '../../../core/text/format-number.ts';
import { currentSession } from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { countSelected, deleteSelection } from '../../store/selection.ts';

/** A row read off a curve is no point of its own: deleting the nearest one would only change its number. */
export function deleteRows(): void {
  const { table, selection } = currentSession();
  if (table.series.some(({ series, rows, vertices }) => rows !== vertices && selection.has(series.id))) {
    inform('A curve’s rows are read at the listed values. To drop one, take its value off the list.');
    return;
  }
  deleteSelection();
  inform(`Deleted ${counted(countSelected(selection), 'point')}.`);
}
