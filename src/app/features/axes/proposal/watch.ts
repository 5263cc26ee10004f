import { viewKey } from '../../../picture/pictures.ts';
import { lacksImage, useEditor, type Session } from '../../../store/editor.ts';
import { usePreferences } from '../../../store/preferences.ts';
import { useReading } from './state.ts';

export const reading = () => import('./reading.ts');

/** Leaves the network and the processor to the first screen. */
const FIRST_SCREEN_MILLISECONDS = 1000;

/** Starts the reading of each figure that comes up. Work by hand goes on whatever becomes of it. */
export function watchFigures(): void {
  setTimeout(() => {
    if (usePreferences.getState().readsAxes && !useEditor.getState().session)
      reading().then(({ warmUp }) => warmUp(), ignore);
  }, FIRST_SCREEN_MILLISECONDS);
  const placeOf = (session?: Session) => session && session.slot.id + viewKey(session.figure);
  useEditor.subscribe(({ session }, { session: before }) => {
    if (session?.figure !== before?.figure && placeOf(session) !== placeOf(before)) {
      // At once, so that no offer is ever shown over another figure.
      useReading.setState({ ticks: { x: [], y: [] }, plots: [], offers: [] });
      const reads = usePreferences.getState().readsAxes && session !== undefined && !lacksImage(session);
      reading().then(({ followFigure }) => followFigure(reads), ignore);
    } else if (session?.tool === 'calibrate' && before?.tool !== 'calibrate' && !useReading.getState().ticks.x.length) {
      reading()
        .then(({ findTicks }) => findTicks())
        .catch(ignore);
    }
  });
}

const ignore = () => undefined;
