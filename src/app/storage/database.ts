// Projects in IndexedDB. See docs/file-format.md.
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { newId } from '../../core/project/create.ts';
import type { Project, Source } from '../../core/project/document.ts';
import { FileError } from '../../formats/file-error.ts';
import { restoreProject, storeProject } from '../../formats/stored-project.ts';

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
}

interface Schema extends DBSchema {
  summaries: { key: string; value: Summary };
  documents: { key: string; value: unknown };
  sources: { key: [projectId: string, sourceId: string]; value: Source['bytes'] };
}

const STORES = ['summaries', 'documents', 'sources'] as const;

let connection: IDBPDatabase<Schema> | undefined;

async function database(): Promise<IDBPDatabase<Schema>> {
  connection ??= await openDB<Schema>('plotsnap', 1, {
    upgrade: (created) => STORES.forEach((store) => created.createObjectStore(store)),
    blocking() {
      // A newer version in another tab is waiting to upgrade.
      connection?.close();
      connection = undefined;
    },
    terminated() {
      connection = undefined;
    },
  });
  return connection;
}

const sourcesOf = (id: string) => IDBKeyRange.bound([id], [id, []]);

export function summarise(slot: Slot, { name, figures }: Project): Summary {
  const points = figures.flatMap(({ series }) => series).reduce((count, { points }) => count + points.size(), 0);
  return { ...slot, name, points, savedAt: Date.now() };
}

/** All or nothing. If another tab has written to the slot meanwhile, both versions are kept: this one moves to a new id. */
export async function writeProject(slot: Slot, project: Project): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  const [summaries, documents, sources] = [
    transaction.objectStore('summaries'),
    transaction.objectStore('documents'),
    transaction.objectStore('sources'),
  ];
  const write = async () => {
    const [known, keys] = await Promise.all([summaries.get(slot.id), sources.getAllKeys(sourcesOf(slot.id))]);
    const id = known && known.revision !== slot.revision ? newId() : slot.id;
    const next = { ...slot, id, revision: slot.revision + 1 };
    const isStored = (source: Source) => id === slot.id && keys.some(([, sourceId]) => sourceId === source.id);
    for (const source of project.sources) if (!isStored(source)) await sources.put(source.bytes, [id, source.id]);
    await Promise.all([documents.put(storeProject(project), id), summaries.put(summarise(next, project), id)]);
    return next;
  };
  const [written] = await Promise.all([write(), transaction.done]);
  Object.assign(slot, written);
}

export async function readProject(id: string): Promise<{ slot: Slot; project: Project }> {
  const transaction = (await database()).transaction(STORES);
  const [summary, document, keys, bytes] = await Promise.all([
    transaction.objectStore('summaries').get(id),
    transaction.objectStore('documents').get(id),
    transaction.objectStore('sources').getAllKeys(sourcesOf(id)),
    transaction.objectStore('sources').getAll(sourcesOf(id)),
  ]);
  if (!summary) throw new FileError('It is no longer stored in this browser.');
  const project = restoreProject(document, (wanted) => bytes[keys.findIndex(([, sourceId]) => sourceId === wanted)]);
  return { slot: { id, revision: summary.revision, thumbnail: summary.thumbnail }, project };
}

export const readSummaries = async () => (await database()).getAll('summaries');

export async function eraseProject(id: string): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  await Promise.all([
    transaction.objectStore('summaries').delete(id),
    transaction.objectStore('documents').delete(id),
    transaction.objectStore('sources').delete(sourcesOf(id)),
    transaction.done,
  ]);
}
