import { ChevronsLeft, ChevronsRight } from 'lucide-react';
import { useLayoutEffect, type KeyboardEvent, type PointerEvent } from 'react';
import { columnsOf, spreadColumns } from '../../../core/project/table/columns.ts';
import { currentSession } from '../../store/editor.ts';
import { prefer, usePreferences } from '../../store/preferences.ts';
import { IconButton } from '../../ui/Button.tsx';
import { columnWidths } from './column-widths.ts';

/** In pixels. `spared` is what the steps and the figure keep, as in workspace.css. */
const WIDTH = { usual: 300, wide: 460, step: 40, spared: 700 };

const widest = () => Math.max(WIDTH.wide, window.innerWidth - WIDTH.spared);

function setWidth(wanted: number): void {
  const width = Math.round(Math.min(wanted, widest()));
  prefer({ tableWidth: width > WIDTH.usual ? width : undefined });
}

function widen(): void {
  const { table } = currentSession();
  setWidth(Math.max(WIDTH.wide, columnWidths(table, [...columnsOf(table), ...spreadColumns(table)]).roomy));
}

/** A button for a width that fits every heading, and an edge to drag to any other. */
export function TableWidth() {
  const width = usePreferences(({ tableWidth }) => tableWidth);
  useLayoutEffect(() => {
    document.documentElement.style.setProperty('--table-width', `${width ?? WIDTH.usual}px`);
  }, [width]);

  function drag({ currentTarget, pointerId, clientX }: PointerEvent): void {
    if (currentTarget.hasPointerCapture(pointerId)) setWidth(window.innerWidth - clientX);
  }

  function step(event: KeyboardEvent): void {
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    event.preventDefault();
    setWidth((width ?? WIDTH.usual) + (event.key === 'ArrowLeft' ? WIDTH.step : -WIDTH.step));
  }

  return (
    <span className={width ? 'table-width widened' : 'table-width'}>
      <IconButton
        icon={width ? ChevronsRight : ChevronsLeft}
        label={width ? 'Shrink the table' : 'Expand the table'}
        onClick={() => (width ? setWidth(WIDTH.usual) : widen())}
      />
      <span
        role="separator"
        aria-label="Width of the table"
        aria-orientation="vertical"
        aria-valuemin={WIDTH.usual}
        aria-valuemax={widest()}
        aria-valuenow={width ?? WIDTH.usual}
        tabIndex={0}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={drag}
        onKeyDown={step}
      />
    </span>
  );
}
