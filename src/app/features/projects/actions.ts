// Opening projects. Whatever fails, the open project stays as it was.
import { lastActiveSeriesId, lastOpenId, loadRecent, recentProjects, resumeAutosave } from '../../store/autosave.ts';
import { showAxes, updateSession, useEditor } from '../../store/editor.ts';
import { complain, dismissNotice, inform, messageOf, useNotice } from '../../store/notices.ts';
import type { OpenAs } from './file-picker.ts';
import { showProject } from './show-project.ts';

/** Of several projects, the last stays open. */
export async function openFiles(files: readonly File[], as: OpenAs = 'project'): Promise<void> {
  const before = useEditor.getState().session?.slot.id;
  const failures: string[] = [];
  dismissNotice();
  for (const file of files) {
    await import('./open-file.ts')
      .then(({ openFile }) => openFile(file, as))
      .catch((error: unknown) => failures.push(cannotOpen(file.name, error)));
  }
  if (failures.length) complain(failures.join(' '));
  else if (useNotice.getState().notice || useEditor.getState().session?.slot.id === before) return;
  else if (files.length > 1) inform(`Opened ${files.length} files. The others are under Projects.`);
  else if (before) inform('Opened as a new project. Your previous one is under Projects.');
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
    await showProject(project, slot);
  } catch (error) {
    complain(cannotOpen(name, error));
  }
}

export async function restoreLastProject(): Promise<void> {
  await resumeAutosave();
  const [id, seriesId] = [lastOpenId(), lastActiveSeriesId()];
  const last = id && (await recentProjects()).find((summary) => summary.id === id);
  if (last) await openRecent(last);
  const figures = useEditor.getState().session?.history.present.figures ?? [];
  const active = figures.flatMap(({ series }) => series).find((series) => series.id === seriesId);
  if (!active) return;
  showAxes(active.axesId);
  updateSession({ activeSeriesId: active.id });
}

const cannotOpen = (name: string, error: unknown) => `Could not open “${name}”. ${messageOf(error)}`;
