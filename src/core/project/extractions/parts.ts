// What the document keeps of who extracted it, and of its comparison with a second extraction.

export interface Signature {
  /** As typed. */
  readonly name: string;
  /** The day, in ISO 8601. */
  readonly date: string;
  /** Of Plotsnap. */
  readonly version: string;
}

/** The open project is the first extraction, and the one that it is compared with is the second. */
export const EXTRACTIONS = ['first', 'second'] as const;
export type Extraction = (typeof EXTRACTIONS)[number];

export const VERDICTS = [...EXTRACTIONS, 'mean'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** Of what both extractions have: how much there is, and how much of that is within the tolerance. */
export interface Agreement {
  readonly points: number;
  readonly agreeingPoints: number;
  readonly curves: number;
  readonly agreeingCurves: number;
}

export interface Comparison extends Omit<Signature, 'name'> {
  readonly secondExtracted?: Signature;
  readonly tolerance: number;
  /** The ids of those that were compared. */
  readonly figures: readonly string[];
  /** Both are from before anything was settled. */
  readonly agreement: Agreement;
  readonly differences: number;
  readonly settled: readonly { readonly figure: string; readonly text: string; readonly verdict: Verdict }[];
}

export interface ProjectCredits {
  readonly extracted?: Signature;
  readonly checked?: Signature;
  readonly comparison?: Comparison;
}

/**
 * The second person's work, laid over this figure's pixels. Differences are derived from the two, and settling one
 * changes both until they agree.
 */
export interface SecondExtraction<Axes, Series> {
  readonly axes: readonly Axes[];
  readonly series: readonly Series[];
  /** What each person is called in sentences and on buttons. */
  readonly names: Readonly<Record<Extraction, string>>;
  /** In percent of the span of an axis. */
  readonly tolerance: number;
  /** The extraction that alone has this figure, until that is settled. */
  readonly onlyIn?: Extraction;
}

export interface FigureComparison<Axes, Series> {
  readonly second?: SecondExtraction<Axes, Series>;
}
