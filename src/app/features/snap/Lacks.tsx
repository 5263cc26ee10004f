import { lacksOf } from '../../../core/project/cautions/missing-values.ts';
import type { Table } from '../../../core/project/table/table.ts';
import { Message } from '../../ui/Message.tsx';

/** What an export of these tables will not hold. */
export function Lacks({ tables }: { tables: readonly Table[] }) {
  const hasSeveralFigures = tables.some(({ figureName }) => figureName !== tables[0].figureName);
  return tables
    .flatMap((table) => {
      const place = [hasSeveralFigures && table.figureName, tables.length > 1 && table.axes.name].filter(Boolean);
      return lacksOf(table).map((lack) => (place.length ? `${place.join(', ')}: ${lack}` : lack));
    })
    .map((lack, k) => (
      <Message key={k} kind="warning">
        {lack}
      </Message>
    ));
}
