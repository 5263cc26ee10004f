import type { KeyboardEvent } from 'react';
import { isTyping } from '../../ui/event-target.ts';
import { DataTable } from './DataTable.tsx';
import { deleteRows } from './delete-rows.ts';
import { SelectionBar } from './SelectionBar.tsx';

function deleteOnKey(event: KeyboardEvent): void {
  if (!['Delete', 'Backspace'].includes(event.key) || event.defaultPrevented || isTyping(event.target)) return;
  event.preventDefault();
  deleteRows();
}

export function DataPanel() {
  return (
    <section className="data" aria-label="Data" onKeyDown={deleteOnKey}>
      <SelectionBar />
      <DataTable />
    </section>
  );
}
