// How the results of a batch go into a project, beside whatever a person has done to it.
import { sort, sum } from 'd3-array';
import type { BatchFile } from '../../core/project/batch/parts.ts';
import type { Figure, Project, Source } from '../../core/project/document.ts';
import type { FailedFile, Omission } from '../../core/project/review/parts.ts';
import { NO_CHART } from '../../node/failure.ts';
import type { DigitizedPage } from '../../node/job.ts';
import { uniqueNames } from '../names.ts';
import { fingerprintOf } from './fingerprint.ts';

/** One pass through a file, which may take several runs. */
export type Reading = Pick<BatchFile, 'path' | 'sha256' | 'sourceId' | 'options' | 'timeLimit'>;

export type Result =
  | { readonly kind: 'page'; readonly reading: Reading; readonly source: Source; readonly page: DigitizedPage }
  | { readonly kind: 'failed'; readonly reading: Reading; readonly reason: string }
  /** A file that is done has turned up, perhaps in another place. */
  | { readonly kind: 'found'; readonly from: string; readonly path: string };

/** A figure that was compared counts as worked on even where nothing differed: the report vouches for it. */
export const isAsWritten = (
  written: BatchFile['figures'][number],
  figure: Figure | undefined,
  { comparison }: Project,
) => figure !== undefined && !comparison?.figures.includes(figure.id) && fingerprintOf(figure) === written.fingerprint;

export const pointCountOf = (figures: readonly Figure[]) =>
  sum(figures, ({ series }) => sum(series, ({ points }) => points.size()));

/** Results that the project has already leave it the very same. `paths` give the order of the figures. */
export function withResults(project: Project, results: readonly Result[], paths: readonly string[]): Project {
  const files = new Map(project.batch?.map((file) => [file.path, file]));
  const figures = new Map(project.figures.map((figure) => [figure.id, figure]));
  const sources = new Map(project.sources.map((source) => [source.id, source]));
  let failedFiles = project.failedFiles ?? [];
  const names = uniqueNames(project.figures.map(({ name }) => name));
  const dropFailures = (isDropped: (failed: FailedFile) => boolean) =>
    (failedFiles = failedFiles.filter((failed) => !isDropped(failed)));
  const fail = (file: string, omission: Omission) => (failedFiles = [...failedFiles, { file, ...omission }]);

  function withoutFailure(file: BatchFile): BatchFile {
    if (file.failure) dropFailures((failed) => failed.file === file.path && failed.text === file.failure);
    return { ...file, failure: undefined };
  }

  /** The figures of an earlier reading give way, unless someone has worked on them. */
  function begun(reading: Reading, earlier?: BatchFile): BatchFile {
    if (earlier) dropFailures(({ file }) => file === reading.path);
    for (const written of earlier?.figures ?? []) {
      const figure = figures.get(written.id);
      if (figure && isAsWritten(written, figure, project) && figures.delete(figure.id)) names.release(figure.name);
    }
    return unread(reading);
  }

  function takePage(
    reading: Reading,
    source: Source,
    { page, after, pageCount, isLast, leftOut, figures: found }: DigitizedPage,
  ) {
    const known = files.get(reading.path);
    const same = known?.sourceId === reading.sourceId ? known : undefined;
    // The project has this page already, or is an old copy that lacks those before it.
    if (after !== (same?.pagesRead ?? 0)) return;
    const file = same ? withoutFailure(same) : begun(reading, known);
    const named = found.map((figure) => ({ ...figure, name: names.take(figure.name) }));
    for (const figure of named) figures.set(figure.id, figure);
    sources.set(source.id, source);
    const written = [...file.figures, ...named.map((each) => ({ id: each.id, fingerprint: fingerprintOf(each) }))];
    for (const omission of leftOut) fail(file.path, omission);
    if (isLast && !written.length && leftOut.every(({ code }) => code)) fail(file.path, { text: NO_CHART });
    files.set(file.path, { ...file, ...reading, pagesRead: page, pageCount, isFinished: isLast, figures: written });
  }

  for (const result of results) {
    if (result.kind === 'page') takePage(result.reading, result.source, result.page);
    else if (result.kind === 'failed') {
      const file = files.get(result.reading.path) ?? unread(result.reading);
      // A person may have taken the same failure off the queue.
      if (file.failure === result.reason) continue;
      files.set(file.path, { ...withoutFailure(file), failure: result.reason });
      fail(file.path, { text: result.reason });
    } else {
      const { from, path } = result;
      const file = files.get(from);
      if (file && files.delete(from)) files.set(path, { ...withoutFailure(file), path });
      failedFiles = failedFiles.map((failed) => (failed.file === from ? { ...failed, file: path } : failed));
    }
  }

  const batch = [...files.values()];
  if (batch.every((file, index) => file === project.batch?.[index])) return project;
  const ranks = new Map(paths.map((path, rank) => [files.get(path)?.sourceId, rank]));
  // A figure from anywhere else stays behind the one that it follows.
  let last = -1;
  const ranked = [...figures.values()].map((figure) => ({ figure, rank: (last = ranks.get(figure.sourceId) ?? last) }));
  const ordered = sort(ranked, ({ rank }) => rank).map(({ figure }) => figure);
  const used = new Set(ordered.map(({ sourceId }) => sourceId));
  return {
    ...project,
    sources: [...sources.values()].filter(({ id }) => used.has(id)),
    figures: ordered,
    failedFiles: failedFiles.length ? failedFiles : undefined,
    batch,
  };
}

const unread = (reading: Reading): BatchFile => ({
  ...reading,
  pagesRead: 0,
  pageCount: 0,
  isFinished: false,
  figures: [],
});
