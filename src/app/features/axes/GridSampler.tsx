import { Grid3x3 } from 'lucide-react';
import { useState, type SubmitEvent } from 'react';
import { sampleGrid, suggestedValues } from '../../../core/axes/sample-grid.ts';
import { createSeries } from '../../../core/project/create.ts';
import { AXIS_NAMES, axisTitle } from '../../../core/project/document.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { addSeries, removeSeries } from '../../../core/project/edits/series.ts';
import type { Table } from '../../../core/project/table/table.ts';
import { applyEdit, currentSession } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import { Message } from '../../ui/Message.tsx';
import { TextInput } from '../../ui/TextInput.tsx';

/** Adds a series with a point at each pair of listed values, whose Z the colour bar then gives. */
export default function GridSampler({ table }: { table: Table }) {
  const [typed, setTyped] = useState<{ x?: string; y?: string }>({});
  const [error, setError] = useState<string>();
  const { axes } = table;
  const lists = { x: typed.x ?? suggestedValues(table, 'x'), y: typed.y ?? suggestedValues(table, 'y') };

  function sample(event: SubmitEvent): void {
    event.preventDefault();
    const { figure } = currentSession();
    const grid = sampleGrid(table, lists, figure);
    setError(grid.error);
    if (!grid.value) return;
    const unused = table.series.filter(({ vertices }) => !vertices.length).map(({ series }) => removeSeries(series.id));
    const series = { ...createSeries(axes.id, figure.series), name: 'Grid', snaps: false, points: grid.value };
    applyEdit(together('sample a grid', addSeries(series), ...unused), { also: { activeSeriesId: series.id } });
  }

  return (
    <form className="grid-sampler" onSubmit={sample}>
      <p className="muted">Each point takes the value of its colour. Click points, or sample a grid.</p>
      {AXIS_NAMES.filter((name) => axes[name].scale !== 'category').map((name) => (
        <label key={name}>
          <span>{axisTitle(axes, name)}</span>
          <TextInput
            data-draft
            aria-label={`Grid ${name.toUpperCase()} values`}
            placeholder="0..10 step 0.5"
            value={lists[name]}
            onText={(text) => setTyped({ ...typed, [name]: text })}
          />
        </label>
      ))}
      {error && <Message kind="error">{error}</Message>}
      <Button type="submit" icon={Grid3x3}>
        Sample the grid
      </Button>
    </form>
  );
}
