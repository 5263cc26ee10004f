// What the command line and the library can ask of a search, once it is parsed.
import type { ImagePoint } from '../core/geometry/points.ts';
import type { Series, Spread } from '../core/project/document.ts';
import { isLine } from '../core/project/series/kinds.ts';
import { usageFailure } from './failure.ts';

/** Those that shape the values, whether found or read from a project. */
export interface ValueOptions {
  readonly snapX?: string;
  readonly snapY?: string;
  readonly errorBars?: Spread['meaning'];
  readonly centre?: Spread['centre'];
  readonly errorSide?: Spread['side'];
  readonly n?: readonly number[];
  readonly sureOnly?: boolean;
}

export interface SearchOptions extends ValueOptions {
  readonly page?: number | 'all';
  readonly plot?: number;
  readonly kind?: Series['kind'];
  readonly secondX?: boolean;
  /** Seconds of processor time for each figure. */
  readonly timeLimit?: number;
  /** The waypoints of each series. */
  readonly at?: readonly (readonly ImagePoint[])[];
}

/** Without those that are about the output. */
export function searchOptionsIn(all: SearchOptions): SearchOptions {
  const { page, plot, kind, secondX, timeLimit, at, snapX, snapY, errorBars, centre, errorSide, n, sureOnly } = all;
  const own = { page, plot, kind, secondX, timeLimit, at, snapX, snapY, errorBars, centre, errorSide, n, sureOnly };
  return own satisfies Record<keyof SearchOptions, unknown>;
}

/** Nobody chose a page of a file that was found in a folder, so all are read unless the options are about one. */
export const takesAllPages = ({ page, at, plot }: SearchOptions, isFromFolder = false) =>
  page === 'all' || (isFromFolder && !page && !at && !plot);

export function checkTogether({ kind, at, page, plot }: SearchOptions): void {
  if (kind && !isLine({ kind }) && at?.some(({ length }) => length > 1)) {
    throw usageFailure(`Several points in one --at are a curve's waypoints, and cannot give ${kind}.`);
  }
  if (page === 'all' && (at ?? plot)) {
    throw usageFailure('--at and --plot are about one page, and cannot go with --page all.');
  }
}
