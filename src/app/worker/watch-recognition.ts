import { viewKey } from '../picture/pictures.ts';
import { lacksImage, useEditor, type Session } from '../store/editor.ts';

/** Starts the recogniser on each figure that comes up. */
export function watchRecognition(): void {
  const keyOf = (session?: Session) => session && viewKey(session.figure);
  useEditor.subscribe(({ session }, { session: before }) => {
    if (session?.figure === before?.figure || keyOf(session) === keyOf(before)) return;
    import('./surveys.ts').then(
      ({ followFigure }) => {
        const now = useEditor.getState().session;
        followFigure(now !== undefined && !lacksImage(now));
      },
      () => undefined,
    );
  });
}
