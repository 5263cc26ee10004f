import type { ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround } from '../../../core/image/region.ts';
import type { Series } from '../../../core/project/document.ts';
import { remedyFor } from '../../../core/project/edits/doubts.ts';
import { isUnnamed } from '../../../core/project/edits/found.ts';
import { nameSeries } from '../../../core/project/edits/review.ts';
import type { ReviewItem } from '../../../core/project/review/items.ts';
import { quoted } from '../../../core/text/parsed.ts';
import { applyEdit, useSession } from '../../store/editor.ts';
import { useOpenItem } from '../../store/open-item.ts';
import { useViewport } from '../../store/viewport.ts';
import { toScreen, type View } from '../../ui/view.ts';
import { RemedyMarks } from '../doubts/RemedyMarks.tsx';
import { focusQueue } from './queue.ts';

function frameOf(corners: readonly ImagePoint[], view: View) {
  const { left, top, right, bottom } = boxAround(corners, 3 / view.scale);
  const { sx, sy } = toScreen(view, { px: left, py: top });
  return { left: sx, top: sy, width: (right - left) * view.scale, height: (bottom - top) * view.scale };
}

/** Where the item in hand lies, what its mend would add, and the labels that could name its series. */
export function ItemOnFigure() {
  const item = useOpenItem(({ item }) => item);
  return item ? <Marks item={item} /> : null;
}

function Marks({ item: { place = [], series, doubt } }: { readonly item: ReviewItem }) {
  const view = useViewport(({ view }) => view);
  const remedy = series && doubt && remedyFor(series, doubt);
  return (
    <div className="doubts review-marks">
      <svg aria-hidden>{remedy && remedy.kind !== 'remove' && <RemedyMarks remedy={remedy} view={view} />}</svg>
      {place.length > 2 ? (
        <div className="area" style={frameOf(place, view)} />
      ) : (
        place.map((at, k) => (
          <div key={k} className="doubt-place" style={{ left: toScreen(view, at).sx, top: toScreen(view, at).sy }} />
        ))
      )}
      {series && <LegendEntries series={series} view={view} />}
    </div>
  );
}

function LegendEntries({ series, view }: { readonly series: Series; readonly view: View }) {
  const [stored, plots] = [useSession(({ figure }) => figure.legend), useSession(({ plots }) => plots)];
  const isSelecting = useSession(({ tool }) => tool === 'select');
  const entries = isSelecting ? (stored ?? plots?.flatMap(({ legend = [] }) => legend) ?? []) : [];
  function name(text: string): void {
    applyEdit(nameSeries(series, text));
    focusQueue();
  }
  return entries.map(
    ({ text, corners }, k) =>
      text &&
      text !== series.name && (
        <button
          key={k}
          type="button"
          className={isUnnamed(series) ? 'entry wanted' : 'entry'}
          title={`Name the series ${quoted(text)}`}
          style={frameOf(corners, view)}
          onClick={() => name(text)}
        />
      ),
  );
}
