// Writes every edit to the database. What cannot be written stays in memory, and stays among the recent projects.
import { create } from 'zustand';
import { countPoints } from '../../core/project/series/all-series.ts';
import type { Project } from '../../core/project/document.ts';
import { useEditor } from './editor.ts';
import { complain, messageOf } from './notices.ts';
import {
  eraseProject,
  readProject,
  readSummaries,
  summarise,
  writeProject,
  type Slot,
  type Summary,
} from '../storage/database.ts';
import { handOver, isQuickToHandOver, takeOver, withdraw } from '../storage/handover.ts';
import { recall, remember } from '../storage/web-storage.ts';

interface Autosave {
  readonly isWriting: boolean;
  readonly failure?: string;
  /** The browser has declined to keep the database for good. */
  readonly mayBeCleared?: boolean;
}

export const useAutosave = create<Autosave>(() => ({ isWriting: false }));

const unsaved = new Map<Slot, Project>();

export function startAutosave(): void {
  useEditor.subscribe(({ session }, { session: before }) => {
    const isSameSlot = session?.slot === before?.slot;
    if (!isSameSlot) rememberOpenProject(session?.slot.id ?? '');
    if (!session) return;
    if (session.activeSeriesId !== before?.activeSeriesId)
      remember('sessionStorage', 'series', session.activeSeriesId ?? '');
    const needsWriting = isSameSlot ? session.history.present !== before?.history.present : session.slot.revision === 0;
    if (!needsWriting) return;
    unsaved.set(session.slot, session.history.present);
    if (isQuickToHandOver(session.history.present)) handOver(session.slot, session.history.present);
    else withdraw(session.slot);
    void flush();
  });
  window.addEventListener('beforeunload', (event) => {
    if (unsaved.size) event.preventDefault();
  });
  window.addEventListener('pagehide', () => {
    for (const [slot, project] of unsaved) handOver(slot, project);
  });
}

/** Takes up the writes that a reload or a crash cut short. */
export async function resumeAutosave(): Promise<void> {
  for (const { slot, project } of await takeOver()) unsaved.set(slot, project);
  if (unsaved.size) await flush();
}

export const isAllSaved = () => !unsaved.size;

export const lastActiveSeriesId = () => recall('sessionStorage', 'series');

/** This tab's own project after a reload; in a new tab, the one opened last. */
export const lastOpenId = () => recall('sessionStorage', 'open') ?? recall('localStorage', 'open');

/** Newest first. `failure` says why the stored ones are not among them. */
export async function recentProjects(): Promise<{ projects: Summary[]; failure?: string }> {
  const inMemory = [...unsaved].map(([slot, project]) => summarise(slot, project));
  const { stored, failure } = await readSummaries().then(
    (stored) => ({ stored, failure: undefined }),
    (error: unknown) => ({ stored: [], failure: messageOf(error) }),
  );
  const byId = new Map([...stored, ...inMemory].map((summary) => [summary.id, summary]));
  return { projects: [...byId.values()].sort((a, b) => b.savedAt - a.savedAt), failure };
}

/** Stores a project that is not open. Gives whether it has reached the database. */
export async function keepAside(slot: Slot, project: Project): Promise<boolean> {
  unsaved.set(slot, project);
  await flush();
  return !unsaved.has(slot);
}

/** Once whatever takes its place has been written. */
export async function discardAside(slot: Slot): Promise<void> {
  await flush();
  if (!useAutosave.getState().failure || unsaved.has(slot)) await forgetRecent(slot);
}

export async function loadRecent(id: string): Promise<{ slot: Slot; project: Project }> {
  const inMemory = [...unsaved].find(([slot]) => slot.id === id);
  return inMemory ? { slot: inMemory[0], project: inMemory[1] } : readProject(id);
}

export async function forgetRecent({ id, revision }: Slot): Promise<void> {
  for (const slot of unsaved.keys()) {
    if (slot.id !== id) continue;
    unsaved.delete(slot);
    withdraw(slot);
  }
  if (revision > 0) await eraseProject(id);
}

function rememberOpenProject(id: string): void {
  remember('sessionStorage', 'open', id);
  remember('localStorage', 'open', id);
}

let writing = Promise.resolve();

/** One write at a time; edits made meanwhile go into the next. A failed project is tried again at the next edit. */
function flush(): Promise<void> {
  if (!useAutosave.getState().isWriting) writing = writeUnsaved();
  return writing;
}

async function writeUnsaved(): Promise<void> {
  useAutosave.setState({ isWriting: true });
  const failed = new Set<Slot>();
  let failure: string | undefined;
  const next = () => [...unsaved].find(([slot]) => !failed.has(slot));
  for (let entry = next(); entry; entry = next()) {
    try {
      await write(...entry);
    } catch (error) {
      failed.add(entry[0]);
      failure =
        error instanceof DOMException && error.name === 'QuotaExceededError' ? 'its storage is full' : messageOf(error);
    }
  }
  useAutosave.setState({ isWriting: false, failure });
}

async function write(slot: Slot, project: Project): Promise<void> {
  const { id } = slot;
  await writeProject(slot, project);
  if (unsaved.get(slot) === project) {
    unsaved.delete(slot);
    withdraw(slot);
  }
  if (countPoints(project)) void askToKeepStorage();
  if (slot.id === id) return;
  const isOpen = lastOpenId() === id;
  if (isOpen) rememberOpenProject(slot.id);
  complain('This project was also changed in another tab. Both versions are kept under Projects.');
}

let hasAsked = false;

/** Without this, a browser that runs short of space may clear the database. Plain HTTP has no such request. */
async function askToKeepStorage(): Promise<void> {
  if (hasAsked) return;
  hasAsked = true;
  const isKept = 'storage' in navigator && (await navigator.storage.persist().catch(() => false));
  useAutosave.setState({ mayBeCleared: !isKept });
}
