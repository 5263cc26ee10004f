// Keeps a batch's project on disk as results come in.
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Project } from '../../core/project/document.ts';
import { PROJECT_EXTENSION, readProjectFile, writeProjectFile } from '../../formats/project-file.ts';
import { FileError } from '../../formats/file-error.ts';
import { fileTypeOf } from '../../formats/file-type.ts';
import { causeOf, EXIT, Failure } from '../../node/failure.ts';
import { readInput, removeDeadDrafts, stampOf, writeOutput } from '../files.ts';
import { withResults, type Result } from './record.ts';

/**
 * Each save writes the whole project. A quick one follows every result. After a slow one there is a rest, so that saving
 * takes a fixed share of the time, however large the batch grows.
 */
const [QUICK_MILLISECONDS, REST_PER_SAVE] = [100, 9];

export const restAfter = (milliseconds: number) =>
  milliseconds > QUICK_MILLISECONDS ? REST_PER_SAVE * milliseconds : 0;

export interface Saver {
  /** As it was found on disk. It has no figures where there was none. */
  readonly found: Project;
  /** Aborts, with the cause, when the project cannot be saved. */
  readonly signal: AbortSignal;
  add(result: Result): void;
  /** Resolves once all that was added is on disk, or at once while a large project rests. */
  caughtUp(): Promise<void>;
  /** Saves what is left without a rest, and takes no more. */
  finish(): Promise<Project>;
}

/** `paths` give the order of the figures. */
export async function openSaver(out: string, paths: readonly string[]): Promise<Saver> {
  await removeDeadDrafts(out);
  let { project, stamp } = await load(out);
  const results: Result[] = [];
  let taken = 0;
  let writing = Promise.resolve();
  let saving: Promise<void> | undefined;
  const [failing, finishing] = [new AbortController(), new AbortController()];

  async function save(): Promise<void> {
    // Someone has saved over it from the app. Their copy is the base, and gets whatever it lacks of this run.
    if ((await stampOf(out)) !== stamp) [{ project, stamp }, taken] = [await load(out), 0];
    const before = project;
    project = withResults(project, results.slice(taken), paths);
    taken = results.length;
    if (project === before || !project.figures.length) return;
    await writeOutput(out, writeProjectFile(project));
    stamp = await stampOf(out);
  }

  async function keepSaving(): Promise<void> {
    while (taken < results.length) {
      const start = performance.now();
      await (writing = save());
      const rest = restAfter(performance.now() - start);
      if (rest) await sleep(rest, undefined, { signal: finishing.signal }).catch(() => undefined);
    }
    saving = undefined;
  }

  return {
    found: project,
    signal: failing.signal,
    add(result) {
      if (finishing.signal.aborted) return;
      results.push(result);
      saving ??= keepSaving().catch((error: unknown) => failing.abort(error));
    },
    async caughtUp() {
      for (let awaited; awaited !== writing;) await (awaited = writing);
    },
    async finish() {
      finishing.abort();
      await saving;
      failing.signal.throwIfAborted();
      return project;
    },
  };
}

async function load(out: string): Promise<{ project: Project; stamp?: string }> {
  const stamp = await stampOf(out);
  if (!stamp)
    return {
      project: { name: basename(out).slice(0, -PROJECT_EXTENSION.length) || 'Batch', sources: [], figures: [] },
    };
  try {
    const bytes = await readInput(out);
    if (fileTypeOf(bytes)?.name !== 'ZIP') throw new FileError('It is not a Plotsnap project.');
    return { project: readProjectFile(bytes), stamp };
  } catch (error) {
    throw new Failure(
      EXIT.unreadable,
      `${out}: ${causeOf(error)} It is left as it is. Move it away, or give another --out.`,
    );
  }
}
