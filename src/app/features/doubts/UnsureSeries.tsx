import type { Table } from '../../../core/project/table/table.ts';
import { quoted } from '../../../core/text/parsed.ts';
import { showDoubt } from '../../store/doubts.ts';
import { Message } from '../../ui/Message.tsx';

/** A caution for each series of these tables that is not sure, with its weightiest doubt and a way there. */
export function UnsureSeries({ tables }: { readonly tables: readonly Table[] }) {
  return tables
    .flatMap((table) => table.series)
    .map(({ series }) => {
      const { id, name, doubts } = series;
      if (!doubts?.length) return null;
      return (
        <Message key={id} kind="warning">
          {quoted(name)} is not sure. {doubts[0].reason}{' '}
          <button type="button" className="link" onClick={() => showDoubt(series)}>
            {doubts.length > 1 ? `Show all ${doubts.length}` : 'Show'}
            <span className="unseen"> in {name}</span>
          </button>
        </Message>
      );
    });
}
