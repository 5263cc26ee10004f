import type { Figure, Project, Source } from '../../core/project/document.ts';
import { damaged } from '../../formats/stored-project.ts';
import type { Picture } from './picture.ts';

/** Equal for figures with the same pixels. */
export const viewKey = ({ sourceId, page, placement, width, height }: Figure) =>
  JSON.stringify([sourceId, page, placement, width, height]);

export function sourceOf({ sources }: Project, { sourceId }: Figure): Source {
  const source = sources.find(({ id }) => id === sourceId);
  if (!source) throw damaged('its image is missing');
  return source;
}

let last: { readonly key: string; readonly picture: Promise<Picture> } | undefined;

export function pictureFor(project: Project, figure: Figure): Promise<Picture> {
  const key = viewKey(figure);
  if (last?.key === key) return last.picture;
  const picture = import('./pages.ts').then(({ pictureIn }) => pictureIn(sourceOf(project, figure), figure));
  last = { key, picture };
  picture.catch(() => (last = undefined));
  return picture;
}
