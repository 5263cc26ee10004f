import { Grid3x3, Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useSession } from '../store/editor.ts';
import { prefer, usePreferences } from '../store/preferences.ts';
import { fitView, useViewport, ZOOM_STEP, zoomView } from '../store/viewport.ts';
import { IconButton } from '../ui/Button.tsx';
import { Slot } from '../ui/slots.ts';
import { NamesButton } from './SeriesNames.tsx';

export function ViewControls() {
  const scale = useViewport(({ view }) => view.scale);
  const showsGrid = usePreferences(({ showsGrid }) => showsGrid);
  const hasGrid = useSession(({ table }) => table.calibration !== undefined);
  return (
    <div className="row tight" role="group" aria-label="View" data-figure-keys>
      <Slot name="view-controls" />
      <NamesButton />
      {hasGrid && (
        <IconButton
          icon={Grid3x3}
          label="Show the grid"
          aria-pressed={showsGrid}
          onClick={() => prefer({ showsGrid: !showsGrid })}
        />
      )}
      <IconButton icon={ZoomOut} label="Zoom out" keys="−" onClick={() => zoomView(1 / ZOOM_STEP)} />
      <span className="zoom">{Math.round(scale * 100)}%</span>
      <IconButton icon={ZoomIn} label="Zoom in" keys="+" onClick={() => zoomView(ZOOM_STEP)} />
      <IconButton icon={Maximize} label="Fit to window" keys="F" onClick={() => fitView()} />
    </div>
  );
}
