import type { Raster } from '../../core/image/raster.ts';
import type { Network } from './network.ts';
import type { Recognition } from './recognition.ts';

/** One for each figure. Every search of its pixels starts from this, and what is derived from it is kept by it. */
export interface FigureAnalysis {
  readonly raster: Raster;
  readonly recognition: Recognition;
  /** Finds the likes of one marker. It needs an example, so it cannot run beforehand. */
  readonly matcher: Network;
}
