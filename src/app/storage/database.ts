// Projects in IndexedDB. See docs/file-format.md.
import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import { countPoints } from '../../core/project/series/all-series.ts';
import { newId } from '../../core/project/create.ts';
import type { Project, Source } from '../../core/project/document.ts';
import { FileError } from '../../formats/file-error.ts';
import { restoreProject, storeProject } from '../../formats/stored-project.ts';
import { journalChange, replayed, withoutPoints, withPoints } from './journal.ts';
import type { Entry, JournalChange, Journals } from './journal.ts';

/** Where this tab keeps a project, and the revision it last saw there. Writing updates it. */
export interface Slot {
  id: string;
  revision: number;
  /** A data URL. */
  readonly thumbnail: string;
}

export interface Summary extends Readonly<Slot> {
  readonly name: string;
  readonly points: number;
  readonly savedAt: number;
  readonly writer?: string;
}

interface Schema extends DBSchema {
  summaries: { key: string; value: Summary };
  documents: { key: string; value: unknown };
  sources: { key: [projectId: string, sourceId: string]; value: Source['bytes'] };
  points: { key: [projectId: string, seriesId: string, number: number]; value: Entry };
}

const STORES = ['summaries', 'documents', 'sources', 'points'] as const;

type Writing = IDBPTransaction<Schema, typeof STORES, 'readwrite'>;

/** Names this page's writes, until it is reloaded. */
export const WRITER = newId();

const STORED_BY_NEWER =
  'A newer Plotsnap has stored the projects in this browser, and this older one cannot open or change them. Reload the page, or update Plotsnap.';

let connection: IDBPDatabase<Schema> | undefined;

async function database(): Promise<IDBPDatabase<Schema>> {
  connection ??= await openDB<Schema>('plotsnap', 2, {
    upgrade(opened) {
      for (const store of STORES) if (!opened.objectStoreNames.contains(store)) opened.createObjectStore(store);
    },
    blocking() {
      // A newer version in another tab is waiting to upgrade.
      connection?.close();
      connection = undefined;
    },
    terminated() {
      connection = undefined;
    },
  }).catch((error: unknown) => {
    throw error instanceof DOMException && error.name === 'VersionError' ? new Error(STORED_BY_NEWER) : error;
  });
  return connection;
}

/** The keys that start with these parts. */
const under = (...parts: string[]) => IDBKeyRange.bound(parts, [...parts, []]);

/** What the database holds of each slot's points, as of the slot's revision. */
const journals = new WeakMap<Slot, Journals>();

export const summarise = (slot: Slot, project: Project): Summary => ({
  ...slot,
  name: project.name,
  points: countPoints(project),
  savedAt: Date.now(),
  writer: WRITER,
});

/** All or nothing. If another tab has written to the slot meanwhile, both versions are kept: this one moves to a new id. */
export async function writeProject(slot: Slot, project: Project): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  const [summaries, sources] = [transaction.objectStore('summaries'), transaction.objectStore('sources')];
  const write = async () => {
    const [known, keys] = await Promise.all([summaries.get(slot.id), sources.getAllKeys(under(slot.id))]);
    const isCurrent = known?.revision === slot.revision;
    const id = known && !isCurrent ? newId() : slot.id;
    const next = { ...slot, id, revision: slot.revision + 1 };
    const [storedIds, before] = isCurrent ? [keys.map((key) => key[1]), journals.get(slot)] : [[], undefined];
    const change = journalChange(before ?? new Map(), project);
    await putSources(transaction, id, project.sources, storedIds);
    if (!before) await transaction.objectStore('points').delete(under(id));
    await putPoints(transaction, id, change);
    await transaction.objectStore('documents').put(storeProject(withoutPoints(project)), id);
    await summaries.put(summarise(next, project), id);
    return { next, written: change.journals };
  };
  // A request that fails aborts the transaction by itself. One that throws does not.
  const writeOrAbort = () => write().catch((error: unknown) => abort(transaction, error));
  const [{ next, written }] = await Promise.all([writeOrAbort(), transaction.done]);
  Object.assign(slot, next);
  journals.set(slot, written);
}

async function putSources(transaction: Writing, id: string, sources: readonly Source[], storedIds: readonly string[]) {
  const store = transaction.objectStore('sources');
  for (const gone of storedIds) if (!sources.some((source) => source.id === gone)) await store.delete([id, gone]);
  for (const source of sources) if (!storedIds.includes(source.id)) await store.put(source.bytes, [id, source.id]);
}

function putPoints(transaction: Writing, id: string, { erased, entries }: JournalChange) {
  const store = transaction.objectStore('points');
  return Promise.all([
    ...erased.map((seriesId) => store.delete(under(id, seriesId))),
    ...entries.map(async (entry) => store.put(entry, [id, entry.seriesId, entry.number])),
  ]);
}

function abort(transaction: Writing, cause: unknown): never {
  try {
    transaction.abort();
  } catch {
    // It has ended already.
  }
  throw cause;
}

export async function readProject(id: string): Promise<{ slot: Slot; project: Project; writer?: string }> {
  const transaction = (await database()).transaction(STORES);
  const [summary, document, keys, bytes, entries] = await Promise.all([
    transaction.objectStore('summaries').get(id),
    transaction.objectStore('documents').get(id),
    transaction.objectStore('sources').getAllKeys(under(id)),
    transaction.objectStore('sources').getAll(under(id)),
    transaction.objectStore('points').getAll(under(id)),
  ]);
  if (!summary) throw new FileError('It is no longer stored in this browser.');
  const bare = restoreProject(document, (wanted) => bytes[keys.findIndex(([, sourceId]) => sourceId === wanted)]);
  const slot = { id, revision: summary.revision, thumbnail: summary.thumbnail };
  const read = replayed(entries);
  journals.set(slot, read);
  return { slot, project: withPoints(bare, read), writer: summary.writer };
}

export const readSummaries = async () => (await database()).getAll('summaries');

export async function eraseProject(id: string): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  await Promise.all([
    transaction.objectStore('summaries').delete(id),
    transaction.objectStore('documents').delete(id),
    transaction.objectStore('sources').delete(under(id)),
    transaction.objectStore('points').delete(under(id)),
    transaction.done,
  ]);
}
