import type { Drawing } from '../../core/drawing/drawing.ts';
import type { Raster } from '../../core/image/raster.ts';
import type { Layout } from './layout.ts';
import type { Network } from '../recognise/network.ts';
import type { Recognition } from '../recognise/recognition.ts';

/** One for each figure. Every search starts from this, and what is derived from it is kept by it. */
export interface FigureAnalysis {
  readonly raster: Raster;
  /** Where the figure comes from a PDF or an SVG. */
  readonly drawing?: Drawing;
  readonly recognition: Recognition;
  readonly layout: Layout;
  /** Finds the likes of one marker. It needs an example, so it cannot run beforehand. */
  readonly matcher: Network;
}
