import { Trash2 } from 'lucide-react';
import { formatQuantity, measureAll } from '../../../core/measure/measure.ts';
import { removeMeasurement } from '../../../core/project/edits/measurements.ts';
import { applyEdit, useSession } from '../../store/editor.ts';
import { IconButton } from '../../ui/Button.tsx';

export function Measurements() {
  const measured = measureAll(
    useSession(({ figure }) => figure),
    useSession(({ tables }) => tables),
  );
  if (!measured.length) return null;
  return (
    <ul className="measurements" aria-label="Measurements">
      {measured.map(({ measurement: { id }, name, quantities: [main, ...others] }) => (
        <li key={id} className="row spread">
          <span>
            {name}: <strong>{formatQuantity(main)}</strong>
            <small className="muted">
              {others.map((other) => `${other.name} ${formatQuantity(other)}`).join(', ')}
            </small>
          </span>
          <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => applyEdit(removeMeasurement(id))} />
        </li>
      ))}
    </ul>
  );
}
