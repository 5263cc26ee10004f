import type { Series } from '../../../core/project/document.ts';
import { isInSight } from '../../canvas/draw/pen.ts';
import { showDoubt, useOpenDoubt } from '../../store/doubts.ts';
import { activeSeriesOf, useSession } from '../../store/editor.ts';
import { useOpenItem } from '../../store/open-item.ts';
import { useViewport } from '../../store/viewport.ts';
import { toScreen } from '../../ui/view.ts';
import { useExtraction } from '../extract/state.ts';
import { Callout } from './Callout.tsx';

/** The doubts of the series in hand, each at its place, and one of them open. */
export function DoubtsOnFigure() {
  const series = useSession((session) => activeSeriesOf(session)?.series);
  // The review queue shows its own.
  const isReviewing = useOpenItem(({ isOpen }) => isOpen);
  return series?.doubts?.length && !isReviewing ? <Places series={series} /> : null;
}

function Places({ series }: { readonly series: Series }) {
  const { id, visible, doubts = [] } = series;
  const view = useViewport(({ view }) => view);
  const chosen = useOpenDoubt();
  const tool = useSession(({ tool }) => tool);
  const isGuided = useExtraction(({ mode }) => mode === 'guided');
  const places = doubts.map(({ at }) => toScreen(view, at));
  // Unasked, a callout must not get in the way of clicks by hand.
  const opensItself = visible && (tool === 'select' || (tool === 'extract' && !isGuided));
  const first = opensItself ? places.findIndex((place) => isInSight(place, view)) : -1;
  const open = chosen.seriesId === id ? Math.min(chosen.index ?? -1, doubts.length - 1) : first;
  if (!visible && open < 0) return null;
  return (
    <div className="doubts">
      {places.map(
        (place, index) =>
          isInSight(place, view) && (
            <div key={index} className="doubt-place" style={{ left: place.sx, top: place.sy }}>
              {index !== open && (
                <button
                  type="button"
                  aria-label={`Doubt ${index + 1}: ${doubts[index].reason}`}
                  title={doubts[index].reason}
                  onClick={() => showDoubt(series, index)}
                >
                  ?
                </button>
              )}
            </div>
          ),
      )}
      {open >= 0 && <Callout series={series} doubts={doubts} index={open} view={view} />}
    </div>
  );
}
