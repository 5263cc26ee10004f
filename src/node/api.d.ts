// The types of `plotsnap/digitize`, which ship as they are. Every name here is a promise to callers.

/** The command line's options, in camel case. Pixels count from the image's top-left corner. */
export interface DigitizeOptions {
  /** The file's name, which names its figures. */
  readonly name?: string;
  /** Of a PDF or TIFF, from 1. `all` takes every chart in it. */
  readonly page?: number | 'all';
  /** Of several on the page, from 1, in reading order. */
  readonly plot?: number;
  /** Axes as JSON, such as the `axes` of an earlier result. Without them they are read from the figure. */
  readonly axes?: Axes | 'pixels';
  readonly kind?: 'curve' | 'markers' | 'bars' | 'boxes';
  /** For each series wanted: one point on it, or several along a curve. Without it, every series. */
  readonly at?: readonly (readonly Pixel[])[];
  /** Values, or a list as it would be typed, such as "0..24 step 2" or "auto". */
  readonly snapX?: string | readonly number[];
  readonly snapY?: string | readonly number[];
  readonly errorBars?: Meaning;
  readonly centre?: Centre;
  readonly errorSide?: 'upper' | 'lower';
  readonly n?: number | readonly number[];
  /** Also gives each X on the scale along the top, where a plot has one. */
  readonly secondX?: boolean;
  readonly sureOnly?: boolean;
  /** Seconds of processor time for each figure: 60 unless given. What was found by then is given, as not sure. */
  readonly timeLimit?: number;
  /** Gets what is being done, in words. */
  readonly onProgress?: (step: string) => void;
  /** Gets each caution that the command line would print. */
  readonly onRemark?: (remark: string) => void;
  /** Stops the work at once, and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** What `plotsnap digitize --format json` prints. */
export interface DigitizeResult {
  axes: Axes;
  /** Where there are several. */
  allAxes?: (Axes & { figure: string; name: string; page?: number; caption?: string })[];
  series: Series[];
  /** A sentence for each plot that could not be read, or whose search was cut short. */
  unread?: string[];
}

/**
 * Reads the series of an image, a PDF or an SVG. Rejects with an Error whose `code` is `unreadable`, `usage` or `unsure`.
 * The work is done in other processes, so calls made together use several cores.
 */
export function digitize(bytes: Uint8Array | ArrayBuffer, options?: DigitizeOptions): Promise<DigitizeResult>;

interface Pixel {
  px: number;
  py: number;
}

type Meaning = 'sd' | 'se' | 'ci95' | 'range' | 'quartiles';

type Centre = 'mean' | 'median' | 'geometric-mean' | 'difference' | 'ratio';

interface Axis {
  scale?: string;
  title?: string;
  unit?: string;
  points?: (Pixel & { value: number | string })[];
  categories?: (Pixel & { name: string })[];
  piecewise?: boolean;
  timeOfDay?: boolean;
}

/** Kinds other than `xy` have further settings. */
interface Axes {
  kind?: string;
  x?: Axis;
  y?: Axis;
  secondX?: Axis;
  z?: Axis;
  [setting: string]: unknown;
}

interface Series {
  name: string;
  kind: 'curve' | 'markers' | 'bars' | 'boxes' | 'band';
  sure: boolean;
  doubts?: string[];
  /** From 0 to 1: the share of series like this that are right as they are found. */
  confidence?: number;
  /** Into `allAxes`. */
  axesIndex?: number;
  breaks?: number[];
  errorBars?: Meaning;
  /** What its points are, where it has `errorBars`. */
  centre?: Centre;
  points: Point[];
}

type Measure = 'secondX' | 'z' | 'c' | 'xLow' | 'xHigh' | 'yLow' | 'yHigh' | 'base' | 'size' | 'q1' | 'q3' | 'sd' | 'n';

/** A value that the axes cannot give is null. */
interface Point extends Pixel, Partial<Record<Measure, number | null>> {
  x: number | null;
  y: number | null;
  label?: string;
  doubtful?: boolean;
  outliers?: number[];
  estimate?: { mean: number; sd: number };
  /** In place of `sd`: the standard error of a difference, or of the natural log of a ratio or a geometric mean. */
  se?: number;
  logSe?: number;
  readAt?: 'y';
}

// Keeps the names above from being exported.
export {};
