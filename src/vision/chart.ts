import type { Drawing } from '../core/drawing/drawing.ts';
import type { Raster } from '../core/image/raster.ts';
import type { FigureAnalysis } from './layout/analysis.ts';
import { layOut } from './layout/layout.ts';
import type { Network } from './recognise/network.ts';
import type { Recognition } from './recognise/recognition.ts';

/** A figure's pixels and, where it comes from a PDF or an SVG, its paths. */
export interface Chart {
  readonly raster: Raster;
  readonly drawing?: Drawing;
  readonly analysis: () => Promise<FigureAnalysis>;
}

/** `recognised` is called when the analysis is first asked for, and again only after that has failed. */
export function chartOf(
  { raster, drawing }: Pick<Chart, 'raster' | 'drawing'>,
  recognised: () => Promise<Recognition>,
  { matcher, reader }: Record<'matcher' | 'reader', Network>,
): Chart {
  let analysis: Promise<FigureAnalysis> | undefined;
  async function analysed(): Promise<FigureAnalysis> {
    try {
      const recognition = await recognised();
      return { raster, drawing, recognition, matcher, layout: await layOut({ raster, drawing }, recognition, reader) };
    } catch (error) {
      analysis = undefined;
      throw error;
    }
  }
  return { raster, drawing, analysis: () => (analysis ??= analysed()) };
}
