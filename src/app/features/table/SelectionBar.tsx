import { Eraser, Trash2 } from 'lucide-react';
import { hasErrorBar, removeErrorBars } from '../../../core/project/edits/ends.ts';
import { applyEdit, useSession } from '../../store/editor.ts';
import { countSelected, transferSelection } from '../../store/selection.ts';
import { IconButton } from '../../ui/Button.tsx';
import { deleteRows } from './delete-rows.ts';
import { TableWidth } from './TableWidth.tsx';

/** The data table's heading, and what can be done with the selected points. */
export function SelectionBar() {
  const selection = useSession(({ selection }) => selection);
  const series = useSession(({ table }) => table.series);
  const count = countSelected(selection);
  const targets = series.map((each) => each.series).filter(({ id }) => selection.size > 1 || !selection.has(id));
  const hasErrorBars = series.some(
    ({ series: { id, details } }) =>
      details.size && [...(selection.get(id) ?? [])].some((index) => hasErrorBar(details.get(index))),
  );
  return (
    <div className="panel-heading">
      <h2>Data</h2>
      {count > 0 && (
        <>
          <span className="muted">{count} selected</span>
          {targets.length > 0 && (
            <select aria-label="Move to series" value="" onChange={({ target }) => transferSelection(target.value)}>
              <option value="" disabled>
                Move to…
              </option>
              {targets.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </select>
          )}
          {hasErrorBars && (
            <IconButton icon={Eraser} label="Remove error bars" onClick={() => applyEdit(removeErrorBars(selection))} />
          )}
          <IconButton icon={Trash2} label="Delete selected points" keys="Delete" onClick={deleteRows} />
        </>
      )}
      <TableWidth />
    </div>
  );
}
