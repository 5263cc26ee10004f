import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Raster } from '../../core/image/raster.ts';
import type { Region } from '../../core/image/region.ts';
import { Unexplained } from './unexplained.ts';

export interface Search {
  readonly raster: Raster;
  /** Clockwise from the top left. */
  readonly corners: readonly ImagePoint[];
  readonly region: Region;
  readonly ink: Unexplained;
  /** Legends and text. */
  readonly isWriting: (at: ImagePoint) => boolean;
}
