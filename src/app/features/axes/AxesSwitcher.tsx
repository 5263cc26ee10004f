import { Columns2, LayoutGrid, ScanSearch, Trash2, TriangleAlert } from 'lucide-react';
import type { CSSProperties } from 'react';
import { allOf } from '../../../core/project/cautions/cautions.ts';
import { renameAxes } from '../../../core/project/edits/figures.ts';
import { isMarked } from '../../../core/axes/marks.ts';
import { applyEdit, showAxes, useSession } from '../../store/editor.ts';
import { prefer, usePreferences } from '../../store/preferences.ts';
import { IconButton } from '../../ui/Button.tsx';
import { MenuItem } from '../../ui/Menu.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { addPanel, addSecondY, deleteAxes } from './several-axes.ts';

/** The axes of the figure, once it has several. All steps below it are about the one chosen. */
export function AxesSwitcher() {
  const all = useSession(({ figure }) => figure.axes);
  const currentId = useSession(({ table }) => table.axes.id);
  const cautionsOn = useSession(({ cautionsOn }) => cautionsOn);
  const tables = useSession(({ tables }) => tables);
  const warned = new Set([
    ...[...cautionsOn].flatMap(([id, own]) => (allOf(own).length ? id : [])),
    ...tables.flatMap(({ axes, calibration }) => (calibration ? [] : axes.id)),
  ]);
  if (all.length < 2) return null;
  const hasShortNames = all.every(({ name }) => name.length < 4);
  return (
    <div
      className="axes-switcher segmented"
      role="radiogroup"
      aria-label="Axes of this figure"
      style={{ '--narrowest': hasShortNames ? '40px' : '88px' } as CSSProperties}
    >
      {all.map(({ id, name }) => (
        <label key={id} title={name}>
          <input
            type="radio"
            name="active-axes"
            aria-label={`Work on ${name}`}
            checked={id === currentId}
            onChange={() => showAxes(id)}
          />
          {warned.has(id) && <TriangleAlert size={12} role="img" aria-label="Has a warning" />}
          {name || 'Axes'}
        </label>
      ))}
    </div>
  );
}

export function AxesName() {
  const axes = useSession(({ table }) => table.axes);
  const hasSeveral = useSession(({ figure }) => figure.axes.length > 1);
  if (!hasSeveral) return null;
  const { id, name, sharesXWith } = axes;
  return (
    <div className="row axes-name">
      <span className="muted">{sharesXWith ? 'Second Y' : 'Name'}</span>
      <TextInput
        aria-label="Axes name"
        value={name}
        onText={(text) => applyEdit(renameAxes(id, text), { gesture: `name ${id}` })}
      />
      <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => deleteAxes(axes)} />
    </div>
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
      {canShareX && (
        <MenuItem icon={Columns2} detail="Shares the X of these axes" onClick={addSecondY}>
          Add a second Y axis
        </MenuItem>
      )}
      <MenuItem icon={ScanSearch} detail="Whenever a figure opens" onClick={() => prefer({ readsAxes: !readsAxes })}>
        {readsAxes ? 'Stop reading axes automatically' : 'Read axes automatically'}
      </MenuItem>
    </>
  );
}
