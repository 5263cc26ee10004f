// Opening what this browser has stored.
import { lastActiveSeriesId, lastOpenId, loadRecent, recentProjects, resumeAutosave } from '../../store/autosave.ts';
import { showAxes, updateSession, useEditor } from '../../store/editor.ts';
import { complain, messageOf, offer } from '../../store/notices.ts';
import { takeDraftId } from '../papers/draft-id.ts';
import { showProject } from './show-project.ts';

export async function openRecent({ id, name }: { id: string; name: string }): Promise<void> {
  try {
    const { project, slot } = await loadRecent(id);
    await showProject(project, slot);
  } catch (error) {
    complain(cannotOpen(name, error));
  }
}

/** Of the charts that were read from a paper that was never opened. */
export function offerDraft(draft?: { id: string; name: string }): void {
  if (!draft) return;
  offer(`The charts read so far are kept under Projects, as “${draft.name}”.`, {
    label: 'Open them',
    run: () => void openRecent(draft),
  });
}

export async function restoreLastProject(): Promise<void> {
  await resumeAutosave();
  const [id, seriesId] = [lastOpenId(), lastActiveSeriesId()];
  const { projects } = await recentProjects();
  const [last, draft] = [id, takeDraftId()].map((wanted) => projects.find((summary) => summary.id === wanted));
  if (last) await openRecent(last);
  offerDraft(draft);
  const figures = useEditor.getState().session?.history.present.figures ?? [];
  const active = figures.flatMap(({ series }) => series).find((series) => series.id === seriesId);
  if (!active) return;
  showAxes(active.axesId);
  updateSession({ activeSeriesId: active.id });
}

export const cannotOpen = (name: string, error: unknown) => `Could not open “${name}”. ${messageOf(error)}`;
