// Opening and closing projects. Whatever fails, the open project stays as it was.
import { createProject, newId } from '../../core/project/create.ts';
import type { Project } from '../../core/project/document.ts';
import { fileTypeOf } from '../../formats/file-type.ts';
import { readProjectFile } from '../../formats/project-file.ts';
import { damaged } from '../../formats/stored-project.ts';
import { decodeImage, thumbnailOf } from '../decode-image.ts';
import { lastActiveSeriesId, lastOpenId, loadRecent, recentProjects, resumeAutosave } from '../storage/autosave.ts';
import type { Slot } from '../storage/database.ts';
import { startSession, updateSession, useEditor } from '../store/editor.ts';
import { complain, dismissNotice, inform, messageOf } from '../store/notices.ts';
import { resetViewport } from '../store/viewport.ts';

/** Each file becomes a project of its own, and the last stays open. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const hadProject = useEditor.getState().session !== undefined;
  const failures: string[] = [];
  for (const file of files) {
    await openFile(file).catch((error: unknown) => failures.push(cannotOpen(file.name, error)));
  }
  if (failures.length) complain(failures.join(' '));
  else if (files.length > 1) inform(`Opened ${files.length} files. The others are under Projects.`);
  else if (hadProject) inform('Opened as a new project. Your previous one is under Projects.');
  else dismissNotice();
}

export async function openSample(name: string, url: string): Promise<void> {
  try {
    await openFiles([new File([await (await fetch(url)).blob()], `${name}.png`)]);
  } catch (error) {
    complain(cannotOpen(name, error));
  }
}

export async function openRecent({ id, name }: { id: string; name: string }): Promise<void> {
  try {
    const { project, slot } = await loadRecent(id);
    show(project, await imageOf(project), slot);
  } catch (error) {
    complain(cannotOpen(name, error));
  }
}

export async function restoreLastProject(): Promise<void> {
  await resumeAutosave();
  const [id, seriesId] = [lastOpenId(), lastActiveSeriesId()];
  const last = id && (await recentProjects()).find((summary) => summary.id === id);
  if (last) await openRecent(last);
  const active = useEditor.getState().session?.table.series.find(({ series }) => series.id === seriesId);
  if (active) updateSession({ activeSeriesId: active.series.id });
}

async function openFile(file: File): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (fileTypeOf(bytes)?.name === 'ZIP') {
    const project = readProjectFile(bytes);
    show(project, await imageOf(project));
  } else {
    const { image, mediaType } = await decodeImage(bytes);
    show(createProject({ name: file.name, mediaType, bytes }, image), image);
  }
}

async function imageOf({ sources, figures: [figure] }: Project): Promise<ImageBitmap> {
  const source = sources.find(({ id }) => id === figure.sourceId);
  if (!source) throw damaged('its image is missing');
  return (await decodeImage(source.bytes)).image;
}

/** Without a slot the project gets a new one, so that an older file never overwrites newer autosaved work. */
function show(project: Project, image: ImageBitmap, slot?: Slot): void {
  startSession(project, slot ?? { id: newId(), revision: 0, thumbnail: thumbnailOf(image) }, image);
  resetViewport();
}

const cannotOpen = (name: string, error: unknown) => `Could not open “${name}”. ${messageOf(error)}`;
