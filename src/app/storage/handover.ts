// A reload can cut a database write short. Session storage is written at once, so it carries the edit across.
import type { Project } from '../../core/project/document.ts';
import { projectJson, restoreProject } from '../../formats/stored-project.ts';
import { readProject, type Slot } from './database.ts';
import { recall, remember } from './web-storage.ts';

export function handOver({ id, revision }: Slot, project: Project): void {
  remember('sessionStorage', 'unsaved', JSON.stringify({ id, revision, document: projectJson(project) }));
}

/** The project as it was just before this tab reloaded, if that had not reached the database. */
export async function takeOver(): Promise<{ slot: Slot; project: Project } | undefined> {
  const left = recall('sessionStorage', 'unsaved');
  if (!left) return undefined;
  remember('sessionStorage', 'unsaved', '');
  const { id, revision, document } = JSON.parse(left) as { id: string; revision: number; document: string };
  const { slot, project: stored } = await readProject(id);
  const bytesOf = (sourceId: string) => stored.sources.find((source) => source.id === sourceId)?.bytes;
  return {
    // One write of this tab's may have got through; any more are another tab's.
    slot: { ...slot, revision: Math.min(slot.revision, revision + 1) },
    project: restoreProject(JSON.parse(document), bytesOf),
  };
}
