// The series that a click on the pixels gives.
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Region } from '../../core/image/region.ts';
import type { Series } from '../../core/project/document.ts';
import type { FoundSeries } from '../../core/project/finds/found.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { findBars } from '../series/bars/find-bars.ts';
import { findBoxes } from '../series/boxes/find-boxes.ts';
import { traceThrough } from '../series/curves/through-waypoints.ts';
import { traceCurve } from '../series/curves/trace.ts';
import { exampleAt } from '../series/markers/seed.ts';
import { markersLike } from './all-markers.ts';
import { bandClickedAt, withOwnBand } from './bands.ts';
import { kindAt } from './kind-at.ts';

export interface SearchOptions {
  /** Without it the kind is told from the figure. */
  readonly kind?: Series['kind'];
  readonly region?: Region;
}

export async function seriesInPixels(
  analysis: FigureAnalysis,
  at: readonly ImagePoint[],
  { kind, region }: SearchOptions,
): Promise<FoundSeries | undefined> {
  if (at.length > 1) return traceThrough(analysis, at, region);
  const wanted = kind ?? kindAt(analysis, at[0]);
  const band = !kind && (!wanted || wanted === 'bars') ? await bandClickedAt(analysis, at[0]) : undefined;
  if (band) return band;
  if (wanted === 'curve') {
    const curve = await traceCurve(analysis, at[0], region);
    return curve ? withOwnBand(analysis, curve) : bandClickedAt(analysis, at[0]);
  }
  if (wanted === 'boxes') return findBoxes(analysis, at[0], { region });
  if (wanted === 'bars') return findBars(analysis, at[0], region);
  const example = wanted && exampleAt(analysis, at[0]);
  const markers = example && (await markersLike(analysis, example, region));
  return markers && withOwnBand(analysis, markers);
}
