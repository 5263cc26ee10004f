// Keeps the session's picture that of its figure, through switching, turning, cropping and undoing.
import { pictureFor, viewKey } from '../picture/pictures.ts';
import { updateSession, useEditor } from './editor.ts';
import { complain, messageOf } from './notices.ts';
import { resetViewport } from './viewport.ts';

export function watchPictures(): void {
  useEditor.subscribe(({ session }, { session: before }) => {
    if (!session || session.slot.id !== before?.slot.id || session.figure === before.figure) return;
    const { figure, history } = session;
    const key = viewKey(figure);
    if (key === viewKey(before.figure)) return;
    // Never the old picture under the new figure's points, however briefly.
    updateSession({ image: { width: figure.width, height: figure.height, levels: [[]] } });
    resetViewport();
    pictureFor(history.present, figure).then(
      (image) => {
        const now = useEditor.getState().session;
        if (now && viewKey(now.figure) === key) updateSession({ image });
      },
      (error: unknown) => complain(`Could not show “${figure.name}”. ${messageOf(error)}`),
    );
  });
}
