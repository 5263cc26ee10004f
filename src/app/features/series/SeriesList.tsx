import { Check, Eye, EyeOff, Pencil, Trash2, TriangleAlert } from 'lucide-react';
import { useEffect, useRef, type KeyboardEvent } from 'react';
import type { Series } from '../../../core/project/document.ts';
import { changeSeries } from '../../../core/project/edits/series.ts';
import { counted } from '../../../core/text/format-number.ts';
import { focusFigure } from '../../canvas/crosshair.ts';
import { SeriesSymbol } from '../../canvas/SeriesSymbol.tsx';
import { showDoubt } from '../../store/doubts.ts';
import { applyEdit, updateSession, useSession } from '../../store/editor.ts';
import { overlayColourOf } from '../../store/overlay-colours.ts';
import { useLighting } from '../../store/spotlight.ts';
import { IconButton } from '../../ui/Button.tsx';
import { ScrollList } from '../../ui/ScrollList.tsx';
import { useRoomLeft } from '../../ui/step-room.ts';
import { TextInput } from '../../ui/TextInput.tsx';
import { chooseColour, deleteSeries, seriesFieldId, toggleVisibility } from './actions.ts';

/** Takes the height that the other steps leave. */
export function SeriesList() {
  const all = useSession(({ table }) => table.series);
  const activeId = useSession(({ activeSeriesId }) => activeSeriesId);
  const box = useRef<HTMLDivElement>(null);
  useRoomLeft(box);
  useEffect(() => reveal(box.current?.querySelector('.active')), [activeId]);
  const isBlank = all.length === 1 && !all[0].vertices.length;
  return (
    <div ref={box} className={isBlank ? 'series-list blank' : 'series-list'}>
      <ScrollList role="list" aria-label="Series">
        {all.map(({ series }) => (
          <SeriesItem key={series.id} series={series} />
        ))}
      </ScrollList>
    </div>
  );
}

/** `scrollIntoView` would move the whole side panel too. */
function reveal(item?: Element | null): void {
  const list = item?.parentElement;
  if (!item || !list) return;
  const [inner, outer] = [item.getBoundingClientRect(), list.getBoundingClientRect()];
  if (inner.top < outer.top || inner.bottom > outer.bottom)
    list.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
}

function leaveAtEnter(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
  event.preventDefault();
  focusFigure();
}

function SeriesItem({ series }: { series: Series }) {
  const { id, name, visible, points, doubts = [] } = series;
  const isActive = useSession(({ activeSeriesId }) => activeSeriesId === id);
  const colour = useSession(() => overlayColourOf(series));
  const activate = () => updateSession({ activeSeriesId: id });
  return (
    <div role="listitem" className={isActive ? 'active' : undefined} {...useLighting(id)}>
      <input
        type="radio"
        name="active-series"
        aria-label={`Work on ${name}`}
        title="New points go to this series"
        checked={isActive}
        onChange={activate}
      />
      <label className="swatch" title="Change the colour it is drawn in">
        <SeriesSymbol series={series} />
        <input
          type="color"
          aria-label={`Colour of ${name}`}
          value={colour}
          onChange={({ target }) => chooseColour(series, target.value)}
        />
      </label>
      <TextInput
        id={seriesFieldId(id)}
        className="seamless"
        aria-label="Series name"
        placeholder="Name"
        value={name}
        onFocus={activate}
        onKeyDown={leaveAtEnter}
        onText={(text) => applyEdit(changeSeries(id, { name: text }), { gesture: `name ${id}` })}
      />
      {doubts.length > 0 && (
        <IconButton
          icon={TriangleAlert}
          className="icon unsure"
          label={`${name} is not sure: show its ${counted(doubts.length, 'doubt')}`}
          onClick={() => showDoubt(series)}
        />
      )}
      <StatusMark series={series} />
      <span className="count">{points.size()}</span>
      <IconButton
        icon={visible ? Eye : EyeOff}
        label={`${visible ? 'Hide' : 'Show'} ${name}`}
        onClick={() => toggleVisibility(series)}
      />
      <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => deleteSeries(series)} />
    </div>
  );
}

function StatusMark({ series: { isChecked, isCorrected } }: { series: Series }) {
  if (!isChecked && !isCorrected) return null;
  const [Icon, text] = isChecked ? [Check, isCorrected ? 'Corrected and checked' : 'Checked'] : [Pencil, 'Corrected'];
  return (
    <span className={isChecked ? 'status-mark checked' : 'status-mark'} role="img" aria-label={text} title={text}>
      <Icon size={14} aria-hidden />
    </span>
  );
}
