import { Eye, EyeOff, Plus, Trash2 } from 'lucide-react';
import type { Series } from '../../../core/project/document.ts';
import { changeSeries } from '../../../core/project/edits/series.ts';
import { countRows } from '../../../core/project/table.ts';
import { counted } from '../../../core/text/format-number.ts';
import { applyEdit, cautionsInHand, updateSession, useSession } from '../../store/editor.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { SeriesSymbol } from '../../ui/SeriesSymbol.tsx';
import { Slot } from '../../ui/slots.ts';
import { Step } from '../../ui/Step.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { deleteSeries, seriesFieldId, startSeries, toggleVisibility } from './actions.ts';
import { SeriesMenu } from './SeriesMenu.tsx';

export function SeriesPanel() {
  const table = useSession(({ table }) => table);
  const hasWarning = useSession(cautionsInHand).series.length > 0;
  const isRead = table.series.some(({ rows, vertices }) => rows !== vertices);
  const points = countRows(table);
  return (
    <Step
      number={2}
      title="Series"
      status={hasWarning ? 'needs a look' : counted(points, isRead ? 'row' : 'point')}
      isDone={points > 0}
      hasWarning={hasWarning}
    >
      <Slot name="above-series" />
      <ul className="series-list">
        {table.series.map(({ series }) => (
          <SeriesItem key={series.id} series={series} />
        ))}
      </ul>

      <div className="row">
        <Button className="wide" icon={Plus} onClick={startSeries}>
          New series
        </Button>
        <SeriesMenu />
      </div>
      <Slot name="under-series" />
    </Step>
  );
}

function SeriesItem({ series }: { series: Series }) {
  const { id, name, colour, visible, points } = series;
  const isActive = useSession(({ activeSeriesId }) => activeSeriesId === id);
  const activate = () => updateSession({ activeSeriesId: id });
  return (
    <li className={isActive ? 'active' : undefined}>
      <input
        type="radio"
        name="active-series"
        aria-label={`Work on ${name}`}
        title="New points go to this series"
        checked={isActive}
        onChange={activate}
      />
      <label className="swatch" title="Change colour">
        <SeriesSymbol series={series} />
        <input
          type="color"
          aria-label={`Colour of ${name}`}
          value={colour}
          onChange={({ target }) => applyEdit(changeSeries(id, { colour: target.value }), { gesture: `colour ${id}` })}
        />
      </label>
      <TextInput
        id={seriesFieldId(id)}
        className="seamless"
        aria-label="Series name"
        placeholder="Name"
        value={name}
        onFocus={activate}
        onText={(text) => applyEdit(changeSeries(id, { name: text }), { gesture: `name ${id}` })}
      />
      <span className="count">{points.size()}</span>
      <IconButton
        icon={visible ? Eye : EyeOff}
        label={`${visible ? 'Hide' : 'Show'} ${name}`}
        onClick={() => toggleVisibility(series)}
      />
      <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => deleteSeries(series)} />
    </li>
  );
}
