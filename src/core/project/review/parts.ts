// What the document keeps of its review.
import type { ImagePoint } from '../../geometry/points.ts';

export const REVIEWED_STATUSES = ['checked', 'corrected'] as const;

export interface SeriesReview {
  /** Absent while it is unchecked. */
  readonly status?: (typeof REVIEWED_STATUSES)[number];
}

export const FIGURE_DOUBT_CODES = ['failed', 'axis', 'missed-panel', 'legend-entry', 'cut-short'] as const;

/** A doubt that belongs to no one series. */
export interface FigureDoubt {
  readonly code: (typeof FIGURE_DOUBT_CODES)[number];
  /** A sentence for the user. */
  readonly text: string;
  readonly at?: ImagePoint;
}

export interface FigureReview {
  readonly doubts?: readonly FigureDoubt[];
}

/** A file of a batch that gave no figure. */
export interface FailedFile {
  readonly file: string;
  readonly text: string;
}

export interface ProjectReview {
  readonly failedFiles?: readonly FailedFile[];
}
