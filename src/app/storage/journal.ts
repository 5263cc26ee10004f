// The autosave keeps each series' points as a journal of patches, so that an edit writes only what it changed.
// The first patch starts from no points. A journal that has grown long or heavy starts afresh.
import { allSeries, withEachSeries } from '../../core/project/series/all-series.ts';
import type { Project, Series } from '../../core/project/document.ts';
import { NO_POINTS, patchBetween, patched, weightOf } from '../../core/project/history/point-patch.ts';
import type { PointPatch, Points } from '../../core/project/history/point-patch.ts';

export interface Entry {
  readonly seriesId: string;
  /** From 0. */
  readonly number: number;
  readonly patch: PointPatch;
  readonly breaks: Series['breaks'];
}

interface Journal {
  /** What its entries add up to. */
  readonly content: Points & Pick<Series, 'breaks'>;
  readonly length: number;
  /** Of the entries after the first. */
  readonly weight: number;
}

/** By series id. */
export type Journals = ReadonlyMap<string, Journal>;

export interface JournalChange {
  /** The series whose entries go, before `entries` are added. */
  readonly erased: readonly string[];
  readonly entries: readonly Entry[];
  readonly journals: Journals;
}

/** Each entry costs a pass over the series on opening. */
const MOST_ENTRIES = 200;

export function journalChange(before: Journals, project: Project): JournalChange {
  const journals = new Map<string, Journal>();
  const entries: Entry[] = [];
  for (const series of allSeries(project)) {
    const journal = before.get(series.id);
    const entry = nextEntry(journal, series);
    if (entry) entries.push(entry);
    const next = entry ? extended(journal, entry, series) : journal;
    if (next) journals.set(series.id, next);
  }
  const restarted = new Set(entries.filter(({ number }) => number === 0).map(({ seriesId }) => seriesId));
  return { erased: [...before.keys()].filter((id) => restarted.has(id) || !journals.has(id)), entries, journals };
}

/** Each series' entries come in order. */
export function replayed(entries: readonly Entry[]): Journals {
  const journals = new Map<string, Journal>();
  for (const entry of entries) {
    const journal = journals.get(entry.seriesId);
    const content = { ...patched(journal?.content ?? NO_POINTS, entry.patch), breaks: entry.breaks };
    journals.set(entry.seriesId, extended(journal, entry, content));
  }
  return journals;
}

export const withoutPoints = (project: Project) =>
  withEachSeries(project, (series) => ({ ...series, ...NO_POINTS, breaks: [] }));

/** A series without a journal keeps its own points, as the first version of the database stored them. */
export const withPoints = (project: Project, journals: Journals) =>
  withEachSeries(project, (series) => ({ ...series, ...journals.get(series.id)?.content }));

function nextEntry(journal: Journal | undefined, series: Series): Entry | undefined {
  const about = { seriesId: series.id, breaks: series.breaks };
  if (journal) {
    const patch = patchBetween(journal.content, series);
    if (!patch.points && !patch.details && journal.content.breaks === series.breaks) return undefined;
    const isLight = journal.weight + weightOf(patch) + series.breaks.length < series.points.size();
    if (isLight && journal.length < MOST_ENTRIES) return { ...about, number: journal.length, patch };
  }
  return { ...about, number: 0, patch: patchBetween(NO_POINTS, series) };
}

function extended(
  journal: Journal | undefined,
  entry: Entry,
  { points, details, breaks }: Journal['content'],
): Journal {
  const weight = entry.number && journal ? journal.weight + weightOf(entry.patch) + breaks.length : 0;
  return { content: { points, details, breaks }, length: entry.number + 1, weight };
}
