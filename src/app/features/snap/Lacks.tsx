import { lacksOf } from '../../../core/project/lacks.ts';
import type { Table } from '../../../core/project/table.ts';
import { Message } from '../../ui/Message.tsx';

const FIRST_SHOWN = 2;

/** What an export of these tables will not hold. */
export function Lacks({ tables }: { tables: readonly Table[] }) {
  const hasSeveralFigures = tables.some(({ figureName }) => figureName !== tables[0].figureName);
  const messages = tables
    .flatMap((table) => {
      const place = [hasSeveralFigures && table.figureName, tables.length > 1 && table.axes.name].filter(Boolean);
      return lacksOf(table).map((lack) => (place.length ? `${place.join(', ')}: ${lack}` : lack));
    })
    .map((lack, k) => (
      <Message key={k} kind="warning">
        {lack}
      </Message>
    ));
  if (messages.length <= FIRST_SHOWN + 1) return messages;
  return (
    <>
      {messages.slice(0, FIRST_SHOWN)}
      <details className="more-lacks">
        <summary>{messages.length - FIRST_SHOWN} more like this</summary>
        {messages.slice(FIRST_SHOWN)}
      </details>
    </>
  );
}
