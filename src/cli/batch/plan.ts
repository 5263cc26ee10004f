// What a run has to do with each file, given what the project holds of it.
import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { group, sum } from 'd3-array';
import { LIMITS } from '../../core/limits.ts';
import type { BatchFile } from '../../core/project/batch/parts.ts';
import { newId } from '../../core/project/create.ts';
import type { Axes, Project, Source } from '../../core/project/document.ts';
import { USUAL_TIME_LIMIT } from '../../core/time-limit.ts';
import { axesToJson } from '../../formats/axes-json.ts';
import { FileError } from '../../formats/file-error.ts';
import type { Job } from '../../node/job.ts';
import { takesAllPages, type SearchOptions } from '../../node/options.ts';
import { sourceOf } from '../../node/source.ts';
import { readInput } from '../files.ts';
import { withSlashes, type Input } from '../folders.ts';
import { fingerprintOf, sha256Of } from './fingerprint.ts';
import { isAsWritten, type Reading } from './record.ts';

export type Plan = {
  readonly reading: Reading;
  readonly remark?: string;
  /** Of a file that has moved, or that could not be read the last time: its path in the project. */
  readonly foundFrom?: string;
} & (
  | { readonly action: 'read'; readonly source: Source; readonly from: NonNullable<Job['forProject']> }
  | { readonly action: 'skip' }
  | { readonly action: 'fail'; readonly error: unknown }
);

export const projectIsFull = (cause: string) =>
  new FileError(`The project is full: ${cause}. Give the remaining files a project of their own.`);

/**
 * From the project's own folder, so that it matters little where the command is run or the two are moved. Each page or
 * plot that is asked for counts as a file of its own, so that runs for several add up.
 */
export function pathFrom(out: string, { path }: Input, { page, plot }: SearchOptions): string {
  const part = `${typeof page === 'number' && page > 1 ? `#page=${page}` : ''}${plot ? `#plot=${plot}` : ''}`;
  return withSlashes(relative(dirname(resolve(out)), resolve(path))) + part;
}

const PART = /(#(page|plot)=\d+)*$/;
const contentOf = ({ sha256, path }: Reading) => sha256 + (PART.exec(path)?.[0] ?? '');

/** Gives a function that plans each input in turn. */
export function plannerFor(project: Project, out: string, search: SearchOptions, axes?: Axes) {
  const shaping = { ...search, page: undefined, timeLimit: undefined, axes: axes && axesToJson(axes) };
  const settings = { options: fingerprintOf(shaping), timeLimit: search.timeLimit ?? USUAL_TIME_LIMIT };
  const files = new Map(project.batch?.map((file) => [file.path, file]));
  const figures = new Map(project.figures.map((figure) => [figure.id, figure]));
  const sources = new Map(project.sources.map((source) => [source.id, source]));
  const gone = group(
    [...files.values()].filter(({ path }) => !existsSync(resolve(dirname(out), path.replace(PART, '')))),
    contentOf,
  );
  let room = LIMITS.sourceBytes - sum(project.sources, ({ bytes }) => bytes.length);

  const figuresOf = (file: BatchFile) => file.figures.flatMap(({ id }) => figures.get(id) ?? []);
  const isWorkedOn = (file: BatchFile) =>
    file.figures.some((each) => !isAsWritten(each, figures.get(each.id), project));
  const isOutdated = (file: BatchFile) =>
    file.options !== settings.options ||
    (settings.timeLimit > file.timeLimit &&
      figuresOf(file).some(({ doubts }) =>
        doubts?.some(({ code }) => code === 'cut-short' || code === 'failed-figure'),
      ));

  function makeRoomFor({ id, bytes }: Source, replaced?: BatchFile): void {
    const freed = replaced && !isWorkedOn(replaced) ? sources.get(replaced.sourceId) : undefined;
    const needed = sources.has(id) ? 0 : bytes.length - (freed?.bytes.length ?? 0);
    if (needed > room) throw projectIsFull(`its images may have ${LIMITS.sourceBytes / 1e6} MB together`);
    room -= needed;
  }

  function anew(reading: Reading, source: Source, known?: BatchFile, remark?: string): Plan {
    makeRoomFor(source, known);
    return { action: 'read', reading, source, from: { pagesRead: 0, figuresRead: [] }, remark };
  }

  function planOf(input: Input, reading: Reading, source: Source, known?: BatchFile): Plan {
    if (!known?.pagesRead) return anew(reading, source);
    if (known.sha256 !== reading.sha256) {
      const beside = known.figures.some(
        (each) => figures.has(each.id) && !isAsWritten(each, figures.get(each.id), project),
      );
      const kept = beside ? ' Figures of the old file that were worked on stay beside the new ones.' : '';
      return anew(reading, source, known, `It has changed, and is read again.${kept}`);
    }
    const isStale = isOutdated(known);
    const lacksPages = takesAllPages(search, input.isFromFolder) && known.pagesRead < known.pageCount;
    if ((isStale || (lacksPages && known.isFinished)) && !isWorkedOn(known))
      return anew(reading, source, known, 'It is read again, with the new options.');
    const remark = isStale ? 'Its figures were worked on, so they stay as read with the earlier options.' : undefined;
    const { sourceId, pagesRead, options, timeLimit } = known;
    const same = { ...reading, sourceId, options, timeLimit };
    if (known.isFinished && !lacksPages) return { action: 'skip', reading: same, remark };
    const kept = sources.get(sourceId) ?? { ...source, id: sourceId };
    makeRoomFor(kept);
    const from = { pagesRead, figuresRead: figuresOf(known).map(({ name }) => ({ name })) };
    return {
      action: 'read',
      reading: same,
      source: kept,
      from,
      remark: `${remark ?? ''} Going on after page ${pagesRead}.`.trim(),
    };
  }

  return async (input: Input): Promise<Plan> => {
    const path = pathFrom(out, input, search);
    try {
      const source = sourceOf(input.name, await readInput(input.path));
      const reading = { ...settings, path, sha256: sha256Of(source.bytes), sourceId: source.id };
      const known = files.get(path) ?? gone.get(contentOf(reading))?.shift();
      const plan = planOf(input, reading, source, known);
      const isBack = known && (known.path !== path || (plan.action === 'skip' && known.failure));
      return { ...plan, foundFrom: isBack ? known.path : undefined };
    } catch (error) {
      return { action: 'fail', reading: { ...settings, path, sha256: '', sourceId: newId() }, error };
    }
  };
}
