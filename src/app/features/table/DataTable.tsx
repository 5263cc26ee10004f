import { useVirtualizer } from '@tanstack/react-virtual';
import { bisectRight, cumsum, max, min, range } from 'd3-array';
import { Tag, TriangleAlert } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type CSSProperties, type KeyboardEvent, type MouseEvent } from 'react';
import { columnsOf, LABEL_COLUMN, type Column } from '../../../core/project/columns.ts';
import type { PointSelection, Series } from '../../../core/project/document.ts';
import { setPointLabel } from '../../../core/project/edits/labels.ts';
import type { Row, Table } from '../../../core/project/table.ts';
import { applyEdit, updateSession, useSession } from '../../store/editor.ts';
import { isSelected, selectingOnly, selectPoints, togglePoint } from '../../store/selection.ts';
import { reveal } from '../../store/viewport.ts';
import { SeriesSymbol } from '../../ui/SeriesSymbol.tsx';
import { TextInput } from '../../ui/TextInput.tsx';

const ROW_HEIGHT = 26;

/** The rows of all series as one list, without building it. */
function linesOf(table: Table) {
  const starts = cumsum([0, ...table.series.map(({ rows }) => rows.length)]);
  return {
    count: starts[starts.length - 1],
    at(position: number) {
      const k = bisectRight(starts, position) - 1;
      const { series, rows } = table.series[k];
      const row = rows[position - starts[k]];
      return { seriesId: series.id, index: row.index, series, row };
    },
    positionsOf: (selection: PointSelection) =>
      table.series.flatMap(({ series, rows, vertices }, k) => {
        const indices = selection.get(series.id) ?? new Set<number>();
        const own =
          rows === vertices || !indices.size
            ? [...indices]
            : range(rows.length).filter((n) => indices.has(rows[n].index));
        return own.filter((n) => n < rows.length).map((n) => starts[k] + n);
      }),
  };
}

export function DataTable() {
  const table = useSession(({ table }) => table);
  const selection = useSession(({ selection }) => selection);
  const [wantsLabels, setWantsLabels] = useState(false);
  const lines = useMemo(() => linesOf(table), [table]);
  const own = useMemo(() => columnsOf(table), [table]);
  const hasLabels = own.some(({ key }) => key === 'label');
  const columns = wantsLabels && !hasLabels ? [...own, LABEL_COLUMN] : own;
  const selected = useMemo(() => lines.positionsOf(selection), [lines, selection]);
  const [firstSelected, lastSelected] = [min(selected) ?? -1, max(selected) ?? -1];
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- only matters to the React compiler, which is not in use
  const virtualizer = useVirtualizer({
    count: lines.count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    // The header sticks to the top of the same scroller.
    scrollMargin: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 20,
  });
  useEffect(() => {
    if (firstSelected >= 0) virtualizer.scrollToIndex(firstSelected);
  }, [firstSelected, virtualizer]);

  function pick(position: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    const line = lines.at(position);
    if (shiftKey && firstSelected >= 0) {
      selectPoints(
        range(Math.min(firstSelected, position), Math.max(firstSelected, position) + 1).map((n) => lines.at(n)),
      );
    } else if (ctrlKey || metaKey) togglePoint(line);
    else updateSession(selectingOnly(line));
    reveal(line.row.landing);
  }

  function step(event: KeyboardEvent): void {
    const isInLabel = event.target instanceof HTMLInputElement;
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp' && !(isInLabel && event.key === 'Enter')) return;
    event.preventDefault();
    const next = event.key === 'ArrowUp' ? firstSelected - 1 : lastSelected + 1;
    if (next < 0 || next >= lines.count) return;
    pick(next, event);
    if (isInLabel) scroller.current?.querySelector<HTMLElement>(`[aria-rowindex="${next + 2}"] input`)?.focus();
  }

  return (
    <div className="data-table" style={widthsOf(columns)}>
      <div
        ref={scroller}
        role="grid"
        aria-label="Data table"
        aria-rowcount={lines.count + 1}
        aria-multiselectable
        tabIndex={0}
        onKeyDown={step}
      >
        <div role="row" className="header" aria-rowindex={1}>
          <span role="columnheader">
            Series
            {!hasLabels && lines.count > 0 && (
              <button
                type="button"
                aria-label="Label the points"
                title="Label the points"
                aria-pressed={wantsLabels}
                onClick={() => setWantsLabels(!wantsLabels)}
              >
                <Tag size={12} aria-hidden />
              </button>
            )}
          </span>
          {columns.map(({ key, title }) => (
            <span key={key} role="columnheader" title={title}>
              {title}
            </span>
          ))}
        </div>
        <div role="rowgroup" style={{ height: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ index: position }) => {
            const line = lines.at(position);
            const { series, row } = line;
            return (
              <div
                key={position}
                role="row"
                aria-rowindex={position + 2}
                aria-selected={isSelected(selection, line)}
                className={row.doubtful ? 'doubtful' : undefined}
                title={row.doubtful ? 'Bridged or guessed, not seen' : undefined}
                style={{ top: position * ROW_HEIGHT }}
                onClick={(event) => pick(position, event)}
              >
                <span role="gridcell">
                  <SeriesSymbol series={series} />
                  {series.name}
                </span>
                {columns.map((column) => (
                  <DataCell key={column.key} column={column} series={series} row={row} />
                ))}
              </div>
            );
          })}
        </div>
      </div>
      {!lines.count && <p className="placeholder">Points appear here as you add them.</p>}
    </div>
  );
}

/** In pixels. Where the columns need more than the panel has, the table scrolls sideways. */
const LEAST_WIDTH = { series: 76, number: 52, time: 64, date: 134, text: 84 };

function widthsOf(columns: readonly Column[]): CSSProperties {
  const widths = [LEAST_WIDTH.series, ...columns.map(({ kind }) => LEAST_WIDTH[kind])];
  return { '--columns': widths.map((width) => `minmax(${width}px, 1fr)`).join(' ') } as CSSProperties;
}

function DataCell({ column, series, row }: { column: Column; series: Series; row: Row }) {
  const text = column.text(row);
  if (column.key === 'label' && !(series.kind === 'curve' && row.snapped)) {
    return (
      <span role="gridcell">
        <TextInput
          className="seamless"
          aria-label={`Label of point ${row.index + 1} of ${series.name}`}
          value={series.details.get(row.index)?.label ?? ''}
          placeholder={text || '–'}
          onFocus={() => updateSession(selectingOnly({ seriesId: series.id, index: row.index }))}
          onText={(label) =>
            applyEdit(setPointLabel(series.id, row.index, label), { gesture: `label ${series.id} ${row.index}` })
          }
        />
      </span>
    );
  }
  const isX = column.key === 'x';
  return (
    <span role="gridcell" className={isX && row.snapped ? 'snapped' : undefined}>
      {isX && row.doubled && (
        <TriangleAlert size={12} role="img" aria-label="Another point has this X">
          <title>Another point has this X</title>
        </TriangleAlert>
      )}
      {text || '–'}
    </span>
  );
}
