// Keeps the session's picture that of its figure, through switching, turning, cropping and undoing.
import type { Figure, Project, Source } from '../../core/project/document.ts';
import { damaged } from '../../formats/stored-project.ts';
import type { Picture } from '../picture/picture.ts';
import { updateSession, useEditor, type Session } from '../store/editor.ts';
import { complain, messageOf } from '../store/notices.ts';
import { resetViewport } from '../store/viewport.ts';

/** Equal for figures with the same pixels. */
export const viewKey = ({ sourceId, page, placement, width, height }: Figure) =>
  JSON.stringify([sourceId, page, placement, width, height]);

export function sourceOf({ sources }: Project, { sourceId }: Figure): Source {
  const source = sources.find(({ id }) => id === sourceId);
  if (!source) throw damaged('its image is missing');
  return source;
}

/** A project from another tool may come without its image. */
export const lacksImage = ({ history, figure }: Session) => !sourceOf(history.present, figure).bytes.length;

let last: { readonly key: string; readonly picture: Promise<Picture> } | undefined;

export function pictureFor(project: Project, figure: Figure): Promise<Picture> {
  const key = viewKey(figure);
  if (last?.key === key) return last.picture;
  const picture = import('./pages.ts').then(({ pictureIn }) => pictureIn(sourceOf(project, figure), figure));
  last = { key, picture };
  picture.catch(() => (last = undefined));
  return picture;
}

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
