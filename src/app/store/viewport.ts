// What part of the image is on show, and where the pointer is. None of it is saved.
import { create } from 'zustand';
import { centreOf as middleOf, heightOf, widthOf } from '../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Box } from '../../core/image/region.ts';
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
  /** What is fitted, where that is only a part of the figure. */
  readonly subject?: Box;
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

/** The whole figure, or else `subject` where that shows it at least a step larger. */
export function fitView(size: Size = currentView(), subject?: Box): void {
  const whole = fitted(currentSession().figure, size);
  const scale = subject ? fitted({ width: widthOf(subject), height: heightOf(subject) }, size).scale : 0;
  const view = subject && scale >= ZOOM_STEP * whole.scale ? centredOn(middleOf(subject), scale, size) : whole;
  useViewport.setState({ view, isFitted: true, subject });
}

/** A view that the user has zoomed or panned stays. */
export function fitTo(subject?: Box): void {
  if (useViewport.getState().isFitted) fitView(currentView(), subject);
}

export function resizeView(size: Size): void {
  const { view, isFitted, subject } = useViewport.getState();
  // What was set before the canvas had a size has no scale worth keeping.
  if (isFitted || !view.width || !view.height) fitView(size, subject);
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
