import { useVirtualizer } from '@tanstack/react-virtual';
import { Tag } from 'lucide-react';
import { useCallback, useEffect, useId, useMemo, useRef, useState } from 'react';
import type { CSSProperties, KeyboardEvent } from 'react';
import { columnsOf, LABEL_COLUMN, spreadColumns } from '../../../core/project/table/columns.ts';
import { SeriesDot } from '../../canvas/SeriesSymbol.tsx';
import { useSession } from '../../store/editor.ts';
import { countSelected, isSelected } from '../../store/selection.ts';
import { TextInput } from '../../ui/TextInput.tsx';
import { useResize } from '../../ui/use-resize.ts';
import type { Size } from '../../ui/view.ts';
import { columnWidths } from './column-widths.ts';
import { DataCell } from './DataCell.tsx';
import { deleteRows } from './delete-rows.ts';
import { linesOf } from './table-lines.ts';
import { TableFoot } from './TableFoot.tsx';
import { measuredText, typeInto } from './typing.ts';
import { useCellCursor } from './use-cell-cursor.ts';

const ROW_HEIGHT = 26;
const ROW_STEPS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };
const COLUMN_STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };
/** Letters stay the shortcuts of the tools. */
const STARTS_VALUE = /^[\d.,+−-]$/;

export function DataTable() {
  const table = useSession(({ table }) => table);
  const selection = useSession(({ selection }) => selection);
  const [wantsLabels, setWantsLabels] = useState(false);
  const lines = useMemo(() => linesOf(table), [table]);
  const own = useMemo(() => [...columnsOf(table), ...spreadColumns(table)], [table]);
  const hasLabels = own.some(({ key }) => key === 'label');
  const columns = wantsLabels && !hasLabels ? [...own, LABEL_COLUMN] : own;
  const cursor = useCellCursor(lines, columns);
  const { position: current, draft } = cursor;
  const [cellId, errorId] = [useId(), useId()];
  const scroller = useRef<HTMLDivElement>(null);
  const header = useRef<HTMLDivElement>(null);
  // The field loses the focus before it is gone, and must not take that for a click elsewhere.
  const isLeavingByKey = useRef(false);
  const [headerHeight, setHeaderHeight] = useState(ROW_HEIGHT);
  useResize(
    header,
    useCallback(({ height }: Size) => setHeaderHeight(height), []),
  );
  // eslint-disable-next-line react-hooks/incompatible-library -- only matters to the React compiler, which is not in use
  const virtualizer = useVirtualizer({
    count: lines.count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    // The header sticks to the top of the same scroller.
    scrollMargin: headerHeight,
    scrollPaddingStart: headerHeight,
    overscan: 20,
  });
  useEffect(() => {
    if (current >= 0) virtualizer.scrollToIndex(current);
  }, [current, virtualizer]);
  const currentKey = cursor.column?.key;
  useEffect(() => {
    if (scroller.current !== document.activeElement) return;
    document.getElementById(cellId)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [currentKey, cellId]);

  const measured = cursor.line && cursor.column && measuredText(cursor.column, cursor.line.row);

  const focusLabel = (position?: number) =>
    scroller.current?.querySelector<HTMLElement>(`[aria-rowindex="${(position ?? NaN) + 2}"] .seamless`)?.focus();

  function keyInGrid(event: KeyboardEvent): void {
    const { key, target, currentTarget } = event;
    const [rows, across] = [ROW_STEPS[key], COLUMN_STEPS[key]];
    if (target instanceof HTMLInputElement) {
      if (rows || key === 'Enter') focusLabel(cursor.stepRow(rows ?? 1, event));
      else return;
    } else if (rows) cursor.stepRow(rows, event);
    else if (target !== currentTarget || !cursor.line || event.ctrlKey || event.metaKey || event.altKey) return;
    else if (across) cursor.stepColumn(across);
    else if (key === 'Delete') (measured !== undefined && countSelected(selection) === 1 ? restore : deleteRows)();
    else if (!['Enter', 'F2', 'Backspace'].includes(key) && !STARTS_VALUE.test(key)) return;
    else if (currentKey === 'label') focusLabel(current);
    else cursor.open(key === 'Backspace' ? '' : key.length === 1 ? key : undefined);
    event.preventDefault();
  }

  function keyInDraft(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    if (!['Escape', 'Enter', 'Tab'].includes(key) && !ROW_STEPS[key]) return;
    event.preventDefault();
    event.stopPropagation();
    if (key === 'Escape') cursor.setDraft(undefined);
    else if (!cursor.commit()) return;
    else if (key === 'Tab') cursor.stepColumn(shiftKey ? -1 : 1);
    else cursor.stepRow(ROW_STEPS[key] ?? 1);
    isLeavingByKey.current = true;
    scroller.current?.focus();
    isLeavingByKey.current = false;
  }

  function restore(): void {
    if (cursor.line && cursor.column) typeInto(cursor.line, cursor.column, '');
    scroller.current?.focus();
  }

  const items = virtualizer.getVirtualItems();
  return (
    <div className="data-table" style={{ '--columns': columnWidths(table, columns).tracks } as CSSProperties}>
      <div
        ref={scroller}
        role="grid"
        aria-label="Data table"
        aria-rowcount={lines.count + 1}
        aria-multiselectable
        aria-activedescendant={cursor.column && items.some(({ index }) => index === current) ? cellId : undefined}
        tabIndex={0}
        onKeyDown={keyInGrid}
      >
        <div ref={header} role="row" className="header" aria-rowindex={1}>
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
            <span key={key} role="columnheader">
              {title}
            </span>
          ))}
        </div>
        <div role="rowgroup" style={{ height: virtualizer.getTotalSize() }}>
          {items.map(({ index: position }) => {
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
                onClick={(event) => cursor.pick(position, event)}
              >
                <span role="gridcell" title={series.name}>
                  <SeriesDot series={series} />
                  {series.name}
                </span>
                {columns.map((column) => {
                  const isCurrent = position === current && column.key === currentKey;
                  const text = isCurrent ? draft?.text : undefined;
                  return (
                    <span
                      key={column.key}
                      role="gridcell"
                      id={isCurrent ? cellId : undefined}
                      className={isCurrent ? 'current' : undefined}
                      onClick={() => cursor.setKey(column.key)}
                      onDoubleClick={() => text === undefined && column.key !== 'label' && cursor.open()}
                    >
                      {text === undefined ? (
                        <DataCell column={column} line={line} />
                      ) : (
                        <TextInput
                          data-draft
                          autoFocus
                          aria-label={`${column.title} of ${series.name}`}
                          aria-invalid={draft?.error !== undefined}
                          aria-describedby={draft?.error && errorId}
                          value={text}
                          onText={(typed) => cursor.setDraft({ text: typed })}
                          onFocus={({ target }) =>
                            target.setSelectionRange(draft?.isUntouched ? 0 : text.length, text.length)
                          }
                          onKeyDown={keyInDraft}
                          onBlur={() => !isLeavingByKey.current && document.hasFocus() && cursor.leave()}
                        />
                      )}
                    </span>
                  );
                })}
              </div>
            );
          })}
        </div>
      </div>
      {lines.count ? (
        <TableFoot
          error={draft?.error}
          errorId={errorId}
          measured={measured}
          isTyping={draft !== undefined}
          onRestore={restore}
        />
      ) : (
        <p className="placeholder">Points appear here as you add them.</p>
      )}
    </div>
  );
}
