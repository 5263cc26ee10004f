import { Columns2, LayoutGrid, ScanSearch, Trash2 } from 'lucide-react';
import { renameAxes } from '../../../core/project/edits/figures.ts';
import { isMarked } from '../../../core/project/marks.ts';
import { applyEdit, showAxes, useSession } from '../../store/editor.ts';
import { prefer, usePreferences } from '../../store/preferences.ts';
import { IconButton } from '../../ui/Button.tsx';
import { MenuItem } from '../../ui/Menu.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { addPanel, addSecondY, deleteAxes } from './several-axes.ts';

/** The axes of the figure, once it has several. */
export function AxesSwitcher() {
  const all = useSession(({ figure }) => figure.axes);
  const currentId = useSession(({ table }) => table.axes.id);
  if (all.length < 2) return null;
  return (
    <ul className="series-list">
      {all.map((axes) => {
        const { id, name, sharesXWith } = axes;
        return (
          <li key={id} className={id === currentId ? 'active' : undefined}>
            <input
              type="radio"
              name="active-axes"
              aria-label={`Work on ${name}`}
              checked={id === currentId}
              onChange={() => showAxes(id)}
            />
            <TextInput
              className="seamless"
              aria-label="Axes name"
              placeholder="Name"
              value={name}
              onFocus={() => id !== currentId && showAxes(id)}
              onText={(text) => applyEdit(renameAxes(id, text), { gesture: `name ${id}` })}
            />
            {sharesXWith && <span className="count">second Y</span>}
            <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => deleteAxes(axes)} />
          </li>
        );
      })}
    </ul>
  );
}

export function AxesMenuItems() {
  const canShareX = useSession(({ table: { axes } }) => isMarked(axes) && ['xy', 'perspective'].includes(axes.kind));
  const readsAxes = usePreferences(({ readsAxes }) => readsAxes);
  return (
    <>
      <MenuItem icon={LayoutGrid} detail="With X and Y of its own" onClick={addPanel}>
        Add another panel
      </MenuItem>
      <MenuItem icon={Columns2} detail="Shares the X of these axes" disabled={!canShareX} onClick={addSecondY}>
        Add a second Y axis
      </MenuItem>
      <MenuItem icon={ScanSearch} detail="Whenever a figure opens" onClick={() => prefer({ readsAxes: !readsAxes })}>
        {readsAxes ? 'Stop reading axes automatically' : 'Read axes automatically'}
      </MenuItem>
    </>
  );
}
