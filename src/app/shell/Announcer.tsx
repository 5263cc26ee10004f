import { useEffect, useState } from 'react';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { readingColumns } from '../../core/project/table/columns.ts';
import type { Reading, Table } from '../../core/project/table/table.ts';
import { useEditor, type Session } from '../store/editor.ts';
import { tableFor } from '../store/panels.ts';
import { countSelected } from '../store/selection.ts';
import { useViewport } from '../store/viewport.ts';

/** Milliseconds of rest, so that a held key is announced once. */
const REST = 250;

const spokenPixel = ({ px, py }: ImagePoint) => `pixel ${px.toFixed(1)}, ${py.toFixed(1)}`;

function spoken(table: Table, reading: Reading): string {
  if (!table.calibration) return spokenPixel(reading.pixel);
  return readingColumns(table)
    .map(({ title, text }) => `${title} ${text(reading)}`)
    .join(', ');
}

function changeBetween(before: Session, session: Session): string | undefined {
  const { past, future, present } = session.history;
  const isEdit = present !== before.history.present;
  if (!isEdit && session.selection === before.selection) return undefined;
  const isUndo = future.length > before.history.future.length;
  const done = isEdit && (isUndo ? `Undone: ${future.at(-1)?.name ?? ''}` : `Done: ${past.at(-1)?.name ?? ''}`);
  const count = countSelected(session.selection);
  const own = session.table.series.find(({ series }) => session.selection.get(series.id)?.size);
  const [index] = (own && count === 1 && session.selection.get(own.series.id)) || [];
  const row = own && count === 1 ? own.vertices.at(index) : undefined;
  const selected =
    own && row
      ? `${own.series.name}, point ${index + 1}: ${spoken(session.table, row)}`
      : count > 1 && `${count} points selected`;
  return [done, selected].filter(Boolean).join('. ');
}

/** Says for a screen reader what the canvas shows to the eye. */
export function Announcer() {
  const [text, setText] = useState('');
  useEffect(() => {
    let timer: number | undefined;
    function announce(words?: string): void {
      if (!words) return;
      clearTimeout(timer);
      timer = window.setTimeout(() => setText(words), REST);
    }
    const stops = [
      useEditor.subscribe(({ session }, { session: before }) => {
        // Typing is read out by its own field.
        const isTyping = document.activeElement?.matches('textarea, input[type=text]');
        if (session && before?.slot.id === session.slot.id && !isTyping) announce(changeBetween(before, session));
      }),
      useViewport.subscribe(({ crosshair }, { crosshair: before }) => {
        const { session } = useEditor.getState();
        if (!session || !crosshair || crosshair === before) return;
        const table = tableFor(session, crosshair);
        announce(`Crosshair at ${table ? spoken(table, table.read(crosshair, false)) : spokenPixel(crosshair)}`);
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);
  return (
    <p className="unseen" role="log" aria-label="Announcements" aria-atomic>
      {text}
    </p>
  );
}
