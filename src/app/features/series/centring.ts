// Draws clicks to the centres of markers and the middle of lines. A click never waits for that: its point is added at
// once, and moves when the worker has answered, within the same step of undo.
import { create } from 'zustand';
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import { centrePoint } from '../../../core/project/edits/points.ts';
import { viewKey } from '../../picture/pictures.ts';
import { currentSession, useEditor } from '../../store/editor.ts';
import { refineLater } from '../../store/pending.ts';
import { usePreferences } from '../../store/preferences.ts';
import { currentView, useViewport } from '../../store/viewport.ts';
import { latestOnly } from '../../worker/latest.ts';
import { forgetFailure } from '../../worker/surveys.ts';
import { pointerSearcher } from '../../worker/searcher.ts';
import { addPointAt } from './actions.ts';

/** In screen pixels: how far a hand may be off. */
const SLACK = 3;
/** Milliseconds that the pointer rests before a search starts. */
const REST = 30;

interface Centring {
  /** While Alt is down. */
  readonly isHeldOff: boolean;
  /** Where a click at the pointer would land. */
  readonly ahead?: { readonly from: ImagePoint; readonly centre: ImagePoint };
}

export const useCentring = create<Centring>(() => ({ isHeldOff: false }));

/** The keyboard's crosshair is placed to a tenth of a pixel, and stays so. */
const isOn = () =>
  usePreferences.getState().drawsToCentres && !useCentring.getState().isHeldOff && !useViewport.getState().crosshair;

/** Nothing where the search fails: the click is then as good as it was. */
async function centreNear(at: ImagePoint): Promise<ImagePoint | undefined> {
  const [view, slack] = [viewKey(currentSession().figure), SLACK / currentView().scale];
  const centre = await pointerSearcher.run((vision) => vision.centreAt(at, slack)).catch(() => undefined);
  const figure = useEditor.getState().session?.figure;
  return figure && viewKey(figure) === view ? centre : undefined;
}

export function addCentredPoint(at: ImagePoint): void {
  const { ahead } = useCentring.getState();
  const known = isOn() && ahead && !pixelDistance(ahead.from, at) ? ahead.centre : undefined;
  const point = addPointAt(known ?? at);
  if (known || !isOn()) return;
  forgetFailure();
  refineLater(centreNear(at).then((centre) => centre && centrePoint(point.seriesId, point.index, at, centre)));
}

const whenFree = latestOnly();

/** Keeps `useCentring` up to date. Returns a function that stops it. */
export function followPointer(): () => void {
  let resting: number | undefined;
  const isStill = (at: ImagePoint) =>
    useViewport.getState().hover === at && useEditor.getState().session?.tool === 'add';
  const lookAt = (from: ImagePoint) =>
    whenFree(async () => {
      const centre = isStill(from) && isOn() ? await centreNear(from) : undefined;
      if (centre && isStill(from)) useCentring.setState({ ahead: { from, centre } });
    });
  const moved = (hover?: ImagePoint) => {
    clearTimeout(resting);
    useCentring.setState({ ahead: undefined });
    if (hover) resting = window.setTimeout(() => lookAt(hover), REST);
  };
  const readAlt = ({ altKey }: KeyboardEvent | PointerEvent) => {
    if (altKey === useCentring.getState().isHeldOff) return;
    useCentring.setState({ isHeldOff: altKey });
    moved(useViewport.getState().hover);
  };

  const listening = new AbortController();
  for (const type of ['keydown', 'keyup', 'pointerdown', 'pointermove'] as const) {
    window.addEventListener(type, readAlt, { capture: true, signal: listening.signal });
  }
  const unsubscribe = useViewport.subscribe(({ hover }, before) => hover !== before.hover && moved(hover));
  return () => {
    listening.abort();
    unsubscribe();
    moved();
  };
}
