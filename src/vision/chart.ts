import type { Drawing } from '../core/drawing/drawing.ts';
import type { Raster } from '../core/image/raster.ts';
import type { FigureAnalysis } from './recognise/analysis.ts';
import type { Network } from './recognise/network.ts';
import type { Recognition } from './recognise/recognition.ts';

/** A figure's pixels and, where it comes from a PDF or an SVG, its paths. */
export interface Chart {
  readonly raster: Raster;
  readonly drawing?: Drawing;
  /** Asked for only when the pixels have to be searched. */
  readonly analysis: () => Promise<FigureAnalysis>;
}

/** `recognised` is called once, and again only after it has failed. */
export function chartOf(
  { raster, drawing }: Pick<Chart, 'raster' | 'drawing'>,
  recognised: () => Promise<Recognition>,
  matcher: Network,
): Chart {
  let analysis: Promise<FigureAnalysis> | undefined;
  const analysed = () =>
    recognised().then(
      (recognition) => ({ raster, recognition, matcher }),
      (error: unknown) => {
        analysis = undefined;
        throw error;
      },
    );
  return { raster, drawing, analysis: () => (analysis ??= analysed()) };
}
