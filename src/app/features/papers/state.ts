// The charts of a paper, or of several files, while they are found, read and chosen. None is in a project yet.
import { create } from 'zustand';
import type { PageView } from '../../../core/project/create.ts';
import type { Figure, Source } from '../../../core/project/document.ts';
import { figuresRead, type PlotReading } from '../../../core/project/finds/read-figure.ts';
import { withFailure } from '../../../core/project/review/figure-doubts.ts';
import type { ProjectReview } from '../../../core/project/review/parts.ts';

export interface QueuedChart extends PageView {
  /** Blank. */
  readonly figure: Figure;
  readonly source: Source;
  /** A data URL. */
  readonly thumbnail: string;
  /** Absent until the user decides. */
  readonly isTicked?: boolean;
  readonly isBeingRead?: boolean;
  /** Absent until it has been read. Empty where it has no axes. */
  readonly readings?: readonly PlotReading[];
  readonly failure?: string;
}

export interface Taken extends ProjectReview {
  readonly sources: readonly Source[];
  readonly figures: readonly Figure[];
}

export interface Queue {
  readonly title: string;
  /** Absent once every page has been looked through. */
  readonly progress?: string;
  readonly charts: readonly QueuedChart[];
  /** Of files and pages that could not be opened, as sentences. */
  readonly failures: readonly string[];
  /** Of one file: a part of a page can be chosen instead. */
  readonly hasPages: boolean;
  /** The user has asked for the ticked charts, which open once they are read. */
  readonly isAwaited?: boolean;
  /** Some charts have been read, and would outlast a reload. */
  readonly isKept?: boolean;
  readonly answer: (taken?: Taken | 'by hand') => void;
}

export const useQueue = create<{ queue?: Queue }>(() => ({}));

/** Unless the user says otherwise, all that may be a chart. */
export const isTicked = (chart: QueuedChart) => chart.isTicked ?? chart.readings?.length !== 0;

export const isPending = ({ readings, failure }: QueuedChart) => !readings && !failure;

/** So that the autosave, which knows series by their ids, writes each chart's points once. */
const figuresByReadings = new WeakMap<readonly PlotReading[], Figure[]>();

function figuresOf({ figure, readings = [], failure }: QueuedChart): Figure[] {
  if (failure) return [withFailure(figure, failure)];
  const figures = figuresByReadings.get(readings) ?? figuresRead(figure, readings);
  figuresByReadings.set(readings, figures);
  return figures;
}

/** Those that have not been read yet are taken blank. */
export const takenFrom = (charts: readonly QueuedChart[]): Taken => ({
  sources: [...new Set(charts.map(({ source }) => source))],
  figures: charts.flatMap(figuresOf),
});

export function changeQueue(changes: Partial<Queue>): void {
  useQueue.setState(({ queue }) => ({ queue: queue && { ...queue, ...changes } }));
}

export function changeCharts(which: readonly QueuedChart[], changes: Partial<QueuedChart>): void {
  const charts = useQueue.getState().queue?.charts ?? [];
  changeQueue({
    charts: charts.map((chart) =>
      which.some(({ figure }) => figure === chart.figure) ? { ...chart, ...changes } : chart,
    ),
  });
}
