// A crosshair that the keyboard moves, and that clicks for whichever tool is in hand.
import type { ImagePoint } from '../../core/geometry/points.ts';
import { currentSession, finishGesture } from '../store/editor.ts';
import { currentView, reveal, useViewport } from '../store/viewport.ts';
import { toImage } from '../ui/view.ts';
import { toolForPress } from './tools.ts';

export const FIGURE_ID = 'figure';

export const ARROWS: Partial<Record<string, ImagePoint>> = {
  ArrowLeft: { px: -1, py: 0 },
  ArrowRight: { px: 1, py: 0 },
  ArrowUp: { px: 0, py: -1 },
  ArrowDown: { px: 0, py: 1 },
};

/** In image pixels. */
export const STEP = { fine: 0.1, plain: 1, coarse: 20 };

function moveTo({ px, py }: ImagePoint): void {
  const { width, height } = currentSession().figure;
  const at = { px: Math.max(0, Math.min(width, px)), py: Math.max(0, Math.min(height, py)) };
  useViewport.setState({ crosshair: at, hover: at });
  reveal(at);
}

/** It starts where the magnifier is, or in the middle of the view. */
export function showCrosshair(): void {
  const { crosshair, focus, view } = useViewport.getState();
  const middle = toImage(currentView(), { sx: view.width / 2, sy: view.height / 2 });
  moveTo(crosshair ?? focus ?? { px: Math.round(middle.px), py: Math.round(middle.py) });
  focusFigure();
}

export function focusFigure(): void {
  document.getElementById(FIGURE_ID)?.focus();
}

export function hideCrosshair(): void {
  if (useViewport.getState().crosshair) useViewport.setState({ crosshair: undefined, hover: undefined });
}

export function toggleCrosshair(): void {
  const isInUse = useViewport.getState().crosshair && document.activeElement?.id === FIGURE_ID;
  (isInUse ? hideCrosshair : showCrosshair)();
}

/** Hands the keys back to the figure, if the user works by them. */
export function returnToCrosshair(): void {
  if (useViewport.getState().crosshair) showCrosshair();
}

/** True where the key was the crosshair's. */
export function steerCrosshair({ key, shiftKey, ctrlKey, metaKey, altKey, target }: KeyboardEvent): boolean {
  const { crosshair } = useViewport.getState();
  if (!crosshair || altKey || !(target instanceof Element) || target.id !== FIGURE_ID) return false;
  const arrow = ARROWS[key];
  if (arrow) {
    const step = ctrlKey || metaKey ? STEP.coarse : shiftKey ? STEP.fine : STEP.plain;
    moveTo({ px: crosshair.px + arrow.px * step, py: crosshair.py + arrow.py * step });
  } else if (key === 'Enter') {
    toolForPress(crosshair).click(crosshair, shiftKey);
    finishGesture();
  }
  return arrow !== undefined || key === 'Enter';
}
