import { viewKey } from '../../../picture/pictures.ts';
import { lacksImage, useEditor, type Session } from '../../../store/editor.ts';
import { usePreferences } from '../../../store/preferences.ts';
import { useReading } from './state.ts';

export const reading = () => import('./reading.ts');

/** Starts the reading of each figure that comes up. Work by hand goes on whatever becomes of it. */
export function watchFigures(): void {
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
