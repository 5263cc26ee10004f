import type { ImagePoint } from '../../core/geometry/points.ts';
import type { FigureAnalysis } from '../recognise/analysis.ts';
import type { Region } from '../../core/image/region.ts';
import type { Unexplained } from './unexplained.ts';

export interface Search {
  readonly analysis: FigureAnalysis;
  /** Clockwise from the top left. */
  readonly corners: readonly ImagePoint[];
  readonly region: Region;
  readonly ink: Unexplained;
  /** Legends and text. */
  readonly isWriting: (at: ImagePoint) => boolean;
}
