import type { FoundSeries } from '../../../core/project/finds/found.ts';
import type { Look } from './look.ts';
import type { Standing } from './standing.ts';

export interface DrawnSeries extends Standing {
  readonly series: FoundSeries;
  readonly look: Look;
  /** When it was painted. */
  readonly order: number;
}
