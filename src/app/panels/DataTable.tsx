import { useVirtualizer } from '@tanstack/react-virtual';
import { TriangleAlert } from 'lucide-react';
import { useEffect, useMemo, useRef, type KeyboardEvent, type MouseEvent } from 'react';
import { axisLabel } from '../../core/project/document.ts';
import { formatX, formatY } from '../../core/project/table.ts';
import { isSelected, selectingOnly, selectPoints, togglePoint } from '../actions/selection.ts';
import { updateSession, useSession } from '../store/editor.ts';
import { reveal } from '../store/viewport.ts';
import { SeriesSymbol } from '../ui/SeriesSymbol.tsx';

const ROW_HEIGHT = 26;

export function DataTable() {
  const table = useSession(({ table }) => table);
  const selection = useSession(({ selection }) => selection);
  const lines = useMemo(
    () =>
      table.series.flatMap(({ series, rows }) =>
        rows.map((row) => ({ seriesId: series.id, index: row.index, series, row })),
      ),
    [table],
  );
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- only matters to the React compiler, which is not in use
  const virtualizer = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    // The header sticks to the top of the same scroller.
    scrollMargin: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 20,
  });
  const firstSelected = lines.findIndex((line) => isSelected(selection, line));
  useEffect(() => {
    if (firstSelected >= 0) virtualizer.scrollToIndex(firstSelected);
  }, [firstSelected, virtualizer]);

  function pick(position: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    const line = lines[position];
    if (shiftKey && firstSelected >= 0) {
      selectPoints(lines.slice(Math.min(firstSelected, position), Math.max(firstSelected, position) + 1));
    } else if (ctrlKey || metaKey) togglePoint(line);
    else updateSession(selectingOnly(line));
    reveal(line.row.landing);
  }

  function step(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const next =
      event.key === 'ArrowUp' ? firstSelected - 1 : lines.findLastIndex((line) => isSelected(selection, line)) + 1;
    if (next >= 0 && next < lines.length) pick(next, event);
  }

  return (
    <div className="data-table">
      <div
        ref={scroller}
        role="grid"
        aria-label="Data table"
        aria-rowcount={lines.length + 1}
        aria-multiselectable
        tabIndex={0}
        onKeyDown={step}
      >
        <div role="row" className="header" aria-rowindex={1}>
          <span role="columnheader">Series</span>
          <span role="columnheader">{axisLabel(table.axes, 'x')}</span>
          <span role="columnheader">{axisLabel(table.axes, 'y')}</span>
        </div>
        <div role="rowgroup" style={{ height: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ index: position }) => {
            const line = lines[position];
            const { series, row } = line;
            return (
              <div
                key={position}
                role="row"
                aria-rowindex={position + 2}
                aria-selected={isSelected(selection, line)}
                style={{ top: position * ROW_HEIGHT }}
                onClick={(event) => pick(position, event)}
              >
                <span role="gridcell">
                  <SeriesSymbol series={series} />
                  {series.name}
                </span>
                <span role="gridcell" className={row.snapped ? 'snapped' : undefined}>
                  {row.sharesX && (
                    <TriangleAlert size={12} role="img" aria-label="Another point has this X">
                      <title>Another point has this X</title>
                    </TriangleAlert>
                  )}
                  {formatX(row) || '–'}
                </span>
                <span role="gridcell">{formatY(row) || '–'}</span>
              </div>
            );
          })}
        </div>
      </div>
      {!lines.length && <p className="placeholder">Points appear here as you add them.</p>}
    </div>
  );
}
