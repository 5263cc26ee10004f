import { newId } from '../../../core/project/create.ts';
import type { Project } from '../../../core/project/document.ts';
import { pictureFor } from '../../picture/pictures.ts';
import { thumbnailOf } from '../../picture/thumbnail.ts';
import type { Slot } from '../../storage/database.ts';
import { startSession } from '../../store/editor.ts';
import { exportEverything } from '../../store/preferences.ts';
import { resetViewport } from '../../store/viewport.ts';

/** Without a slot the project gets a new one, so that an older file never overwrites newer autosaved work. */
export async function showProject(project: Project, slot?: Slot): Promise<void> {
  const image = await pictureFor(project, project.figures[0]);
  exportEverything();
  startSession(project, slot ?? { id: newId(), revision: 0, thumbnail: thumbnailOf(image) }, image);
  resetViewport();
}
