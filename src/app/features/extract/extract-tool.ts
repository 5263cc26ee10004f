import type { ImagePoint } from '../../../core/geometry/points.ts';
import { isOnImage } from '../../ui/view.ts';
import { viewKey } from '../../picture/pictures.ts';
import { currentSession, useEditor } from '../../store/editor.ts';
import { useViewport } from '../../store/viewport.ts';
import { dragWaypoint, extractAt, isOverRoute, routableCurve, toggleWaypoint } from './extracting.ts';
import { ExtractOptions } from './ExtractOptions.tsx';
import { ExtractOverlay } from './ExtractOverlay.tsx';
import { dragLimit } from './limits.ts';
import { cancelSearches, dropPreview, previewAt } from './search.ts';
import { NOTHING_UNDER_WAY, useExtraction } from './state.ts';

/** Milliseconds that the pointer rests before a search starts, so that crossing the figure starts none. */
const REST = 45;

function click(at: ImagePoint, extend: boolean): void {
  const session = currentSession();
  if (!isOnImage(at, session.figure)) return;
  const { mode, firstEnd, guidedId, awaited } = useExtraction.getState();
  const curve = routableCurve(session);
  const isGuiding = mode === 'guided' && !firstEnd && (awaited > 0 || (curve && curve.id === guidedId));
  useExtraction.setState({ limiting: undefined });
  if (isGuiding || (extend && curve)) toggleWaypoint(at);
  else if (mode !== 'guided') extractAt([at]);
  else if (!firstEnd) useExtraction.setState({ firstEnd: at });
  else {
    useExtraction.setState({ firstEnd: undefined });
    extractAt([firstEnd, at]);
  }
}

function drag(from: ImagePoint) {
  const { limiting } = useExtraction.getState();
  return limiting ? dragLimit(from, limiting) : dragWaypoint(from);
}

function key({ key }: KeyboardEvent): boolean {
  const { firstEnd, guidedId, limiting, awaited } = useExtraction.getState();
  const ends = key === 'Escape' ? (firstEnd ?? guidedId ?? limiting ?? awaited) : key.toLowerCase() === 'n' && guidedId;
  if (!ends) return false;
  if (awaited && key === 'Escape') cancelSearches();
  leave();
  return true;
}

function leave(): void {
  dropPreview();
  useExtraction.setState({ ...NOTHING_UNDER_WAY, limiting: undefined });
}

let resting: number | undefined;

function followPointer(): void {
  const { hover } = useViewport.getState();
  if (useEditor.getState().session?.tool !== 'extract') return;
  clearTimeout(resting);
  const { mode, firstEnd, limiting, dragged } = useExtraction.getState();
  if (dragged) return;
  if (!hover || limiting || (mode === 'guided' ? !firstEnd : isOverRoute(hover))) dropPreview();
  else {
    resting = window.setTimeout(() => {
      if (useEditor.getState().session?.tool === 'extract') previewAt(firstEnd ? [firstEnd, hover] : [hover]);
    }, REST);
  }
}

useViewport.subscribe(({ hover }, { hover: before }) => {
  if (hover !== before) followPointer();
});
// The pointer may have come to rest while this code was loading.
followPointer();

// A limit belongs to the pixels that it was drawn on.
useEditor.subscribe(({ session }, { session: before }) => {
  if (!before || session?.figure === before.figure) return;
  if (!session || viewKey(session.figure) !== viewKey(before.figure)) useExtraction.setState({ region: undefined });
});

export const extractTool = {
  cursor: (at: ImagePoint) => (!useExtraction.getState().limiting && isOverRoute(at) ? 'move' : 'crosshair'),
  click,
  drag,
  key,
  leave,
  Overlay: ExtractOverlay,
  Options: ExtractOptions,
};
