import { Crosshair, Grid3x3, Hand, Maximize, MousePointer2, ZoomIn, ZoomOut } from 'lucide-react';
import { chooseTool } from '../actions/selection.ts';
import { ZOOM_STEP } from '../shortcuts.ts';
import { useSession, type ToolName } from '../store/editor.ts';
import { prefer, usePreferences } from '../store/preferences.ts';
import { fitView, useViewport, zoomView } from '../store/viewport.ts';
import { Button, IconButton } from '../ui/Button.tsx';

export function Toolbar() {
  const current = useSession(({ tool }) => tool);
  const scale = useViewport(({ view }) => view.scale);
  const showsGrid = usePreferences(({ showsGrid }) => showsGrid);
  const choosing = (tool: ToolName) => ({ 'aria-pressed': tool === current, onClick: () => chooseTool(tool) });
  return (
    <div className="toolbar">
      <div className="tools" role="group" aria-label="Tools">
        <Button icon={Crosshair} title="Click to add a point (A)" {...choosing('add')}>
          Add points
        </Button>
        <Button icon={MousePointer2} title="Click a point, or drag a box round several (V)" {...choosing('select')}>
          Select
        </Button>
        <Button icon={Hand} title="Drag the image (H, or hold Space)" {...choosing('pan')}>
          Pan
        </Button>
      </div>
      <div className="row tight" role="group" aria-label="View">
        <IconButton
          icon={Grid3x3}
          label="Show the grid"
          aria-pressed={showsGrid}
          onClick={() => prefer({ showsGrid: !showsGrid })}
        />
        <IconButton icon={ZoomOut} label="Zoom out" keys="−" onClick={() => zoomView(1 / ZOOM_STEP)} />
        <span className="zoom">{Math.round(scale * 100)}%</span>
        <IconButton icon={ZoomIn} label="Zoom in" keys="+" onClick={() => zoomView(ZOOM_STEP)} />
        <IconButton icon={Maximize} label="Fit to window" keys="F" onClick={() => fitView()} />
      </div>
    </div>
  );
}
