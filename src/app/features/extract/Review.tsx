import type { Series } from '../../../core/project/document.ts';
import { isUnsure } from '../../../core/project/doubts.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { removeSeries } from '../../../core/project/edits/series.ts';
import { showDoubt } from '../../store/doubts.ts';
import { applyEdit, NOTHING_SELECTED } from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { Button } from '../../ui/Button.tsx';
import { ROUTES } from './routes.ts';
import { useExtraction } from './state.ts';

/** Asks for a look at what was just found. */
export function Review({ found }: { readonly found: readonly Series[] }) {
  const discard = () => {
    applyEdit(together('discard series', ...found.map(({ id }) => removeSeries(id))), { also: NOTHING_SELECTED });
    inform(`Discarded ${found.length} series, with any corrections. Undo brings them back.`);
  };
  const unsure = found.filter(isUnsure);
  const panels = new Set(found.map(({ axesId }) => axesId)).size;
  return (
    <div className="review" role="status">
      <p>
        <strong>Found {found.length} series.</strong>{' '}
        {unsure.length ? (
          <button
            type="button"
            className="link warning"
            title="Show the first doubt"
            onClick={() => showDoubt(unsure[0])}
          >
            {unsure.length} unsure
          </button>
        ) : (
          <>Check&nbsp;each.</>
        )}
      </p>
      <Button className="small" onClick={() => useExtraction.setState({ toReview: undefined })}>
        Keep
      </Button>
      <Button className="small" onClick={discard}>
        Discard
      </Button>
      <p className="muted">
        {ROUTES[found[0].route ?? 'image']}
        {panels > 1 && `, in ${panels} panels`}.
      </p>
    </div>
  );
}
