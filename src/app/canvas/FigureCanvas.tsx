import { Suspense, useEffect, useRef } from 'react';
import { Layer, Shape, Stage } from 'react-konva/lib/ReactKonvaCore';
import { useSession } from '../store/editor.ts';
import { usePreferences } from '../store/preferences.ts';
import { resizeView, useViewport } from '../store/viewport.ts';
import { useResize } from '../ui/use-resize.ts';
import { FIGURE_ID, showCrosshair } from './crosshair.ts';
import { drawCrosshair, drawSelectionBox } from './draw/pointer.ts';
import { listenForGestures } from './gestures.ts';
import { Overlays } from './layers.ts';
import { Scene } from './Scene.tsx';
import { toolNamed } from './tools.ts';
import './canvas.css';

export function FigureCanvas() {
  const session = useSession((session) => session);
  const showsGrid = usePreferences(({ showsGrid }) => showsGrid);
  const { view, crosshair, selectionBox } = useViewport();
  const { Overlay } = toolNamed(session.tool);
  const canvas = useRef<HTMLDivElement>(null);
  useResize(canvas, resizeView);
  useEffect(() => (canvas.current ? listenForGestures(canvas.current) : undefined), []);

  return (
    <div
      ref={canvas}
      id={FIGURE_ID}
      className="figure-canvas"
      role="application"
      aria-label="Figure"
      aria-description="The arrow keys move a crosshair, and Enter clicks there. K hides it, so that they move the selection."
      tabIndex={0}
      data-figure-keys
      onKeyUp={({ key }) => key === 'Tab' && showCrosshair()}
      data-view={`${view.scale} ${view.left} ${view.top}`}
    >
      <Stage width={view.width} height={view.height} listening={false}>
        <Scene session={session} view={view} showsGrid={showsGrid} withLabels />
        <Layer listening={false}>
          <Overlays view={view} />
        </Layer>
        <Layer listening={false}>
          {crosshair && <Shape sceneFunc={(pen) => drawCrosshair(pen, view, crosshair)} />}
          <Suspense>{Overlay && <Overlay view={view} />}</Suspense>
          {selectionBox && <Shape sceneFunc={(pen) => drawSelectionBox(pen, view, selectionBox)} />}
        </Layer>
      </Stage>
    </div>
  );
}
