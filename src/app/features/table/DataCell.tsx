import { Pencil, TriangleAlert } from 'lucide-react';
import type { Column } from '../../../core/project/table/column.ts';
import { setPointLabel } from '../../../core/project/edits/labels.ts';
import { applyEdit, updateSession } from '../../store/editor.ts';
import { selectingOnly } from '../../store/selection.ts';
import { TextInput } from '../../ui/TextInput.tsx';
import type { Line } from './table-lines.ts';
import { measuredText } from './typing.ts';

interface Props {
  readonly column: Column;
  readonly line: Line;
}

/** What a cell shows while no value is being typed into it. */
export function DataCell({ column, line }: Props) {
  const { series, row } = line;
  const text = column.text(row);
  if (column.key === 'label' && !row.crossing) {
    return (
      <TextInput
        className="seamless"
        aria-label={`Label of point ${row.index + 1} of ${series.name}`}
        value={series.details.get(row.index)?.label ?? ''}
        placeholder={text || '–'}
        onFocus={() => updateSession(selectingOnly(line))}
        onText={(label) =>
          applyEdit(setPointLabel(series.id, row.index, label), { gesture: `label ${series.id} ${row.index}` })
        }
      />
    );
  }
  const measured = measuredText(column, row);
  const isListed = column.key === 'x' ? row.snapped : column.key === row.crossing?.axis;
  const origin = measured === undefined ? undefined : `Typed. ${measured ? `Measured: ${measured}` : 'Not measured'}`;
  return (
    <span className={origin ? 'typed' : isListed ? 'snapped' : undefined} title={origin}>
      {origin && <Pencil size={11} role="img" aria-label={origin} />}
      {column.key === 'x' && row.doubled && (
        <TriangleAlert size={12} role="img" aria-label="Another point has this X">
          <title>Another point has this X</title>
        </TriangleAlert>
      )}
      {text || '–'}
    </span>
  );
}
