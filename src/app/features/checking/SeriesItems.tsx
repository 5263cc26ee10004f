import { Merge, ScanEye, Split, Tag } from 'lucide-react';
import { create } from 'zustand';
import { newId } from '../../../core/project/create.ts';
import type { Series } from '../../../core/project/document.ts';
import { mergeSeries, mergeTargets, pointsFrom, splitSeries } from '../../../core/project/edits/split-merge.ts';
import { described } from '../../../core/project/series/kinds.ts';
import { quoted } from '../../../core/text/parsed.ts';
import { SeriesSymbol } from '../../canvas/SeriesSymbol.tsx';
import { activeSeriesOf, applyEdit, currentSession, NOTHING_SELECTED, useSession } from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { chooseTool } from '../../store/selection.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { MenuItem } from '../../ui/Menu.tsx';
import { showSeries } from './queue.ts';

const useMerging = create(() => ({ isAsked: false }));

const useActiveSeries = () => useSession((session) => activeSeriesOf(session)?.series);

/** One selected point takes along all that follow it. */
function split(series: Series): void {
  const { selection, figure } = currentSession();
  const picked = selection.get(series.id) ?? new Set<number>();
  const indices = picked.size === 1 ? pointsFrom(series, [...picked][0]) : picked;
  if (!indices.size || indices.size === series.points.size()) {
    chooseTool('select');
    inform(
      `First select the points that are to leave ${quoted(series.name)}, or the one at which its second part starts.`,
    );
    return;
  }
  const id = newId();
  applyEdit(splitSeries(series, indices, id, figure), { also: { ...NOTHING_SELECTED, activeSeriesId: id } });
}

function askForEntry(series: Series): void {
  showSeries(series);
  inform('Click its entry in the legend, or its label in the plot.');
}

export function SeriesItems() {
  const series = useActiveSeries();
  const figure = useSession(({ figure }) => figure);
  const hasLegend = useSession(({ figure, plots = [] }) =>
    [figure, ...plots].some(({ legend }) => legend?.some(({ text }) => text)),
  );
  if (!series?.points.size()) return null;
  return (
    <>
      <MenuItem icon={ScanEye} detail="A zoomed crop of each" onClick={() => showSeries(series)}>
        Check its points
      </MenuItem>
      {hasLegend && (
        <MenuItem icon={Tag} onClick={() => askForEntry(series)}>
          Name it from the legend
        </MenuItem>
      )}
      {series.points.size() > 1 && (
        <MenuItem icon={Split} detail="The selected points become a new series" onClick={() => split(series)}>
          Split in two
        </MenuItem>
      )}
      {mergeTargets(series, figure).length > 0 && (
        <MenuItem icon={Merge} onClick={() => useMerging.setState({ isAsked: true })}>
          Merge into another series
        </MenuItem>
      )}
    </>
  );
}

/** Apart from the menu, which hides what it holds when it closes. */
export function MergeDialog() {
  const [series, figure] = [useActiveSeries(), useSession(({ figure }) => figure)];
  const { isAsked } = useMerging();
  if (!isAsked || !series) return null;
  const close = () => useMerging.setState({ isAsked: false });
  function merge(source: Series, target: Series): void {
    close();
    applyEdit(mergeSeries(source, target), { also: { ...NOTHING_SELECTED, activeSeriesId: target.id } });
  }
  return (
    <Dialog title={`Merge ${quoted(series.name)} into`} onClose={close}>
      <p className="muted">The series that you choose keeps its name and its settings.</p>
      <div className="stack merge-targets">
        {mergeTargets(series, figure).map((target) => (
          <Button key={target.id} onClick={() => merge(series, target)}>
            <SeriesSymbol series={target} />
            {target.name} <span className="muted">{described(target)}</span>
          </Button>
        ))}
      </div>
    </Dialog>
  );
}
