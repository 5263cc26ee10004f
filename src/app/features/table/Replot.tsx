import { Maximize2 } from 'lucide-react';
import { lazy, Suspense, useDeferredValue, useRef, useState } from 'react';
import { countRows, type Table } from '../../../core/project/table/table.ts';
import { SeriesSymbol } from '../../canvas/SeriesSymbol.tsx';
import type { Size } from '../../ui/view.ts';
import { currentSession, useSession } from '../../store/editor.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { useResize } from '../../ui/use-resize.ts';

const ReplotChart = lazy(() => import('./ReplotChart.tsx'));

/** The extracted data on clean axes, to compare with the figure. */
export function Replot() {
  const table = useDeferredValue(useSettledTable());
  const [isEnlarged, setEnlarged] = useState(false);
  return (
    <section className="replot" aria-label="Replot">
      <div className="panel-heading">
        <h2>Replot</h2>
        <IconButton
          icon={Maximize2}
          label="Enlarge the replot"
          disabled={!table.calibration}
          onClick={() => setEnlarged(true)}
        />
      </div>
      <Frame table={table} />
      {isEnlarged && (
        <Dialog title="Replot" onClose={() => setEnlarged(false)}>
          <Frame table={table} />
          <ul className="legend">
            {visibleSeries(table).map(({ series }) => (
              <li key={series.id}>
                <SeriesSymbol series={series} /> {series.name}
              </li>
            ))}
          </ul>
        </Dialog>
      )}
    </section>
  );
}

const MOST_LIVE_POINTS = 2000;

/** A plot of many points waits for the end of a drag, which it would slow. */
function useSettledTable(): Table {
  const live = useSession(({ table, history }) =>
    history.gesture === 'drag' && countRows(table) > MOST_LIVE_POINTS ? undefined : table,
  );
  const [settled, setSettled] = useState(() => currentSession().table);
  if (live && live !== settled) setSettled(live);
  return live ?? settled;
}

const visibleSeries = (table: Table) => table.series.filter(({ series }) => series.visible);

function Frame({ table }: { table: Table }) {
  const frame = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useResize(frame, setSize);
  return (
    <div ref={frame} className="replot-frame">
      {table.calibration ? (
        <Suspense>
          {size.width > 0 && <ReplotChart table={table} calibration={table.calibration} size={size} />}
        </Suspense>
      ) : (
        <p className="placeholder">Your data on clean axes, once they are set.</p>
      )}
    </div>
  );
}
