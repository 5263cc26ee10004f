// What the document keeps of its review.
import type { ImagePoint } from '../../geometry/points.ts';

interface Accepting {
  /** What the cautions say that a person has accepted. A series' own name is left out of each. */
  readonly acceptedCautions?: readonly string[];
}

export interface SeriesReview extends Accepting {
  /** A person has approved its points, on the axes as they are now. */
  readonly isChecked?: boolean;
  /** A person has changed what was found. */
  readonly isCorrected?: boolean;
}

export const FIGURE_DOUBT_CODES = [
  'failed-figure',
  'axes-declined',
  'axis-remark',
  'missed-panel',
  'cut-short',
  'legend-entry',
  'left-out',
  'stray-ink',
  'picture',
] as const;

/** A doubt that belongs to no one series. */
export interface FigureDoubt {
  readonly code: (typeof FIGURE_DOUBT_CODES)[number];
  /** A sentence for the user. */
  readonly text: string;
  /** Of the plot or the legend entry that it is about. Of a series that was left out, two of its points. */
  readonly corners?: readonly ImagePoint[];
  /** Of a legend entry. */
  readonly name?: string;
}

export interface LegendEntry {
  /** Empty where it cannot be read. */
  readonly text: string;
  /** Round its symbol and its words. */
  readonly corners: readonly ImagePoint[];
}

export interface FigureReview extends Accepting {
  readonly doubts?: readonly FigureDoubt[];
  /** Where its tick labels contradicted its axes, when they were last read. */
  readonly labelCautions?: readonly { readonly axesId: string; readonly text: string }[];
  /** As read when its series were found. */
  readonly legend?: readonly LegendEntry[];
}

/** Why a file, or a part of one, gave no figure. */
export interface Omission {
  readonly text: string;
  /** Of a paper's figure without axes, which is most often a photograph or a diagram, and so no failure. */
  readonly code?: 'no-chart';
}

export interface FailedFile extends Omission {
  /** Empty where the text names it. */
  readonly file: string;
}

export interface ProjectReview {
  readonly failedFiles?: readonly FailedFile[];
}
