import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import { regionTest } from '../../../core/image/region.ts';
import { currentSession, useEditor } from '../../store/editor.ts';
import { currentView, useViewport } from '../../store/viewport.ts';
import { isOnImage } from '../../ui/view.ts';
import { clickAt, firstLeg } from './extracting.ts';
import { ExtractOptions } from './ExtractOptions.tsx';
import { ExtractOverlay } from './ExtractOverlay.tsx';
import { dragMask, resizeBrush } from './mask.ts';
import { dragTrace, toggleWaypoint, traceAt, traceInHand } from './mending.ts';
import { cancelSearches, dropPreview, searchForKeeps, showPreview } from './search.ts';
import { NOTHING_UNDER_WAY, useExtraction } from './state.ts';

/** Milliseconds that the pointer rests before a search starts, so that crossing the figure starts none. */
const REST = 45;
/** In screen pixels: a second click this near the first is a double click. */
const SHORTEST_LEG = 4;

const isOverTrace = (at: ImagePoint) => traceAt(currentSession(), at) !== undefined;

/** With the brush, a click inside the mask is a click on a series. */
function dabsAt(at: ImagePoint): boolean {
  const { maskTool } = useExtraction.getState();
  const { searchMask } = currentSession().figure;
  return maskTool === 'eraser' || (maskTool === 'brush' && !(searchMask && regionTest(searchMask)(at.px, at.py)));
}

function click(at: ImagePoint, extend: boolean): void {
  const session = currentSession();
  if (!isOnImage(at, session.figure)) return;
  const { mode, firstEnd, guidedId, awaited, maskTool } = useExtraction.getState();
  if (maskTool && dabsAt(at)) {
    dragMask(at, maskTool).end?.(false);
    return;
  }
  const curve = traceInHand(session);
  const isGuiding = mode === 'guided' && !firstEnd && (awaited > 0 || (curve && curve.id === guidedId));
  if (isGuiding || (extend && curve)) toggleWaypoint(at);
  else if (mode !== 'guided') searchForKeeps(clickAt(at));
  else if (!firstEnd || pixelDistance(firstEnd, at) * currentView().scale < SHORTEST_LEG) {
    useExtraction.setState({ firstEnd: at, guidedId: undefined });
  } else {
    useExtraction.setState({ firstEnd: undefined });
    searchForKeeps(firstLeg([firstEnd, at]));
  }
  useExtraction.setState({ maskTool: undefined, lastClick: at });
}

function drag(from: ImagePoint) {
  const { maskTool } = useExtraction.getState();
  return maskTool ? dragMask(from, maskTool) : dragTrace(from);
}

function key({ key }: KeyboardEvent): boolean {
  const { firstEnd, guidedId, maskTool, awaited } = useExtraction.getState();
  if (maskTool && maskTool !== 'box' && (key === '[' || key === ']')) {
    resizeBrush(key === ']' ? 1 : -1);
    return true;
  }
  const ends = key === 'Escape' ? (firstEnd ?? guidedId ?? maskTool ?? awaited) : key.toLowerCase() === 'n' && guidedId;
  if (!ends) return false;
  if (awaited && key === 'Escape') cancelSearches();
  leave();
  return true;
}

function leave(): void {
  dropPreview();
  useExtraction.setState({ ...NOTHING_UNDER_WAY, maskTool: undefined });
}

let resting: number | undefined;

function followPointer(): void {
  const { hover } = useViewport.getState();
  if (useEditor.getState().session?.tool !== 'extract') return;
  clearTimeout(resting);
  const { mode, firstEnd, maskTool, dragged } = useExtraction.getState();
  if (dragged) return;
  if (!hover || maskTool || (mode === 'guided' ? !firstEnd : isOverTrace(hover))) dropPreview();
  else {
    resting = window.setTimeout(() => {
      const now = useExtraction.getState();
      // A click may have come since.
      if (useEditor.getState().session?.tool !== 'extract' || now.awaited || now.firstEnd !== firstEnd) return;
      showPreview(firstEnd ? firstLeg([firstEnd, hover]) : clickAt(hover));
    }, REST);
  }
}

useViewport.subscribe(({ hover }, { hover: before }) => {
  if (hover !== before) followPointer();
});
// The pointer may have come to rest while this code was loading.
followPointer();

export const extractTool = {
  cursor: (at: ImagePoint) => (!useExtraction.getState().maskTool && isOverTrace(at) ? 'move' : 'crosshair'),
  click,
  drag,
  key,
  leave,
  Overlay: ExtractOverlay,
  Options: ExtractOptions,
};
