// Turns pointer events into clicks and drags for the tool, and into pans and zooms for the view.
import { abandonGesture, currentSession, finishGesture } from '../store/editor.ts';
import { currentView, panView, useViewport, zoomView } from '../store/viewport.ts';
import { isTyping } from '../ui/event-target.ts';
import { isOnImage, screenDistance, toImage, type ScreenPoint } from '../ui/view.ts';
import { hideCrosshair } from './crosshair.ts';
import type { Drag } from './tool.ts';
import { currentTool, toolForPress } from './tools.ts';

/** How far a press may wander, in screen pixels, and still be a click. */
const CLICK_SLACK = { mouse: 4, touch: 10 };

type Gesture =
  | { readonly kind: 'press'; readonly start: ScreenPoint; readonly extend: boolean }
  | { readonly kind: 'drag'; readonly drag: Drag }
  | { readonly kind: 'navigate' };

/** Returns a function that stops listening. */
export function listenForGestures(canvas: HTMLElement): () => void {
  const pointers = new Map<number, ScreenPoint>();
  let gesture: Gesture | undefined;
  let isSpaceHeld = false;

  const positionOf = ({ clientX, clientY }: MouseEvent): ScreenPoint => {
    const { left, top } = canvas.getBoundingClientRect();
    return { sx: clientX - left, sy: clientY - top };
  };

  /** Ends any drag, and closes the step of undo. */
  function settle(isCancelled: boolean): void {
    if (gesture?.kind === 'drag') gesture.drag.end?.(isCancelled);
    finishGesture();
  }

  function press(event: PointerEvent): void {
    const start = positionOf(event);
    hideCrosshair();
    canvas.setPointerCapture(event.pointerId);
    canvas.focus({ preventScroll: true });
    pointers.set(event.pointerId, start);
    settle(true);
    const navigates = pointers.size > 1 || event.button !== 0 || isSpaceHeld;
    gesture = navigates
      ? { kind: 'navigate' }
      : { kind: 'press', start, extend: event.shiftKey || event.ctrlKey || event.metaKey };
  }

  function move(event: PointerEvent): void {
    const at = positionOf(event);
    const before = pointers.get(event.pointerId);
    if (!before || !gesture) {
      hover(at);
      return;
    }
    if (gesture.kind === 'press') {
      if (screenDistance(at, gesture.start) <= CLICK_SLACK[event.pointerType === 'mouse' ? 'mouse' : 'touch']) return;
      const from = toImage(currentView(), gesture.start);
      const drag = toolForPress(from).drag(from, gesture.extend);
      gesture = drag ? { kind: 'drag', drag } : { kind: 'navigate' };
      useViewport.setState({ hover: undefined });
    }
    pointers.set(event.pointerId, at);
    if (gesture.kind === 'drag') gesture.drag.move(toImage(currentView(), at));
    else navigate(before, at, [...pointers].find(([id]) => id !== event.pointerId)?.[1]);
  }

  function navigate(before: ScreenPoint, at: ScreenPoint, otherFinger?: ScreenPoint): void {
    canvas.style.cursor = 'grabbing';
    const share = otherFinger ? 0.5 : 1;
    panView({ sx: (at.sx - before.sx) * share, sy: (at.sy - before.sy) * share });
    if (!otherFinger) return;
    const middle = { sx: (at.sx + otherFinger.sx) / 2, sy: (at.sy + otherFinger.sy) / 2 };
    zoomView(Math.max(screenDistance(at, otherFinger), 1) / Math.max(screenDistance(before, otherFinger), 1), middle);
  }

  function release(event: PointerEvent): void {
    if (!pointers.delete(event.pointerId) || pointers.size) return;
    if (gesture?.kind === 'press' && event.type === 'pointerup') {
      const at = toImage(currentView(), gesture.start);
      toolForPress(at).click(at, gesture.extend);
      useViewport.setState({ focus: at });
    }
    if (gesture?.kind === 'navigate') hover(positionOf(event));
    settle(event.type === 'pointercancel');
    gesture = undefined;
  }

  function hover(screen: ScreenPoint): void {
    const at = toImage(currentView(), screen);
    useViewport.setState(isOnImage(at, currentSession().figure) ? { hover: at, focus: at } : { hover: undefined });
    canvas.style.cursor = isSpaceHeld ? 'grab' : currentTool().cursor(at);
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33);
    // A pinch on a touchpad arrives as small wheel steps with Ctrl held.
    const speed = event.ctrlKey && Math.abs(pixels) < 50 ? 0.01 : 0.002;
    zoomView(Math.exp(-pixels * speed), positionOf(event));
    if (!gesture) hover(positionOf(event));
  }

  function key(event: KeyboardEvent): void {
    if (event.key === 'Escape' && gesture?.kind === 'drag') {
      event.preventDefault();
      abandonGesture();
      settle(true);
      gesture = undefined;
    }
    // What is being dragged must stay what it was when it was grabbed.
    const edits =
      /^(Arrow|Delete|Backspace)/.test(event.key) || ((event.ctrlKey || event.metaKey) && /^[ayz]$/i.test(event.key));
    if (edits && gesture?.kind === 'drag') event.preventDefault();
    if (event.code === 'Space') isSpaceHeld = event.type === 'keydown' && !isTyping(event.target);
  }

  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  canvas.addEventListener('pointerdown', press, options);
  canvas.addEventListener('pointermove', move, options);
  canvas.addEventListener('pointerup', release, options);
  canvas.addEventListener('pointercancel', release, options);
  canvas.addEventListener('pointerleave', () => useViewport.setState({ hover: undefined }), options);
  canvas.addEventListener('wheel', wheel, options);
  canvas.addEventListener('contextmenu', (event) => event.preventDefault(), options);
  // After a tap the browser sends a late mousedown, which would take the focus back from a mark's field.
  canvas.addEventListener('mousedown', (event) => event.preventDefault(), options);
  window.addEventListener('keydown', key, { ...options, capture: true });
  window.addEventListener('keyup', key, options);
  window.addEventListener('blur', () => (isSpaceHeld = false), options);
  return () => listening.abort();
}
