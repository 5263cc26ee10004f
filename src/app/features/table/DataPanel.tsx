import { DataTable } from './DataTable.tsx';
import { SelectionBar } from './SelectionBar.tsx';

export function DataPanel() {
  return (
    <section className="data" aria-label="Data">
      <SelectionBar />
      <DataTable />
    </section>
  );
}
