// A reload or a crash can cut a database write short. Local storage is written at once, so a note there carries the
// edit to whichever tab starts next.
import { countPoints } from '../../core/project/series/all-series.ts';
import type { Project } from '../../core/project/document.ts';
import { FileError, NewerFormatError } from '../../formats/file-error.ts';
import { projectJson, restoreProject } from '../../formats/stored-project.ts';
import { readProject, WRITER, type Slot } from './database.ts';
import { forget, keysStartingWith, recall, remember } from './web-storage.ts';

interface Note {
  readonly id: string;
  readonly revision: number;
  readonly writer: string;
  readonly document: string;
}

const KEY_START = 'unsaved.';
/** A note of so many points and snap values takes about a millisecond. */
const MOST_QUICK_VALUES = 2000;

const keys = new WeakMap<Slot, string>();

export function isQuickToHandOver(project: Project): boolean {
  const snapValues = project.figures.flatMap(({ axes }) => axes).reduce((sum, { snap }) => sum + snap.values.length, 0);
  return countPoints(project) + snapValues <= MOST_QUICK_VALUES;
}

export function handOver(slot: Slot, project: Project): void {
  // An older note must not stay where the new one finds no room.
  withdraw(slot);
  const note: Note = { id: slot.id, revision: slot.revision, writer: WRITER, document: projectJson(project) };
  const key = `${KEY_START}${WRITER}.${slot.id}`;
  keys.set(slot, key);
  remember('localStorage', key, JSON.stringify(note));
}

export function withdraw(slot: Slot): void {
  const key = keys.get(slot);
  if (key) forget('localStorage', key);
  keys.delete(slot);
}

/** The projects whose last edits had not reached the database. Each note stays until its slot withdraws it. */
export async function takeOver(): Promise<{ slot: Slot; project: Project }[]> {
  const taken = [];
  for (const key of keysStartingWith('localStorage', KEY_START)) {
    try {
      const left = await restored(JSON.parse(recall('localStorage', key) ?? '') as Note);
      keys.set(left.slot, key);
      taken.push(left);
    } catch (error) {
      // Without its stored image a note is of no use. A database that is only out of reach may come back,
      // and so may the newer version that wrote a note.
      const isUseless = error instanceof FileError && !(error instanceof NewerFormatError);
      if (isUseless || error instanceof SyntaxError) forget('localStorage', key);
    }
  }
  return taken;
}

async function restored({ id, revision, writer, document }: Note) {
  const stored = await readProject(id);
  const bytesOf = (sourceId: string) => stored.project.sources.find((source) => source.id === sourceId)?.bytes;
  return {
    // Where another tab has written since, the old revision makes the next write keep both versions.
    slot: stored.writer === writer ? stored.slot : { ...stored.slot, revision },
    project: restoreProject(JSON.parse(document), bytesOf),
  };
}
