// What part of the image is on show, and where the pointer is. None of it is saved.
import { create } from 'zustand';
import type { ImagePoint } from '../../core/geometry/points.ts';
import {
  centredOn,
  fitted,
  panned,
  toImage,
  toScreen,
  zoomed,
  type ScreenPoint,
  type Size,
  type View,
} from '../ui/view.ts';
import { currentSession } from './editor.ts';

interface Viewport {
  readonly view: View;
  /** The view follows the canvas's size until the user zooms or pans. */
  readonly isFitted: boolean;
  /** The pointer, while it hovers over the image. */
  readonly hover?: ImagePoint;
  /** What the magnifier shows: the pointer, or whatever was last moved or picked. */
  readonly focus?: ImagePoint;
  /** While the keyboard stands in for the pointer. */
  readonly crosshair?: ImagePoint;
  readonly selectionBox?: readonly [ImagePoint, ImagePoint];
}

export const useViewport = create<Viewport>(() => ({
  view: { scale: 1, left: 0, top: 0, width: 0, height: 0 },
  isFitted: true,
}));

export const ZOOM_STEP = 1.5;

export const currentView = () => useViewport.getState().view;

export function resetViewport(): void {
  useViewport.setState({ view: fitted(currentSession().figure, currentView()), isFitted: true }, true);
}

export const focusOn = (focus: ImagePoint) => useViewport.setState({ focus });

export function fitView(size: Size = currentView()): void {
  useViewport.setState({ view: fitted(currentSession().figure, size), isFitted: true });
}

export function resizeView(size: Size): void {
  const { view, isFitted } = useViewport.getState();
  if (isFitted) fitView(size);
  else moveView(centredOn(toImage(view, centreOf(view)), view.scale, size));
}

export const panView = (by: ScreenPoint) => moveView(panned(currentView(), by, currentSession().figure));

export function zoomView(factor: number, around: ScreenPoint = centreOf(currentView())): void {
  moveView(zoomed(currentView(), factor, around, currentSession().figure));
}

/** Magnifies a point, and pans to it if it is out of sight. */
export function reveal(point: ImagePoint): void {
  focusOn(point);
  const view = currentView();
  const [{ sx, sy }, centre] = [toScreen(view, point), centreOf(view)];
  if (sx < 0 || sy < 0 || sx > view.width || sy > view.height) panView({ sx: centre.sx - sx, sy: centre.sy - sy });
}

const centreOf = ({ width, height }: Size): ScreenPoint => ({ sx: width / 2, sy: height / 2 });

const moveView = (view: View) => useViewport.setState({ view, isFitted: false });
